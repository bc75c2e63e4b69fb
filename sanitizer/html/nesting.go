package html

import (
	"strings"

	"domita/sanitizer"
)

// nesting follows the open elements closely enough to bound their depth and
// to tell SVG and MathML from HTML. Safety does not depend on it.
type nesting struct {
	stack       []opened
	foreignBase bool
}

type opened struct {
	element *sanitizer.Element
	// foreign is true if the element's children are SVG or MathML.
	foreign bool
}

// HoldsHTML reports whether the children of an SVG or MathML element are HTML.
func HoldsHTML(tag string) bool {
	return strings.Contains(" foreignobject desc title mi mo mn ms mtext ", " "+tag+" ")
}

func leavesForeignContent(tag string) bool {
	const tags = " b big blockquote body br center code dd div dl dt em embed h1 h2 h3 h4 h5 h6 head hr i img li listing" +
		" menu meta nobr ol p pre ruby s small span strong strike sub sup table tt u ul var "
	return strings.Contains(tags, " "+tag+" ")
}

func (n *nesting) foreign() bool {
	if len(n.stack) == 0 {
		return n.foreignBase
	}
	return n.stack[len(n.stack)-1].foreign
}

// enter closes what a start tag closes, and reports whether it is SVG or MathML.
func (n *nesting) enter(element *sanitizer.Element) bool {
	if n.foreign() && leavesForeignContent(element.Name) {
		for len(n.stack) > 0 && n.foreign() {
			n.truncate(len(n.stack) - 1)
		}
		return false
	}
	if element.OptionalEnd || element.Name == "a" {
		for i := len(n.stack) - 1; i >= 0 && i >= len(n.stack)-8; i-- {
			if open := n.stack[i].element; open.Name == element.Name {
				n.truncate(i)
				break
			} else if !open.OptionalEnd {
				break
			}
		}
	}
	return n.foreign() || element.Name == "svg" || element.Name == "math"
}

func (n *nesting) push(element *sanitizer.Element, foreign bool) (depth int) {
	n.stack = append(n.stack, opened{element, foreign && !HoldsHTML(element.Name)})
	return len(n.stack)
}

// find returns the depth of the innermost open element of a name, or -1.
func (n *nesting) find(element *sanitizer.Element) int {
	for i := len(n.stack) - 1; i >= 0; i-- {
		if n.stack[i].element.Name == element.Name {
			return i
		}
	}
	return -1
}

func (n *nesting) truncate(depth int) { n.stack = n.stack[:depth] }
