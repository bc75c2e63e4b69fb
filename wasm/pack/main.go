// Command pack shrinks a WebAssembly module of Go's, in place: it joins the data segments, and drops the line numbers.
//
// Go's linker leaves out every run of zeros, which makes tens of thousands of
// segments. One segment compresses far better and is quicker to instantiate.
package main

import (
	"encoding/binary"
	"errors"
	"log"
	"os"
)

const (
	headerSize  = 8
	dataSection = 11
	i32Const    = 0x41
	end         = 0x0b
)

var errShape = errors.New("the module is not laid out as Go's linker does it")

func main() {
	if len(os.Args) != 2 {
		log.Fatal("usage: pack FILE")
	}
	module, err := os.ReadFile(os.Args[1])
	if err == nil {
		module, err = pack(module)
	}
	if err == nil {
		err = os.WriteFile(os.Args[1], module, 0o644)
	}
	if err != nil {
		log.Fatal(err)
	}
}

// sized splits off a length and that many bytes.
func sized(data []byte) (content, rest []byte) {
	size, n := binary.Uvarint(data)
	return data[n : n+int(size)], data[n+int(size):]
}

func appendSized(out, content []byte) []byte {
	return append(binary.AppendUvarint(out, uint64(len(content))), content...)
}

func pack(module []byte) (out []byte, err error) {
	out = append(out, module[:headerSize]...)
	for rest := module[headerSize:]; len(rest) > 0 && err == nil; {
		id := rest[0]
		var section []byte
		if section, rest = sized(rest[1:]); id == dataSection {
			section, err = join(section)
		}
		out = appendSized(append(out, id), section)
	}
	return out, err
}

// join lays the segments out as memory has them, and makes that one segment at address zero.
func join(section []byte) ([]byte, error) {
	count, n := binary.Uvarint(section)
	section = section[n:]
	var memory, content []byte
	for range count {
		// An address is signed, but never negative.
		address, n := binary.Uvarint(section[2:])
		if section[0] != 0 || section[1] != i32Const || section[2+n] != end {
			return nil, errShape
		}
		content, section = sized(section[n+3:])
		memory = append(memory, make([]byte, max(0, int(address)+len(content)-len(memory)))...)
		copy(memory[address:], content)
	}
	dropLines(memory)
	return appendSized([]byte{1, 0, i32Const, 0, end}, memory), nil
}
