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

// PageRange returns the page's selection if it lies wholly in the guest. One that
// crosses the edge of a shadow tree has that tree's host in place of its end there.
func PageRange(g Guest) js.Value {
	r, _ := PageRanges(g)
	return r
}

// PageRanges returns the PageRange, and the same with each end in its own tree.
func PageRanges(g Guest) (inOneTree, composed js.Value) {
	shown, roots := PageSelection(g), js.List(g.Root())
	inOneTree, composed = js.Null, js.Null
	// The browser gives a host for what is in a root that it has not been told of.
	for told := 0; told < roots.Len(); {
		var r js.Value
		if told = roots.Len(); shown.Has("getComposedRanges") {
			r = shown.Call("getComposedRanges", js.Fields{"shadowRoots": roots}).Index(0)
		} else {
			r = shown.Attempt("getRangeAt", 0)
		}
		start, end := r.Get("startContainer"), r.Get("endContainer")
		if r.Nullish() || !Top(start).Is(g.Root()) || !Top(end).Is(g.Root()) {
			break
		} else if composed = r; start.Call("getRootNode").Is(end.Call("getRootNode")) {
			inOneTree = r
		}
		for _, host := range []js.Value{start.Get("childNodes").Index(r.Get("startOffset").Int()), end.Get("childNodes").Index(max(r.Get("endOffset").Int()-1, 0))} {
			if root := ShadowOf(host); !root.Nullish() && !roots.Call("includes", root).Bool() {
				roots.Call("push", root)
			}
		}
	}
	return inOneTree, composed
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
