// Package edge gives a guest the events that a window would get and its box does
// not: those of blank space, of keys while nothing has focus, and of a drag that has left.
package edge

import (
	"slices"
	"strings"

	"domita/focus"
	"domita/vdoc"
	"domita/vdoc/action"
	"domita/vdoc/events"
	"domita/vdoc/selection"
	"domita/vdoc/viewport"
	"domita/vtable/js"
	"domita/vtable/seam"
)

// pointed are the events that go to html where there is no other element, apart from click.
const pointed = "auxclick dblclick contextmenu wheel mousedown mouseup mousemove mouseover mouseout mouseenter mouseleave " +
	"pointerdown pointerup pointermove pointercancel pointerover pointerout pointerenter pointerleave " +
	"touchstart touchmove touchend touchcancel dragenter dragover dragleave drop"

func init() {
	// Listening makes the browser do work for each event, so it waits until the guest does.
	seam.ServeListensFor(func(g vdoc.Guest, name string) {
		if name == "selectionchange" {
			selection.Watch(g)
		} else if slices.Contains(strings.Fields(pointed), name) {
			events.Listen(g, g.Document().Host(), name, g.Callback().BlankHeard(), false)
			if strings.HasSuffix(name, "enter") || strings.HasSuffix(name, "leave") {
				events.Listen(g, g.Document().Part("html"), name, g.Callback().CrossingHeard(), true)
			}
		}
	})
	seam.ServeBlankHeard(blankHeard)
	seam.ServeCrossingHeard(func(g vdoc.Guest, event js.Value) {
		d := g.Document()
		if !event.Get("bubbles").Bool() && event.Get("target").Is(d.Part("html")) && event.Get("relatedTarget").Is(d.Host()) {
			event.Call("stopImmediatePropagation") // to the guest, both sides are html
		}
	})
	seam.ServeEndForward(func(g vdoc.Guest, event, copied js.Value) {
		if events.Prevented(copied) && event.Get("cancelable").Bool() {
			event.Call("preventDefault")
		} else if event.Get("type").Str() == "keydown" {
			viewport.Keyed(g, event, lastPressed.Get(g))
			action.CloseOverlay(g, g.Root(), event)
		}
	})
}

// Begin listens for the user's turning to a guest.
func Begin(g vdoc.Guest) {
	listener := g.Callback().BoxEntered()
	for _, name := range []string{"pointerdown", "mousedown", "focusin"} {
		events.Listen(g, g.Document().Host(), name, listener, true)
	}
	events.Listen(g, g.Document().Host(), "click", g.Callback().BlankHeard(), false)
}

func blankHeard(g vdoc.Guest, event js.Value) {
	d := g.Document()
	if !event.Get("isTrusted").Bool() || !event.Call("composedPath").Index(0).Is(d.Host()) {
		return
	}
	if event.Get("type").Str() == "drop" {
		event.Call("preventDefault") // the browser would open what was dropped in place of the container
	}
	if focus.Witness(g, event); event.Get("type").Str() == "click" {
		action.DismissPopovers(g, d, d.Part("html"))
	}
	forward(g, event, d.Part("html"))
}

// forward fires a copy of the user's event in the guest, which can cancel the original.
func forward(g vdoc.Guest, event, target js.Value) {
	copied := events.Copy(g, event)
	events.Trusted.Set(copied, true)
	g.LaterDispatch(target, copied, js.Undefined)
	g.Then().EndForward(event, copied)
}
