package action

import (
	"domita/focus"
	"domita/sanitizer"
	"domita/vdoc"
	"domita/vdoc/events"
	"domita/vtable/js"
)

var explicitTargets js.Note[js.Map] // maps an attribute of a button to the element that was set in place of an id

// PopoverShown reports whether a popover is open.
func PopoverShown(element js.Value) bool {
	return element.Call("hasAttribute", sanitizer.PopoverMarker).Bool()
}

// TogglePopover opens or closes a popover, unless a listener objects.
func TogglePopover(g vdoc.Guest, popover js.Value, open bool) {
	if PopoverShown(popover) != open {
		init := toggleInit(open)
		init["cancelable"] = open
		g.Then().SetPopover(popover, events.Fire(g, popover, "ToggleEvent", "beforetoggle", init), open)
	}
}

func setPopover(g vdoc.Guest, popover, event js.Value, open bool) {
	if events.Prevented(event) || PopoverShown(popover) == open {
		return
	}
	d, inside := vdoc.Containing(popover)
	if !open {
		returnFocus(g, popover, false)
	} else if inside && g.Element(popover).Attr("popover").Str() != "manual" {
		DismissPopovers(g, d, popover)
		returnTo.Set(popover, vdoc.Active(d.Value))
	}
	mark(g, popover, sanitizer.PopoverMarker, open)
	if open && inside && focus.Open(g) {
		if first := autofocused(popover); !first.Nullish() {
			focus.Move(g, first, js.Undefined)
		}
	}
	events.FireSoon(g, popover, events.Prepared("ToggleEvent", "toggle", toggleInit(open)))
}

func openPopovers(g vdoc.Guest, d vdoc.Document) []js.Value {
	if !escapesFor.Get(d.Value).Is(g.Handle()) {
		return nil
	}
	return vdoc.All(d.Value, "["+sanitizer.PopoverMarker+"]:not(["+sanitizer.KeptAttr("popover")+"=manual])")
}

// DismissPopovers closes the popovers that an element is neither in nor the invoker of.
func DismissPopovers(g vdoc.Guest, d vdoc.Document, element js.Value) {
	for _, popover := range openPopovers(g, d) {
		invoker := element
		for !invoker.Nullish() && !invoker.Attempt("matches", "button,input").Bool() {
			invoker = vdoc.Above(invoker)
		}
		invokes := !invoker.Nullish() && (TargetOf(g.Element(invoker), "popovertarget").Is(popover) || TargetOf(g.Element(invoker), "commandfor").Is(popover))
		if !invokes && !vdoc.Encloses(popover, element) {
			TogglePopover(g, popover, false)
		}
	}
}

// TargetOf returns the element that a button's popovertarget or commandfor names, or null.
func TargetOf(e vdoc.Element, attribute string) js.Value {
	if id := e.Attr(attribute).Str(); id != "" {
		return e.Call("getRootNode").Attempt("getElementById", sanitizer.RealName(id)).Or(nil)
	} else if e.HasAttr(attribute) {
		return explicitTargets.Get(e.Value).Get(attribute).Or(nil)
	}
	return js.Null
}

// SetTarget makes that an element, or none.
func SetTarget(e vdoc.Element, attribute string, target js.Value) {
	if explicitTargets.Get(e.Value).Set(attribute, target); target.Nullish() {
		e.RemoveAttr(attribute)
	} else {
		e.SetAttr(attribute, js.Of(""))
	}
}
