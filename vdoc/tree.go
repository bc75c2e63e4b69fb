package vdoc

import (
	"domita/sanitizer"
	"domita/vtable/js"
)

// Change is one edit of a tree, in real nodes.
type Change struct {
	Parent js.Value
	// Added may hold strings.
	Added, Removed []js.Value
	// Empties is true if all of the parent's children go.
	Empties bool
	// Made is how many nodes the browser will add by itself.
	Made int
}

// AsChild returns the node that stands for an argument in its parent's tree,
// which for a nested virtual document is its box.
func AsChild(node js.Value) js.Value {
	if IsVirtual(node) && isNested.Get(node) {
		return Document{node}.Box()
	}
	return node
}

// ToInsert is AsChild for a node that is about to be inserted. Holding a virtual
// document gives no power to take it from where it is.
func ToInsert(node js.Value) js.Value {
	child := AsChild(node)
	if TypeOf(node) == CommentNode && !Doctype.Get(node).Nullish() {
		js.Throw("HierarchyRequestError", "the doctype of a virtual document cannot be moved")
	} else if IsVirtual(child) || child != node && !child.Get("parentNode").Nullish() {
		js.Throw("HierarchyRequestError", "a document can only be inserted if it is a virtual one that has no place yet")
	}
	return child
}

// RefusePinned refuses an operation that would move html, head or body.
func (g Guest) RefusePinned() {
	g.Refuse("root", "NoModificationAllowedError", "the html, head and body of a virtual document cannot be moved or removed; change their children")
}

// Frame reports whether a node is a virtual document or its html, whose
// children include pinned ones.
func Frame(node js.Value) bool {
	return IsVirtual(node) || Pinned(node) && node.Get("localName").Str() == "html"
}

// Watch has the kernel bring to Go each insertion of an element that needs more than inserting.
func (g Guest) Watch() {
	if !watches.Get(g) {
		g.watchAnew()
	}
}

var watches PageField[bool] // whether Watch has been called

func (g Guest) watchAnew() {
	g.SetWatched(StandInSelector("script", "style", "link", "base") + ",[" + sanitizer.KeptAttr("autofocus") + "],." + sanitizer.BoxClass +
		"," + sanitizer.StandInTag("meta") + "[" + sanitizer.KeptAttr("http-equiv") + "]," + Hosts + "," + emptyUse + lacksAlias.Get(g))
	watches.Set(g, true)
}

// Allow refuses a change that would break a virtual document or pass the limit
// on nodes. It returns the watched elements that the change will connect.
func (g Guest) Allow(change Change) (watched []js.Value) {
	if change.Parent.Nullish() {
		return nil
	}
	if change.Empties && Frame(change.Parent) {
		g.RefusePinned()
	}
	for _, node := range change.Removed {
		if Pinned(node) && node.Get("parentNode").Is(change.Parent) {
			g.RefusePinned()
		}
	}
	d, live := Containing(change.Parent)
	selector := js.Of(g.Watched())
	watching := watches.Get(g)
	for _, node := range change.Added {
		kind := TypeOf(node)
		switch {
		case d.Is(change.Parent) && live && kind != CommentNode && kind != InstructionNode:
			js.Throw("HierarchyRequestError", "a document has one element and no text")
		case Pinned(node) && node.Call("contains", change.Parent).Bool():
			js.Throw("HierarchyRequestError", "the new child contains the parent")
		case Pinned(node):
			g.RefusePinned()
		}
		if !live || kind != ElementNode && kind != FragmentNode {
			continue
		}
		if watching && kind == ElementNode && node.Call("matches", selector).Bool() {
			watched = append(watched, node)
		}
		if watching {
			watched = append(watched, All(node, selector)...)
		}
	}
	if live {
		g.spend(d.Outermost(), change)
	}
	return watched
}

// Apply has an edit made if it is allowed, and then does the work of the scripts
// and styles that it has touched.
func (g Guest) Apply(change Change, edit func()) {
	touched := g.Allow(change)
	edit()
	if TypeOf(change.Parent) == ElementNode && g.Element(change.Parent).Rule.Fate == sanitizer.Emulated {
		touched = append(touched, change.Parent)
	}
	for _, element := range touched {
		g.Then().SettleElement(element)
	}
}

// Trees returns a root, and the content of every template and the guests' own shadow root of every host that it is or holds.
func Trees(root js.Value) []js.Value { return trees(root, true) }

func trees(root js.Value, shadows bool) []js.Value {
	roots, holders := []js.Value{root}, "template"
	if shadows = shadows && anyShadow.Get(); shadows {
		holders += "," + Hosts
	}
	add := func(holder js.Value) {
		if content := holder.Get("content"); holder.Get("localName").Str() == "template" && !content.Nullish() {
			roots = append(roots, content)
		} else if shadows && !ShadowOf(holder).Nullish() {
			roots = append(roots, ShadowOf(holder))
		}
	}
	add(root)
	for i := 0; i < len(roots); i++ {
		for _, holder := range roots[i].Call("querySelectorAll", holders).Items() {
			add(holder)
		}
	}
	return roots
}

// Each calls f for each element that a selector matches in the Trees of a root.
func Each(root js.Value, selector string, f func(element js.Value)) { each(root, true, selector, f) }

// EachCloned is Each for what the browser clones with a root, which leaves out shadow trees.
func EachCloned(root js.Value, selector string, f func(element js.Value)) {
	each(root, false, selector, f)
}

func each(root js.Value, shadows bool, selector string, f func(element js.Value)) {
	if TypeOf(root) == ElementNode && root.Call("matches", selector).Bool() {
		f(root)
	}
	for _, tree := range trees(root, shadows) {
		for _, element := range tree.Call("querySelectorAll", selector).Items() {
			f(element)
		}
	}
}
