package window

import (
	. "domita/tamed/table"
	"domita/vdoc"
	"domita/vtable/js"
	"domita/vtable/seam"
)

func init() {
	Declare(Interface{Name: "IdleDeadline", Plain: "*"})
	Extend(Interface{Name: "AbortSignal", Members: Members{"timeout": Method(timeoutSignal)}})
	seam.ServeAbortByTimeout(func(_ vdoc.Guest, controller js.Value) {
		js.Later(controller, "abort", js.New("DOMException", "signal timed out", "TimeoutError"))
	})
}

func timeoutSignal(c *Call) any {
	const longest = 1<<31 - 1
	delay := c.Arg(0).Float()
	if !(delay > -1 && delay < 1<<53) {
		js.Throw("TypeError", "AbortSignal.timeout needs a number of milliseconds that is not negative")
	}
	controller := js.New("AbortController")
	GuestOf(c).StartTimer(seam.ClockSetTimeout, c.Guest.Callback().AbortByTimeout(controller), min(delay, longest), js.Undefined)
	return controller.Get("signal")
}

func timerMembers() Members {
	timer := func(clock seam.Clock) Member {
		return Method(func(c *Call) any {
			callback := c.Arg(0)
			if callback.Kind() == js.KindString {
				callback = c.Guest.Callback().RunSource(callback)
			}
			return GuestOf(c).StartTimer(clock, callback, c.Arg(1).Float(), js.Of(c.Rest(2)))
		})
	}
	waiter := func(clock seam.Clock) Member {
		return Method(func(c *Call) any {
			return GuestOf(c).StartTimer(clock, c.Arg(0), c.Arg(1).Get("timeout").Float(), js.Undefined)
		})
	}
	return Members{
		"setTimeout":            timer(seam.ClockSetTimeout),
		"setInterval":           timer(seam.ClockSetInterval),
		"requestAnimationFrame": waiter(seam.ClockRequestAnimationFrame),
		"requestIdleCallback":   waiter(seam.ClockRequestIdleCallback),
		"clearTimeout clearInterval cancelAnimationFrame cancelIdleCallback": Method(func(c *Call) any {
			c.Guest.Timers().Stop(c.Arg(0).Int())
			return js.Undefined
		}),
	}
}
