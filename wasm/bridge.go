//go:build js && wasm

package main

import (
	"strings"
	"unsafe"

	"github.com/hack-pad/safejs"

	"domita/vtable/js"
)

// bridge is the js.Host over the imports of seam.gen.go.
type bridge struct {
	names   map[string]int32
	recent  [1024]knownName
	scratch [512]byte
}

type knownName struct {
	text *byte
	size int
	id   int32
}

// slot gives the place in the cache for a constant, which its address identifies, and nil for any other string.
func (b *bridge) slot(name string) *knownName {
	address := uintptr(unsafe.Pointer(unsafe.StringData(name)))
	if address == 0 || address >= uintptr(unsafe.Pointer(&checking)) { // constants lie below all variables
		return nil
	}
	return &b.recent[(address+address>>10)%uintptr(len(b.recent))]
}

func (k *knownName) holds(name string) bool {
	return k != nil && k.text == unsafe.StringData(name) && k.size == len(name)
}

func newBridge() *bridge { return &bridge{names: map[string]int32{}} }

func (b *bridge) name(name string) int32 {
	slot := b.slot(name)
	if slot.holds(name) {
		return slot.id
	}
	id, known := b.names[name]
	if !known {
		id = importIntern(name)
		b.names[name] = id
	}
	if slot != nil {
		*slot = knownName{unsafe.StringData(name), len(name), id}
	}
	return id
}

func checked(handle int32) js.Value {
	if handle < 0 {
		panic(js.Thrown{})
	}
	return js.Value(handle)
}

func (b *bridge) Get(v js.Value, name string) js.Value {
	return checked(importGet(int32(v), b.name(name)))
}

func (b *bridge) Set(v js.Value, name string, to js.Value) {
	checked(importSet(int32(v), b.name(name), int32(to)))
}

func (*bridge) Index(v js.Value, i int) js.Value {
	return checked(importIndex(int32(v), int32(i)))
}

func (b *bridge) Call(v js.Value, name string, args []js.Value) js.Value {
	return checked(importCall(int32(v), b.name(name), start(args), int32(len(args))))
}

func (*bridge) Construct(v js.Value, args []js.Value) js.Value {
	return checked(importConstruct(int32(v), start(args), int32(len(args))))
}

func (b *bridge) Later(effect js.Effect, v js.Value, name string, args []js.Value) {
	importLater(int32(effect), int32(v), b.name(name), start(args), int32(len(args)))
}

func (*bridge) List(items []js.Value) js.Value {
	return js.Value(importList(start(items), int32(len(items))))
}
func (*bridge) Blank() js.Value { return js.Value(importRecord()) }

func start(values []js.Value) unsafe.Pointer { return unsafe.Pointer(unsafe.SliceData(values)) }

func (*bridge) Note(v js.Value, key js.Key) js.Value {
	return js.Value(importNote(int32(v), int32(key)))
}

func (*bridge) SetNote(v js.Value, key js.Key, to js.Value) {
	checked(importSetNote(int32(v), int32(key), int32(to)))
}

func (*bridge) Kind(v js.Value) js.Kind       { return js.Kind(importKind(int32(v))) }
func (*bridge) Same(a, b js.Value) bool       { return importSame(int32(a), int32(b)) }
func (*bridge) Number(v js.Value) float64     { return importNumber(int32(v)) }
func (*bridge) FromNumber(n float64) js.Value { return js.Value(importFromNumber(n)) }

// Short strings are mostly the same few words, and the first so many are interned.
const (
	longestWord = 16
	mostNames   = 4096
)

func (b *bridge) FromString(s string) js.Value {
	if slot := b.slot(s); slot.holds(s) || slot != nil && len(s) <= 4*longestWord {
		return js.Value(importFromName(b.name(s)))
	} else if len(s) <= longestWord {
		if id, known := b.names[s]; known {
			return js.Value(importFromName(id))
		} else if len(b.names) < mostNames {
			return js.Value(importFromName(b.name(strings.Clone(s))))
		}
	}
	return js.Value(importFromString(s))
}

func (b *bridge) FromUTF8(text []byte) js.Value {
	return b.FromString(unsafe.String(unsafe.SliceData(text), len(text)))
}

func read(v js.Value, buffer []byte) []byte {
	for {
		n := int(importRead(int32(v), unsafe.Pointer(unsafe.SliceData(buffer)), int32(len(buffer))))
		if n <= len(buffer) {
			return buffer[:n]
		}
		buffer = make([]byte, n)
	}
}

func (*bridge) Bytes(v js.Value, buffer []byte) []byte { return read(v, buffer) }

func (b *bridge) String(v js.Value) string {
	text := read(v, b.scratch[:])
	if cap(text) == len(b.scratch) {
		return string(text)
	}
	return unsafe.String(unsafe.SliceData(text), len(text))
}

// CallGlobal goes through safejs: it is rare, and an exception comes back as an error.
func (*bridge) CallGlobal(name, argument string) {
	if _, err := safejs.Global().Call(name, argument); err != nil {
		js.Throw("InvalidStateError", name+" failed")
	}
}
