package main

import (
	"bytes"
	"errors"
)

var errShape = errors.New("the module is not laid out as Go's linker does it")

// gap is the shortest run of zeros that the data leaves out. Go's linker leaves out every run, which makes
// tens of thousands of segments. Fewer compress far better and are quicker to instantiate.
const gap = 256

// readMemory lays the segments out as memory has them.
func readMemory(section reader) ([]byte, error) {
	var memory []byte
	for range section.unsigned() {
		kind, address, last := section.take(2), int(section.signed()), section.take(1)
		if kind[0] != 0 || kind[1] != i32Const || last[0] != end {
			return nil, errShape
		}
		content := section.sized()
		memory = append(memory, make([]byte, max(0, address+len(content)-len(memory)))...)
		copy(memory[address:], content)
	}
	return memory, nil
}

// writeMemory cuts memory only at the gaps.
func writeMemory(memory []byte) []byte {
	var segments []byte
	count := 0
	for rest := bytes.TrimLeft(memory, "\x00"); len(rest) > 0; count++ {
		content, after, _ := bytes.Cut(rest, make([]byte, gap))
		segments = appendSigned(append(segments, 0, i32Const), int64(len(memory)-len(rest)))
		segments, rest = appendSized(append(segments, end), content), bytes.TrimLeft(after, "\x00")
	}
	return append(appendUnsigned(nil, count), segments...)
}
