package vdoc

import (
	"slices"
	"strings"

	"domita/sanitizer"
	"domita/vtable/js"
	"domita/vtable/seam"
)

func init() { seam.ServeHandlerTarget(Guest.HandlerTarget) }

// setHandler also notes on the element whose handler it is, so that a clone made
// by another guest does not run it as that guest's code.
func (e Element) setHandler(event string, source js.Value) {
	g := e.guest
	marks := slices.DeleteFunc(strings.Fields(e.Call("getAttribute", sanitizer.HandlerMarker).Str()), func(mark string) bool {
		return strings.HasSuffix(mark, ":"+event)
	})
	e.Call("setAttribute", sanitizer.HandlerMarker, strings.Join(append(marks, g.Mark()+":"+event), " "))
	e.Handle(event, source)
}

// Handle makes text the element's handler for an event.
func (e Element) Handle(event string, source js.Value) {
	if renamed := AnimationEvents[event]; renamed != "" && e.Get("namespaceURI").Str() != XHTML {
		event = renamed
	}
	e.guest.LaterSetHandlerSource(e.guest.HandlerTarget(e.Value, event), event, source)
}

// AnimationEvents are those of SVG's animation elements, by the names that their handlers have for them.
var AnimationEvents = map[string]string{"begin": "beginEvent", "end": "endEvent", "repeat": "repeatEvent"}

// HandlerTarget returns the window for those handlers of the guest's body that
// are the window's, and otherwise the node itself.
func (g Guest) HandlerTarget(node js.Value, event string) js.Value {
	if ofWindow(event) && node.Is(g.Document().Part("body")) {
		return g.Window()
	}
	return node
}

func ofWindow(event string) bool {
	return Among("load error resize scroll focus blur hashchange popstate message unload beforeunload pageshow pagehide", event)
}

// ReviveHandlers installs the handlers of the elements under a root that markup
// or cloning has just made.
func (g Guest) ReviveHandlers(root js.Value) {
	Each(root, "["+sanitizer.HandlerMarker+"]", func(element js.Value) {
		e := g.Element(element)
		marks := e.Call("getAttribute", sanitizer.HandlerMarker).Str()
		for _, a := range e.Attrs() {
			rule := e.Rule.Attr(sanitizer.Lower(a.Name))
			if a.Name == "autofocus" || rule.Type == sanitizer.Script && (marks == "" || slices.Contains(strings.Fields(marks), g.Mark()+":"+rule.Name[2:])) {
				e.changed(rule, a.Get("value"))
			}
		}
	})
}
