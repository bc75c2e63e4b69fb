package js

// Fields becomes a new object, to be given to the browser as a dictionary.
type Fields = map[string]any

// Of converts a Go value. []byte becomes a string.
func Of(x any) Value {
	switch x := x.(type) {
	case Value:
		return x
	case nil:
		return Null
	case bool:
		if x {
			return True
		}
		return False
	case string:
		return host.FromString(x)
	case []byte:
		return host.FromUTF8(x)
	case int:
		return host.FromNumber(float64(x))
	case float64:
		return host.FromNumber(x)
	case Pending:
		return Undefined
	case []Value:
		return host.List(x)
	case []string:
		return ListOf(x)
	case []any:
		return List(x...)
	case Fields:
		object := Blank()
		for name, field := range x {
			object.Set(name, field)
		}
		return object
	case interface{ Handle() Value }:
		return x.Handle()
	}
	panic("js: no JavaScript form for this type")
}

// OrNull gives null for the empty string.
func OrNull(text string) any {
	if text == "" {
		return nil
	}
	return text
}

// Blank makes an object with no properties and no prototype.
func Blank() Value { return host.Blank() }

// List makes an array.
func List(items ...any) Value {
	defer pop(len(stack))
	return host.List(push(items))
}

// ListOf makes an array of a slice.
func ListOf[T any](items []T) Value {
	converted := make([]Value, len(items))
	for i, item := range items {
		converted[i] = Of(item)
	}
	return host.List(converted)
}

// stack holds the arguments of the calls under way, since converting one can make a call of its own.
var stack []Value

func push(args []any) []Value {
	base := len(stack)
	for _, arg := range args {
		converted := Of(arg)
		stack = append(stack, converted)
	}
	return stack[base:]
}

func pop(size int) { stack = stack[:size] }
