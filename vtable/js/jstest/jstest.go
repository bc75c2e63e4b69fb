// Package jstest is a js.Host made of Go values, for testing decisions with no browser.
package jstest

import (
	"reflect"
	"testing"

	"domita/vtable/js"
)

// Object is a JavaScript object. A property that is a Method can be called. A
// list is a []any, a number is a float64, and nil is null.
type Object map[string]any

// Method is a function of JavaScript. It throws by panicking with js.Thrown.
type Method func(args ...any) any

// Effect is something that Go has left for later.
type Effect struct {
	Effect js.Effect
	Name   string
	Args   []any
}

type undefined struct{}

type note struct {
	object uintptr
	key    js.Key
}

// Host holds every value for as long as the test runs.
type Host struct {
	// Kernel, Realm and Page are the objects with fixed handles, for a test to furnish.
	Kernel, Realm, Page Object
	// Effects are those left so far. None is applied.
	Effects []Effect

	values []any
	notes  map[note]js.Value
}

// Connect makes a new Host the one that package js uses until the test ends.
func Connect(t *testing.T) *Host {
	h := &Host{Kernel: Object{}, Realm: Object{"Map": Method(newMap), "WeakSet": Method(newMap)}, Page: Object{}, notes: map[note]js.Value{}}
	h.values = []any{js.Undefined: undefined{}, js.Null: nil, js.True: true, js.False: false, js.Kernel: h.Kernel, js.Realm: h.Realm, js.Page: h.Page}
	js.Connect(h)
	t.Cleanup(func() { js.Connect(nil) })
	return h
}

// identity is what === compares.
func identity(value any) any {
	if object, ok := value.(Object); ok {
		return reflect.ValueOf(object).Pointer()
	}
	return value
}

// Map makes a Map with some entries.
func Map(entries map[any]any) Object {
	set := func(args ...any) any { entries[identity(args[0])] = args[len(args)-1]; return nil }
	return Object{
		"set": Method(set), "add": Method(set),
		"get": Method(func(args ...any) any { return entries[identity(args[0])] }),
		"has": Method(func(args ...any) any { _, has := entries[identity(args[0])]; return has }),
	}
}

func newMap(...any) any { return Map(map[any]any{}) }

// Returns makes a Method with one answer.
func Returns(result any) Method { return func(...any) any { return result } }

// Hold gives a Go value a handle.
func (h *Host) Hold(value any) js.Value {
	switch value.(type) {
	case nil, bool:
		return js.Of(value)
	}
	h.values = append(h.values, value)
	return js.Value(len(h.values) - 1)
}

// Value returns what a handle stands for.
func (h *Host) Value(v js.Value) any { return h.values[v] }

func (h *Host) all(handles []js.Value) (values []any) {
	for _, v := range handles {
		values = append(values, h.values[v])
	}
	return values
}

// Get is part of js.Host, as are all the methods below.
func (h *Host) Get(v js.Value, name string) js.Value {
	if list, ok := h.values[v].([]any); ok && name == "length" {
		return h.Hold(float64(len(list)))
	}
	object, _ := h.values[v].(Object)
	if property, has := object[name]; has {
		return h.Hold(property)
	}
	return js.Undefined
}

// Set writes a property.
func (h *Host) Set(v js.Value, name string, to js.Value) { h.values[v].(Object)[name] = h.values[to] }

// Index reads an item.
func (h *Host) Index(v js.Value, i int) js.Value { return h.Hold(h.values[v].([]any)[i]) }

// Call calls a Method, and throws if there is none.
func (h *Host) Call(v js.Value, name string, args []js.Value) js.Value {
	return h.Construct(h.Get(v, name), args)
}

// Construct calls a Method too.
func (h *Host) Construct(v js.Value, args []js.Value) js.Value {
	method, ok := h.values[v].(Method)
	if !ok {
		panic(js.Thrown{})
	}
	return h.Hold(method(h.all(args)...))
}

// Later adds to the Effects.
func (h *Host) Later(effect js.Effect, _ js.Value, name string, args []js.Value) {
	h.Effects = append(h.Effects, Effect{effect, name, h.all(args)})
}

// List makes a list.
func (h *Host) List(items []js.Value) js.Value { return h.Hold(h.all(items)) }

// Blank makes an Object.
func (h *Host) Blank() js.Value { return h.Hold(Object{}) }

func (h *Host) noteOf(v js.Value, key js.Key) note {
	object, _ := identity(h.values[v]).(uintptr)
	return note{object, key}
}

// Note reads a note.
func (h *Host) Note(v js.Value, key js.Key) js.Value { return h.notes[h.noteOf(v, key)] }

// SetNote writes one.
func (h *Host) SetNote(v js.Value, key js.Key, to js.Value) { h.notes[h.noteOf(v, key)] = to }

// Kind tells the types apart.
func (h *Host) Kind(v js.Value) js.Kind {
	switch h.values[v].(type) {
	case string:
		return js.KindString
	case float64:
		return js.KindNumber
	case Object, []any:
		return js.KindObject
	}
	return js.KindOther
}

// Same is ===.
func (h *Host) Same(a, b js.Value) bool { return identity(h.values[a]) == identity(h.values[b]) }

// Number reads a number.
func (h *Host) Number(v js.Value) float64 { n, _ := h.values[v].(float64); return n }

// String reads a string.
func (h *Host) String(v js.Value) string { s, _ := h.values[v].(string); return s }

// Bytes reads one as bytes.
func (h *Host) Bytes(v js.Value, _ []byte) []byte { return []byte(h.String(v)) }

// FromNumber makes a number.
func (h *Host) FromNumber(n float64) js.Value { return h.Hold(n) }

// FromString makes a string.
func (h *Host) FromString(s string) js.Value { return h.Hold(s) }

// FromUTF8 makes one of bytes.
func (h *Host) FromUTF8(b []byte) js.Value { return h.Hold(string(b)) }

// CallGlobal calls a Method of the Realm.
func (h *Host) CallGlobal(name, argument string) { h.Realm[name].(Method)(argument) }
