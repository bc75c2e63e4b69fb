package table

import (
	"domita/vdoc"
	"domita/vtable"
	"domita/vtable/js"
	"domita/vtable/seam"
)

var (
	// Owner is the element that a list, map, style or other object belongs to.
	Owner js.Note[js.Value]
	// Attribute is the one attribute of it that the object stands for.
	Attribute js.Note[string]
)

// ElementOf returns the receiver, or the element that it belongs to.
func ElementOf(c *Call) vdoc.Element {
	if vdoc.TypeOf(c.This) == 0 {
		return GuestOf(c).Element(Owner.Get(c.This))
	}
	return GuestOf(c).Element(c.This)
}

// Belonging notes whose an object is, and returns it.
func Belonging(object, element js.Value, attribute string) js.Value {
	Owner.Set(object, element)
	if attribute != "" {
		Attribute.Set(object, attribute)
	}
	return object
}

// Owned is an attribute whose made object belongs to the receiver.
func Owned(name, attribute string) Member {
	return Same(func(c *Call) any { return Belonging(vtable.Make(name, js.Blank()), c.This, attribute) })
}

// Quickly gives such an attribute a fast path, which notes the Owner itself.
func Quickly(path seam.FastPath, m Member) Member {
	m.FastPath, m.Note = path, Owner.Key()
	return m
}

// DocumentOf returns a receiver that is a document.
func DocumentOf(c *Call) vdoc.Document { return vdoc.Document{Value: c.This} }

// OfPage is an attribute that only the guest's own document has a value for.
func OfPage(read func(g vdoc.Guest) any, otherwise any) Member {
	return Get(func(c *Call) any {
		if g := GuestOf(c); c.This.Is(g.Document().Value) {
			return read(g)
		}
		return otherwise
	})
}

// IsDocument reports whether a node is a document to a guest.
func IsDocument(node js.Value) bool {
	return vdoc.TypeOf(node) == vdoc.DocumentNode || vdoc.IsVirtual(node)
}
