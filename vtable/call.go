package vtable

import (
	"domita/vtable/js"
	"domita/vtable/seam"
)

// Handler decides one operation and returns its result, which js.Of converts and
// the kernel then wraps. It never runs guest code: it leaves that for js.Later.
type Handler func(c *Call) any

// Call is one operation by a guest, with its brand checked and its arguments
// already coerced to primitives, real objects and copies. Deleting and
// enumerating are calls to the members that an interface's Named gives.
type Call struct {
	Guest seam.Guest
	// This is the real receiver.
	This   js.Value
	Args   js.Args
	Member *Member
	op     seam.Op
}

// Arg returns an argument, or undefined.
func (c *Call) Arg(i int) js.Value { return c.Args.At(i) }

// Str returns an argument that is a string, or "".
func (c *Call) Str(i int) string { return c.Arg(i).Str() }

// Rest returns the arguments from one on, ready to be passed to another call.
func (c *Call) Rest(from int) (args []any) {
	for _, arg := range c.Args[min(from, len(c.Args)):] {
		args = append(args, arg)
	}
	return args
}

// Native applies the real operation to the call's receiver and arguments.
func (c *Call) Native() any {
	switch c.op {
	case seam.OpRead:
		return c.This.Get(c.Member.Name)
	case seam.OpWrite:
		js.LaterSet(c.This, c.Member.Name, c.Arg(0))
		return js.Undefined
	}
	return js.Tail(c.This, c.Member.Name, c.Rest(0)...)
}

// On applies the real operation to another receiver at once, so it must be one that runs no guest code.
func (c *Call) On(receiver js.Value) js.Value {
	switch c.op {
	case seam.OpRead:
		return receiver.Get(c.Member.Name)
	case seam.OpWrite:
		receiver.Set(c.Member.Name, c.Arg(0))
		return js.Undefined
	}
	return receiver.Call(c.Member.Name, c.Rest(0)...)
}

// Make gives an object that the browser does not supply, or not as such, an interface.
func Make(iface string, object js.Value) js.Value {
	seam.Mark(object, iface, int(Made))
	return object
}
