package edge

import (
	"domita/focus"
	"domita/vdoc"
	"domita/vdoc/events"
	"domita/vtable/js"
	"domita/vtable/seam"
)

// A frame keeps the keyboard from a press in it until the user or the container
// turns elsewhere. A box has no such state, so Domita keeps it. Real focus stays
// where the browser puts it, and with it what Tab and the arrow keys do next.

var (
	attention   vdoc.PageField[js.Value] // the AbortController of the page's listeners, while the guest has the keyboard
	lastPressed vdoc.PageField[js.Value] // the element where the user last pressed
)

func init() {
	seam.ServeBoxEntered(entered)
	seam.ServePageHeard(pageHeard)
}

// Attended reports whether the user has last pressed, or focus has last been, in the guest.
func Attended(g vdoc.Guest) bool { return !attention.Get(g).Nullish() }

func entered(g vdoc.Guest, event js.Value) {
	if !event.Get("isTrusted").Bool() {
		return
	}
	switch event.Get("type").Str() {
	case "mousedown":
		focus.Press(g)
	case "pointerdown":
		lastPressed.Set(g, event.Call("composedPath").Index(0))
		followDrag(g, event)
	}
	if !Attended(g) {
		attention.Set(g, js.New("AbortController"))
		listenToPage(g, "pointerdown focusin focus blur keydown keypress keyup", g.Callback().PageHeard(), attention.Get(g))
		events.Fire(g, g.Window(), "FocusEvent", "focus", nil)
	}
}

func pageHeard(g vdoc.Guest, event js.Value) {
	if !event.Get("isTrusted").Bool() || passes(g, event) {
		return
	}
	switch name, target := event.Get("type").Str(), event.Call("composedPath").Index(0); name {
	case "focus", "blur":
		if target.Is(js.Page) {
			events.Fire(g, g.Window(), "FocusEvent", name, nil)
		}
	case "pointerdown", "focusin":
		// A press in the box focuses whatever can have focus around it.
		if name == "pointerdown" || !focus.Pressing(g) || !around(g, target) {
			attention.Get(g).Call("abort")
			attention.Set(g, js.Null)
			events.FireSoon(g, g.Window(), events.Prepared("FocusEvent", "blur", nil))
		}
	default:
		if around(g, target) && !target.Get("isContentEditable").Bool() && g.Document().Host().Call("checkVisibility").Bool() {
			focus.Witness(g, event)
			forward(g, event, g.Document().Part("body"))
		}
	}
}

// around reports whether the guest's box lies within an element.
func around(g vdoc.Guest, element js.Value) bool {
	for node := g.Document().Box(); !node.Nullish(); node = node.Get("assignedSlot").Or(node.Get("parentNode")).Or(node.Get("host")) {
		if node.Is(element) {
			return true
		} else if vdoc.TypeOf(node) == vdoc.DocumentNode {
			break
		}
	}
	return false
}
