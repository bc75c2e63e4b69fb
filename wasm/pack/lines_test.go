package main

import (
	"encoding/binary"
	"slices"
	"testing"
)

// tableOf makes a table of one function, with a sequence each for its stack, files, lines and data.
func tableOf(values, fileNames string, file, line, start uint32) []byte {
	const header = 72
	table := []byte(tableStart)
	for _, word := range []int{1, 1, 0, header, header, header, header + len(fileNames), header + len(fileNames) + len(values)} {
		table = binary.LittleEndian.AppendUint64(table, uint64(word))
	}
	table = append(table, fileNames+values...)
	for _, word := range []uint32{0, 8, 7, 7, 7, 7, 1, file, line, 1, start, start, 7, 11} {
		table = binary.LittleEndian.AppendUint32(table, word)
	}
	return table
}

func TestLinesGoAndWhatTheCollectorReadsStays(t *testing.T) {
	got := tableOf("\x00"+"\x00\x81\x01\x00"+"\x02\x01\x00"+"\x04\x01\x00"+"\x06\x01\x02\x01\x00", "a.go", 5, 8, 9)
	want := tableOf("\x00"+"\x00\x81\x01\x00"+"\x00\x00\x00"+"\x00\x00\x00"+"\x06\x01\x02\x01\x00", "\x00\x00\x00\x00", 0, 0, 0)
	if dropLines(got); !slices.Equal(got, want) {
		t.Errorf("got  %v\nwant %v", got, want)
	}
}
