package table

import (
	"domita/vtable"
	"domita/vtable/js"
	"domita/vtable/seam"
)

var itemsOf js.Note[js.Value] // those of a collection that list has made

// List makes a static collection.
func List(name string, items []js.Value) js.Value {
	object := vtable.Make(name, js.Blank())
	itemsOf.Set(object, js.Of(items))
	return object
}

// ListMembers serve a collection that is native, or made by list.
func ListMembers() Members {
	return Members{
		"length": {When: vtable.Made, Get: func(c *Call) any { return itemsOf.Get(c.This).Or(c.This).Get("length") }},
		"item": {When: vtable.Made, Call: func(c *Call) any {
			if items := itemsOf.Get(c.This); !items.Nullish() {
				return items.Index(c.Arg(0).Int()).Or(nil)
			}
			return c.This.Call("item", c.Arg(0))
		}},
	}
}

// ItemByIndex serves a list whose IDL has indices but no item.
var ItemByIndex = Member{Call: func(c *Call) any { return c.This.Index(c.Arg(0).Int()).Or(nil) }}

// Entries serves the iteration of an interface of pairs.
var Entries = Method(func(c *Call) any { return js.Realm.Get("Array").Call("from", c.This) })

// Query makes a live collection for a selector in real form.
func Query(name string, root js.Value, selector string) js.Value {
	return vtable.Make(name, seam.LiveQuery(root, selector))
}
