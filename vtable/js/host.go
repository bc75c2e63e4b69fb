// Package js lets Go use JavaScript's values: primitives, real objects and the
// kernel's own. It never holds one beyond a call, and never runs guest code.
package js

// Host is all that Go can do to JavaScript. A method that meets an exception
// panics with Thrown. Property names must be constants: the host interns them.
type Host interface {
	Get(v Value, name string) Value
	Set(v Value, name string, to Value)
	Index(v Value, i int) Value
	// Call calls a method, or v itself if the name is empty.
	Call(v Value, name string, args []Value) Value
	Construct(v Value, args []Value) Value
	// Later has the kernel do something once Go has returned.
	Later(effect Effect, v Value, name string, args []Value)
	List(items []Value) Value
	// Blank makes an object with no properties and no prototype.
	Blank() Value
	// Note reads what SetNote has kept for an object, which the kernel holds weakly.
	Note(v Value, key Key) Value
	SetNote(v Value, key Key, to Value)
	Kind(v Value) Kind
	Same(a, b Value) bool
	Number(v Value) float64
	String(v Value) string
	// Bytes copies out a string as UTF-8, or a Uint8Array, into a buffer or a larger one.
	Bytes(v Value, buffer []byte) []byte
	FromNumber(n float64) Value
	FromString(s string) Value
	FromUTF8(b []byte) Value
	// CallGlobal calls a function of the realm with a string.
	CallGlobal(name, argument string)
}

var host Host

// Connect gives the package its host.
func Connect(h Host) { host = h }

// CallGlobal is that of the Host.
func CallGlobal(name, argument string) { host.CallGlobal(name, argument) }

// Thrown is the panic that carries a JavaScript exception, which the kernel
// holds meanwhile, out of a handler.
type Thrown struct{}

// Exception is the panic by which a handler throws to the guest.
type Exception struct{ Name, Message string }

// Throw ends the handler with a DOMException, or a TypeError or RangeError.
// What it left for Later does not happen.
func Throw(name, message string) { panic(Exception{name, message}) }

// Check throws an error, if there is one.
func Check(err error) {
	if err != nil {
		Throw("Error", err.Error())
	}
}
