package tamed

import (
	"domita/sanitizer"
	"domita/vdoc"
	"domita/vtable"
)

func init() {
	tokens := member{When: vtable.Made, Vet: "classes", Call: onTokens}
	declare(
		iface{Name: "NodeList", Indexed: true, Members: listMembers()},
		iface{Name: "RadioNodeList", Plain: "value"},
		iface{
			Name: "HTMLCollection", Indexed: true, Named: vtable.Named{Get: "namedItem", Keys: "#keys"},
			Members: with(listMembers(), members{"namedItem": method(namedItem), "#keys": hidden(noArgs, collectionNames)}),
		},
		iface{Name: "HTMLFormControlsCollection", Members: members{"namedItem": method(namedItem)}},
		iface{
			Name: "HTMLOptionsCollection", Plain: "remove selectedIndex", SetItem: "#setItem",
			Members: with(optionMembers(), members{"#setItem": hidden("operation\t\t[\"number\",{\"nullable\":true,\"interfaces\":[\"HTMLOptionElement\"]}]", setOption)}),
		},
		iface{Name: "DOMTokenList", Indexed: true, Members: members{
			"length": {When: vtable.Made, Get: func(c *call) any { return lentTokens(c).Get("length") }},
			"value": property(
				func(c *call) any { return tokenOwner(c).Attr(c.This.Note("attribute").Str()).Or("") },
				func(c *call) any { tokenOwner(c).SetAttr(c.This.Note("attribute").Str(), c.Arg(0)); return nil }),
			"toString": {Signature: noArgs, Call: func(c *call) any { return tokenOwner(c).Attr(c.This.Note("attribute").Str()).Or("") }},
			"item contains add remove toggle replace": tokens,
			"supports": method(func(c *call) any {
				if c.This.Note("attribute").Str() != "rel" {
					throw("TypeError", "DOMTokenList has no supported tokens")
				}
				// Saying so spares a page the polyfill that fetches every preload.
				return c.Str(0) == "stylesheet" || c.Str(0) == "modulepreload" || c.Str(0) == "noopener" || c.Str(0) == "noreferrer"
			}),
		}},
	)
}

func namedItem(c *call) any {
	if name := c.Str(0); name != "" {
		return c.This.Call("namedItem", sanitizer.RealName(name))
	}
	return nil
}

func collectionNames(c *call) any {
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

// tokenList is the DOMTokenList of an attribute: the real one for a plain class
// attribute, and otherwise a made one that goes through SetAttr.
func tokenList(attribute string) member {
	return same(func(c *call) any {
		var tokens value
		if rule := elementOf(c).Rule.Attr(attribute); rule.Type == sanitizer.Classes && attribute == "class" && !rule.Narrow() {
			tokens = c.This.Get("classList")
		} else {
			tokens = vtable.Make("DOMTokenList", fields{})
		}
		tokens.Notes().Set("owner", c.This)
		tokens.Notes().Set("attribute", attribute)
		return tokens
	})
}

func tokenOwner(c *call) vdoc.Element { return guestOf(c).Element(c.This.Note("owner")) }

// lentTokens is a real list with the same tokens, on an element of no consequence.
func lentTokens(c *call) value {
	tokens := vdoc.Inert().Call("createElement", "span").Get("classList")
	tokens.Set("value", tokenOwner(c).Attr(c.This.Note("attribute").Str()).Or(""))
	return tokens
}

func onTokens(c *call) any {
	tokens := lentTokens(c)
	before := tokens.Get("value")
	result := tokens.Call(c.Member.Name, c.Rest(0)...)
	if after := tokens.Get("value"); !after.Is(before) {
		tokenOwner(c).SetAttr(c.This.Note("attribute").Str(), after)
	}
	return result
}
