package dom

import (
	"cmp"

	"domita/sanitizer"
	. "domita/tamed/table"
	"domita/vdoc"
	"domita/vtable"
	"domita/vtable/js"
	"domita/vtable/seam"
)

func init() {
	tokens := Member{When: vtable.Made, Vet: seam.VetClasses, Call: onTokens}
	Declare(
		Interface{Name: "NodeList", Indexed: true, Members: ListMembers()},
		Interface{Name: "RadioNodeList", Plain: "value"},
		Interface{
			Name: "HTMLCollection", Indexed: true, Named: seam.Named{Get: "namedItem", Keys: "#keys"},
			Members: With(ListMembers(), Members{"namedItem": Method(NamedItem), "#keys": Method(collectionNames)}),
		},
		Interface{Name: "DOMTokenList", Indexed: true, Members: Members{
			"length": {When: vtable.Made, Get: func(c *Call) any { return lentTokens(c).Get("length") }},
			"value": Property(
				func(c *Call) any { return ElementOf(c).Attr(tokensOf(c)).Or("") },
				func(c *Call) any { ElementOf(c).SetAttr(tokensOf(c), c.Arg(0)); return nil }),
			"toString": {Call: func(c *Call) any { return ElementOf(c).Attr(tokensOf(c)).Or("") }},
			"item contains add remove toggle replace": tokens,
			"supports": Method(func(c *Call) any {
				if tokensOf(c) != "rel" {
					js.Throw("TypeError", "DOMTokenList has no supported tokens")
				}
				// Saying so spares a page the polyfill that fetches every preload.
				return c.Str(0) == "stylesheet" || c.Str(0) == "modulepreload" || c.Str(0) == "noopener" || c.Str(0) == "noreferrer"
			}),
		}},
	)
}

// NamedItem serves the method of that name.
func NamedItem(c *Call) any {
	if name := c.Str(0); name != "" {
		return c.This.Call("namedItem", sanitizer.RealName(name))
	}
	return nil
}

func collectionNames(c *Call) any {
	names := []string{}
	for i := range c.This.Len() {
		element := c.This.Call("item", i)
		if id := element.Call("getAttribute", "id").Str(); id != "" {
			names = append(names, sanitizer.GuestName(id))
		}
		if name := element.Call("getAttribute", "name").Str(); name != "" && element.Get("namespaceURI").Str() == vdoc.XHTML {
			names = append(names, sanitizer.GuestName(name))
		}
	}
	return names
}

// TokenList is the DOMTokenList of an attribute: the real one for a plain class
// attribute, and otherwise a made one that goes through SetAttr.
func TokenList(attribute string) Member {
	return Same(func(c *Call) any {
		var tokens js.Value
		if rule := ElementOf(c).Rule.Attr(attribute); rule.Type == sanitizer.Classes && attribute == "class" && !rule.Narrow() {
			tokens = c.This.Get("classList")
		} else {
			tokens = vtable.Make("DOMTokenList", js.Blank())
		}
		return Belonging(tokens, c.This, attribute)
	})
}

// lentTokens is a real list with the same tokens, on an element of no consequence.
func lentTokens(c *Call) js.Value {
	tokens := vdoc.Inert().Call("createElement", "span").Get("classList")
	tokens.Set("value", ElementOf(c).Attr(tokensOf(c)).Or(""))
	return tokens
}

func onTokens(c *Call) any {
	tokens := lentTokens(c)
	before := tokens.Get("value")
	result := tokens.Call(c.Member.Name, c.Rest(0)...)
	if after := tokens.Get("value"); !after.Is(before) {
		ElementOf(c).SetAttr(tokensOf(c), after)
	}
	return result
}

// tokensOf names the attribute of a list. The kernel's fast path for classList notes none.
func tokensOf(c *Call) string { return cmp.Or(Attribute.Get(c.This), "class") }
