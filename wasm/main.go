//go:build js && wasm

// Command wasm is the WebAssembly module: the bridge between the kernel and the
// packages that decide.
package main

import (
	"runtime/debug"
	"unsafe"

	"domita/sanitizer"
	_ "domita/tamed"
	"domita/vtable"
)

// The kernel calls these, which the linter cannot see.
var _ = []any{call, check, inboxAddress}

func main() {
	// The live heap is small, so the default would collect during every large call.
	debug.SetGCPercent(200)
	vtable.Connect(newBridge())
	sanitizer.UseRegExp(compileRegExp)
	select {}
}

// call runs a member or a service. The guest, the receiver and the arguments
// have the handles from base on. It returns -1 if the handler throws.
//
//go:wasmexport call
func call(id, op, base, count int32) int32 {
	frame := struct {
		call vtable.Call
		args [4]vtable.Value
	}{call: vtable.Call{Guest: canonical(base), This: canonical(base + 1)}}
	frame.call.Args = frame.args[:0]
	for i := range count {
		frame.call.Args = append(frame.call.Args, canonical(base+2+i))
	}
	result, ok := vtable.Dispatch(id, vtable.Op(op), &frame.call)
	if !ok {
		return -1
	}
	return int32(result)
}

// inbox is where the kernel copies a short value for check.
var inbox [1024]byte

//go:wasmexport inbox
func inboxAddress() unsafe.Pointer { return unsafe.Pointer(&inbox) }

// check is the hot path: it vets the value in the inbox by a nominal type.
//
//go:wasmexport check
func check(nominal, length int32) int32 {
	return int32(sanitizer.Type(nominal).Check(inbox[:length]))
}
