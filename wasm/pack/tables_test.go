package main

import (
	"encoding/binary"
	"slices"
	"testing"
)

// tableOf makes a table of one function, with a sequence each for its stack, files, lines, signals and pointers.
func tableOf(values, fileNames string, file, line, start, signals, pointers uint32) []byte {
	const header, names = 72, "\x00f\x00"
	const units = header + len(names)
	table := []byte(tableStart)
	for _, word := range []int{1, 1, 0, header, units, units, units + len(fileNames), units + len(fileNames) + len(values)} {
		table = binary.LittleEndian.AppendUint64(table, uint64(word))
	}
	table = append(table, names+fileNames+values...)
	for _, word := range []uint32{0, 8, 7, 1, 7, 7, 1, file, line, 2, start, start, 1<<24 | 7, signals, pointers, 7} {
		table = binary.LittleEndian.AppendUint32(table, word)
	}
	return table
}

func TestLinesGoAndWhatTheCollectorReadsStays(t *testing.T) {
	const stack, pointers = "\x00\x81\x01\x00", "\x06\x01\x02\x01\x00"
	got := tableOf("\x00"+stack+"\x02\x01\x00"+"\x04\x01\x00"+pointers, "a.go", 5, 8, 9, 5, 11)
	want := tableOf("\x00"+stack+pointers+"\x00\x00\x00\x00\x00\x00", "\x00\x00\x00\x00", 0, 0, 0, 0, 5)
	if (table{got, 0}).trim(); !slices.Equal(got, want) {
		t.Errorf("got  %v\nwant %v", got, want)
	}
}
