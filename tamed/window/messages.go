package window

import (
	. "domita/tamed/table"
	"domita/vdoc"
	"domita/vdoc/events"
	"domita/vtable/js"
	"domita/vtable/seam"
)

func init() {
	Declare(
		Interface{Name: "MessageChannel", Plain: "*", Members: Members{"constructor": Method(func(c *Call) any {
			channel := c.This.New()
			c.Guest.EndWith(channel.Get("port1"), "close")
			c.Guest.EndWith(channel.Get("port2"), "close")
			return channel
		})}},
		Interface{Name: "MessagePort", Plain: "*", Members: Members{"postMessage": {FastPath: seam.FastPathPost}}},
	)
	Extend(Interface{Name: "Window", Members: Members{
		"structuredClone": {FastPath: seam.FastPathClone},
		"postMessage":     {FastPath: seam.FastPathSerialize, Call: postToSelf},
	}})
}

// postToSelf gets the clone of the message, the target's origin and the ports.
func postToSelf(c *Call) any {
	g, origin := GuestOf(c), locationURL(c).Get("origin")
	if target := c.Str(1); target != "*" && target != "/" {
		url := js.Realm.Get("URL").Call("parse", target)
		if url.Nullish() {
			js.Throw("SyntaxError", "the target origin '"+target+"' is not a valid URL")
		} else if origin.Str() == "null" || !url.Get("origin").Is(origin) {
			return js.Undefined
		}
	}
	event := message(g, c.Arg(0), c.Arg(2), origin.Str())
	events.Source.Set(event, c.This)
	events.FireSoon(g, c.This, event)
	return js.Undefined
}

// message makes the event for a real clone.
func message(g vdoc.Guest, data, ports js.Value, origin string) js.Value {
	event := events.Prepared("MessageEvent", "message", js.Fields{"data": g.Received(data), "origin": origin, "ports": ports})
	events.Blank.Set(event, data.Is(js.Undefined))
	return event
}
