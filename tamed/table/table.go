// Package table is the vocabulary of the declarations in tamed, which import it
// with a dot so that a member takes one line.
package table

import (
	"domita/vdoc"
	"domita/vtable"
	"domita/vtable/js"
	"domita/vtable/seam"
)

type (
	// Interface declares an interface.
	Interface = vtable.Interface
	// Member declares an attribute or an operation.
	Member = vtable.Member
	// Members are keyed by their names.
	Members = vtable.Members
	// Withheld is keyed by reasons.
	Withheld = vtable.Withheld
	// Call is what a handler gets.
	Call = vtable.Call
)

// Declare adds interfaces.
func Declare(list ...Interface) { vtable.Declare(list...) }

// Extend adds to one what another standard defines.
func Extend(list ...Interface) { vtable.Extend(list...) }

// GuestOf returns the guest of a call.
func GuestOf(c *Call) vdoc.Guest { return vdoc.GuestOf(c) }

// The usual reasons for withholding a member.
const (
	Unsettled   = "it is experimental, or not in browsers yet"
	OneRegistry = "a guest has one registry of custom elements"
	WholePage   = "it acts on, or tells of, the container's whole page"
	Unvetted    = "it is another road to something that is vetted elsewhere"
	Devices     = "it reaches the user's devices or accounts"
	Streams     = "streams of media are not tamed"
	Obsolete    = "it is obsolete"
	OtherFrames = "it belongs to frames and plug-ins"
)

// Get is an attribute that a handler reads.
func Get(handler vtable.Handler) Member { return Member{Get: handler} }

// Method is an operation that a handler does.
func Method(handler vtable.Handler) Member { return Member{Call: handler} }

// Property is an attribute that handlers read and write.
func Property(get, set vtable.Handler) Member { return Member{Get: get, Set: set} }

// Same is an attribute whose object is made once.
func Same(handler vtable.Handler) Member { return Member{Get: handler, Same: true} }

// Lasting is an attribute of a node for which the kernel asks only once, when it has a guard.
func Lasting(when vtable.Guard, handler vtable.Handler) Member {
	return Member{When: when, Get: handler, Lasting: true}
}

// Reflects is a member that reflects an attribute of an element.
func Reflects(attribute string) Member { return Member{Attr: attribute} }

// Returns makes a handler that only gives a result.
func Returns(result any) vtable.Handler { return func(*Call) any { return result } }

// Nothing is a handler that has nothing to do.
func Nothing(*Call) any { return js.Undefined }

// Constant is an attribute that never changes.
func Constant(result any) Member { return Member{Get: Returns(result), Set: Nothing} }

// Measured is a plain member whose result depends on layout.
var Measured = Member{Layout: true}

// EventConstructor makes an event that can go no further than the guest's document.
var EventConstructor = Member{FastPath: seam.FastPathNewEvent}

// Made is an attribute whose object Domita makes and that has no state.
func Made(name string) Member {
	return Same(func(*Call) any { return vtable.Make(name, js.Blank()) })
}

// Ended is a constructor whose object has a method called when the guest ends.
func Ended(method string, construct func(c *Call) js.Value) Member {
	return Member{Call: func(c *Call) any {
		object := construct(c)
		c.Guest.EndWith(object, method)
		return object
	}}
}

// TiedTo is the Tie of an interface whose node lies at a path of attributes.
func TiedTo(path ...string) func(js.Value) js.Value {
	return func(object js.Value) js.Value {
		for _, name := range path {
			object = object.Get(name)
		}
		return object
	}
}

// With adds members to others.
func With(base, more Members) Members {
	for name, m := range more {
		base[name] = m
	}
	return base
}
