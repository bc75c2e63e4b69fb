package html

import (
	"domita/sanitizer"
	. "domita/tamed/table"
	"domita/vdoc"
	"domita/vdoc/action"
	"domita/vtable/js"
)

func init() {
	Declare(Interface{Name: "HTMLDialogElement", Plain: "returnValue", Members: Members{
		"show showModal": Method(func(c *Call) any {
			action.OpenDialog(GuestOf(c), c.This, c.Member.Name == "showModal")
			return js.Undefined
		}),
		"close":        Method(func(c *Call) any { action.CloseDialog(GuestOf(c), c.This, c.Arg(0)); return js.Undefined }),
		"requestClose": Method(func(c *Call) any { action.RequestClose(GuestOf(c), c.This, c.Arg(0)); return js.Undefined }),
	}})
}

func popoverMembers() Members {
	toggle := func(wanted func(c *Call) bool) Member {
		return Method(func(c *Call) any {
			if _, inside := vdoc.Containing(c.This); !ElementOf(c).HasAttr("popover") {
				js.Throw("NotSupportedError", "the element has no popover attribute")
			} else if !inside && wanted(c) {
				js.Throw("InvalidStateError", "the popover is not in a document")
			}
			if action.TogglePopover(GuestOf(c), c.This, wanted(c)); c.Member.Name == "togglePopover" {
				return js.Tail(c.This, "hasAttribute", sanitizer.PopoverMarker)
			}
			return js.Undefined
		})
	}
	return Members{
		"showPopover": toggle(func(*Call) bool { return true }),
		"hidePopover": toggle(func(*Call) bool { return false }),
		"togglePopover": toggle(func(c *Call) bool {
			force := c.Arg(0)
			if force.Kind() == js.KindObject {
				force = force.Get("force")
			}
			return force.Or(!action.PopoverShown(c.This)).Bool()
		}),
	}
}

// invokerTarget is an attribute that gives the element which a button acts on.
func invokerTarget(attribute string) Member {
	return Property(
		func(c *Call) any { return action.TargetOf(ElementOf(c), attribute) },
		func(c *Call) any { action.SetTarget(ElementOf(c), attribute, c.Arg(0)); return nil })
}
