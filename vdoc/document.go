package vdoc

import (
	"strings"

	"domita/sanitizer"
	"domita/sanitizer/css"
	"domita/vtable"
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
	XLink = "http://www.w3.org/1999/xlink"
)

// TypeOf returns the type of a real node.
func TypeOf(node vtable.Value) int { return node.Get("nodeType").Int() }

// Document is the real side of a document as a guest sees it: the shadow root
// of a virtual document, or a loose document, which is real but has no window.
type Document struct{ vtable.Value }

// IsVirtual reports whether a real node is the shadow root of a virtual document.
func IsVirtual(node vtable.Value) bool {
	return node.Kind() == vtable.Object && !node.Note("html").Nullish()
}

// Virtual reports whether the document is a virtual one.
func (d Document) Virtual() bool { return IsVirtual(d.Value) }

// Factory is the real document that owns the nodes.
func (d Document) Factory() vtable.Value { return d.Get("ownerDocument").Or(d.Value) }

// Host is the shadow host of a virtual document, which is its scroller.
func (d Document) Host() vtable.Value { return d.Get("host") }

// Box is the outermost element of a virtual document, which confines it.
func (d Document) Box() vtable.Value { return d.Note("box") }

// Part returns the "html", "head" or "body" element, or null.
func (d Document) Part(name string) vtable.Value {
	if part := d.Note(name); !part.Nullish() {
		return part
	} else if name == "html" {
		return d.Get("documentElement")
	}
	return d.Get(name)
}

// Find returns the first element that a selector in real form matches, or null.
func (d Document) Find(selector string) vtable.Value { return d.Call("querySelector", selector) }

// Pinned reports whether a node is the html, head or body of a virtual document.
func Pinned(node vtable.Value) bool {
	return node.Kind() == vtable.Object && !node.Note("marker").Nullish()
}

// NewDocument makes the box and the shadow root of a virtual document, in no
// tree. A nested one is for a guest to insert.
func NewDocument(owner vtable.Value, nested bool) Document {
	box, host := newBox(owner, nested)
	root := host.Call("attachShadow", vtable.Fields{"mode": "open"})
	root.Notes().Set("box", box)
	root.Notes().Set("nested", nested)
	vtable.Kernel().Call("alias", box, root)
	vtable.Kernel().Call("mark", root, "HTMLDocument", int(vtable.Virtual))
	return Document{root}
}

// Furnish gives a virtual document a new, empty html, head and body.
func (g Guest) Furnish(d Document) {
	notes := d.Notes()
	part := func(tag, marker string) vtable.Value {
		element := d.Factory().Call("createElement", tag)
		if element.Notes().Set("marker", marker); marker != "" {
			element.Set("className", marker)
		}
		notes.Set(tag, element)
		return element
	}
	html := part("html", sanitizer.HTMLClass)
	html.Call("append", part("head", ""), part("body", sanitizer.BodyClass+" cajaModule-"+g.Key()+"___"))
	d.Call("replaceChildren", html)
	d.Set("adoptedStyleSheets", []any{baseSheet(d)})
	notes.Set("owner", g.Value)
	g.Grant(d.Value)
}

// NewSheet makes a style sheet that a document can adopt. Unlike a style
// element, it needs no unsafe-inline in the container's CSP.
func NewSheet(d Document) vtable.Value {
	return d.Factory().Get("defaultView").Or(vtable.Page()).Get("CSSStyleSheet").New()
}

// baseSheet does for stand-ins what the browser's own sheet does for the originals.
func baseSheet(d Document) vtable.Value {
	return d.Factory().Notes().Keep("baseSheet", func() any {
		d.Factory().Get("defaultView").Get("CSS").Attempt("registerProperty",
			vtable.Fields{"name": css.RemProperty, "syntax": "<length>", "inherits": true, "initialValue": "16px"})
		popover, modal, shown := "["+sanitizer.KeptAttr("popover")+"]", "["+sanitizer.ModalMarker+"]", "["+sanitizer.PopoverMarker+"]"
		sheet := NewSheet(d)
		sheet.Call("replaceSync", "@layer "+css.BaseLayer+"{html{"+css.RemProperty+":1em}"+
			StandInSelector(sanitizer.EmulatedTags...)+"{display:none!important}"+
			popover+"{position:fixed;inset:0;width:fit-content;height:fit-content;margin:auto;border:solid;padding:.25em;overflow:auto;color:canvastext;background:canvas}"+
			popover+":not("+shown+",dialog[open]){display:none}"+modal+","+shown+"{z-index:2147483647}"+
			modal+"{position:fixed;inset:0;overflow:auto;max-width:calc(100% - 2em - 6px);max-height:calc(100% - 2em - 6px);outline:100vmax solid #0002}"+
			"html:has("+modal+"){pointer-events:none}"+modal+"{pointer-events:auto}}")
		return sheet
	})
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
func (g Guest) Loosen(document vtable.Value) vtable.Value {
	g.Set("soleDocument", false)
	document.Notes().Set("loose", true)
	return vtable.Kernel().Call("mark", document, document.Get("constructor").Get("name"), int(vtable.Loose))
}

// Implementation makes documents of the private realm.
func Implementation() vtable.Value { return vtable.Realm().Get("document").Get("implementation") }

// Inert is a document of the private realm for work that must have no effects.
func Inert() vtable.Value {
	return vtable.Kernel().Get("state").Keep("inert", func() any { return Implementation().Call("createHTMLDocument", "") })
}
