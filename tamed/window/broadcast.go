package window

import (
	. "domita/tamed/table"
	"domita/vtable/js"
	"domita/vtable/permit"
	"domita/vtable/seam"
)

// channelPrefix starts the real names of a guest's channels.
func channelPrefix(c *Call) js.Value { return js.Of("domita:channel:1:" + GuestOf(c).Scope()) }

func init() {
	Declare(Interface{Name: "BroadcastChannel", Plain: "close", Members: Members{
		"constructor": Ended("close", func(c *Call) js.Value { return c.This.New(channelPrefix(c).Call("concat", c.Arg(0))) }),
		"name":        Get(func(c *Call) any { return c.This.Get("name").Call("slice", channelPrefix(c).Len()) }),
		"postMessage": {FastPath: seam.FastPathPost},
	}})
	Extend(Interface{Name: "MessageEvent", Members: Members{"origin": Get(func(c *Call) any {
		if c.This.Get("isTrusted").Bool() && c.This.Get("target").Interface() == "BroadcastChannel" {
			return locationURL(c).Get("origin") // the real one is the container's
		}
		return c.Native()
	})}})
	permit.ForApps("Window.BroadcastChannel", "BroadcastChannel", "BroadcastChannel.constructor")
}
