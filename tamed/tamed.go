// Package tamed declares the DOM as a guest sees it, one family of interfaces
// to a file. A member's signature comes from idl.txt; a declaration says only
// whether it exists for guests and what must be decided about it.
package tamed

import (
	_ "embed"

	"domita/vdoc"
	"domita/vtable"
)

//go:embed idl.txt
var idl string

func init() { vtable.UseIDL(idl) }

type (
	iface    = vtable.Interface
	member   = vtable.Member
	members  = vtable.Members
	withheld = vtable.Withheld
	call     = vtable.Call
	value    = vtable.Value
	fields   = vtable.Fields
)

const (
	undefined = vtable.Undefined
	null      = vtable.Null
)

var (
	declare = vtable.Declare
	serve   = vtable.Serve
	throw   = vtable.Throw
	guestOf = vdoc.GuestOf
)

// The usual reasons for withholding a member.
const (
	unsettled   = "it is experimental, or not in browsers yet"
	shadowDOM   = "guests cannot have shadow roots or custom elements"
	wholePage   = "it acts on, or tells of, the container's whole page"
	unvetted    = "it is another road to something that is vetted elsewhere"
	devices     = "it reaches the user's devices or accounts"
	streams     = "streams are not tamed"
	obsolete    = "it is obsolete"
	otherFrames = "it belongs to frames and plug-ins"
)

// signatures of members that the IDL does not have.
const (
	noArgs    = "operation\t\t[]"
	oneString = "operation\trequired=1\t[\"string\"]"
)

func get(handler vtable.Handler) member { return member{Get: handler} }

func method(handler vtable.Handler) member { return member{Call: handler} }

func property(get, set vtable.Handler) member { return member{Get: get, Set: set} }

// same is an attribute whose object is made once.
func same(handler vtable.Handler) member { return member{Get: handler, Same: true} }

// hidden is a member that only the kernel's proxies use.
func hidden(signature string, handler vtable.Handler) member {
	return member{Call: handler, Signature: signature}
}

func reflects(attribute string) member { return member{Attr: attribute} }

func returns(result any) vtable.Handler { return func(*call) any { return result } }

var nothing = returns(undefined)

func constant(result any) member { return member{Get: returns(result), Set: nothing} }

// measured is a plain member whose result depends on layout.
var measured = member{Layout: true}

// made is an attribute whose object Domita makes and that has no state.
func made(name string) member {
	return same(func(*call) any { return vtable.Make(name, fields{}) })
}

// ended is a constructor whose object has a method called when the guest ends.
func ended(method string, construct func(c *call) value) member {
	return member{Call: func(c *call) any {
		object := construct(c)
		c.Guest.Call("endWith", object, method)
		return object
	}}
}

// tiedTo is the Tie of an interface whose node lies at a path of attributes.
func tiedTo(path ...string) func(value) value {
	return func(object value) value {
		for _, name := range path {
			object = object.Get(name)
		}
		return object
	}
}

// list makes a static collection.
func list(name string, items []value) value { return vtable.Make(name, fields{"items": items}) }

// listMembers serve a collection that is native, or made by list.
func listMembers() members {
	return members{
		"length": {When: vtable.Made, Get: func(c *call) any { return c.This.Get("items").Or(c.This).Get("length") }},
		"item": {When: vtable.Made, Call: func(c *call) any {
			if items := c.This.Get("items"); !items.Nullish() {
				return items.Index(c.Arg(0).Int()).Or(nil)
			}
			return c.This.Call("item", c.Arg(0))
		}},
	}
}

// itemByIndex serves a list whose IDL has indices but no item.
var itemByIndex = member{Signature: "operation\trequired=1\t[\"number\"]", Call: func(c *call) any { return c.This.Index(c.Arg(0).Int()).Or(nil) }}

// with adds members to others.
func with(base, more members) members {
	for name, m := range more {
		base[name] = m
	}
	return base
}
