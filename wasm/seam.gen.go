// Code generated from vtable/seam/*.webidl; DO NOT EDIT.

//go:build js && wasm

package main

import "unsafe"

//go:wasmimport kernel canonical
func importCanonical(handle int32) int32

//go:wasmimport kernel intern
func importIntern(name string) int32

//go:wasmimport kernel get
func importGet(target int32, nameID int32) int32

//go:wasmimport kernel set
func importSet(target int32, nameID int32, to int32) int32

//go:wasmimport kernel index
func importIndex(list int32, place int32) int32

//go:wasmimport kernel call
func importCall(target int32, nameID int32, args unsafe.Pointer, count int32) int32

//go:wasmimport kernel construct
func importConstruct(target int32, args unsafe.Pointer, count int32) int32

//go:wasmimport kernel later
func importLater(effectID int32, target int32, nameID int32, args unsafe.Pointer, count int32)

//go:wasmimport kernel list
func importList(items unsafe.Pointer, count int32) int32

//go:wasmimport kernel record
func importRecord() int32

//go:wasmimport kernel note
func importNote(target int32, key int32) int32

//go:wasmimport kernel setNote
func importSetNote(target int32, key int32, to int32) int32

//go:wasmimport kernel kind
func importKind(handle int32) int32

//go:wasmimport kernel same
func importSame(a int32, b int32) bool

//go:wasmimport kernel number
func importNumber(handle int32) float64

// Copies a value out if it fits. If not, it returns a larger size to try.
//
//go:wasmimport kernel read
func importRead(handle int32, into unsafe.Pointer, size int32) int32

//go:wasmimport kernel fromNumber
func importFromNumber(n float64) int32

//go:wasmimport kernel fromString
func importFromString(text string) int32

//go:wasmimport kernel fromName
func importFromName(nameID int32) int32

// Runs a member, or the service with the id's complement. The guest, the
// receiver and the arguments have the handles from base on. It returns -1 if the handler throws.
//
//go:wasmexport call
func exportCall(id int32, op int32, base int32, count int32) int32 {
	return call(id, op, base, count)
}

//go:wasmexport inbox
func exportInbox() unsafe.Pointer {
	return inbox()
}

// Gives a Verdict on the value in the inbox.
//
//go:wasmexport check
func exportCheck(nominal int32, length int32) int32 {
	return check(nominal, length)
}
