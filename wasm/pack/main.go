// Command pack makes a WebAssembly module of Go's smaller and faster, in place.
//
// It gives each function plain branches and loops, joins the data segments, and drops the tables that only a debugger reads.
package main

import (
	"errors"
	"log"
	"os"
	"slices"
)

const (
	// largest is the most that Chromium instantiates without waiting, as a restart must.
	largest = 8 << 20

	headerSize  = 8
	codeSection = 10
	dataSection = 11
)

var errSize = errors.New("the module is over 8 MB, so Chromium could not restart it")

func main() {
	if len(os.Args) != 2 {
		log.Fatal("usage: pack FILE")
	}
	module, err := os.ReadFile(os.Args[1])
	if err == nil {
		module, err = pack(module)
	}
	if err == nil && len(module) > largest {
		err = errSize
	}
	if err == nil {
		err = os.WriteFile(os.Args[1], module, 0o644)
	}
	if err != nil {
		log.Fatal(err)
	}
}

func pack(module reader) (out []byte, err error) {
	out = append(out, module.take(headerSize)...)
	for len(module) > 0 && err == nil {
		id, section := module.take(1)[0], module.sized()
		switch id {
		case codeSection:
			section = improve(section)
		case dataSection:
			section, err = join(section)
		}
		out = appendSized(append(out, id), section)
	}
	return out, err
}

// improve rewrites the body of each function.
func improve(section reader) []byte {
	count := section.unsigned()
	out := appendUnsigned(nil, count)
	for range count {
		body := section.sized()
		rest := body
		for range rest.unsigned() {
			rest.unsigned() // so many locals
			rest.take(1)    // of this type
		}
		code := decode(rest)
		if f, ok := parseFlow(code); ok {
			code = restructure(f)
		}
		out = appendSized(out, encode(slices.Clone(body[:len(body)-len(rest)]), simplify(code)))
	}
	return out
}
