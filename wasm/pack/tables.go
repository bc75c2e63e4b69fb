package main

import (
	"bytes"
	"encoding/binary"
	"slices"
)

// tableStart begins the runtime's table of functions, in the format that Go has had since 1.20.
const tableStart = "\xf1\xff\xff\xff\x00\x00\x01\x08"

// The words of the table's header: a count, and then where each part starts.
const (
	functionCount = 0
	namesPart     = 3
	unitsPart     = 4
	valuesPart    = 6
	recordsPart   = 7
)

// Where things are in the record of one function. Its sequences, and then its other data, follow it.
const (
	name          = 4
	stackSizes    = 16
	files         = 20
	lines         = 24
	sequenceCount = 28
	unit          = 32
	dataCount     = 43
	recordSize    = 44
)

// These sequences and data say where a signal may stop a function, what is inlined in it, and how a trace prints its arguments.
var (
	idleSequences = []int{0, 2, 3}
	idleData      = []int{3, 5, 6}
)

// table is the runtime's, in a module's memory.
type table struct {
	memory []byte
	at     int
}

// findTable reports false for another format.
func findTable(memory []byte) (table, bool) {
	at := bytes.Index(memory, []byte(tableStart))
	return table{memory, at}, at >= 0
}

func number(from []byte) int { return int(binary.LittleEndian.Uint32(from)) }

func (t table) header(word int) int { return number(t.memory[t.at+8+8*word:]) }

func (t table) part(word int) []byte { return t.memory[t.at+t.header(word):] }

func (t table) between(from, to int) []byte { return t.part(from)[:t.header(to)-t.header(from)] }

func (t table) record(function int) []byte {
	return t.part(recordsPart)[number(t.part(recordsPart)[8*function+4:]):]
}

func (t table) nameOf(function int) []byte {
	from := t.part(namesPart)[number(t.record(function)[name:]):]
	return from[:bytes.IndexByte(from, 0)+1]
}

// pool writes a part of the table anew, with only what is kept.
type pool struct {
	kept   []byte
	places map[string]int
}

func newPool() *pool { return &pool{make([]byte, 1), map[string]int{}} }

// keep has a field point at some bytes.
func (p *pool) keep(field, content []byte) {
	if p.places[string(content)] == 0 {
		p.places[string(content)], p.kept = len(p.kept), append(p.kept, content...)
	}
	binary.LittleEndian.PutUint32(field, uint32(p.places[string(content)]))
}

func (p *pool) replace(part []byte) {
	clear(part)
	copy(part, p.kept)
}

// trim blanks what only a debugger would read. The trace of a panic still names the functions that are not inlined.
func (t table) trim() {
	values, names := newPool(), newPool()
	keep := func(field []byte) {
		if sequence := t.part(valuesPart)[number(field):]; number(field) != 0 {
			values.keep(field, sequence[:sequenceSize(sequence)])
		}
	}
	for function := range t.header(functionCount) {
		record := t.record(function)
		names.keep(record[name:], withoutTypes(t.nameOf(function)))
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
	names.replace(t.between(namesPart, unitsPart))
	values.replace(t.between(valuesPart, recordsPart))
	clear(t.between(unitsPart, valuesPart))
}

// withoutTypes takes the arguments out of a generic function's name, as a trace does.
func withoutTypes(name []byte) []byte {
	if first, last := bytes.IndexByte(name, '['), bytes.LastIndexByte(name, ']'); first >= 0 && first < last {
		return slices.Concat(name[:first+1], name[last:])
	}
	return name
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
