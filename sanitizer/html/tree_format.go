package html

import (
	"bytes"
	"slices"
	"strings"
)

// format is an active formatting element, or with no kind a marker. The copies
// of an element share its id, since only one is open at a time.
type format struct {
	kind  *tagKind
	id    int32
	attrs []byte
	// key is attrs in a form that the browser's equal sets share, once needed.
	key string
}

// bytesPerCopy is how much of a tag's attributes weighs as much as an element.
const bytesPerCopy = 256

func (f *format) weight() int { return 1 + len(f.attrs)/bytesPerCopy }

func (f *format) sameAs(other *format) bool {
	return f.kind == other.kind && f.sorted() == other.sorted()
}

func (f *format) sorted() string {
	if f.key == "" && len(f.attrs) > 0 {
		// Mapping also replaces the bytes that are not UTF-8.
		text := strings.Map(func(r rune) rune {
			if r == 0 {
				return '\uFFFD'
			}
			return r
		}, string(bytes.TrimSuffix(f.attrs, []byte{'/'})))
		parts := strings.Split(text, `"`)
		pairs := []string{parts[len(parts)-1]}
		for i := 0; i+1 < len(parts); i += 2 {
			pairs = append(pairs, parts[i]+`"`+parts[i+1])
		}
		slices.Sort(pairs)
		f.key = strings.TrimPrefix(strings.Join(pairs, `"`), `"`)
	}
	return f.key
}

func (t *tree) pushFormat(kind *tagKind, attrs []byte) {
	f := format{kind: kind, id: t.newID(), attrs: attrs}
	// At most three that are alike stay active. All active ones are open by now.
	for i, alike := len(t.active)-1, 0; kind.open >= 3 && i >= 0 && t.active[i].kind != nil; i-- {
		if t.active[i].sameAs(&f) {
			if alike++; alike == 3 {
				t.forget(i)
				break
			}
		}
	}
	t.push(kind, f.id)
	t.active = append(t.active, f)
}

func (t *tree) forget(i int) {
	if i == len(t.active)-1 {
		t.active = t.active[:i]
	} else {
		t.active = slices.Delete(t.active, i, i+1)
	}
}

func (t *tree) clearToMarker() {
	i := len(t.active) - 1
	for i > 0 && t.active[i].kind != nil {
		i--
	}
	t.active = t.active[:max(i, 0)]
}

// lastActive returns the place of the last element of a kind since the marker, or -1.
func (t *tree) lastActive(kind *tagKind) int {
	for i := len(t.active) - 1; i >= 0 && t.active[i].kind != nil; i-- {
		if t.active[i].kind == kind {
			return i
		}
	}
	return -1
}

// placeOf returns the place of an element in the list, or -1. Markers that
// outlive their elements can pile up without end, so the search has a bound.
func (t *tree) placeOf(id int32) int {
	for i := len(t.active) - 1; id != 0 && i >= 0 && i >= len(t.active)-2*MaxDepth; i-- {
		if t.active[i].id == id {
			return i
		}
	}
	return -1
}

func (t *tree) isClosed(i int) bool {
	return i >= 0 && t.active[i].id != 0 && !t.isOpen[t.active[i].id]
}

func (t *tree) mustReopen() bool { return t.isClosed(len(t.active) - 1) }

// reopen is "reconstruct the active formatting elements".
func (t *tree) reopen() {
	i := len(t.active)
	for t.isClosed(i - 1) {
		i--
	}
	for ; i < len(t.active); i++ {
		t.copies += t.active[i].weight()
		t.push(t.active[i].kind, t.active[i].id)
	}
}

// closeLink ends the link that is active when another starts.
func (t *tree) closeLink(kind *tagKind) {
	i := t.lastActive(kind)
	if i < 0 {
		return
	}
	if id := t.active[i].id; t.isOpen[id] && t.findID(id, endsScope) == 0 {
		t.forget(i)
		t.remove(t.findID(id, 0))
	} else {
		t.adopt(kind)
	}
}

// adopt is the adoption agency algorithm, for the end tag of a formatting element.
func (t *tree) adopt(kind *tagKind) {
	if top := t.top(); top.kind == kind && top.id != 0 && t.placeOf(top.id) < 0 {
		t.pop()
		return
	}
	for range 8 {
		i := t.lastActive(kind)
		if i < 0 {
			t.popTo(t.find(kind, special))
			return
		}
		id := t.active[i].id
		at := t.findID(id, endsScope)
		if at == 0 && t.isOpen[id] {
			return
		}
		furthest := at + 1
		for at > 0 && furthest < len(t.stack) && t.stack[furthest].traits&special == 0 {
			furthest++
		}
		if at == 0 || furthest == len(t.stack) {
			t.popTo(at)
			t.forget(i)
			return
		}
		t.moveInto(at, furthest)
	}
}

// moveInto takes a formatting element from around a block, and puts a copy inside it.
func (t *tree) moveInto(at, furthest int) {
	element, bookmark := t.stack[at], int32(0)
	for i, step := furthest-1, 1; i > at; i, step = i-1, step+1 {
		place := t.placeOf(t.stack[i].id)
		if place >= 0 && step <= 3 {
			t.copied(place)
			if bookmark == 0 {
				bookmark = t.stack[i].id
			}
			continue
		} else if place >= 0 {
			t.forget(place)
		}
		t.remove(i)
		furthest--
	}
	place := t.placeOf(element.id)
	if t.copied(place); bookmark != 0 {
		f := t.active[place]
		t.forget(place)
		t.active = slices.Insert(t.active, t.placeOf(bookmark)+1, f)
	}
	was := t.stack[furthest].depth
	copy(t.stack[at:], t.stack[at+1:furthest+1])
	t.stack[furthest] = element
	for i := at; i <= furthest; i++ {
		t.stack[i].depth = t.stack[i-1].depth + 1
	}
	for i, by := furthest+1, t.stack[furthest].depth-was; by != 0 && i < len(t.stack); i++ {
		t.stack[i].depth += by
	}
}

func (t *tree) copied(place int) {
	t.elements++
	t.copies += t.active[place].weight()
}
