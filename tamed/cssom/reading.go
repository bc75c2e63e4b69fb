package cssom

import (
	"strings"

	"domita/sanitizer"
	"domita/sanitizer/css"
	. "domita/tamed/table"
	"domita/vdoc"
	"domita/vdoc/viewport"
	"domita/vtable/js"
)

var (
	computedOf js.Note[js.Value] // the element of a computed style

	// What propertyNames has found of a computed style, and its real length at the time.
	plainCount  js.Note[int]
	customNames js.Note[js.Value]
	countedAt   js.Note[int]
)

func computedStyle(c *Call) any {
	pseudo, allowed := c.Str(1), true
	if strings.HasPrefix(pseudo, ":") {
		pseudo, allowed = GuestOf(c).CSS().PseudoElement(pseudo)
	}
	if !allowed {
		pseudo = "::none" // it has no style, like any that the browser does not know
	}
	style := js.Page.Call("getComputedStyle", c.Arg(0), pseudo)
	computedOf.Set(style, c.Arg(0))
	return style
}

// Restore turns real CSS text into the guest's terms.
func Restore(c *Call, text js.Value) string {
	g := GuestOf(c)
	return g.CSS().Restore(text.Str(), func(url string) string {
		if computedOf.Has(c.This) {
			return g.ComputedURL(url)
		}
		return g.WrittenURL(url)
	})
}

func propertyValue(c *Call, name string) any {
	if sanitizer.Unmentionable(name) {
		return ""
	}
	g := GuestOf(c)
	if strings.HasPrefix(name, "--") {
		return Restore(c, c.This.Call("getPropertyValue", g.CSS().Property(name)))
	}
	value := c.This.Call("getPropertyValue", name)
	if name = sanitizer.Lower(name); strings.HasPrefix(name, "overflow") || name == "background" || strings.HasSuffix(name, "background-clip") ||
		name == "display" || name == "align-content" || name == "isolation" || name == "filter" {
		value = rootValue(c, name, value)
	}
	// A shorthand whose longhands have the guest's own units is theirs to give, once they have them back.
	if isShorthand(name) && value.Len() == 0 {
		if text := c.This.Get("cssText").Str(); css.HasOwnUnits(text) {
			return vdoc.Scratch(g.CSS().Restore(text, g.WrittenURL)).Call("getPropertyValue", name)
		}
	}
	return Restore(c, value)
}

// shorthands remembers the browser's answers, for the properties that it has.
var shorthands = map[string]bool{}

func isShorthand(name string) bool {
	is, known := shorthands[name]
	if !known {
		count := vdoc.Scratch(css.Escape(name) + ":inherit").Len()
		if is = count > 1; count > 0 {
			shorthands[name] = is
		}
	}
	return is
}

// rootValue gives a computed value of html or body as it would be had the viewport not taken it.
func rootValue(c *Call, name string, value js.Value) js.Value {
	element := computedOf.Get(c.This)
	switch {
	case !vdoc.Pinned(element):
	case name == "display" && vdoc.Frame(element) && value.Str() == "flow-root":
		return js.Of("block")
	case name == "align-content" && vdoc.Frame(element) && c.This.Get("display").Str() == "block":
		return js.Of(strings.Replace(value.Str(), "start", "normal", 1))
	case name != "display":
		viewport.Natural(GuestOf(c).Owner(element), func() { value = c.This.Call("getPropertyValue", name) })
	}
	return value
}

// propertyNames returns how many of a style's first names are the browser's to give, and a list of the rest.
// A computed style ends in custom properties, among which are Domita's and other guests'.
func propertyNames(c *Call) (plain int, custom js.Value) {
	length := c.This.Len()
	if !computedOf.Has(c.This) {
		return length, js.Undefined
	} else if countedAt.Get(c.This) != length {
		var names []string
		for plain = length; plain > 0 && strings.HasPrefix(c.This.Index(plain-1).Str(), "--"); {
			plain--
		}
		sanitize := GuestOf(c).CSS()
		for i := plain; i < length; i++ {
			realName := c.This.Index(i).Str()
			if name := css.GuestProperty(realName); !sanitizer.Unmentionable(name) && sanitize.Property(name) == realName {
				names = append(names, name)
			}
		}
		plainCount.Set(c.This, plain)
		customNames.Set(c.This, js.Of(names))
		countedAt.Set(c.This, length)
	}
	return plainCount.Get(c.This), customNames.Get(c.This)
}

func propertyName(c *Call) any {
	plain, custom := propertyNames(c)
	if i := c.Arg(0).Int(); i >= plain && i-plain < custom.Len() {
		return custom.Index(i - plain)
	} else if i >= plain {
		return ""
	}
	return css.GuestProperty(c.This.Call("item", c.Arg(0)).Str())
}
