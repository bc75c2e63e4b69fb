package tamed

import (
	"strings"

	"domita/vtable"
)

func init() {
	declare(iface{Name: "IdleDeadline", Plain: "*"})
	serve("timer.source", func(c *call) any { return runSource(c, c.Arg(0)) })
}

// runSource has text run as a script of the guest.
func runSource(c *call, source value) any {
	c.Later(c.Guest.Get("loader"), "start", fields{"when": "now", "url": guestOf(c).Location(), "source": source, "element": nil})
	return nil
}

func timerMembers() members {
	start := func(stop string, repeats bool) member {
		return method(func(c *call) any {
			g, callback := guestOf(c), c.Arg(0)
			timers := g.Get("timers")
			if timers.Get("size").Int() >= g.Limit("timers") {
				g.OverLimit("timers", "timers")
			}
			if callback.Kind() == vtable.String {
				callback = c.Callback("timer.source", undefined, callback)
			}
			extra := undefined
			if strings.HasPrefix(c.Member.Name, "set") {
				extra = vtable.Of(c.Rest(2))
			}
			return timers.Call("start", c.Member.Name, stop, repeats, callback, c.Arg(1), extra)
		})
	}
	return members{
		"setTimeout":            start("clearTimeout", false),
		"setInterval":           start("clearInterval", true),
		"requestAnimationFrame": start("cancelAnimationFrame", false),
		"requestIdleCallback":   start("cancelIdleCallback", false),
		"clearTimeout clearInterval cancelAnimationFrame cancelIdleCallback": method(func(c *call) any {
			return c.Guest.Get("timers").Call("stop", c.Arg(0))
		}),
	}
}
