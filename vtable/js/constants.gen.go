// Code generated from vtable/seam/*.webidl; DO NOT EDIT.

package js

// The handles that never change.
const (
	HandleUndefined = 0
	HandleNull      = 1
	HandleTrue      = 2
	HandleFalse     = 3
	HandleKernel    = 4
	HandleRealm     = 5
	HandlePage      = 6
)

// The JavaScript type of a value.
type Kind int32

const (
	KindOther  Kind = 0
	KindString Kind = 1
	KindNumber Kind = 2
	KindObject Kind = 3
)

// What Go leaves for the kernel to do once it has returned.
type Effect int32

const (
	EffectCall    Effect = 0
	EffectTail    Effect = 1
	EffectAttempt Effect = 2
	EffectSet     Effect = 3
	EffectNote    Effect = 4
)
