package tamed

import (
	"domita/focus"
	"domita/sanitizer"
	"domita/vdoc"
	"domita/vtable"
)

// Dialogs and popovers never enter the top layer, which lies outside the
// guest's box. A marker and the base style sheet lift them within it.

func init() {
	declare(iface{Name: "HTMLDialogElement", Plain: "returnValue", Members: members{
		"show showModal": method(showDialog),
		"close":          method(func(c *call) any { closeDialog(c, c.This, c.Arg(0)); return undefined }),
		"requestClose":   method(func(c *call) any { requestClose(c, c.This, c.Arg(0)); return undefined }),
	}})
	serve("dialog.cancelled", func(c *call) any {
		if !prevented(c.Arg(0)) {
			closeDialog(c, c.This, c.Arg(1))
		}
		return nil
	})
	serve("popover.set", setPopover)
	serve("overlay.key", func(c *call) any {
		d, event := vdoc.Document{Value: c.This}, c.Arg(0)
		if event.Get("key").Str() != "Escape" || !event.Get("isTrusted").Bool() || prevented(event) {
			return nil
		}
		if popovers := openPopovers(c, d); len(popovers) > 0 {
			togglePopover(c, popovers[len(popovers)-1], false)
		} else if modals := d.Call("querySelectorAll", "["+sanitizer.ModalMarker+"]").Items(); len(modals) > 0 {
			requestClose(c, modals[len(modals)-1], undefined)
		}
		return nil
	})
}

// mark sets or removes a marker, and listens for Escape once there is a reason to.
func mark(c *call, element value, marker string, on bool) {
	element.Call("toggleAttribute", marker, on)
	if d, inside := vdoc.Containing(element); inside && on && !d.Note("escapes").Is(c.Guest) {
		d.Notes().Set("escapes", c.Guest)
		listen(c, d.Host(), "keydown", c.Callback("overlay.key", d.Value), false)
	}
}

func toggleInit(open bool) fields {
	if open {
		return fields{"oldState": "closed", "newState": "open"}
	}
	return fields{"oldState": "open", "newState": "closed"}
}

func showDialog(c *call) any { return openDialog(c, c.This, c.Member.Name == "showModal") }

func openDialog(c *call, dialog value, modal bool) any {
	if dialog.Get("open").Bool() {
		if dialog.Call("hasAttribute", sanitizer.ModalMarker).Bool() != modal {
			throw("InvalidStateError", "the dialog is already open")
		}
		return undefined
	}
	d, inside := vdoc.Containing(dialog)
	if modal && !inside {
		throw("InvalidStateError", "the dialog is not in a document")
	}
	if guestOf(c).Element(dialog).SetAttr("open", vtable.Of("")); !dialog.Get("open").Bool() {
		return undefined
	}
	mark(c, dialog, sanitizer.ModalMarker, modal)
	fireSoon(c, dialog, prepared("ToggleEvent", "toggle", toggleInit(true)))
	if inside && focus.Open(guestOf(c)) {
		dialog.Notes().Set("returnTo", d.Get("activeElement"))
		first := dialog.Call("querySelector", "["+sanitizer.KeptAttr("autofocus")+"]").
			Or(dialog.Call("querySelector", ":is(a[href],button,input:not([type=hidden]),select,textarea,[tabindex]):not(:disabled)"))
		focus.Move(guestOf(c), first.Or(dialog), undefined)
	}
	return undefined
}

func closeDialog(c *call, dialog, result value) {
	if !dialog.Get("open").Bool() {
		return
	}
	if !result.Nullish() {
		dialog.Set("returnValue", result)
	}
	guestOf(c).Element(dialog).RemoveAttr("open")
	mark(c, dialog, sanitizer.ModalMarker, false)
	fireSoon(c, dialog, prepared("ToggleEvent", "toggle", toggleInit(false)))
	fireSoon(c, dialog, prepared("Event", "close", nil))
	// Focus that is in the dialog is the guest's already, and goes back to where it was in the same document.
	back := dialog.Note("returnTo")
	if !back.Nullish() && back.Call("getRootNode").Is(dialog.Call("getRootNode")) && (focus.Open(guestOf(c)) || dialog.Call("matches", ":focus-within").Bool()) {
		focus.Move(guestOf(c), back, vtable.Of(fields{"preventScroll": true}))
	}
	dialog.Notes().Set("returnTo", nil)
}

func requestClose(c *call, dialog, result value) {
	if dialog.Get("open").Bool() {
		c.Then("dialog.cancelled", dialog, fire(c, dialog, "Event", "cancel", fields{"cancelable": true}), result)
	}
}
