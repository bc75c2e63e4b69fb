package events

import (
	"domita/vdoc"
	"domita/vtable/js"
	"domita/vtable/seam"
)

// A guest's composed event must leave the guest's own shadow trees and not its
// document, which is one too. The DOM stops an event at the root of the tree that holds
// both its target and its relatedTarget. So a carrier goes in its place: an event
// that is really composed, and whose relatedTarget lies in the document.

func init() { seam.ServeLeaveShadow(leaveShadow) }

// Dispatch has an event that Domita has made dispatched. A review runs after each listener.
func Dispatch(g vdoc.Guest, target, event, review js.Value) {
	if vdoc.InShadow(target) {
		g.Then().LeaveShadow(target, event, review)
	} else {
		g.LaterDispatch(target, event, review)
	}
}

// TailDispatch is Dispatch for a handler whose result says that no listener has cancelled the event.
func TailDispatch(g vdoc.Guest, target, event js.Value) js.Pending {
	if vdoc.InShadow(target) {
		return g.Tail().LeaveShadow(target, event, js.Undefined)
	}
	return g.TailDispatch(target, event, js.Undefined)
}

// leaveShadow is a step of its own, so that no listener can move the target between the choice of a carrier and its start.
func leaveShadow(g vdoc.Guest, target, event, review js.Value) js.Pending {
	carried, stop := carrierOf(g, target, event)
	return g.TailDispatchFromShadow(target, event, carried, stop, review)
}

// carrierOf reports whether an event is to leave its tree, and gives the relatedTarget of its carrier.
func carrierOf(g vdoc.Guest, target, event js.Value) (carried bool, related js.Value) {
	related = event.Get("relatedTarget")
	if !Composed.Get(event) || event.Get("type").Len() == 0 || !g.Reaches(target) {
		return false, js.Null
	}
	d, inside := vdoc.Containing(target)
	stops := func(node js.Value) bool {
		return vdoc.TypeOf(node) != 0 && !node.Is(d.Value) && vdoc.Top(node).Is(d.Value)
	}
	if inside && !stops(related) {
		return stops(d.Part("html")), d.Part("html")
	}
	return true, related
}
