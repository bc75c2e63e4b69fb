// Package xpath has the browser evaluate expressions on a likeness of a guest's tree, since
// the real one has other names. The likeness is in a document with no window, and no guest holds it.
package xpath

import (
	"slices"
	"strings"

	"domita/vdoc"
	"domita/vtable/js"
)

var originalOf js.Note[js.Value] // the real node that one of a likeness stands for

// Original returns that node, or null.
func Original(node js.Value) js.Value { return originalOf.Get(node).Or(nil) }

type likeness struct {
	guest    vdoc.Guest
	document js.Value
	// context is the real node to start from, and start what stands for it.
	context, start js.Value
}

// Evaluate gives a real XPathResult, whose nodes are those of the likeness.
func Evaluate(g vdoc.Guest, expression string, context, resolver, kind js.Value) js.Pending {
	top := context.Get("ownerElement").Or(context)
	if mayLeaveContext(expression) {
		top = top.Call("getRootNode")
	}
	l := likeness{guest: g, context: context, document: vdoc.Implementation().Call("createDocument", nil, "")}
	if g.Owner(context).Factory().Get("contentType").Str() == "text/html" {
		l.document = vdoc.Inert().Call("cloneNode")
	}
	if l.copy(top); l.start.Nullish() {
		js.Throw("NotSupportedError", "such a node cannot be the context of an expression")
	}
	const firstSnapshot = 6
	if kind.Int() < firstSnapshot {
		watch(g, top, l.document)
	}
	return js.Tail(l.document, "evaluate", expression, l.start, resolver, kind)
}

// mayLeaveContext is false only for an expression that stays under its context node, as most do.
func mayLeaveContext(expression string) bool {
	for i := range len(expression) {
		if expression[i] == '/' && (i == 0 || !strings.Contains("./])", expression[i-1:i]) && !isLetter(expression[i-1]) && !afterStep(expression[:i])) {
			return true
		}
	}
	return slices.ContainsFunc([]string{"..", "::", "id(", "id (", "lang", "and/", "or/", "div/", "mod/"}, func(sign string) bool {
		return strings.Contains(expression, sign)
	})
}

func isLetter(c byte) bool { return (c|0x20)-'a' < 26 }

func afterStep(before string) bool { return strings.HasSuffix(before, "/*") }

// copy returns the likeness of a node and all under it, or undefined for one that XPath does not know.
func (l *likeness) copy(node js.Value) (image js.Value) {
	switch kind := vdoc.TypeOf(node); {
	case kind == vdoc.DocumentNode || vdoc.IsVirtual(node):
		image = l.document
	case kind == vdoc.ElementNode:
		if _, nested := vdoc.Nested(node); nested {
			return js.Undefined
		}
		image = l.element(l.guest.Element(node))
	case kind == vdoc.AttributeNode:
		image = l.attribute(vdoc.AttrOf(node))
	case vdoc.Doctype.Has(node):
		return js.Undefined
	default:
		image = l.document.Call("importNode", node)
	}
	l.pair(node, image)
	for child := node.Get("firstChild"); !child.Nullish(); child = child.Get("nextSibling") {
		if copied := l.copy(child); !copied.Nullish() {
			image.Call("appendChild", copied)
		}
	}
	return image
}

func (l *likeness) pair(node, image js.Value) {
	if originalOf.Set(image, node); node.Is(l.context) {
		l.start = image
	}
}

func (l *likeness) element(e vdoc.Element) js.Value {
	name, namespace := vdoc.Tag(e.Value), e.Get("namespaceURI")
	if prefix := e.Get("prefix").Str(); prefix != "" {
		name = prefix + ":" + name
	}
	// The parser accepts names that the DOM's methods do not.
	image := l.document.Attempt("createElementNS", namespace, name)
	if image.Nullish() {
		image = l.document.Call("createElementNS", namespace, e.Get("localName"))
	}
	if e.Call("hasAttributes").Bool() {
		for _, a := range e.Attrs() {
			if copied := l.attribute(a); !copied.Nullish() {
				image.Call("setAttributeNode", copied)
				l.pair(a.Value, copied)
			}
		}
	}
	return image
}

func (l *likeness) attribute(a vdoc.Attr) js.Value {
	image := l.document.Attempt("createAttributeNS", a.Namespace(), a.Name)
	if image.Nullish() {
		image = l.document.Attempt("createAttribute", a.Name) // with a colon that is no prefix
	}
	if !image.Nullish() {
		image.Set("value", l.guest.AttrValue(a))
	}
	return image
}
