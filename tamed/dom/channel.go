package dom

import (
	. "domita/tamed/table"
	"domita/vdoc"
	"domita/vtable"
	"domita/vtable/js"
	"domita/vtable/seam"
)

// A channel hands nodes from one guest to another. Each end is a made object
// over the same queue.

var (
	queueOf    js.Note[js.Value] // the nodes that wait at an end
	receiverOf js.Note[js.Value] // the attachment that the sending end leads to
	otherEnd   js.Note[js.Value] // and its end
)

func init() {
	Declare(Interface{Name: "NodeChannel", Extends: "EventTarget", Made: true, Members: Members{
		"putNode": Method(putNode),
		"getNode": Method(func(c *Call) any { return queueOf.Get(c.This).Call("shift").Or(nil) }),
	}})
	seam.ServeOpenChannel(func(g vdoc.Guest, receiver seam.Attachment, name string) {
		sender := channelEnd(g.Attachment(), name)
		receiverOf.Set(sender, js.Value(receiver))
		otherEnd.Set(sender, channelEnd(receiver, name))
	})
}

// channelEnd gives a guest its end.
func channelEnd(a seam.Attachment, name string) js.Value {
	end := vtable.Make("NodeChannel", js.New("EventTarget"))
	queueOf.Set(end, js.List())
	vdoc.Guest{Guest: a.Guest()}.BeginSharing()
	a.LaterGive(name, end)
	return end
}

func putNode(c *Call) any {
	receiver := vdoc.Guest{Guest: seam.Attachment(receiverOf.Get(c.This)).Guest()}
	d, inside := vdoc.Containing(c.Arg(0))
	switch {
	case !receiverOf.Has(c.This):
		js.Throw("NotAllowedError", "this end of the channel only receives")
	case !inside:
		js.Throw("HierarchyRequestError", "only a node in a virtual document can be handed over")
	case !receiver.Alive():
		js.Throw("InvalidStateError", "the other guest is disposed")
	}
	receiver.Share(d)
	queueOf.Get(otherEnd.Get(c.This)).Call("push", c.Arg(0))
	js.Page.Call("setTimeout", receiver.Callback().FireEvent(otherEnd.Get(c.This), "node"))
	return js.Undefined
}
