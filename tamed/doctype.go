package tamed

import (
	"domita/vdoc"
	"domita/vtable"
)

// A shadow root cannot hold a doctype, so a comment takes its place among a
// virtual document's children. Its notes hold the real one.

func init() {
	declare(iface{Name: "DocumentType", Members: with(childNode(), members{
		"name publicId systemId": {When: vtable.Made, Get: func(c *call) any { return realDoctype(c.This).Get(c.Member.Name) }},
	})})
}

// realDoctype returns the doctype that a node stands for, or undefined.
func realDoctype(node value) value {
	if vdoc.TypeOf(node) != vdoc.CommentNode {
		return undefined
	}
	return node.Note("doctype")
}

func addDoctype(d vdoc.Document, original value) {
	if !original.Nullish() {
		comment := vtable.Make("DocumentType", d.Factory().Call("createComment", "doctype"))
		comment.Notes().Set("doctype", original.Call("cloneNode"))
		d.Call("prepend", comment)
	}
}

func doctype(c *call) any {
	for _, child := range c.This.Get("childNodes").Items() {
		if !realDoctype(child).Nullish() {
			return child
		}
	}
	return c.This.Get("doctype").Or(nil)
}

// notInDoctype is a method of Range that takes a boundary point. For some, a
// node of another tree has its own answer.
func notInDoctype(sameTreeOnly bool) member {
	return member{When: vtable.Made, Call: func(c *call) any {
		if !realDoctype(c.Arg(0)).Nullish() && (!sameTreeOnly || c.Arg(0).Call("getRootNode").Is(c.This.Get("startContainer").Call("getRootNode"))) {
			throw("InvalidNodeTypeError", "a boundary point cannot be in a doctype")
		}
		return c.Native()
	}}
}
