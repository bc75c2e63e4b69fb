package events

import (
	. "domita/tamed/table"
	"domita/vdoc/events"
	"domita/vtable/js"
)

func init() {
	Declare(Interface{Name: "MessageEvent", Plain: "*", Members: Members{
		"constructor": Method(func(c *Call) any {
			init := c.Arg(1).Or(js.Fields{})
			source := init.Get("source")
			init.Set("source", nil) // the guest's window is no real one
			event := events.New(c.This, c.Arg(0), init)
			events.Source.Set(event, source)
			return event
		}),
		"initMessageEvent": Method(func(c *Call) any {
			if c.This.Get("eventPhase").Int() == 0 {
				events.Source.Set(c.This, c.Arg(6))
			}
			if len(c.Args) > 6 {
				c.Args[6] = js.Null
			}
			return initEvent(c)
		}),
		"data": {Data: true, Get: func(c *Call) any {
			data := c.This.Get("data")
			if events.Blank.Get(c.This) && data.Nullish() {
				return js.Undefined
			} else if c.This.Get("isTrusted").Bool() {
				return GuestOf(c).Received(data)
			}
			return data
		}},
		"ports": Get(func(c *Call) any { return GuestOf(c).Received(c.This.Get("ports")) }),
		"source": Get(func(c *Call) any {
			// An event at a shared node must not lead to the window of the guest that made it.
			if source := events.Source.Get(c.This); source.Is(c.Guest.Window()) || !source.Nullish() && source.Interface() == "MessagePort" {
				return source
			}
			return nil
		}),
	}})
}
