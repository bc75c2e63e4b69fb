package main

import (
	"bytes"
	"encoding/binary"
)

// tableStart begins the runtime's table of functions, in the format that Go has had since 1.20.
const tableStart = "\xf1\xff\xff\xff\x00\x00\x01\x08"

// Where things are in the record of one function.
const (
	stackSizes = 16
	files      = 20
	lines      = 24
	dataCount  = 28
	unit       = 32
	recordSize = 44
)

// dropLines blanks the file names and line numbers in a module's memory. Only the
// trace of a panic reads them, and that still names its functions. Another format is left alone.
func dropLines(memory []byte) {
	at := bytes.Index(memory, []byte(tableStart))
	if at < 0 {
		return
	}
	table := memory[at:]
	header := func(word int) int { return int(binary.LittleEndian.Uint64(table[8+8*word:])) }
	number := func(from []byte, at int) int { return int(binary.LittleEndian.Uint32(from[at:])) }
	values, functions := table[header(6):header(7)], table[header(7):]
	kept := make([]byte, len(values))
	keep := func(offset int) {
		if offset != 0 {
			copy(kept[offset:], values[offset:offset+sequenceSize(values[offset:])])
		}
	}
	for i := range header(0) {
		record := functions[number(functions, 8*i+4):]
		keep(number(record, stackSizes))
		for n := range number(record, dataCount) {
			keep(number(record, recordSize+4*n))
		}
		clear(record[files : lines+4])
		clear(record[unit : unit+8])
	}
	copy(values, kept)
	clear(table[header(4):header(6)])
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
