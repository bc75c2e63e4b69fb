package tamed

import (
	"strings"

	"domita/vtable"
)

func init() {
	declare(iface{Name: "IdleDeadline", Plain: "*"})
	serve("timer.abort", func(c *call) any {
		return c.Tail(c.This, "abort", vtable.New("DOMException", "signal timed out", "TimeoutError"))
	})
	serve("timer.source", func(c *call) any { return runSource(c, c.Arg(0)) })
}

// runSource has text run as a script of the guest.
func runSource(c *call, source value) any {
	c.Later(c.Guest.Get("loader"), "start", fields{"when": "now", "url": guestOf(c).Location(), "source": source, "element": nil})
	return nil
}

// spareTimers returns the guest's timers, unless it has as many as it may.
func spareTimers(c *call) value {
	g := guestOf(c)
	timers := g.Get("timers")
	if timers.Get("size").Int() >= g.Limit("timers") {
		g.OverLimit("timers", "timers")
	}
	return timers
}

// after starts one of the guest's timers on its behalf, and returns the id.
func after(c *call, delay, callback value) value {
	return spareTimers(c).Call("start", "setTimeout", "clearTimeout", false, callback, delay)
}

func timeoutSignal(c *call) any {
	const longest = 1<<31 - 1
	delay := c.Arg(0).Float()
	if !(delay > -1 && delay < 1<<53) {
		throw("TypeError", "AbortSignal.timeout needs a number of milliseconds that is not negative")
	}
	controller := vtable.New("AbortController")
	after(c, vtable.Of(min(delay, longest)), c.Callback("timer.abort", controller))
	return controller.Get("signal")
}

func timerMembers() members {
	start := func(stop string, repeats bool) member {
		return method(func(c *call) any {
			callback := c.Arg(0)
			if callback.Kind() == vtable.String {
				callback = c.Callback("timer.source", undefined, callback)
			}
			extra := undefined
			if strings.HasPrefix(c.Member.Name, "set") {
				extra = vtable.Of(c.Rest(2))
			}
			return spareTimers(c).Call("start", c.Member.Name, stop, repeats, callback, c.Arg(1), extra)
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
