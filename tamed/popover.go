package tamed

import (
	"domita/sanitizer"
	"domita/vdoc"
	"domita/vtable"
)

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
