package vdoc

import (
	"domita/vtable"
)

// Containing returns the virtual document that a node is in, if any.
func Containing(node vtable.Value) (Document, bool) {
	root := node.Call("getRootNode")
	return Document{root}, IsVirtual(root)
}

// Owner returns a node's ownerDocument: the nearest virtual document, or the
// loose one that owns it, or else the guest's own.
func (g Guest) Owner(node vtable.Value) Document {
	if d, inside := Containing(node.Get("ownerElement").Or(node)); inside {
		return d
	} else if owner := node.Get("ownerDocument").Or(node); owner.Note("loose").Bool() {
		return Document{owner}
	}
	return g.Document()
}

func (g Guest) grants() vtable.Value {
	return g.Lasting().Keep("grants", func() any { return vtable.New("WeakSet") })
}

// Grant lets the guest reach a virtual document and those nested in it.
func (g Guest) Grant(root vtable.Value) {
	if g.grants().Call("add", root); !root.Is(g.Get("root")) {
		g.Set("soleDocument", false)
	}
}

// Shares reports whether the guest has a channel, so that another can move its nodes.
func (g Guest) Shares() bool { return g.Lasting().Get("shares").Bool() }

// Follow has the kernel note who takes each node out of a tree that guests share.
func Follow(root vtable.Value) { vtable.Kernel().Call("follow", root) }

// Reaches reports whether the guest may hold a node. One that has been taken out
// of a shared document, and is in no document of this guest, is its taker's.
func (g Guest) Reaches(node vtable.Value) bool {
	shares, taker := g.Shares(), vtable.Undefined
	for {
		root := node.Call("getRootNode")
		d, holder := Document{root}, root.Note("template").Or(root.Get("ownerElement"))
		if shares && !root.Is(g.Get("root")) && (d.Virtual() || !root.Note("template").Nullish()) {
			Follow(root)
		}
		if g.grants().Call("has", root).Bool() {
			return true
		} else if shares {
			taker = vtable.Kernel().Call("takerOf", node).Or(taker)
		}
		switch {
		case d.Virtual() && root.Note("nested").Bool():
			node = d.Box()
		case !holder.Nullish():
			node = holder
		case !taker.Nullish() && !taker.Is(g.Get("key")):
			return false
		default:
			// What is left is a tree with no document, or a document that no guest made.
			return root.Note("loose").Bool() || !root.Get("isConnected").Bool() && (TypeOf(root) != FragmentNode || root.Get("host").Nullish())
		}
	}
}

// Inside returns an event's target if the guest can know of it, and null if not.
// A node that the container has since removed from its page is in no tree, but
// is still not the guest's.
func (g Guest) Inside(target vtable.Value) vtable.Value {
	if target.Nullish() || g.Call("holds", target).Bool() {
		return target
	}
	if TypeOf(target) != 0 && target.Get("shadowRoot").Nullish() {
		if _, inside := Containing(target); inside && g.Reaches(target) {
			return target
		}
	}
	return vtable.Null
}

// Private reports whether no other guest can have written to a document. Only
// then may its content navigate the guest or run as its script.
func (g Guest) Private(d Document) bool { return d.Is(g.Get("root")) && !d.Note("shared").Bool() }
