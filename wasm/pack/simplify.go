package main

// narrower maps each load of an i64 to the load of its lower half.
var narrower = map[byte]instruction{
	0x29: {op: 0x28, align: 2}, 0x34: {op: 0x28, align: 2}, 0x35: {op: 0x28, align: 2},
	0x30: {op: 0x2c}, 0x31: {op: 0x2d}, 0x32: {op: 0x2e, align: 1}, 0x33: {op: 0x2f, align: 1},
}

// opposite maps each comparison of integers to the one that gives the other answer.
var opposite = func() map[byte]byte {
	all := map[byte]byte{}
	for _, equal := range []byte{i32Eqz + 1, i64Eqz + 1} {
		// They go eq ne, and then lt gt le ge, each signed and unsigned.
		for _, pair := range [][2]byte{{0, 1}, {2, 8}, {3, 9}, {4, 6}, {5, 7}} {
			all[equal+pair[0]], all[equal+pair[1]] = equal+pair[1], equal+pair[0]
		}
	}
	return all
}()

// simplify shortens the sequences that come of Go's keeping every value in 64 bits.
// With stack, the function has a stackLocal.
func simplify(code []instruction, stack bool) (out []instruction) {
	for at := 0; at < len(code); at++ {
		if stack && foldOffset(code[at:]) {
			out = append(out, code[at])
			at += 4
			continue
		}
		out = append(out, code[at])
		for shorter := true; shorter; {
			out, shorter = shorten(out, stack)
		}
	}
	return out
}

// shorten replaces the last few instructions by fewer, if it can.
func shorten(code []instruction, stack bool) ([]instruction, bool) {
	n := len(code)
	back := func(steps int) instruction {
		if steps >= n {
			return instruction{op: nop}
		}
		return code[n-1-steps]
	}
	replace := func(count int, by ...instruction) ([]instruction, bool) { return append(code[:n-count], by...), true }
	switch last, before := back(0), back(1); {
	case last.op == wrap && before.op == extend:
		return replace(2)
	case last.op == wrap && before.op == i64Const:
		return replace(2, with(i32Const, int(int32(before.operand))))
	case last.op == wrap && narrower[before.op].op != 0:
		load := narrower[before.op]
		load.operand = before.operand
		return replace(2, load)
	case last.op == i64Eqz && before.op == extend:
		return replace(2, instruction{op: i32Eqz})
	case last.op == i32Eqz && opposite[before.op] != 0:
		return replace(2, instruction{op: opposite[before.op]})
	case (last.op == brIf || last.op == ifThen) && before.op == i32Eqz && back(2).op == i32Eqz:
		return replace(3, last)
	case last.op == unreachable && before.op == unreachable:
		return replace(1)
	case last.op == wrap && before.op == i64Add && back(2).op == i64Const && back(3).op == extend:
		return replace(4, with(i32Const, int(int32(back(2).operand))), instruction{op: i32Add})
	case stack && last.op == ret && before.op == i32Const && pops(code[:n-2]):
		// A return pops the frame, and then the return address. Only the global outlives it.
		count, size := 7, back(5).operand
		if pops(code[:n-count]) {
			count, size = 12, size+back(10).operand
		}
		return replace(count, with(localGet, stackLocal), with(i32Const, int(size)), instruction{op: i32Add}, with(globalSet, stackGlobal), before, last)
	}
	return code, false
}

// pops reports whether code ends by adding a constant to the stack pointer.
func pops(code []instruction) bool {
	last := code[max(0, len(code)-5):]
	return len(last) == 5 && last[0].is(localGet, stackLocal) && last[1].op == i32Const && last[2].op == i32Add &&
		last[3].is(localTee, stackLocal) && last[4].is(globalSet, stackGlobal)
}

// foldOffset reports whether code starts with an address on the stack whose offset it has moved to the load or store that uses it.
func foldOffset(code []instruction) bool {
	if len(code) < 6 || !code[0].is(localGet, stackLocal) || code[1].op != extend || code[2].op != i64Const || code[2].operand < 0 ||
		code[3].op != i64Add || code[4].op != wrap {
		return false
	}
	for at, above := 5, 0; at < len(code) && above >= 0; at++ {
		switch op := code[at].op; {
		case op >= firstLoad && op <= lastLoad && above == 0, op > lastLoad && op <= lastStore && above == 1:
			code[at].operand += code[2].operand
			return true
		case op == localGet || op == globalGet || op >= i32Const && op <= f64Const:
			above++
		case above > 0 && (op >= firstLoad && op <= lastLoad || op == wrap || op == extend || op == localTee || op == i64Eqz):
		case above > 1 && op >= i64Add && op <= i64Rotr:
			above--
		default:
			return false
		}
	}
	return false
}
