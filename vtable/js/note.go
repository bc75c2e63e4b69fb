package js

import "unsafe"

// Noted is what a note can hold.
type Noted interface {
	bool | int | float64 | string | Value | Map
}

// Note is one thing that Go remembers about objects. The kernel holds it,
// weakly, so that it outlives a restart of Go.
//
// Declare it as a variable of a package, with a line on its meaning. Its address
// is its key, so no two can collide. Until it is set it reads as T's zero, or as a new Map.
type Note[T Noted] struct{ _ byte }

// Key tells one note from every other.
type Key uintptr

// Key gives the note's, for a fast path of the kernel to use.
func (n *Note[T]) Key() Key { return Key(unsafe.Pointer(n)) }

// Get reads the note of an object. What is no object has none.
func (n *Note[T]) Get(object Value) (noted T) {
	read(object, n.Key(), &noted)
	return noted
}

// Has reports whether the note is set, and not to null.
func (n *Note[T]) Has(object Value) bool { return !lookUp(object, n.Key()).Nullish() }

// Set writes the note.
func (n *Note[T]) Set(object Value, to T) { host.SetNote(object, n.Key(), Of(to)) }

// LaterSet writes the note after what is already waiting.
func (n *Note[T]) LaterSet(object Value, to T) {
	later(EffectNote, object, "", []any{int(n.Key()), to})
}

// Keep reads the note, which it first sets to what create returns if it is missing.
func (n *Note[T]) Keep(object Value, create func() T) T {
	if !n.Has(object) {
		n.Set(object, create())
	}
	return n.Get(object)
}

func lookUp(object Value, key Key) Value {
	if object <= False {
		return Undefined
	}
	return host.Note(object, key)
}

func read(object Value, key Key, into any) {
	v := lookUp(object, key)
	switch into := into.(type) {
	case *Value:
		*into = v
	case *bool:
		*into = v.Bool()
	case *string:
		*into = v.Str()
	case *int:
		*into = v.Int()
	case *float64:
		*into = v.Float()
	case *Map:
		if v.Nullish() {
			v = New("Map")
			host.SetNote(object, key, v)
		}
		*into = Map(v)
	}
}

// Global is one thing that Go remembers for the whole runtime. Declare it as a Note.
type Global[T Noted] struct{ note Note[T] }

// Get reads it.
func (g *Global[T]) Get() T { return g.note.Get(Kernel) }

// Set writes it.
func (g *Global[T]) Set(to T) { g.note.Set(Kernel, to) }

// Keep is that of a Note.
func (g *Global[T]) Keep(create func() T) T { return g.note.Keep(Kernel, create) }

// Map is a JavaScript Map, for keys that are not constants.
type Map Value

// Handle gives the Map as a Value.
func (m Map) Handle() Value { return Value(m) }

// Get returns the value under a key, or undefined.
func (m Map) Get(key any) Value { return Value(m).Call("get", key) }

// Has reports whether a key is there.
func (m Map) Has(key any) bool { return Value(m).Call("has", key).Bool() }

// Set puts a value under a key.
func (m Map) Set(key, to any) { Value(m).Call("set", key, to) }

// Delete removes a key, and reports whether it was there.
func (m Map) Delete(key any) bool { return Value(m).Call("delete", key).Bool() }

// Size counts the keys.
func (m Map) Size() int { return Value(m).Get("size").Int() }

// Keys lists the keys, the oldest first.
func (m Map) Keys() []Value { return Value(m).Call("keys").Spread() }

// Oldest returns the first of the Keys.
func (m Map) Oldest() Value { return Value(m).Call("keys").Call("next").Get("value") }
