package tamed

import (
	"domita/sanitizer"
	"domita/sanitizer/html"
	"domita/vdoc"
)

func init() {
	declare(
		iface{Name: "DOMParser", Plain: "constructor", Members: members{"parseFromString": method(func(c *call) any {
			return parseDocument(c, c.Arg(0), c.Str(1))
		})}},
		iface{Name: "XMLSerializer", Plain: "constructor", Members: members{"serializeToString": method(func(c *call) any {
			return guestOf(c).Serialized(c.This.Call("serializeToString", c.Arg(0)))
		})}},
	)
}

func serialized(c *call) any {
	g := guestOf(c)
	if rule := g.Element(c.This).Rule; c.Member.Name == "innerHTML" && rule.Fate == sanitizer.Emulated && rule.Name != "title" {
		return c.This.Get("textContent")
	}
	return g.Serialized(c.This.Get(c.Member.Name))
}

func setInnerHTML(c *call) any {
	g, parent := guestOf(c), c.This
	if vdoc.Frame(parent) {
		g.RefusePinned()
	}
	var added []value
	switch tag := vdoc.Tag(parent); {
	case tag == "html":
		added = g.ParseDocument(c.Arg(0), html.Options{}).Get("documentElement").Get("childNodes").Items()
	case c.Arg(0).Len() > 0:
		added = []value{g.ParseFragment(parent, c.Arg(0), false)}
		fallthrough
	default:
		if tag == "template" {
			parent = parent.Get("content").Or(parent)
		}
	}
	c.Args = added
	change(c, vdoc.Change{Parent: parent, Added: added, Empties: true}, func() { c.Later(parent, "replaceChildren", c.Rest(0)...) })
	return nil
}

// parseFor parses markup that will become children of a node.
func parseFor(c *call, parent, markup value) value {
	if vdoc.TypeOf(parent) != vdoc.ElementNode || vdoc.Tag(parent) == "html" {
		parent = parent.Get("ownerDocument").Or(parent).Call("createElementNS", vdoc.XHTML, "body")
	}
	return guestOf(c).ParseFragment(parent, markup, false)
}

func setOuterHTML(c *call) any {
	parent := c.This.Get("parentNode")
	if parent.Nullish() {
		return nil
	} else if isDocument(parent) {
		throw("NoModificationAllowedError", "the element's parent is a document")
	}
	fragment := parseFor(c, parent, c.Arg(0))
	change(c, vdoc.Change{Parent: parent, Added: []value{fragment}, Removed: []value{c.This}}, func() { c.Later(c.This, "replaceWith", fragment) })
	return nil
}

// adjacent returns the parent that a position inserts into, and the method that does it.
func adjacent(c *call) (parent value, method string) {
	switch position := sanitizer.Lower(c.Str(0)); position {
	case "beforebegin":
		return c.This.Get("parentNode"), "before"
	case "afterend":
		return c.This.Get("parentNode"), "after"
	case "afterbegin":
		return c.This, "prepend"
	case "beforeend":
		return c.This, "append"
	}
	throw("SyntaxError", "'"+c.Str(0)+"' is not one of beforebegin, afterbegin, beforeend and afterend")
	return null, ""
}

func insertAdjacent(c *call) any {
	parent, _ := adjacent(c)
	change(c, vdoc.Change{Parent: parent, Added: c.Args[1:]}, func() { c.Native() })
	return undefined
}

func insertAdjacentHTML(c *call) any {
	parent, method := adjacent(c)
	if parent.Nullish() || isDocument(parent) {
		throw("NoModificationAllowedError", "the element has no parent element")
	}
	fragment := parseFor(c, parent, c.Arg(1))
	change(c, vdoc.Change{Parent: parent, Added: []value{fragment}}, func() { c.Later(c.This, method, fragment) })
	return undefined
}

func parseDocument(c *call, markup value, contentType string) value {
	if contentType == "text/html" {
		return guestOf(c).Loosen(guestOf(c).ParseDocument(markup, html.Options{}))
	}
	return guestOf(c).Loosen(guestOf(c).ParseXML(markup, contentType))
}
