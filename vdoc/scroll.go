package vdoc

import (
	"slices"

	"domita/sanitizer"
	"domita/vtable/js"
	"domita/vtable/seam"
)

func init() {
	seam.ServeRestoreScroll(func(_ Guest, positions js.Value) { restoreScroll(positions) })
}

// Scroller returns the real element that scrolls when the guest scrolls one of
// its own: the box in place of html.
func Scroller(element js.Value) js.Value {
	if Frame(element) {
		return element.Get("parentNode").Get("host").Or(element)
	}
	return element
}

// Outwards lists an element and those around it in the flat tree of the whole page.
func Outwards(node js.Value) (elements []js.Value) {
	for ; !node.Nullish() && TypeOf(node) != DocumentNode; node = node.Get("assignedSlot").Or(node.Get("parentNode")).Or(node.Get("host")) {
		if TypeOf(node) == ElementNode {
			elements = append(elements, node)
		}
	}
	return elements
}

// outerScroll lists the elements around a document, each with its scroll position.
func outerScroll(d Document) js.Value {
	var positions []any
	for _, outer := range Outwards(d.Box()) {
		positions = append(positions, []any{outer, outer.Get("scrollLeft"), outer.Get("scrollTop")})
	}
	return js.Of(positions)
}

func restoreScroll(positions js.Value) {
	for _, position := range positions.Items() {
		scroller, left, top := position.Index(0), position.Index(1), position.Index(2)
		// A smooth scroll has not moved yet, and ends when another takes its place.
		smooth := Computed(scroller).Get("scrollBehavior").Str() == "smooth"
		if smooth || !scroller.Get("scrollLeft").Is(left) || !scroller.Get("scrollTop").Is(top) {
			scroller.Call("scrollTo", js.Fields{"left": left, "top": top, "behavior": "instant"})
		}
	}
}

// Still leaves the container's page and scrollers where they are, whatever f and
// the calls that it leaves for later do to show a node.
func (g Guest) Still(node js.Value, f func()) {
	d, inside := Containing(node)
	if !inside {
		f()
		return
	}
	positions := outerScroll(d.Outermost())
	f()
	g.Then().RestoreScroll(positions)
}

// HasFocus reports whether an element has focus.
func HasFocus(element js.Value) bool {
	return element.Call("getRootNode").Get("activeElement").Is(element)
}

// Reveals reports whether a change to an attribute makes the browser build a
// control anew, and scroll to it if it has focus.
func Reveals(element *sanitizer.Element, attribute string) bool {
	return element.Name == "input" && slices.Contains([]string{"type", "value", "min", "max", "step"}, attribute)
}

// holdStill is Still for the change of an attribute that follows at once. The result ends it.
func (e Element) holdStill(attribute string) func() {
	if Reveals(e.Rule, attribute) && HasFocus(e.Value) {
		if d, inside := Containing(e.Value); inside {
			positions := outerScroll(d.Outermost())
			return func() { restoreScroll(positions) }
		}
	}
	return func() {}
}
