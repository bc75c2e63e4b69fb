//go:build js && wasm

// Command wasm is the WebAssembly module: the bridge between the kernel and the
// packages that decide.
package main

import (
	"unsafe"

	"domita/sanitizer"
	_ "domita/tamed"
	"domita/vdoc"
	_ "domita/vdoc/attach"
	"domita/vtable"
	"domita/vtable/js"
	"domita/vtable/seam"
)

// The kernel calls these, which the linter cannot see.
var _ = []any{exportCall, exportCheck, exportInbox}

func main() {
	js.Connect(newBridge())
	sanitizer.UseRegExp(compileRegExp)
	select {}
}

// frames has one for each call under way, since the container's policy can make another.
var frames []*vtable.Call

var depth int

func call(id, op, base, count int32) int32 {
	op, fixed := op&(1<<seam.OpBits-1), op>>seam.OpBits
	if depth == len(frames) {
		frames = append(frames, &vtable.Call{})
	}
	frame := frames[depth]
	frame.Guest, frame.This, frame.Args = seam.Guest(handle(base, 0, fixed)), handle(base, 1, fixed), frame.Args[:0]
	for i := range count {
		frame.Args = append(frame.Args, handle(base, 2+i, fixed))
	}
	depth++
	result, ok := vtable.Dispatch(id, seam.Op(op), frame)
	depth--
	if !ok {
		return -1
	}
	return int32(result)
}

// handle gives that of a call's value. The kernel has said which of the first are primitives with a fixed one.
func handle(base, place, fixed int32) js.Value {
	if place >= seam.FixedPlaces {
		return js.Value(importCanonical(base + place))
	} else if code := fixed >> (3 * place) & 7; code != 0 {
		return js.Value(code - 1)
	}
	return js.Value(base + place)
}

// checking is where the kernel copies a short value for check.
var checking [seam.InboxSize]byte

func inbox() unsafe.Pointer { return unsafe.Pointer(&checking) }

var verdicts = [...]seam.Verdict{
	sanitizer.AsWritten: seam.VerdictAsWritten, sanitizer.WithPrefix: seam.VerdictWithPrefix, sanitizer.InFull: seam.VerdictInFull,
}

func check(nominal, length int32) int32 {
	switch value := checking[:length]; {
	case nominal < seam.PlainCSS:
		return int32(verdicts[sanitizer.Type(nominal).Check(value)])
	case nominal == seam.PlainCSS && vdoc.CSSSchema.Plain(value),
		nominal == seam.CanonicalURL && sanitizer.Canonical(unsafe.String(&checking[0], length)):
		return int32(seam.VerdictAsWritten)
	}
	return int32(seam.VerdictInFull)
}
