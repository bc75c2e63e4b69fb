package vdoc

import (
	"cmp"

	"domita/vtable"
	"domita/vtable/js"
	"domita/vtable/seam"
)

var (
	// Shares is true once the guest has a channel, so that another can move its nodes.
	Shares LastingField[bool]
	// Template is the element whose content a fragment is.
	Template js.Note[js.Value]

	granted LastingField[js.Value] // a WeakSet of the virtual documents that the guest may reach
	shared  js.Note[bool]          // whether a virtual document has been handed to another guest
)

func init() {
	seam.ServeAdmit(Guest.Reaches)
	seam.ServeAdmitTied(func(g Guest, object js.Value, iface string) bool {
		node := vtable.Find(iface).TiedTo(object)
		return node.Nullish() || g.Reaches(node)
	})
}

// Containing returns the virtual document that a node is in, if any, at any depth of guests' own shadow trees.
func Containing(node js.Value) (Document, bool) {
	root := Top(node)
	return Document{root}, IsVirtual(root)
}

// Owner returns a node's ownerDocument: the nearest virtual document, or the
// loose one that owns it, or else the guest's own.
func (g Guest) Owner(node js.Value) Document {
	if d, inside := Containing(node.Get("ownerElement").Or(node)); inside {
		return d
	} else if owner := node.Get("ownerDocument").Or(node); Loose.Get(owner) {
		return Document{owner}
	}
	return g.Document()
}

func (g Guest) grants() js.Value {
	return granted.Keep(g, func() js.Value { return js.New("WeakSet") })
}

// Grant lets the guest reach a virtual document and those nested in it.
func (g Guest) Grant(root js.Value) {
	if g.grants().Call("add", root); !root.Is(g.Root()) {
		g.SetSoleDocument(false)
		g.SetPlainTrees(false)
	}
}

// BeginSharing has each use of a node checked against the guest's grants, since another guest can now move it.
func (g Guest) BeginSharing() {
	Shares.Set(g, true)
	g.SetChecked(true)
	g.SetPlainTrees(false)
	g.SetSoleDocument(false)
}

// Share lets the guest reach another's document, and has the kernel note who takes each node out of it.
func (g Guest) Share(d Document) {
	shared.Set(d.Value, true)
	seam.Follow(d.Value)
	g.Grant(d.Value)
}

// Reaches reports whether the guest may hold a node. One that has been taken out
// of a shared document, and is in no document of this guest, is its taker's.
func (g Guest) Reaches(node js.Value) bool {
	shares, taker := Shares.Get(g), 0
	for {
		root := node.Call("getRootNode")
		d, holder := Document{root}, Template.Get(root).Or(root.Get("ownerElement"))
		if IsShadow(root) {
			holder = root.Get("host")
		}
		if shares && !root.Is(g.Root()) && (d.Virtual() || TypeOf(root) == FragmentNode && !holder.Nullish()) {
			seam.Follow(root)
		}
		if g.grants().Call("has", root).Bool() {
			return true
		} else if shares {
			taker = cmp.Or(seam.TakerOf(node), taker)
		}
		switch {
		case d.Virtual() && isNested.Get(root):
			node = d.Box()
		case !holder.Nullish():
			node = holder
		case taker != 0 && taker != g.Key():
			return false
		default:
			// What is left is a tree with no document, or a document that no guest made.
			return Loose.Get(root) || !root.Get("isConnected").Bool() && (TypeOf(root) != FragmentNode || root.Get("host").Nullish())
		}
	}
}

// Inside returns an event's target if the guest can know of it, and null if not.
// A node that the container has since removed from its page is in no tree, but
// is still not the guest's.
func (g Guest) Inside(target js.Value) js.Value {
	if target.Nullish() || g.Holds(target) {
		return target
	}
	if TypeOf(target) != 0 && target.Get("shadowRoot").Or(nil).Is(ShadowOf(target)) {
		if _, inside := Containing(target); inside && g.Reaches(target) {
			return target
		}
	}
	return js.Null
}

// Private reports whether no other guest can have written to a document. Only
// then may its content navigate the guest or run as its script.
func (g Guest) Private(d Document) bool { return d.Is(g.Root()) && !shared.Get(d.Value) }
