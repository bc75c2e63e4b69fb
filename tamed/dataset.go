package tamed

import (
	"strings"

	"domita/sanitizer"
	"domita/vtable"
)

func init() {
	declare(
		iface{
			Name: "DOMStringMap", Made: true, Named: vtable.Named{Get: "#get", Set: "#set", Delete: "#delete", Keys: "#keys", Enumerable: true},
			Members: members{
				"#get":    hidden(oneString, getData),
				"#set":    hidden("operation\t\t[\"string\",\"string\"]", setData),
				"#delete": hidden(oneString, func(c *call) any { elementOf(c).RemoveAttr(dataAttribute(c.Str(0))); return nil }),
				"#keys":   hidden(noArgs, dataKeys),
			},
		},
	)
}

func dataAttribute(key string) string {
	var name strings.Builder
	name.WriteString("data-")
	for i := range len(key) {
		if key[i]-'A' < 26 {
			name.WriteByte('-')
		}
		name.WriteString(sanitizer.Lower(key[i : i+1]))
	}
	return name.String()
}

func dataKey(attribute string) (string, bool) {
	rest, ok := strings.CutPrefix(attribute, "data-")
	words := strings.Split(rest, "-")
	for i, word := range words[1:] {
		if words[i+1] = "-" + word; word != "" && word[0]-'a' < 26 {
			words[i+1] = sanitizer.Upper(word[:1]) + word[1:]
		}
	}
	return strings.Join(words, ""), ok && rest == sanitizer.Lower(rest)
}

// validDataKey is false for a key with a hyphen before a small letter.
func validDataKey(key string) bool {
	back, _ := dataKey(dataAttribute(key))
	return back == key
}

func getData(c *call) any {
	if !validDataKey(c.Str(0)) {
		return nil
	}
	return elementOf(c).Attr(dataAttribute(c.Str(0)))
}

func setData(c *call) any {
	if !validDataKey(c.Str(0)) {
		throw("SyntaxError", "'"+c.Str(0)+"' is not a valid property name")
	}
	elementOf(c).SetAttr(dataAttribute(c.Str(0)), c.Arg(1).Or("undefined"))
	return nil
}

func dataKeys(c *call) any {
	keys := []string{}
	for _, a := range elementOf(c).Attrs() {
		if key, ok := dataKey(a.Name); ok {
			keys = append(keys, key)
		}
	}
	return keys
}
