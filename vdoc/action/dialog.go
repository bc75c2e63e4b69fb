package action

import (
	"domita/focus"
	"domita/sanitizer"
	"domita/vdoc"
	"domita/vdoc/events"
	"domita/vdoc/viewport"
	"domita/vtable/js"
	"domita/vtable/seam"
)

// Dialogs and popovers never enter the top layer, which lies outside the
// guest's box. A marker and the base style sheet lift them within it.

var (
	escapesFor js.Note[js.Value] // the guest that listens for Escape in a document
	returnTo   js.Note[js.Value] // what had focus before a dialog or popover opened
)

func init() {
	seam.ServeEndCancel(func(g vdoc.Guest, dialog, event, result js.Value) {
		if !events.Prevented(event) {
			CloseDialog(g, dialog, result)
		}
	})
	seam.ServeSetPopover(setPopover)
	seam.ServeCloseOverlay(CloseOverlay)
}

// CloseOverlay closes a document's last popover or modal dialog if an event is the user's Escape.
func CloseOverlay(g vdoc.Guest, root, event js.Value) {
	d := vdoc.Document{Value: root}
	if event.Get("key").Str() != "Escape" || !event.Get("isTrusted").Bool() || events.Prevented(event) {
		return
	}
	if popovers := openPopovers(g, d); len(popovers) > 0 {
		TogglePopover(g, popovers[len(popovers)-1], false)
	} else if modals := vdoc.All(d.Value, "["+sanitizer.ModalMarker+"]"); len(modals) > 0 {
		RequestClose(g, modals[len(modals)-1], js.Undefined)
	}
}

// mark sets or removes a marker, and listens for Escape once there is a reason to.
func mark(g vdoc.Guest, element js.Value, marker string, on bool) {
	g.ExpectOverlays()
	element.Call("toggleAttribute", marker, on)
	viewport.Lift(g, element)
	if d, inside := vdoc.Containing(element); inside && on && !escapesFor.Get(d.Value).Is(g.Handle()) {
		escapesFor.Set(d.Value, g.Handle())
		events.Listen(g, d.Host(), "keydown", g.Callback().CloseOverlay(d.Value), false)
	}
}

func toggleInit(open bool) js.Fields {
	if open {
		return js.Fields{"oldState": "closed", "newState": "open"}
	}
	return js.Fields{"oldState": "open", "newState": "closed"}
}

// OpenDialog is show and showModal.
func OpenDialog(g vdoc.Guest, dialog js.Value, modal bool) {
	if dialog.Get("open").Bool() {
		if dialog.Call("hasAttribute", sanitizer.ModalMarker).Bool() != modal {
			js.Throw("InvalidStateError", "the dialog is already open")
		}
		return
	}
	d, inside := vdoc.Containing(dialog)
	if modal && !inside {
		js.Throw("InvalidStateError", "the dialog is not in a document")
	}
	if g.Element(dialog).SetAttr("open", js.Of("")); !dialog.Get("open").Bool() {
		return
	}
	mark(g, dialog, sanitizer.ModalMarker, modal)
	events.FireSoon(g, dialog, events.Prepared("ToggleEvent", "toggle", toggleInit(true)))
	if inside && focus.Open(g) {
		returnTo.Set(dialog, vdoc.Active(d.Value))
		focus.Move(g, autofocused(dialog).Or(firstFocusable(dialog).Or(dialog)), js.Undefined)
	}
}

// CloseDialog is close.
func CloseDialog(g vdoc.Guest, dialog, result js.Value) {
	if !dialog.Get("open").Bool() {
		return
	}
	if !result.Nullish() {
		dialog.Set("returnValue", result)
	}
	g.Element(dialog).RemoveAttr("open")
	mark(g, dialog, sanitizer.ModalMarker, false)
	events.FireSoon(g, dialog, events.Prepared("ToggleEvent", "toggle", toggleInit(false)))
	events.FireSoon(g, dialog, events.Prepared("Event", "close", nil))
	returnFocus(g, dialog, focus.Open(g))
}

// returnFocus gives focus back to where it was in the same document before an overlay
// opened. Focus that is in the overlay is the guest's already, and needs no grant.
func returnFocus(g vdoc.Guest, overlay js.Value, granted bool) {
	back := returnTo.Get(overlay)
	if !back.Nullish() && vdoc.Top(back).Is(vdoc.Top(overlay)) && (granted || overlay.Call("matches", ":focus-within").Bool()) {
		focus.Move(g, back, js.Of(js.Fields{"preventScroll": true}))
	}
	returnTo.Set(overlay, js.Null)
}

// RequestClose is the method of that name.
func RequestClose(g vdoc.Guest, dialog, result js.Value) {
	if dialog.Get("open").Bool() {
		g.Then().EndCancel(dialog, events.Fire(g, dialog, "Event", "cancel", js.Fields{"cancelable": true}), result)
	}
}
