package vdoc

import (
	"domita/sanitizer/css"
	"domita/vtable/js"
)

// A page has one registry of highlights. A guest's are in it under aliases, which
// only its own selectors name, so they are drawn nowhere but in its documents.

// Highlights maps the names that a guest has registered to their highlights.
var Highlights PageField[js.Map]

func pageHighlights() js.Value { return js.Page.Get("CSS").Get("highlights") }

// HighlightAlias is the page-wide name of one.
func (g Guest) HighlightAlias(name string) string { return css.Alias(name, g.keyOfAliases()) }

// SetHighlight registers one.
func (g Guest) SetHighlight(name string, highlight js.Value) {
	pageHighlights().Call("set", g.HighlightAlias(name), highlight)
	Highlights.Get(g).Set(name, highlight)
}

// DeleteHighlight reports whether there was one of that name.
func (g Guest) DeleteHighlight(name string) bool {
	pageHighlights().Call("delete", g.HighlightAlias(name))
	return Highlights.Get(g).Delete(name)
}

// ClearHighlights deletes all of the guest's.
func (g Guest) ClearHighlights() {
	for _, name := range Highlights.Get(g).Keys() {
		g.DeleteHighlight(name.Str())
	}
}
