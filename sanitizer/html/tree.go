package html

import (
	"bytes"
	"slices"
)

// tree follows the HTML standard's tree construction over our own output. It
// builds nothing: it keeps the parser's two lists, to learn how deep the
// browser's tree will be and how many elements it will have. No step searches
// further than MaxDepth. Only the limits depend on it.
type tree struct {
	tagKinds
	// stack is the stack of open elements, above one that stands for the context.
	stack []node
	// active is the list of active formatting elements.
	active []format
	// isOpen is indexed by the ids of formatting elements and forms.
	isOpen []bool
	// form is the id of the parser's form element pointer, or 0.
	form                          int32
	p, selects, template, context *tagKind
	// assumed are the unknowns taken as true, and asked those that mattered.
	assumed, asked unknowns

	deepest  int32
	elements int
	// copies weighs what the parser makes again from tags that it has already used.
	copies int
	// shown and listed count a select's selectedcontent elements, and what each
	// might copy. shownAt is the depth of the deepest.
	shown, listed int
	shownAt       int32
	framesets     int32
}

// unknowns are the facts about a parse that its markup and context leave open.
type unknowns uint8

const (
	quirksMode unknowns = 1 << iota
	insideForm
	// inChromium is for the few steps in which that parser departs from the standard.
	inChromium
)

func (t *tree) assumes(u unknowns) bool {
	t.asked |= u
	return t.assumed&u != 0
}

type namespace uint8

const (
	inHTML namespace = iota
	inSVG
	inMath
	inOther
)

type node struct {
	kind   *tagKind
	traits traits
	// depth can pass the place in the stack, which a parent may leave before its child.
	depth int32
	id    int32
	space namespace
	// mode is the insertion mode while this is the current node.
	mode mode
}

func (t *tree) top() *node { return &t.stack[len(t.stack)-1] }

// leaf counts an element in the current node, and returns its depth.
func (t *tree) leaf() int32 {
	depth := t.stack[len(t.stack)-1].depth + 1
	t.deepest = max(t.deepest, depth)
	t.elements++
	t.listed++
	return depth
}

func (t *tree) push(kind *tagKind, id int32) {
	n := node{kind: kind, traits: kind.traits, depth: t.leaf(), id: id, mode: t.top().mode}
	if n.traits&setsMode != 0 {
		n.mode = modeIn(kind.name)
	}
	if n.traits&marker != 0 {
		t.active = append(t.active, format{})
	}
	kind.open++
	t.isOpen[id] = true
	t.stack = append(t.stack, n)
}

func (t *tree) newID() int32 {
	t.isOpen = append(t.isOpen, false)
	return int32(len(t.isOpen) - 1)
}

func (t *tree) closed(n *node) {
	if n.space == inHTML {
		n.kind.open--
		t.isOpen[n.id] = false
	}
}

// popTo closes the element at a place and all above it. The context, at 0,
// never closes, so that place also means "not found".
func (t *tree) popTo(at int) bool {
	if at == 0 {
		return false
	}
	for i := at; i < len(t.stack); i++ {
		t.closed(&t.stack[i])
	}
	t.stack = t.stack[:at]
	return true
}

func (t *tree) pop() { t.popTo(len(t.stack) - 1) }

func (t *tree) remove(at int) {
	t.closed(&t.stack[at])
	t.stack = slices.Delete(t.stack, at, at+1)
}

// find returns the place of the innermost HTML element of a kind, unless one
// with a trait of stop hides it.
func (t *tree) find(kind *tagKind, stop traits) int {
	for i := len(t.stack) - 1; i > 0 && kind.open > 0; i-- {
		if n := &t.stack[i]; n.kind == kind && n.space == inHTML {
			return i
		} else if n.traits&stop != 0 {
			break
		}
	}
	return 0
}

// findAny is find for the elements with a trait.
func (t *tree) findAny(want, stop traits) int {
	for i := len(t.stack) - 1; i > 0; i-- {
		if has := t.stack[i].traits; has&want != 0 {
			return i
		} else if has&stop != 0 {
			break
		}
	}
	return 0
}

// findID is find for one element.
func (t *tree) findID(id int32, stop traits) int {
	for i := len(t.stack) - 1; i > 0 && t.isOpen[id]; i-- {
		if n := &t.stack[i]; n.id == id {
			return i
		} else if n.traits&stop != 0 {
			break
		}
	}
	return 0
}

// has looks for lower-case text in a tag. In our output a quotation mark only
// ever delimits a value.
func has(attrs []byte, text string) bool {
	lower := bytes.Clone(attrs)
	for i, c := range lower {
		if c-'A' < 26 {
			lower[i] |= 0x20
		}
	}
	// An odd number of marks before it would make it the end of a value.
	for from := 0; ; {
		at := bytes.Index(lower[from:], []byte(text))
		if at < 0 {
			return false
		} else if bytes.Count(lower[from:from+at], []byte{'"'})%2 == 0 {
			return true
		}
		from += at + bytes.IndexByte(lower[from+at:], '"') + 1
	}
}

// leaveForeign closes SVG and MathML elements, down to one that takes HTML.
func (t *tree) leaveForeign() {
	for len(t.stack) > 1 && t.top().space != inHTML && t.top().traits&takesHTML == 0 {
		t.pop()
	}
}

// startForeign handles a start tag in SVG or MathML, unless it is one of HTML.
func (t *tree) startForeign(kind *tagKind, attrs []byte) bool {
	top := t.top()
	annotation := top.space == inMath && top.kind.name == "annotation-xml"
	glyph := top.space == inMath && !annotation && (kind.name == "mglyph" || kind.name == "malignmark")
	if top.traits&takesHTML != 0 && !glyph || annotation && kind.name == "svg" {
		return false
	}
	if kind.traits&breaksOut != 0 || kind.name == "font" && (has(attrs, ` color="`) || has(attrs, ` face="`) || has(attrs, ` size="`)) {
		t.leaveForeign()
		return false
	}
	t.pushForeign(kind, top.space, attrs)
	return true
}

func (t *tree) pushForeign(kind *tagKind, space namespace, attrs []byte) {
	if depth := t.leaf(); len(attrs) == 0 || attrs[len(attrs)-1] != '/' {
		t.stack = append(t.stack, node{kind: kind, traits: foreignTraits(space, kind.name, attrs), depth: depth, space: space, mode: t.top().mode})
	}
}

// endForeign is startForeign for an end tag.
func (t *tree) endForeign(kind *tagKind) bool {
	if kind == t.p || kind.name == "br" {
		t.leaveForeign()
		return false
	}
	for i := len(t.stack) - 1; i > 0 && t.stack[i].space != inHTML; i-- {
		if t.stack[i].kind == kind {
			return t.popTo(i)
		}
	}
	return len(t.stack) == 1 && !t.assumes(inChromium)
}
