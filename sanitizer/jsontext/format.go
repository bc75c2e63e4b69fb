package jsontext

import (
	"maps"
	"slices"
	"strconv"
)

// Raw is JSON text that Format copies as it is.
type Raw string

// Format writes what Parse reads, with sorted keys. It also takes int and
// []string; any other type becomes null.
func Format(value any) string { return string(appendValue(nil, value)) }

func appendValue(out []byte, value any) []byte {
	switch v := value.(type) {
	case string:
		return appendString(out, v)
	case Raw:
		return append(out, v...)
	case bool:
		return strconv.AppendBool(out, v)
	case int:
		return strconv.AppendInt(out, int64(v), 10)
	case float64:
		return strconv.AppendFloat(out, v, 'f', -1, 64)
	case []string:
		return appendList(out, "[]", len(v), func(out []byte, i int) []byte { return appendString(out, v[i]) })
	case []any:
		return appendList(out, "[]", len(v), func(out []byte, i int) []byte { return appendValue(out, v[i]) })
	case Object:
		keys := Keys(v)
		return appendList(out, "{}", len(keys), func(out []byte, i int) []byte {
			return appendValue(append(appendString(out, keys[i]), ':'), v[keys[i]])
		})
	}
	return append(out, "null"...)
}

// Keys returns the keys of a map in order.
func Keys[V any](m map[string]V) []string { return slices.Sorted(maps.Keys(m)) }

func appendList(out []byte, brackets string, n int, item func([]byte, int) []byte) []byte {
	out = append(out, brackets[0])
	for i := range n {
		if i > 0 {
			out = append(out, ',')
		}
		out = item(out, i)
	}
	return append(out, brackets[1])
}

func appendString(out []byte, s string) []byte {
	const hex = "0123456789abcdef"
	out = append(out, '"')
	for i := range len(s) {
		switch c := s[i]; {
		case c == '"' || c == '\\':
			out = append(out, '\\', c)
		case c < ' ':
			out = append(out, '\\', 'u', '0', '0', hex[c>>4], hex[c&15])
		default:
			out = append(out, c)
		}
	}
	return append(out, '"')
}
