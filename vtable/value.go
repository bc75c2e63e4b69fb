package vtable

// Value is a handle to a JavaScript value: a primitive, a real object or one of
// the kernel's records. It lives for one call, so Go never retains a node.
type Value int32

// These four always have the same handle.
const (
	Undefined Value = iota
	Null
	True
	False
)

// Kind is the JavaScript type of a Value.
type Kind int32

// The kernel knows these numbers.
const (
	Other Kind = iota
	String
	Number
	Object
)

// Host is all that Go can do to JavaScript. A method that meets an exception
// panics with Thrown. Property names must be constants: the host interns them.
type Host interface {
	Kernel() Value
	Get(v Value, name string) Value
	Set(v Value, name string, to Value)
	Index(v Value, i int) Value
	// Call calls a method, or v itself if the name is empty.
	Call(v Value, name string, args []Value) Value
	Kind(v Value) Kind
	Same(a, b Value) bool
	Number(v Value) float64
	String(v Value) string
	// Bytes copies out a string as UTF-8, or a Uint8Array.
	Bytes(v Value) []byte
	FromNumber(n float64) Value
	FromString(s string) Value
	FromUTF8(b []byte) Value
	// Install hands the kernel the description of an interface.
	Install(description string)
}

var host Host

// Connect gives the package its host.
func Connect(h Host) { host = h }

// Thrown is the panic that carries a JavaScript exception, which the kernel
// holds meanwhile, out of a handler.
type Thrown struct{}

// Fields becomes a new JavaScript object.
type Fields = map[string]any

// Of converts a Go value. []byte becomes a string.
func Of(x any) Value {
	switch x := x.(type) {
	case Value:
		return x
	case nil:
		return Null
	case bool:
		if x {
			return True
		}
		return False
	case string:
		return host.FromString(x)
	case []byte:
		return host.FromUTF8(x)
	case int:
		return host.FromNumber(float64(x))
	case float64:
		return host.FromNumber(x)
	case []Value:
		return listOf(x)
	case []string:
		return listOf(x)
	case []any:
		return listOf(x)
	case Fields:
		object := Kernel().Call("record")
		for name, field := range x {
			object.Set(name, field)
		}
		return object
	}
	panic("vtable: no JavaScript form for this type")
}

func listOf[T any](items []T) Value {
	list := Kernel().Call("list")
	for _, item := range items {
		list.Call("push", item)
	}
	return list
}

// Kernel is the object that holds the kernel's mechanisms (web/kernel/kernel.ts).
func Kernel() Value { return host.Kernel() }

// Realm is the global object of the private realm.
func Realm() Value { return Kernel().Get("realm") }

// Page is the container's window.
func Page() Value { return Kernel().Get("page") }

// New calls a constructor of the private realm.
func New(name string, args ...any) Value { return Realm().Get(name).New(args...) }

// Nullish reports whether v is null or undefined.
func (v Value) Nullish() bool { return v <= Null }

// Bool reports whether v is true.
func (v Value) Bool() bool { return v == True }

// Kind returns the JavaScript type of v.
func (v Value) Kind() Kind { return host.Kind(v) }

// Is is ===.
func (v Value) Is(w Value) bool { return v == w || v > False && w > False && host.Same(v, w) }

// Or returns v, or the fallback if v is nullish.
func (v Value) Or(fallback any) Value {
	if v.Nullish() {
		return Of(fallback)
	}
	return v
}

// Str returns a string, and "" for anything else.
func (v Value) Str() string {
	if v <= False {
		return ""
	}
	return host.String(v)
}

// Bytes returns a string as UTF-8, or the content of a Uint8Array.
func (v Value) Bytes() []byte { return host.Bytes(v) }

// Float returns a number, and 0 for anything else.
func (v Value) Float() float64 { return host.Number(v) }

// Int is Float, truncated.
func (v Value) Int() int { return int(v.Float()) }

// Get reads a property. As with ?., that of a nullish value is undefined.
func (v Value) Get(name string) Value {
	if v.Nullish() {
		return Undefined
	}
	return host.Get(v, name)
}

// Set writes a property.
func (v Value) Set(name string, to any) { host.Set(v, name, Of(to)) }

// Len reads length.
func (v Value) Len() int { return v.Get("length").Int() }

// Index reads an item of a list.
func (v Value) Index(i int) Value { return host.Index(v, i) }

// Items copies a list.
func (v Value) Items() []Value {
	items := make([]Value, v.Len())
	for i := range items {
		items[i] = v.Index(i)
	}
	return items
}

var arguments []Value

// Call calls a method that cannot run guest code. Use Call.Later for one that can.
func (v Value) Call(name string, args ...any) Value {
	// Converting an argument can make a call of its own, so they go on a stack.
	base := len(arguments)
	defer func() { arguments = arguments[:base] }()
	for _, arg := range args {
		converted := Of(arg)
		arguments = append(arguments, converted)
	}
	return host.Call(v, name, arguments[base:])
}

// New calls v as a constructor.
func (v Value) New(args ...any) Value {
	return Kernel().Call("construct", append([]any{v}, args...)...)
}

// Notes returns the record in which Go keeps what it knows of a real object.
// The kernel holds it, weakly, so that it outlives a restart of Go.
func (v Value) Notes() Value { return Kernel().Call("notes", v) }

// Note reads one of the Notes without creating the record.
func (v Value) Note(name string) Value { return Kernel().Call("peek", v).Get(name) }

// Keep returns a property, which it first sets to what create returns if it is missing.
func (v Value) Keep(name string, create func() any) Value {
	kept := v.Get(name)
	if kept.Nullish() {
		kept = Of(create())
		v.Set(name, kept)
	}
	return kept
}

// Attempt calls a method or reads a property, and gives undefined in place of an exception.
func (v Value) Attempt(name string, args ...any) Value {
	return Kernel().Call("attempt", append([]any{v, name}, args...)...)
}

// Has is the in operator.
func (v Value) Has(name string) bool { return Kernel().Call("has", v, name).Bool() }

// Keys is Object.keys.
func (v Value) Keys() []Value { return Realm().Get("Object").Call("keys", v).Items() }

// Spread is Array.from.
func (v Value) Spread() []Value { return Realm().Get("Array").Call("from", v).Items() }

// Make creates the real side of an object that the browser does not supply.
func Make(iface string, state any) Value { return Kernel().Call("make", iface, state) }
