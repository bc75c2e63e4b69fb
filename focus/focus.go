// Package focus is the gate that lets a guest move focus only when the user has
// turned to it. Otherwise a guest could take keystrokes meant for another.
package focus

import (
	"domita/vdoc"
	"domita/vtable"
)

// gestures are the events that show a user's intent. Input and submit count
// because a key or a click causes them once its own dispatch has ended. The
// kernel records none that a guest has provoked.
var gestures = []string{
	"click", "keydown", "pointerdown", "mousedown", "input", "submit", "keyup", "pointerup", "mouseup",
	"dblclick", "auxclick", "contextmenu", "keypress", "beforeinput", "touchstart", "touchend", "paste", "drop",
}

// recentFor is how long the option focus: 'recent' extends a grant, in milliseconds.
const recentFor = 1000

// Open reports whether the guest may move focus now.
func Open(g vdoc.Guest) bool {
	trusted, latest := g.Get("trusted"), -1.0
	for _, name := range gestures {
		// An event that a guest dispatches again is no longer trusted.
		if event := trusted.Call("get", name); event.Get("isTrusted").Bool() {
			// The phase lasts through the handler's microtasks, and no longer.
			if event.Get("eventPhase").Int() != 0 {
				return true
			}
			latest = max(latest, event.Get("timeStamp").Float())
		}
	}
	lasting := g.Lasting()
	return latest >= 0 && lasting.Get("focus").Str() == "recent" && vdoc.Now()-latest < recentFor && lasting.Get("actedElsewhere").Float() <= latest
}

// Granted is Open, and reports a violation if it is not.
func Granted(g vdoc.Guest, what string) bool {
	open := Open(g)
	if !open {
		g.Report("focus", what+" ignored: focus can move only while handling a user's click or key press")
	}
	return open
}

// Move gives an element focus once Go has returned, and shows it within its box
// alone. The caller has asked the gate.
func Move(g vdoc.Guest, element, options vtable.Value) {
	g.Now.Later(element, "focus", vtable.Fields{"preventScroll": true, "focusVisible": options.Get("focusVisible")})
	if !options.Get("preventScroll").Bool() {
		g.Now.Then("focus.show", element)
	}
}

// Track starts to note, for a guest with focus: 'recent', when the user acts elsewhere.
func Track(g vdoc.Guest) {
	if g.Lasting().Get("focus").Str() != "recent" {
		return
	}
	listener := g.Now.Callback("focus.acted", vtable.Undefined)
	for _, name := range []string{"pointerdown", "keydown", "touchstart", "blur"} {
		vtable.Page().Call("addEventListener", name, listener, vtable.Fields{"capture": true, "passive": true, "signal": g.Get("signal")})
	}
}

func init() {
	vtable.Serve("focus.show", func(c *vtable.Call) any {
		if c.This.Call("getRootNode").Get("activeElement").Is(c.This) {
			vdoc.ScrollIntoView(c.This, "nearest", "nearest")
		}
		return nil
	})
	vtable.Serve("focus.acted", func(c *vtable.Call) any {
		g, event := vdoc.GuestOf(c), c.Arg(0)
		// Only the window's own blur says that the user has left, for a frame or a tab.
		left := event.Get("type").Str() != "blur" || event.Get("target").Is(vtable.Page())
		if left && event.Get("isTrusted").Bool() && !event.Call("composedPath").Call("includes", g.Document().Host()).Bool() {
			g.Lasting().Set("actedElsewhere", event.Get("timeStamp"))
		}
		return nil
	})
}
