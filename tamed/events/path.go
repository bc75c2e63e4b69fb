package events

import (
	"slices"

	. "domita/tamed/table"
	"domita/vdoc"
	"domita/vtable/js"
	"domita/vtable/seam"
)

// The state of a dispatch is found by name, since an event that has a carrier takes it from that.
func init() {
	Extend(Interface{Name: "Event", Members: Members{
		"eventPhase": {FastPath: seam.FastPathReadByName},
		"stopPropagation stopImmediatePropagation": {FastPath: seam.FastPathByName},
		"cancelBubble": {FastPath: seam.FastPathReadByName, Set: (*Call).Native},
	}})
}

// composedPath ends at the guest's window, where the real one goes on.
func composedPath(c *Call) any {
	g, path := GuestOf(c), []js.Value{}
	targets := withoutClosed(c.This.Call("composedPath").Items(), c.This.Get("currentTarget"))
	for i := 0; i < len(targets); i++ {
		path = append(path, targets[i])
		if d := (vdoc.Document{Value: targets[i]}); d.Is(g.Document().Value) {
			return append(path, g.Window())
		} else if d.Virtual() {
			// The box is the same node to a guest, and what is around it may not be the guest's.
			if i = slices.IndexFunc(targets, d.Box().Is); i < 0 || !d.Nested() || !g.Reaches(d.Box()) {
				break
			}
		}
	}
	return path
}

// withoutClosed takes out of a path each stretch in a closed root, unless the current target lies in it.
func withoutClosed(path []js.Value, current js.Value) []js.Value {
	for end := len(path) - 1; end >= 0; end-- {
		if !vdoc.TraitsOf(path[end]).Include("closed") {
			continue
		}
		// It starts at the target, or after the host's child that a slot shows.
		start, host := end, path[end].Get("host")
		for start > 0 && !path[start-1].Get("parentNode").Is(host) {
			start--
		}
		if !slices.ContainsFunc(path[start:end+1], current.Is) {
			path, end = slices.Delete(path, start, end+1), start
		}
	}
	return path
}
