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
		if event.Get("pointerType").Str() == "touch" {
			return // it may only scroll. The browser keeps its events with the element, and a tap has a mousedown
		}
		followDrag(g, event)
	}
	if Attended(g) {
		return
	}
	until, listener := js.New("AbortController"), g.Callback().PageHeard()
	attention.Set(g, until)
	listenAt(g, window(g), "pointerdown focusin focus blur keydown keypress keyup", listener, until)
	// Focus that moves within a shadow tree is not heard outside it.
	for _, root := range rootsAround(g) {
		listenAt(g, root, "focusin", listener, until)
	}
	events.Fire(g, g.Window(), "FocusEvent", "focus", nil)
}

func pageHeard(g vdoc.Guest, event js.Value) {
	if !event.Get("isTrusted").Bool() {
		return
	}
	switch name := event.Get("type").Str(); name {
	case "focus", "blur":
		if !event.Get("target").Is(window(g)) {
			return
		} else if active := focused(g); name == "blur" && !active.Nullish() && !around(g, active) {
			leave(g) // for a frame, whose presses and focus the page does not hear
		} else {
			events.Fire(g, g.Window(), "FocusEvent", name, nil)
		}
	case "pointerdown":
		if !passes(g, event) {
			leave(g)
		}
	case "focusin":
		// A press in the box focuses whatever can have focus around it.
		if active := focused(g); !active.Is(g.Document().Host()) && (!focus.Pressing(g) || !around(g, active)) {
			leave(g)
		}
	default:
		if g.Root().Get("activeElement").Nullish() && unclaimed(g) && present(g) {
			focus.Witness(g, event)
			forward(g, event, g.Document().Part("body"))
		}
	}
}

func leave(g vdoc.Guest) {
	attention.Get(g).Attempt("abort")
	attention.Set(g, js.Null)
	events.FireSoon(g, g.Window(), events.Prepared("FocusEvent", "blur", nil))
}

// unclaimed reports whether the keys are for no element: nothing has focus, or only what a press in the box gives it to.
func unclaimed(g vdoc.Guest) bool {
	page, active := g.Document().Factory(), focused(g)
	if active.Nullish() || active.Is(g.Document().Host()) {
		return page.Get("designMode").Str() != "on"
	}
	// A closed shadow root passes off its controls as their host.
	return around(g, active) && active.Call("matches", "dialog,[tabindex]").Bool() &&
		!active.Get("isContentEditable").Bool() && !page.Call("queryCommandEnabled", "insertText").Bool()
}

// present is false for a box that the container has hidden or made inert, which takes focus from a frame.
func present(g vdoc.Guest) bool {
	box := g.Document().Box()
	return box.Call("checkVisibility", js.Fields{"visibilityProperty": true}).Bool() && box.Call("closest", "[inert]").Nullish() &&
		vdoc.Computed(box.Get("parentElement").Or(box)).Get("interactivity").Str() != "inert"
}
