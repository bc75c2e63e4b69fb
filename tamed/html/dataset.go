package html

import (
	"strings"

	"domita/sanitizer"
	. "domita/tamed/table"
	"domita/vtable/js"
	"domita/vtable/seam"
)

func init() {
	Declare(
		Interface{
			Name: "DOMStringMap", Made: true, Named: seam.Named{Get: "#get", Set: "#set", Delete: "#delete", Keys: "#keys", Enumerable: true},
			Members: Members{
				"#get":    {FastPath: seam.FastPathGetData, Call: getData},
				"#set":    {FastPath: seam.FastPathSetData, Call: setData},
				"#delete": Method(func(c *Call) any { ElementOf(c).RemoveAttr(dataAttribute(c.Str(0))); return nil }),
				"#keys":   Method(dataKeys),
			},
		},
	)
	seam.ServeDataAttribute(func(key string) string {
		if !validDataKey(key) {
			return ""
		}
		return dataAttribute(key)
	})
}

func dataAttribute(key string) string { return "data-" + Hyphenated(key) }

func dataKey(attribute string) (string, bool) {
	rest, ok := strings.CutPrefix(attribute, "data-")
	return CamelCase(rest), ok && rest == sanitizer.Lower(rest)
}

// validDataKey is false for a key with a hyphen before a small letter.
func validDataKey(key string) bool {
	back, _ := dataKey(dataAttribute(key))
	return back == key
}

func getData(c *Call) any {
	if !validDataKey(c.Str(0)) {
		return nil
	}
	return ElementOf(c).Attr(dataAttribute(c.Str(0)))
}

func setData(c *Call) any {
	if !validDataKey(c.Str(0)) {
		js.Throw("SyntaxError", "'"+c.Str(0)+"' is not a valid property name")
	}
	ElementOf(c).SetAttr(dataAttribute(c.Str(0)), c.Arg(1).Or("undefined"))
	return nil
}

func dataKeys(c *Call) any {
	keys := []string{}
	for _, a := range ElementOf(c).Attrs() {
		if key, ok := dataKey(a.Name); ok {
			keys = append(keys, key)
		}
	}
	return keys
}
