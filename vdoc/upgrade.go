package vdoc

import "domita/vtable/js"

// HasCustomElements is true once the guest has defined one.
func (g Guest) HasCustomElements() bool { return !js.Value(g.Reactions()).Nullish() }

// Upgrade has the custom elements of a new tree constructed when the call ends.
func (g Guest) Upgrade(tree js.Value) {
	if g.HasCustomElements() {
		g.Reactions().LaterUpgrade(tree)
	}
}
