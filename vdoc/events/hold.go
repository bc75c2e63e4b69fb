package events

import (
	"domita/vdoc"
	"domita/vtable/js"
)

var (
	held      js.Note[bool] // whether Domita has cancelled the real event
	cancelled js.Note[bool] // whether a listener then has too
)

// Hold stops what the browser would do about an event, unseen by its listeners.
func Hold(event js.Value) {
	cancelled.Set(event, Prevented(event))
	held.Set(event, true)
	event.Call("preventDefault")
}

// Held reports whether Hold has been applied.
func Held(event js.Value) bool { return held.Get(event) }

// HeldKey is that of the note that says so.
func HeldKey() js.Key { return held.Key() }

// Release forgets that, for an event that is initialized anew.
func Release(event js.Value) { held.Set(event, false) }

// Prevented reports whether a listener has cancelled an event.
func Prevented(event js.Value) bool {
	if held.Get(event) {
		return cancelled.Get(event)
	}
	return event.Get("defaultPrevented").Bool()
}

// Cancel is preventDefault.
func Cancel(g vdoc.Guest, event js.Value) {
	if Cancelable.Has(event) && !Cancelable.Get(event) || g.PassiveFor().Is(event) {
		return
	} else if held.Get(event) {
		cancelled.Set(event, true)
	}
	event.Call("preventDefault")
}
