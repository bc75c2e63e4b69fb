package vdoc

import (
	"strings"

	"domita/sanitizer"
	"domita/vtable"
	"domita/vtable/js"
	"domita/vtable/seam"
)

// The node types.
const (
	ElementNode     = 1
	AttributeNode   = 2
	InstructionNode = 7
	CommentNode     = 8
	DocumentNode    = 9
	FragmentNode    = 11
)

// The namespaces that have a meaning to the browser.
const (
	XHTML = "http://www.w3.org/1999/xhtml"
	SVG   = "http://www.w3.org/2000/svg"
	XLink = "http://www.w3.org/1999/xlink"
)

var (
	htmlOf, headOf, bodyOf js.Note[js.Value] // the pinned parts of a virtual document
	boxOf                  js.Note[js.Value] // its outermost element
	ownerOf                js.Note[js.Value] // the guest that made it, whose policy vets its style sheets
	isNested               js.Note[bool]     // whether that guest may insert it into another
	markerOf               js.Note[string]   // the classes that mark a pinned part, which head has none of

	// Loose is true of a document with no window that guests may hold.
	Loose js.Note[bool]
	// Doctype is the doctype that a comment stands for, since a shadow root cannot hold one.
	Doctype js.Note[js.Value]

	inert js.Global[js.Value] // see Inert
)

// TypeOf returns the type of a real node.
func TypeOf(node js.Value) int { return node.Get("nodeType").Int() }

// Document is the real side of a document as a guest sees it: the shadow root
// of a virtual document, or a loose document, which is real but has no window.
type Document struct{ js.Value }

// IsVirtual reports whether a real node is the shadow root of a virtual document.
func IsVirtual(node js.Value) bool {
	return htmlOf.Has(node)
}

// Virtual reports whether the document is a virtual one.
func (d Document) Virtual() bool { return IsVirtual(d.Value) }

// Factory is the real document that owns the nodes.
func (d Document) Factory() js.Value { return d.Get("ownerDocument").Or(d.Value) }

// Host is the shadow host of a virtual document, which is its scroller.
func (d Document) Host() js.Value { return d.Get("host") }

// Box is the outermost element of a virtual document, which confines it.
func (d Document) Box() js.Value { return boxOf.Get(d.Value) }

// Part returns the "html", "head" or "body" element, or null.
func (d Document) Part(name string) js.Value {
	if part := partNote(name).Get(d.Value); !part.Nullish() {
		return part
	} else if name == "html" {
		return d.Get("documentElement")
	}
	return d.Get(name)
}

func partNote(name string) *js.Note[js.Value] {
	switch name {
	case "html":
		return &htmlOf
	case "head":
		return &headOf
	}
	return &bodyOf
}

// Nested reports whether a virtual document is one that a guest has made.
func (d Document) Nested() bool { return isNested.Get(d.Value) }

// Find returns the first element that a selector in real form matches, or null.
func (d Document) Find(selector string) js.Value { return d.Call("querySelector", selector) }

// Pinned reports whether a node is the html, head or body of a virtual document.
func Pinned(node js.Value) bool {
	return markerOf.Has(node)
}

// NewDocument makes the box and the shadow root of a virtual document, in no
// tree. A nested one is for a guest to insert.
func NewDocument(owner js.Value, nested bool) Document {
	box, host := newBox(owner, nested)
	root := host.Call("attachShadow", js.Fields{"mode": "open"})
	boxOf.Set(root, box)
	isNested.Set(root, nested)
	seam.Alias(box, root)
	seam.Mark(root, "HTMLDocument", int(vtable.Virtual))
	return Document{root}
}

// Furnish gives a virtual document a new, empty html, head and body.
func (g Guest) Furnish(d Document) {
	part := func(tag, marker string) js.Value {
		element := d.Factory().Call("createElement", tag)
		if markerOf.Set(element, marker); marker != "" {
			element.Set("className", marker)
		}
		partNote(tag).Set(d.Value, element)
		return element
	}
	html := part("html", sanitizer.HTMLClass)
	html.Call("append", part("head", ""), part("body", sanitizer.BodyClass+" cajaModule-"+g.Mark()+"___"))
	d.Call("replaceChildren", html)
	d.Set("adoptedStyleSheets", []any{baseSheet(d)})
	ownerOf.Set(d.Value, g.Handle())
	g.Grant(d.Value)
}

// NewSheet makes a style sheet that a document can adopt. Unlike a style
// element, it needs no unsafe-inline in the container's CSP.
func NewSheet(d Document) js.Value {
	return d.Factory().Get("defaultView").Or(js.Page).Get("CSSStyleSheet").New()
}

// StandInSelector matches the stand-ins for some tags.
func StandInSelector(tags ...string) string {
	selectors := make([]string, len(tags))
	for i, tag := range tags {
		selectors[i] = sanitizer.StandInTag(tag)
	}
	return strings.Join(selectors, ",")
}

// Loosen lets guests hold a document of the private realm that has no window,
// in which nothing loads or runs.
func (g Guest) Loosen(document js.Value) js.Value {
	g.SetSoleDocument(false)
	Loose.Set(document, true)
	seam.Mark(document, document.Get("constructor").Get("name").Str(), int(vtable.Loose))
	return document
}

// Implementation makes documents of the private realm.
func Implementation() js.Value { return js.Realm.Get("document").Get("implementation") }

// Inert is a document of the private realm for work that must have no effects.
func Inert() js.Value {
	return inert.Keep(func() js.Value { return Implementation().Call("createHTMLDocument", "") })
}
