package vdoc

import (
	"domita/vtable/js"
)

// NewRange starts in the guest's document, where a real one would start in the container's.
func NewRange(d Document) js.Value {
	r := d.Factory().Call("createRange")
	r.Call("setStart", d.Value, 0)
	r.Call("collapse", true)
	return r
}

// PageSelection is the one real selection, that of the container's page.
func PageSelection(g Guest) js.Value { return g.Document().Factory().Call("getSelection") }

// PageRange returns the page's selection if it lies wholly in the guest.
func PageRange(g Guest) js.Value {
	root, shown := g.Document().Value, PageSelection(g)
	var r js.Value
	if shown.Has("getComposedRanges") {
		r = shown.Call("getComposedRanges", js.Fields{"shadowRoots": []any{root}}).Index(0)
	} else {
		r = shown.Attempt("getRangeAt", 0)
	}
	if r.Nullish() || !r.Get("startContainer").Call("getRootNode").Is(root) || !r.Get("endContainer").Call("getRootNode").Is(root) {
		return js.Null
	}
	return r
}

// LiveRange makes a range with the boundaries of a static one.
func LiveRange(g Guest, static js.Value) js.Value {
	r := NewRange(g.Document())
	r.Call("setStart", static.Get("startContainer"), static.Get("startOffset"))
	r.Call("setEnd", static.Get("endContainer"), static.Get("endOffset"))
	return r
}

// ElementAt returns a node if it is an element, and otherwise the element around it.
func ElementAt(node js.Value) js.Value {
	if TypeOf(node) == ElementNode {
		return node
	}
	return node.Get("parentElement")
}

// EditingHost returns the outermost element of the editable content around a node, or null.
func EditingHost(node js.Value) js.Value {
	host := js.Null
	for element := ElementAt(node); element.Get("isContentEditable").Bool(); element = element.Get("parentElement") {
		host = element
	}
	return host
}
