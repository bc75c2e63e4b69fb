package html

import (
	"strings"

	"domita/sanitizer"
)

// nesting follows the open elements as they were written, closely enough to
// tell SVG and MathML from HTML. Safety does not depend on it.
type nesting struct {
	stack       []opened
	foreignBase bool
	// names counts the names in stack[:counted], so that a stray end tag costs no search.
	names   map[string]int
	counted int
	// base is the place of the outermost elements.
	base place
	tidy tidiness
}

type opened struct {
	element *sanitizer.Element
	// foreign is true if the element's children are SVG or MathML.
	foreign bool
	place   place
}

// HoldsHTML reports whether the children of an SVG or MathML element are HTML.
func HoldsHTML(tag string) bool {
	return strings.Contains(" foreignobject desc title mi mo mn ms mtext ", " "+tag+" ")
}

func (n *nesting) foreign() bool {
	if len(n.stack) == 0 {
		return n.foreignBase
	}
	return n.stack[len(n.stack)-1].foreign
}

// enter closes what a start tag closes, and reports whether it is SVG or MathML.
func (n *nesting) enter(element *sanitizer.Element) bool {
	if n.foreign() && tagTraits[element.Name]&breaksOut != 0 {
		n.tidy.lost = true
		for len(n.stack) > 0 && n.foreign() {
			n.truncate(len(n.stack) - 1)
		}
		return false
	}
	if element.OptionalEnd || element.Name == "a" {
		for i := len(n.stack) - 1; i >= 0 && i >= len(n.stack)-8; i-- {
			if open := n.stack[i].element; open.Name == element.Name {
				n.tidy.lost = true
				n.truncate(i)
				break
			} else if !open.OptionalEnd {
				break
			}
		}
	}
	return n.foreign() || element.Name == "svg" || element.Name == "math"
}

// written notes a start tag of the output, and returns the place inside it.
func (n *nesting) written(element *sanitizer.Element) place {
	if len(n.stack) == 0 {
		return n.tidy.start(element, &n.base, n.foreignBase)
	}
	top := &n.stack[len(n.stack)-1]
	return n.tidy.start(element, &top.place, top.foreign)
}

func (n *nesting) push(element *sanitizer.Element, foreign bool, inner place) (depth int) {
	n.stack = append(n.stack, opened{element, foreign && !HoldsHTML(element.Name), inner})
	if len(n.stack) > tidyDepth {
		n.tidy.lost = true
	}
	return len(n.stack)
}

// find returns the depth of the innermost open element of a name, or -1.
func (n *nesting) find(element *sanitizer.Element) int {
	i := len(n.stack) - 1
	if i >= 0 && n.stack[i].element == element {
		return i
	}
	n.tidy.lost = true
	if n.names == nil {
		n.names = map[string]int{}
	}
	for ; n.counted <= i; n.counted++ {
		n.names[n.stack[n.counted].element.Name]++
	}
	if n.names[element.Name] == 0 {
		return -1
	}
	for n.stack[i].element.Name != element.Name {
		i--
	}
	return i
}

func (n *nesting) truncate(depth int) {
	for ; n.counted > depth; n.counted-- {
		n.names[n.stack[n.counted-1].element.Name]--
	}
	n.stack = n.stack[:depth]
}
