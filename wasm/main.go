//go:build js && wasm

// Command wasm is the WebAssembly module: the bridge between the kernel and the
// packages that decide.
package main

import (
	"runtime/debug"
	"unsafe"

	"domita/sanitizer"
	_ "domita/tamed"
	_ "domita/vdoc/attach"
	"domita/vtable"
	"domita/vtable/js"
	"domita/vtable/seam"
)

// The kernel calls these, which the linter cannot see.
var _ = []any{exportCall, exportCheck, exportInbox}

func main() {
	// The live heap is small, so the default would collect during every large call.
	debug.SetGCPercent(200)
	js.Connect(newBridge())
	sanitizer.UseRegExp(compileRegExp)
	select {}
}

func call(id, op, base, count int32) int32 {
	frame := struct {
		call vtable.Call
		args [4]js.Value
	}{call: vtable.Call{Guest: seam.Guest(canonical(base)), This: canonical(base + 1)}}
	frame.call.Args = frame.args[:0]
	for i := range count {
		frame.call.Args = append(frame.call.Args, canonical(base+2+i))
	}
	result, ok := vtable.Dispatch(id, seam.Op(op), &frame.call)
	if !ok {
		return -1
	}
	return int32(result)
}

// checking is where the kernel copies a short value for check.
var checking [seam.InboxSize]byte

func inbox() unsafe.Pointer { return unsafe.Pointer(&checking) }

var verdicts = [...]seam.Verdict{
	sanitizer.AsWritten: seam.VerdictAsWritten, sanitizer.WithPrefix: seam.VerdictWithPrefix, sanitizer.InFull: seam.VerdictInFull,
}

func check(nominal, length int32) int32 {
	return int32(verdicts[sanitizer.Type(nominal).Check(checking[:length])])
}
