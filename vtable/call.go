package vtable

// Handler decides one operation and returns its result, which Of converts and
// the kernel then wraps. It never runs guest code: it leaves that for Later.
type Handler func(c *Call) any

// Call is one operation by a guest, with its brand checked and its arguments
// already coerced to primitives, real objects and copies.
type Call struct {
	// Guest is the kernel's record of the guest (web/kernel/guest.ts).
	Guest Value
	// This is the real receiver.
	This Value
	Args []Value
	// Member is nil in a service.
	Member *Member
	op     Op
}

// Op is what is done to a member. Deleting and enumerating are calls to the
// members that an interface's Named gives.
type Op int32

// The kernel knows these numbers.
const (
	Read Op = iota
	Write
	Invoke
)

// Arg returns an argument, or undefined.
func (c *Call) Arg(i int) Value {
	if i < len(c.Args) {
		return c.Args[i]
	}
	return Undefined
}

// Str returns an argument that is a string, or "".
func (c *Call) Str(i int) string { return c.Arg(i).Str() }

// Rest returns the arguments from one on, ready to be passed to another call.
func (c *Call) Rest(from int) (args []any) {
	for _, arg := range c.Args[min(from, len(c.Args)):] {
		args = append(args, arg)
	}
	return args
}

// Later has the kernel call a method once Go has returned, so that no guest
// frame ever sits above a Go frame. Calls run in order until one throws.
func (c *Call) Later(v Value, method string, args ...any) { later(Invoke, false, v, method, args) }

// LaterSet is Later for writing a property.
func (c *Call) LaterSet(v Value, name string, to any) { later(Write, false, v, name, []any{to}) }

// Tail is Later for the call whose result is the handler's.
func (c *Call) Tail(v Value, method string, args ...any) any {
	later(Invoke, true, v, method, args)
	return Undefined
}

// Then runs a service after what is already waiting.
func (c *Call) Then(service string, this Value, args ...any) {
	c.Later(c.Guest, "service", append([]any{service, this}, args...)...)
}

// Callback returns a function that runs a service with this and args, followed
// by its own arguments. It does nothing once the guest is disposed.
func (c *Call) Callback(service string, this Value, args ...any) Value {
	return c.Guest.Call("callback", append([]any{service, this}, args...)...)
}

// Native applies the real operation to the call's receiver and arguments.
func (c *Call) Native() any {
	args := c.Rest(0)
	switch c.op {
	case Read:
		return c.This.Get(c.Member.Name)
	case Write:
		c.LaterSet(c.This, c.Member.Name, args[0])
		return Undefined
	}
	return c.Tail(c.This, c.Member.Name, args...)
}

// On applies the real operation to another receiver at once, so it must be one that runs no guest code.
func (c *Call) On(receiver Value) Value {
	switch c.op {
	case Read:
		return receiver.Get(c.Member.Name)
	case Write:
		receiver.Set(c.Member.Name, c.Arg(0))
		return Undefined
	}
	return receiver.Call(c.Member.Name, c.Rest(0)...)
}

func later(op Op, isResult bool, v Value, name string, args []any) {
	Kernel().Call("later", append([]any{op == Write, isResult, v, name}, args...)...)
}

// Exception is the panic by which a handler throws to the guest.
type Exception struct{ Name, Message string }

// Throw ends the handler with a DOMException, or a TypeError or RangeError.
// What it left for Later does not happen.
func Throw(name, message string) { panic(Exception{name, message}) }
