package dom

import (
	. "domita/tamed/table"
	"domita/vdoc"
	"domita/vtable"
	"domita/vtable/js"
)

// A shadow root cannot hold a doctype, so a comment takes its place among a virtual document's children.

func init() {
	Declare(Interface{Name: "DocumentType", Members: With(childNode(), Members{
		"name publicId systemId": {When: vtable.Made, Get: func(c *Call) any { return realDoctype(c.This).Get(c.Member.Name) }},
	})})
}

// realDoctype returns the doctype that a node stands for, or undefined.
func realDoctype(node js.Value) js.Value {
	if vdoc.TypeOf(node) != vdoc.CommentNode {
		return js.Undefined
	}
	return vdoc.Doctype.Get(node)
}

func doctype(c *Call) any {
	for _, child := range c.This.Get("childNodes").Items() {
		if !realDoctype(child).Nullish() {
			return child
		}
	}
	return c.This.Get("doctype").Or(nil)
}

// notInDoctype is a method of Range that takes a boundary point. For some, a
// node of another tree has its own answer.
func notInDoctype(sameTreeOnly bool) Member {
	return Member{When: vtable.Made, Call: func(c *Call) any {
		if !realDoctype(c.Arg(0)).Nullish() && (!sameTreeOnly || c.Arg(0).Call("getRootNode").Is(c.This.Get("startContainer").Call("getRootNode"))) {
			js.Throw("InvalidNodeTypeError", "a boundary point cannot be in a doctype")
		}
		return c.Native()
	}}
}
