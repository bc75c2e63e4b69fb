package js

// Value is a handle to a JavaScript value. It lives for one call, so Go never retains a node.
type Value int32

// These always have the same handle.
const (
	Undefined Value = HandleUndefined
	Null      Value = HandleNull
	True      Value = HandleTrue
	False     Value = HandleFalse
	// Kernel holds the kernel's mechanisms, which package seam calls.
	Kernel Value = HandleKernel
	// Realm is the global object of the private realm.
	Realm Value = HandleRealm
	// Page is the container's window.
	Page Value = HandlePage
)

// Args are the arguments of a call.
type Args []Value

// At returns an argument, or undefined.
func (a Args) At(i int) Value {
	if i < len(a) {
		return a[i]
	}
	return Undefined
}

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
func (v Value) Bytes() []byte { return host.Bytes(v, nil) }

// BytesIn is Bytes, in a buffer if that is large enough.
func (v Value) BytesIn(buffer []byte) []byte { return host.Bytes(v, buffer[:cap(buffer)]) }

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

// Call calls a method that cannot run guest code. Use Later for one that can.
func (v Value) Call(name string, args ...any) Value {
	defer pop(len(stack))
	return host.Call(v, name, push(args))
}

// New calls v as a constructor.
func (v Value) New(args ...any) Value {
	defer pop(len(stack))
	return host.Construct(v, push(args))
}

// New calls a constructor of the private realm.
func New(name string, args ...any) Value { return Realm.Get(name).New(args...) }

// Try gives undefined in place of a JavaScript exception, and null in place of undefined.
func Try(f func() Value) (result Value) {
	defer func() {
		if why := recover(); why != nil && why != (Thrown{}) {
			panic(why)
		}
	}()
	return f().Or(nil)
}

// Attempt is Try for calling a method.
func (v Value) Attempt(name string, args ...any) Value {
	return Try(func() Value { return v.Call(name, args...) })
}

// AttemptGet is Try for reading a property.
func (v Value) AttemptGet(name string) Value { return Try(func() Value { return v.Get(name) }) }

// Has is the in operator.
func (v Value) Has(name string) bool { return Realm.Get("Reflect").Call("has", v, name).Bool() }

// Keys is Object.keys.
func (v Value) Keys() []Value { return Realm.Get("Object").Call("keys", v).Items() }

// Spread is Array.from.
func (v Value) Spread() []Value { return Realm.Get("Array").Call("from", v).Items() }

// Interface returns the name of a real object's interface.
func (v Value) Interface() string {
	tag := Realm.Get("Object").Get("prototype").Get("toString").Call("call", v).Str()
	return tag[len("[object ") : len(tag)-1]
}

// Resolved makes a promise of a result.
func Resolved(result any) Value { return Realm.Get("Promise").Call("resolve", result) }
