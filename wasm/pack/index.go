package main

import (
	"bytes"
	"encoding/binary"
)

// The runtime finds a function's record by an index of buckets. Each covers 16 runs of 256 addresses, with the
// number of its first function and a byte to add for each run. A function has 65,536 addresses, so
// the index is a fifth of the module. With one run for each function it takes a few kilobytes.
const (
	runs       = 16
	bucketSize = 4 + runs
	// The description of the module starts with the table's address, and has the index's this much further on.
	indexField = 8 + 6*24
)

// shrinkIndex does that, unless the index or the code that reads it is not as expected.
func (t table) shrinkIndex(functions []function) {
	count := t.header(functionCount)
	description := bytes.Index(t.memory, binary.LittleEndian.AppendUint64(nil, uint64(t.at)))
	shift := t.findShift(functions)
	first := number(t.part(recordsPart))
	if description < 0 || shift == nil || first%runs != 0 {
		return
	}
	field := t.memory[description+indexField:]
	index := t.memory[number(field):]
	for i := range count {
		if number(index[i*runs*bucketSize:]) != i {
			return
		}
	}
	// The last function has buckets only as far as its code goes, and other data follows them.
	clear(index[:(count-1)*runs*bucketSize])
	for i := range count {
		bucket := index[i/runs*bucketSize:]
		binary.LittleEndian.PutUint32(bucket, uint32(i-i%runs))
		bucket[4+i%runs] = byte(i % runs)
	}
	// The runtime still subtracts the first function's whole address, for which the index's own makes up.
	shift.operand = 8
	binary.LittleEndian.PutUint32(field, uint32(number(field)+(first*runs-first/runs)*bucketSize))
}

// findShift finds the one constant by which the runtime makes an address of a function's number.
func (t table) findShift(functions []function) (shift *instruction) {
	for n, f := range functions[:min(len(functions), t.header(functionCount))] {
		if string(t.nameOf(n)) != "runtime.findfunc\x00" {
			continue
		}
		for at := range f.code {
			if startsWith(f.code[at:], with(i64Const, 16), instruction{op: i64ShiftLeft}) {
				if shift != nil {
					return nil
				}
				shift = &f.code[at]
			}
		}
	}
	return shift
}
