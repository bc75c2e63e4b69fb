package vdoc

import (
	"slices"
	"strings"

	"domita/sanitizer"
	"domita/vtable"
)

// setHandler also notes on the element whose handler it is, so that a clone made
// by another guest does not run it as that guest's code.
func (e Element) setHandler(event string, source vtable.Value) {
	g := e.guest
	marks := slices.DeleteFunc(strings.Fields(e.Call("getAttribute", sanitizer.HandlerMarker).Str()), func(mark string) bool {
		return strings.HasSuffix(mark, ":"+event)
	})
	e.Call("setAttribute", sanitizer.HandlerMarker, strings.Join(append(marks, g.Key()+":"+event), " "))
	e.Handle(event, source)
}

// Handle makes text the element's handler for an event.
func (e Element) Handle(event string, source vtable.Value) {
	e.guest.Now.Later(e.guest.Value, "setHandlerSource", e.guest.HandlerTarget(e.Value, event), event, source)
}

// HandlerTarget returns the window for those handlers of the guest's body that
// are the window's, and otherwise the node itself.
func (g Guest) HandlerTarget(node vtable.Value, event string) vtable.Value {
	if ofWindow(event) && node.Is(g.Document().Part("body")) {
		return g.Window()
	}
	return node
}

func ofWindow(event string) bool {
	return strings.Contains(" load error resize scroll focus blur hashchange popstate message unload beforeunload pageshow pagehide ", " "+event+" ")
}

// ReviveHandlers installs the handlers of the elements under a root that markup
// or cloning has just made.
func (g Guest) ReviveHandlers(root vtable.Value) {
	Each(root, "["+sanitizer.HandlerMarker+"]", func(element vtable.Value) {
		e := g.Element(element)
		marks := e.Call("getAttribute", sanitizer.HandlerMarker).Str()
		for _, a := range e.Attrs() {
			rule := e.Rule.Attr(sanitizer.Lower(a.Name))
			if a.Name == "autofocus" || rule.Type == sanitizer.Script && (marks == "" || slices.Contains(strings.Fields(marks), g.Key()+":"+rule.Name[2:])) {
				e.changed(rule, a.Get("value"))
			}
		}
	})
}
