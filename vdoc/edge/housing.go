package edge

import (
	"slices"
	"strings"

	"domita/vdoc"
	"domita/vtable/js"
)

// The container may keep a box in a frame, or in shadow roots, of which a closed one hides an event's path from the window.

// window is the real one that shows the box.
func window(g vdoc.Guest) js.Value { return g.Document().Factory().Get("defaultView").Or(js.Page) }

// rootsAround lists the shadow roots that hold the box, from the nearest.
func rootsAround(g vdoc.Guest) (roots []js.Value) {
	for root := g.Document().Box().Call("getRootNode"); vdoc.TypeOf(root) == vdoc.FragmentNode && !root.Get("host").Nullish(); {
		roots, root = append(roots, root), root.Get("host").Call("getRootNode")
	}
	return roots
}

// around reports whether the guest's content lies within an element.
func around(g vdoc.Guest, element js.Value) bool {
	return slices.ContainsFunc(vdoc.Outwards(g.Document().Host()), element.Is)
}

// focused returns the container's element that has focus, the host if the guest has it, or null.
func focused(g vdoc.Guest) js.Value {
	page := g.Document().Factory()
	active := js.Null
	for _, root := range append(rootsAround(g), page) {
		active = active.Or(root.Get("activeElement"))
	}
	for !active.Is(g.Document().Host()) && !active.Get("shadowRoot").Get("activeElement").Nullish() {
		active = active.Get("shadowRoot").Get("activeElement")
	}
	if active.Is(page.Get("body")) && !active.Attempt("matches", ":focus").Bool() {
		return js.Null
	}
	return active
}

// passes reports whether a pointer's event, as the window hears it, goes through the box.
func passes(g vdoc.Guest, event js.Value) bool {
	path, host := event.Call("composedPath"), g.Document().Host()
	for _, root := range rootsAround(g) {
		if path.Index(0).Is(root.Get("host")) {
			return host.Call("getRootNode").Call("elementFromPoint", event.Get("clientX"), event.Get("clientY")).Is(host)
		}
	}
	return path.Call("includes", host).Bool()
}

// listenAt adds capturing listeners that end with the guest, or when a controller aborts.
func listenAt(g vdoc.Guest, target js.Value, names string, listener, until js.Value) {
	signal := js.Realm.Get("AbortSignal").Call("any", []any{g.Signal(), until.Get("signal")})
	options := js.Of(js.Fields{"capture": true, "signal": signal})
	for name := range strings.FieldsSeq(names) {
		target.Call("addEventListener", name, listener, options)
	}
}
