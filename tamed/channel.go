package tamed

import (
	"domita/vdoc"
	"domita/vtable"
)

// A channel hands nodes from one guest to another. Each end is a made object
// over the same queue.

func init() {
	declare(iface{Name: "NodeChannel", Extends: "EventTarget", Made: true, Members: members{
		"putNode": {Signature: "operation\trequired=1\t[{\"interfaces\":[\"Node\"]}]", Call: putNode},
		"getNode": {Signature: noArgs, Call: func(c *call) any { return c.This.Get("queue").Call("shift").Or(nil) }},
	}})
	serve("channel.open", func(c *call) any {
		sender, receiver := channelEnd(c, c.Guest.Get("residence")), channelEnd(c, c.This)
		sender.Set("to", c.This)
		sender.Set("other", receiver)
		return nil
	})
}

// channelEnd gives a guest its end. From now on either guest can move a node
// that the other holds, so each use of a node is checked against its grants.
func channelEnd(c *call, residence value) value {
	end := vtable.Make("NodeChannel", vtable.New("EventTarget"))
	end.Set("queue", []any{})
	residence.Get("state").Set("shares", true)
	share(residence.Get("guest"))
	c.Later(residence, "give", c.Arg(0), end)
	return end
}

func share(guest value) {
	guest.Set("checked", true)
	guest.Set("soleDocument", false)
}

func putNode(c *call) any {
	receiver := c.This.Get("to").Get("guest")
	d, inside := vdoc.Containing(c.Arg(0))
	switch {
	case receiver.Nullish():
		throw("NotAllowedError", "this end of the channel only receives")
	case !inside:
		throw("HierarchyRequestError", "only a node in a virtual document can be handed over")
	case !receiver.Get("alive").Bool():
		throw("InvalidStateError", "the other guest is disposed")
	}
	d.Notes().Set("shared", true)
	vdoc.Follow(d.Value)
	vdoc.Guest{Value: receiver, Now: c}.Grant(d.Value)
	c.This.Get("other").Get("queue").Call("push", c.Arg(0))
	vtable.Page().Call("setTimeout", receiver.Call("callback", "event.fire", c.This.Get("other"), "node"))
	return undefined
}
