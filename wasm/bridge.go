//go:build js && wasm

package main

import (
	"strings"
	"unsafe"

	"github.com/hack-pad/safejs"

	"domita/vtable"
)

// The imports are those of web/kernel/host.ts. One that can throw returns a
// negative handle, since an exception must not unwind through Go.

//go:wasmimport kernel canonical
func importCanonical(handle int32) int32

//go:wasmimport kernel intern
func importIntern(name string) int32

//go:wasmimport kernel get
func importGet(handle, name int32) int32

//go:wasmimport kernel set
func importSet(handle, name, to int32) int32

//go:wasmimport kernel index
func importIndex(handle, i int32) int32

//go:wasmimport kernel call
func importCall(handle, name int32, args unsafe.Pointer, count int32) int32

//go:wasmimport kernel kind
func importKind(handle int32) int32

//go:wasmimport kernel same
func importSame(a, b int32) bool

//go:wasmimport kernel number
func importNumber(handle int32) float64

// importRead copies a value out if it fits. If not, it returns a larger size to try.
//
//go:wasmimport kernel read
func importRead(handle int32, into unsafe.Pointer, size int32) int32

//go:wasmimport kernel fromNumber
func importFromNumber(n float64) int32

//go:wasmimport kernel fromString
func importFromString(text string) int32

//go:wasmimport kernel fromName
func importFromName(name int32) int32

func canonical(handle int32) vtable.Value { return vtable.Value(importCanonical(handle)) }

// kernelHandle is the fifth of the handles that never change.
const kernelHandle = 4

type bridge struct {
	names   map[string]int32
	scratch [512]byte
}

func newBridge() *bridge { return &bridge{names: map[string]int32{}} }

func (b *bridge) name(name string) int32 {
	id, known := b.names[name]
	if !known {
		id = importIntern(name)
		b.names[name] = id
	}
	return id
}

func checked(handle int32) vtable.Value {
	if handle < 0 {
		panic(vtable.Thrown{})
	}
	return vtable.Value(handle)
}

func (*bridge) Kernel() vtable.Value { return kernelHandle }

func (b *bridge) Get(v vtable.Value, name string) vtable.Value {
	return checked(importGet(int32(v), b.name(name)))
}

func (b *bridge) Set(v vtable.Value, name string, to vtable.Value) {
	checked(importSet(int32(v), b.name(name), int32(to)))
}

func (*bridge) Index(v vtable.Value, i int) vtable.Value {
	return checked(importIndex(int32(v), int32(i)))
}

func (b *bridge) Call(v vtable.Value, name string, args []vtable.Value) vtable.Value {
	return checked(importCall(int32(v), b.name(name), unsafe.Pointer(unsafe.SliceData(args)), int32(len(args))))
}

func (*bridge) Kind(v vtable.Value) vtable.Kind   { return vtable.Kind(importKind(int32(v))) }
func (*bridge) Same(a, b vtable.Value) bool       { return importSame(int32(a), int32(b)) }
func (*bridge) Number(v vtable.Value) float64     { return importNumber(int32(v)) }
func (*bridge) FromNumber(n float64) vtable.Value { return vtable.Value(importFromNumber(n)) }

// Short strings are mostly the same few words, and the first so many are interned.
const (
	longestWord = 16
	mostNames   = 4096
)

func (b *bridge) FromString(s string) vtable.Value {
	if len(s) <= longestWord {
		if id, known := b.names[s]; known {
			return vtable.Value(importFromName(id))
		} else if len(b.names) < mostNames {
			return vtable.Value(importFromName(b.name(strings.Clone(s))))
		}
	}
	return vtable.Value(importFromString(s))
}

func (b *bridge) FromUTF8(text []byte) vtable.Value {
	return b.FromString(unsafe.String(unsafe.SliceData(text), len(text)))
}

func read(v vtable.Value, buffer []byte) []byte {
	for {
		n := int(importRead(int32(v), unsafe.Pointer(unsafe.SliceData(buffer)), int32(len(buffer))))
		if n <= len(buffer) {
			return buffer[:n]
		}
		buffer = make([]byte, n)
	}
}

func (*bridge) Bytes(v vtable.Value) []byte { return read(v, nil) }

func (b *bridge) String(v vtable.Value) string {
	text := read(v, b.scratch[:])
	if cap(text) == len(b.scratch) {
		return string(text)
	}
	return unsafe.String(unsafe.SliceData(text), len(text))
}

// Install goes through safejs: it is rare, and an exception comes back as an error.
func (*bridge) Install(description string) {
	if _, err := safejs.Global().Call("installInterface", description); err != nil {
		vtable.Throw("InvalidStateError", "an interface could not be installed")
	}
}
