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
	dialog.Set("open", true)
	mark(c, dialog, sanitizer.ModalMarker, modal)
	fireSoon(c, dialog, prepared("ToggleEvent", "toggle", toggleInit(true)))
	if inside && focus.Open(guestOf(c)) {
		dialog.Notes().Set("returnTo", d.Get("activeElement"))
		first := dialog.Call("querySelector", "["+sanitizer.KeptAttr("autofocus")+"]").
			Or(dialog.Call("querySelector", ":is(a[href],button,input:not([type=hidden]),select,textarea,[tabindex]):not(:disabled)"))
		c.Later(first.Or(dialog), "focus")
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
	dialog.Set("open", false)
	mark(c, dialog, sanitizer.ModalMarker, false)
	fireSoon(c, dialog, prepared("ToggleEvent", "toggle", toggleInit(false)))
	fireSoon(c, dialog, prepared("Event", "close", nil))
	// Focus that is in the dialog is the guest's already.
	if back := dialog.Note("returnTo"); !back.Nullish() && (focus.Open(guestOf(c)) || dialog.Call("matches", ":focus-within").Bool()) {
		c.Later(back, "focus")
	}
	dialog.Notes().Set("returnTo", nil)
}

func requestClose(c *call, dialog, result value) {
	if dialog.Get("open").Bool() {
		c.Then("dialog.cancelled", dialog, fire(c, dialog, "Event", "cancel", fields{"cancelable": true}), result)
	}
}

func popoverShown(element value) bool {
	return element.Call("hasAttribute", sanitizer.PopoverMarker).Bool()
}

func popoverMembers() members {
	toggle := func(wanted func(c *call) bool) member {
		return method(func(c *call) any {
			if _, inside := vdoc.Containing(c.This); !elementOf(c).HasAttr("popover") {
				throw("NotSupportedError", "the element has no popover attribute")
			} else if !inside && wanted(c) {
				throw("InvalidStateError", "the popover is not in a document")
			}
			if togglePopover(c, c.This, wanted(c)); c.Member.Name == "togglePopover" {
				return c.Tail(c.This, "hasAttribute", sanitizer.PopoverMarker)
			}
			return undefined
		})
	}
	return members{
		"showPopover": toggle(func(*call) bool { return true }),
		"hidePopover": toggle(func(*call) bool { return false }),
		"togglePopover": toggle(func(c *call) bool {
			force := c.Arg(0)
			if force.Kind() == vtable.Object {
				force = force.Get("force")
			}
			return force.Or(!popoverShown(c.This)).Bool()
		}),
	}
}

func togglePopover(c *call, popover value, open bool) {
	if popoverShown(popover) != open {
		init := toggleInit(open)
		init["cancelable"] = open
		c.Then("popover.set", popover, fire(c, popover, "ToggleEvent", "beforetoggle", init), open)
	}
}

func setPopover(c *call) any {
	open := c.Arg(1).Bool()
	if prevented(c.Arg(0)) || popoverShown(c.This) == open {
		return nil
	}
	if d, inside := vdoc.Containing(c.This); inside && open && elementOf(c).Attr("popover").Str() != "manual" {
		dismissPopovers(c, d, c.This)
	}
	mark(c, c.This, sanitizer.PopoverMarker, open)
	fireSoon(c, c.This, prepared("ToggleEvent", "toggle", toggleInit(open)))
	return nil
}

func openPopovers(c *call, d vdoc.Document) []value {
	if !d.Note("escapes").Is(c.Guest) {
		return nil
	}
	return d.Call("querySelectorAll", "["+sanitizer.PopoverMarker+"]:not(["+sanitizer.KeptAttr("popover")+"=manual])").Items()
}

// dismissPopovers closes the popovers that an element is neither in nor the invoker of.
func dismissPopovers(c *call, d vdoc.Document, element value) {
	for _, popover := range openPopovers(c, d) {
		invoker := element.Attempt("closest", "button,input")
		invokes := !invoker.Nullish() && (targetOf(guestOf(c).Element(invoker), "popovertarget").Is(popover) || targetOf(guestOf(c).Element(invoker), "commandfor").Is(popover))
		if !invokes && !popover.Call("contains", element).Bool() {
			togglePopover(c, popover, false)
		}
	}
}

func targetOf(e vdoc.Element, attribute string) value {
	if id := e.Attr(attribute).Str(); id != "" {
		return e.Call("getRootNode").Attempt("getElementById", sanitizer.RealName(id)).Or(nil)
	} else if e.HasAttr(attribute) {
		return e.Note(attribute).Or(nil)
	}
	return null
}

func invokerTarget(attribute string) member {
	return property(func(c *call) any { return targetOf(elementOf(c), attribute) }, func(c *call) any {
		if c.This.Notes().Set(attribute, c.Arg(0)); c.Arg(0).Nullish() {
			elementOf(c).RemoveAttr(attribute)
		} else {
			elementOf(c).SetAttr(attribute, vtable.Of(""))
		}
		return nil
	})
}

// invoke does what a button's popovertarget or commandfor asks.
func invoke(c *call, button vdoc.Element) {
	target, command := targetOf(button, "commandfor"), button.Attr("command").Str()
	if target.Nullish() {
		target, command = targetOf(button, "popovertarget"), button.Attr("popovertargetaction").Or("toggle").Str()+"-popover"
	}
	if target.Nullish() || !target.Call("getRootNode").Is(button.Call("getRootNode")) {
		return
	}
	e := guestOf(c).Element(target)
	switch command = sanitizer.Lower(command); {
	case e.HasAttr("popover") && (command == "toggle-popover" || command == "show-popover" || command == "hide-popover"):
		togglePopover(c, target, command == "show-popover" || command == "toggle-popover" && !popoverShown(target))
	case e.Rule.Name != "dialog":
	case command == "show-modal" && !target.Get("open").Bool():
		openDialog(c, target, true)
	case command == "close":
		closeDialog(c, target, button.Attr("value"))
	case command == "request-close":
		requestClose(c, target, button.Attr("value"))
	}
}
