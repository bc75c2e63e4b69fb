package main

import "slices"

// Before each call, Go's code pushes the return address on its own stack, and passes zero for resumeLocal. That
// is a fifth of all code. So the caller passes the address instead, and the function that it calls pushes it.
// An address has the function's number above its lowest 16 bits, which tells it from a place at which to resume.

// firstAddress is above every such place.
const firstAddress = 1 << 16

// push is how the compiler does it, up to the address and the store.
var push = []instruction{
	with(localGet, stackLocal), with(i32Const, 8), {op: i32Sub}, with(localTee, stackLocal), with(globalSet, stackGlobal), with(localGet, stackLocal),
}

var storeAddress = instruction{op: i64Store, align: 3}

// prologue pushes an address, if that is what resumeLocal holds, and then does more.
func prologue(more ...instruction) []instruction {
	return slices.Concat(
		[]instruction{with(globalGet, stackGlobal), with(localSet, stackLocal)},
		[]instruction{with(localGet, resumeLocal), with(i32Const, firstAddress), {op: i32AtLeast}, with(ifThen, noResult)},
		push, []instruction{with(localGet, resumeLocal), {op: extend}, storeAddress}, more, []instruction{{op: end}},
	)
}

func sameAs(a, b instruction) bool { return a.op == b.op && a.operand == b.operand }

func startsWith(code []instruction, start ...instruction) bool {
	return len(code) >= len(start) && slices.EqualFunc(code[:len(start)], start, sameAs)
}

// passAddresses rewrites the direct calls of the functions that have a prologue.
func passAddresses(code []instruction, hasPrologue func(function int) bool) (out []instruction) {
	for ; len(code) > 0; code = code[1:] {
		if rest := code[min(len(push), len(code)):]; startsWith(code, push...) && len(rest) > 3 && rest[0].op == i64Const &&
			startsWith(rest[1:], storeAddress, with(i32Const, 0)) && rest[3].op == call && hasPrologue(int(rest[3].operand)) &&
			rest[0].operand >= firstAddress && rest[0].operand < 1<<31 {
			out, code = append(out, with(i32Const, int(rest[0].operand))), rest[3:]
		}
		out = append(out, code[0])
	}
	return out
}
