package vdoc

import (
	"slices"

	"domita/sanitizer"
	"domita/vtable/js"
	"domita/vtable/seam"
)

// Counting a document at every change would be slow. So a guest has an allowance,
// which every insertion spends and nothing refunds, and the nodes are counted
// only when it runs out.

// spend refuses a change that would leave a document, with those nested in it,
// past the limit on nodes.
func (g Guest) spend(d Document, change Change) {
	weight := change.Made
	for _, node := range change.Added {
		weight += size(node)
	}
	if allowance := g.Allowance() - weight; allowance >= 0 {
		g.SetAllowance(allowance)
		return
	}
	growth := growthOf(d, change)
	room := NodeLimit.Of(g) - d.size() - growth
	if g.SetAllowance(0); room < 0 && growth > 0 {
		NodeLimit.Refuse(g)
	}
	// The allowance serves for any document, and the change may still fail.
	if !d.Is(g.Root()) {
		room -= g.Document().size()
	}
	g.SetAllowance(max(room+min(growth, 0), 0))
}

// growthOf returns by how many nodes a change makes a document larger.
func growthOf(d Document, change Change) int {
	growth, removed := change.Made, change.Removed
	if change.Empties {
		removed = change.Parent.Get("childNodes").Items()
	}
	for _, node := range removed {
		if node.Get("parentNode").Is(change.Parent) {
			growth -= size(node)
		}
	}
	for _, node := range change.Added {
		// A node that only moves adds nothing, unless its place was counted as going.
		if !d.holds(node) || slices.ContainsFunc(removed, func(going js.Value) bool { return Encloses(going, node) }) {
			growth += size(node)
		}
	}
	return growth
}

func (d Document) holds(node js.Value) bool {
	if TypeOf(node) == 0 {
		return false
	}
	around, inside := Containing(node)
	return inside && around.Outermost().Is(d.Value)
}

// size counts the nodes of a virtual document apart from its html.
func (d Document) size() int { return size(d.Value) - 1 }

// size counts a node, or a fragment's content, with all that is under it. Text counts as one.
func size(node js.Value) int {
	count, kind := 1, TypeOf(node)
	if kind == FragmentNode {
		count = 0
	} else if kind != ElementNode {
		return count
	}
	if d, nested := Nested(node); nested {
		return count + d.size()
	}
	for _, tree := range append(Shadows(node), node) {
		for _, box := range tree.Call("querySelectorAll", "."+sanitizer.BoxClass).Items() {
			count += size(box) - 1
		}
		count += seam.Descendants(tree)
	}
	return count
}
