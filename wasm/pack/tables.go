package main

import (
	"bytes"
	"encoding/binary"
	"slices"
)

// tableStart begins the runtime's table of functions, in the format that Go has had since 1.20.
const tableStart = "\xf1\xff\xff\xff\x00\x00\x01\x08"

// Where things are in the record of one function. Its sequences, and then its other data, follow it.
const (
	stackSizes    = 16
	files         = 20
	lines         = 24
	sequenceCount = 28
	unit          = 32
	dataCount     = 43
	recordSize    = 44
)

// These sequences say where a signal may stop a function, and which of its arguments a trace may print. These data say how.
var (
	idleSequences = []int{0, 3}
	idleData      = []int{5, 6}
)

// trimTables blanks what only a debugger would read of the runtime's tables. The trace of a panic still names its functions.
// Another format is left alone.
func trimTables(memory []byte) {
	at := bytes.Index(memory, []byte(tableStart))
	if at < 0 {
		return
	}
	table := memory[at:]
	header := func(word int) int { return int(binary.LittleEndian.Uint64(table[8+8*word:])) }
	values, functions := table[header(6):header(7)], table[header(7):]
	kept, places := make([]byte, 1, len(values)), map[string]int{}
	keep := func(field []byte) {
		if offset := number(field); offset != 0 {
			sequence := string(values[offset : offset+sequenceSize(values[offset:])])
			if places[sequence] == 0 {
				places[sequence], kept = len(kept), append(kept, sequence...)
			}
			binary.LittleEndian.PutUint32(field, uint32(places[sequence]))
		}
	}
	for i := range header(0) {
		record := functions[number(functions[8*i+4:]):]
		keep(record[stackSizes:])
		sequences := number(record[sequenceCount:])
		for n := range sequences + int(record[dataCount]) {
			switch field := record[recordSize+4*n:][:4]; {
			case n >= sequences && slices.Contains(idleData, n-sequences):
				copy(field, "\xff\xff\xff\xff")
			case n >= sequences:
			case slices.Contains(idleSequences, n):
				clear(field)
			default:
				keep(field)
			}
		}
		clear(record[files : lines+4])
		clear(record[unit : unit+8])
	}
	copy(values, kept[:len(values)])
	clear(table[header(4):header(6)])
	trimIndex(memory, at, header(0))
}

func number(from []byte) int { return int(binary.LittleEndian.Uint32(from)) }

// The runtime finds a function's record by an index, which has so many bytes for each function and of which it reads the first word.
// The description of the module starts with the table's address, and has the index's further on.
const (
	indexEntry = 16 * 20
	indexField = 8 + 6*24
)

// trimIndex blanks the rest of the index, which is a fifth of the module. A zero there would only make a search start earlier.
func trimIndex(memory []byte, table, count int) {
	description := bytes.Index(memory, binary.LittleEndian.AppendUint64(nil, uint64(table)))
	if description < 0 || description+indexField+4 > len(memory) {
		return
	}
	index := memory[min(number(memory[description+indexField:]), len(memory)):]
	for i := range count {
		if len(index) < (i+1)*indexEntry || number(index[i*indexEntry:]) != i {
			return
		}
	}
	for i := range count {
		clear(index[i*indexEntry+4 : (i+1)*indexEntry])
	}
}

// sequenceSize measures pairs of varints, which end at a zero that is not the first.
func sequenceSize(sequence []byte) (size int) {
	for size == 0 || sequence[size] != 0 {
		for range 2 {
			_, n := binary.Uvarint(sequence[size:])
			size += n
		}
	}
	return size + 1
}
