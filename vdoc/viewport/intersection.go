package viewport

import (
	"slices"
	"strings"

	"domita/vdoc"
	"domita/vtable/js"
)

// ObserverRoot returns the real root of an IntersectionObserver that watches a guest's viewport.
//
// A box that grows is scrolled by the container, so its window is the root. Otherwise only the
// frame holds fixed elements, and only the host can see past its own edge.
func ObserverRoot(g vdoc.Guest, margin string) js.Value {
	reachesOut := slices.ContainsFunc(strings.Fields(margin), func(side string) bool {
		return js.Realm.Call("parseFloat", side).Float() > 0
	})
	switch d := g.Document(); {
	case vdoc.PageViewport.Get(g) || !g.Bounded():
		return js.Null
	case reachesOut:
		return d.Host()
	default:
		return d.Frame()
	}
}
