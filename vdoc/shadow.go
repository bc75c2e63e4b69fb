package vdoc

import (
	"strings"

	"domita/sanitizer"
	"domita/vtable/js"
	"domita/vtable/seam"
)

// A guest's own shadow root is a real one that is always open, so that no guard is
// blind to it, and never clonable, so that the browser makes none by itself.

// Hosts matches every element that has such a root.
const Hosts = "[" + sanitizer.ShadowMarker + "]"

var (
	// OnShadow hear of each new root, while it is empty. Add to them during initialization only.
	OnShadow []func(g Guest, root js.Value)
	// Declarative is true of a root that came from markup, until attachShadow asks for it.
	Declarative js.Note[bool]

	traitsOf  js.Note[string] // those of a root
	anyShadow js.Global[bool] // whether a guest has ever had one
)

// Traits are the mode of a root, and then those of delegatesFocus, serializable,
// clonable and manual that hold, with spaces between.
type Traits string

// Include reports whether one is among them.
func (t Traits) Include(trait string) bool { return strings.Contains(string(t), trait) }

// TraitsOf returns those of a guest's own shadow root, and none for any other node.
func TraitsOf(root js.Value) Traits { return Traits(traitsOf.Get(root)) }

// IsShadow reports whether a node is a guest's own shadow root. A virtual document is not.
func IsShadow(node js.Value) bool { return traitsOf.Has(node) }

// InShadow reports whether the target of an event is such a root or lies in one.
func InShadow(target js.Value) bool {
	return anyShadow.Get() && TypeOf(target) != 0 && IsShadow(target.Call("getRootNode"))
}

// ShadowOf returns an element's own shadow root, even a closed one, or null.
func ShadowOf(host js.Value) js.Value {
	if root := host.Get("shadowRoot"); IsShadow(root) {
		return root
	}
	return js.Null
}

// AttachShadow gives an element a root. It returns null if the element has one, or cannot have one.
func (g Guest) AttachShadow(host js.Value, traits Traits) js.Value {
	if tag := Tag(host); strings.Contains(tag, "-") && !sanitizer.IsCustomName(tag) || g.HasCustomElements() && g.Registry().ForbidsShadow(host) {
		return js.Null
	}
	init := js.Fields{"mode": "open", "delegatesFocus": traits.Include("delegatesFocus"), "serializable": traits.Include("serializable")}
	if traits.Include("manual") {
		init["slotAssignment"] = "manual"
	}
	root := host.Attempt("attachShadow", init)
	if root.Nullish() {
		return js.Null
	}
	if anyShadow.Set(true); traits.Include("closed") {
		g.SetPlainTrees(false)
	}
	g.Watch()
	host.Call("setAttribute", sanitizer.ShadowMarker, string(traits))
	traitsOf.Set(root, string(traits))
	for _, hear := range OnShadow {
		hear(g, root)
	}
	seam.Mark(root, "ShadowRoot", 0) // last, so that no guest ever holds a root that lacks its guards
	return root
}

// Shadows returns the guests' own roots at and under a node, at any depth, but none
// in a template or a nested document. Each comes after the one that holds its host.
func Shadows(node js.Value) (roots []js.Value) {
	if !anyShadow.Get() {
		return nil
	}
	add := func(host js.Value) {
		if root := ShadowOf(host); !root.Nullish() {
			roots = append(roots, root)
		}
	}
	add(node)
	for i := 0; ; i++ {
		for _, host := range node.Call("querySelectorAll", Hosts).Items() {
			add(host)
		}
		if i == len(roots) {
			return roots
		}
		node = roots[i]
	}
}

// All is querySelectorAll for a node and then for its Shadows.
func All(node js.Value, selector any) []js.Value {
	found := node.Call("querySelectorAll", selector).Items()
	for _, root := range Shadows(node) {
		found = append(found, root.Call("querySelectorAll", selector).Items()...)
	}
	return found
}

// Top is getRootNode, through guests' own roots.
func Top(node js.Value) js.Value {
	root := node.Call("getRootNode")
	for IsShadow(root) {
		root = root.Get("host").Call("getRootNode")
	}
	return root
}

// Above returns the element around a node in the flat tree of its document, or null.
func Above(node js.Value) js.Value {
	parent := node.Get("assignedSlot").Or(node.Get("parentNode").Or(node))
	if IsShadow(parent) {
		return parent.Get("host")
	} else if parent.Is(node) || TypeOf(parent) != ElementNode {
		return js.Null
	}
	return parent
}

// Encloses reports whether an element is a node, or Above it at any distance.
func Encloses(element, node js.Value) bool {
	for ; !node.Nullish(); node = Above(node) {
		if node.Is(element) {
			return true
		}
	}
	return false
}

// Active returns the element that has focus in a tree or in the guests' own roots under it, or null.
func Active(tree js.Value) js.Value {
	active := tree.Get("activeElement")
	if inner := ShadowOf(active); !inner.Nullish() {
		return Active(inner).Or(active)
	}
	return active.Or(nil)
}
