package window

import (
	. "domita/tamed/table"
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
	message := events.Prepared("MessageEvent", "message", js.Fields{"data": g.Received(c.Arg(0)), "origin": origin, "ports": c.Arg(2)})
	events.Source.Set(message, c.This)
	events.Blank.Set(message, c.Arg(0).Is(js.Undefined))
	events.FireSoon(g, c.This, message)
	return js.Undefined
}
