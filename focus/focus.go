// Package focus is the gate that lets a guest move focus only when the user has
// turned to it. Otherwise a guest could take keystrokes meant for another.
package focus

import (
	"domita/vdoc"
	"domita/vtable/js"
	"domita/vtable/seam"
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

var (
	// Recent is true if the option focus is 'recent'.
	Recent vdoc.LastingField[bool]

	actedElsewhere vdoc.LastingField[float64] // when the user last acted outside such a guest
)

func init() {
	seam.ServeUserActed(userActed)
	seam.ServeShowFocus(func(_ vdoc.Guest, element js.Value) {
		if Has(element) {
			vdoc.ScrollIntoView(element, "nearest", "nearest")
		}
	})
}

// Has reports whether an element has focus.
func Has(element js.Value) bool { return element.Call("getRootNode").Get("activeElement").Is(element) }

// Witness counts a user's event that Domita answers before any listener of the guest has heard it.
func Witness(g vdoc.Guest, event js.Value) { js.Map(g.Trusted()).Set(event.Get("type"), event) }

// Open reports whether the guest may move focus now.
func Open(g vdoc.Guest) bool {
	trusted, latest := js.Map(g.Trusted()), -1.0
	for _, name := range gestures {
		// An event that a guest dispatches again is no longer trusted.
		if event := trusted.Get(name); event.Get("isTrusted").Bool() {
			// The phase lasts through the handler's microtasks, and no longer.
			if event.Get("eventPhase").Int() != 0 {
				return true
			}
			latest = max(latest, event.Get("timeStamp").Float())
		}
	}
	return latest >= 0 && Recent.Get(g) && vdoc.Now()-latest < recentFor && actedElsewhere.Get(g) <= latest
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
func Move(g vdoc.Guest, element, options js.Value) {
	js.Later(element, "focus", js.Fields{"preventScroll": true, "focusVisible": options.Get("focusVisible")})
	if !options.Get("preventScroll").Bool() {
		g.Then().ShowFocus(element)
	}
}

// Track starts to note, for a guest with focus: 'recent', when the user acts elsewhere.
func Track(g vdoc.Guest) {
	if !Recent.Get(g) {
		return
	}
	listener := g.Callback().UserActed()
	for _, name := range []string{"pointerdown", "keydown", "touchstart", "blur"} {
		js.Page.Call("addEventListener", name, listener, js.Fields{"capture": true, "passive": true, "signal": g.Signal()})
	}
}

func userActed(g vdoc.Guest, event js.Value) {
	// Only the window's own blur says that the user has left, for a frame or a tab.
	left := event.Get("type").Str() != "blur" || event.Get("target").Is(js.Page)
	if left && event.Get("isTrusted").Bool() && !event.Call("composedPath").Call("includes", g.Document().Host()).Bool() {
		actedElsewhere.Set(g, event.Get("timeStamp").Float())
	}
}
