package dom

import (
	"domita/sanitizer"
	"domita/sanitizer/html"
	. "domita/tamed/table"
	"domita/vdoc"
	"domita/vdoc/page"
	"domita/vtable/js"
	"domita/vtable/seam"
)

func init() {
	Declare(
		Interface{Name: "DOMParser", Plain: "constructor", Members: Members{"parseFromString": Method(func(c *Call) any {
			return ParseDocument(c, c.Arg(0), c.Str(1))
		})}},
		Interface{Name: "XMLSerializer", Plain: "constructor", Members: Members{"serializeToString": Method(func(c *Call) any {
			return GuestOf(c).Serialized(c.This.Call("serializeToString", c.Arg(0)))
		})}},
	)
}

// innerMarkup is read as it is unless it holds a real form, and written by the page's own parser if it is plain.
var innerMarkup = Member{FastPath: seam.FastPathMarkup, FastSet: seam.FastPathFill, Get: innerHTML, Set: setInnerHTML}

func outerHTML(c *Call) any { return GuestOf(c).Serialized(c.This.Get("outerHTML")) }

func innerHTML(c *Call) any {
	g := GuestOf(c)
	if rule := g.Element(c.This).Rule; rule.Fate == sanitizer.Emulated && rule.Name != "title" {
		return c.This.Get("textContent")
	}
	return g.Serialized(c.This.Get("innerHTML"))
}

// setInnerHTML also serves setHTMLUnsafe, whose markup can declare shadow roots.
func setInnerHTML(c *Call) any {
	g, parent := GuestOf(c), c.This
	if vdoc.Frame(parent) {
		g.RefusePinned()
	}
	var added []js.Value
	mayDeclare := c.Member.Name == "setHTMLUnsafe"
	declares := func(parsed js.Value) js.Value {
		if mayDeclare {
			g.AttachDeclared(parsed, js.Null)
		}
		return parsed
	}
	switch tag := vdoc.Tag(parent); {
	case tag == "html":
		added = declares(g.ParseDocument(c.Arg(0), html.Options{})).Get("documentElement").Get("childNodes").Items()
	case c.Arg(0).Len() > 0:
		filled := parent
		if mayDeclare {
			filled = js.Null
		}
		fragment := g.FillOrParse(filled, hostOrSelf(parent), c.Arg(0))
		if fragment.Nullish() {
			return js.Undefined
		}
		added = []js.Value{declares(fragment)}
		fallthrough
	default:
		if tag == "template" {
			parent = parent.Get("content").Or(parent)
		}
	}
	c.Args = added
	GuestOf(c).Apply(vdoc.Change{Parent: parent, Added: added, Empties: true}, func() { js.Later(parent, "replaceChildren", c.Rest(0)...) })
	return js.Undefined
}

// parseFor parses markup that will become children of a node.
func parseFor(c *Call, parent, markup js.Value) js.Value {
	return GuestOf(c).ParseFragment(contextOf(parent), markup, false)
}

// contextualFragment keeps an app's scripts, which run in order once they are inserted.
func contextualFragment(c *Call) any {
	g := GuestOf(c)
	fragment := g.ParseFragment(contextOf(rangeParent(c.This)), c.Arg(0), vdoc.IsApp.Get(g))
	vdoc.Each(fragment, sanitizer.StandInTag("script"), func(script js.Value) { page.Ordered.Set(script, true) })
	return fragment
}

func contextOf(parent js.Value) js.Value {
	if vdoc.TypeOf(parent) != vdoc.ElementNode || vdoc.Tag(parent) == "html" {
		return parent.Get("ownerDocument").Or(parent).Call("createElementNS", vdoc.XHTML, "body")
	}
	return parent
}

func setOuterHTML(c *Call) any {
	parent := c.This.Get("parentNode")
	if parent.Nullish() {
		return nil
	} else if IsDocument(parent) {
		js.Throw("NoModificationAllowedError", "the element's parent is a document")
	}
	fragment := parseFor(c, parent, c.Arg(0))
	GuestOf(c).Apply(vdoc.Change{Parent: parent, Added: []js.Value{fragment}, Removed: []js.Value{c.This}}, func() { js.Later(c.This, "replaceWith", fragment) })
	return nil
}

// adjacent returns the parent that a position inserts into, and the method that does it.
func adjacent(c *Call) (parent js.Value, method string) {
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
	js.Throw("SyntaxError", "'"+c.Str(0)+"' is not one of beforebegin, afterbegin, beforeend and afterend")
	return js.Null, ""
}

func insertAdjacent(c *Call) any {
	parent, _ := adjacent(c)
	GuestOf(c).Apply(vdoc.Change{Parent: parent, Added: c.Args[1:]}, func() { c.Native() })
	return js.Undefined
}

func insertAdjacentHTML(c *Call) any {
	parent, method := adjacent(c)
	if parent.Nullish() || IsDocument(parent) {
		js.Throw("NoModificationAllowedError", "the element has no parent element")
	}
	fragment := parseFor(c, parent, c.Arg(1))
	GuestOf(c).Apply(vdoc.Change{Parent: parent, Added: []js.Value{fragment}}, func() { js.Later(c.This, method, fragment) })
	return js.Undefined
}

// ParseDocument makes a document with no window of some markup.
func ParseDocument(c *Call, markup js.Value, contentType string) js.Value {
	if contentType == "text/html" {
		return GuestOf(c).Loosen(GuestOf(c).ParseDocument(markup, html.Options{}))
	}
	return GuestOf(c).Loosen(GuestOf(c).ParseXML(markup, contentType))
}
