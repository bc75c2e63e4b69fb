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
	pressing       vdoc.PageField[bool]       // whether the task of a user's press or click in the guest is under way
)

func init() {
	seam.ServeUserActed(userActed)
	seam.ServeEndPress(func(g vdoc.Guest) { pressing.Set(g, false) })
	seam.ServeShowFocus(func(_ vdoc.Guest, element js.Value) {
		if vdoc.HasFocus(element) {
			vdoc.ScrollIntoView(vdoc.Active(element.Call("getRootNode")), "nearest", "nearest")
		}
	})
}

// Witness counts a user's event that Domita answers before any listener of the guest has heard it.
func Witness(g vdoc.Guest, event js.Value) { js.Map(g.Trusted()).Set(event.Get("type"), event) }

// Press notes that the user has pressed or clicked in the guest, which makes the browser move focus after the event.
func Press(g vdoc.Guest) {
	if !pressing.Get(g) {
		pressing.Set(g, true)
		js.Page.Call("setTimeout", g.Callback().EndPress())
	}
}

// Pressing reports whether that may be what has just moved focus.
func Pressing(g vdoc.Guest) bool { return pressing.Get(g) }

// During reports whether the guest is handling a user's event.
func During(g vdoc.Guest) bool {
	during, _ := survey(g)
	return during
}

// Open reports whether the guest may move focus now.
func Open(g vdoc.Guest) bool {
	during, latest := survey(g)
	return during || latest >= 0 && Recent.Get(g) && vdoc.Now()-latest < recentFor && actedElsewhere.Get(g) <= latest
}

// Ever reports whether the guest has heard a user's event.
func Ever(g vdoc.Guest) bool {
	_, latest := survey(g)
	return latest >= 0
}

// survey gives the time of the latest gesture, or -1, if none is under way.
func survey(g vdoc.Guest) (during bool, latest float64) {
	trusted, names, latest := js.Map(g.Trusted()), gestures, -1
	if pressing.Get(g) {
		names = append([]string{"focus", "focusin"}, names...)
	}
	for _, name := range names {
		// An event that a guest dispatches again is no longer trusted.
		if event := trusted.Get(name); event.Get("isTrusted").Bool() {
			// The phase lasts through the handler's microtasks, and no longer.
			if event.Get("eventPhase").Int() != 0 {
				return true, 0
			}
			latest = max(latest, event.Get("timeStamp").Float())
		}
	}
	return false, latest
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
