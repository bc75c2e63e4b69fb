// Command pack makes a WebAssembly module of Go's smaller and faster.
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

	headerSize    = 8
	importSection = 2
	codeSection   = 10
	dataSection   = 11
)

var errSize = errors.New("the module is over 8 MB, so Chromium could not restart it")

func main() {
	if len(os.Args) != 3 {
		log.Fatal("usage: pack FROM TO")
	}
	module, err := os.ReadFile(os.Args[1])
	if err == nil {
		module, err = pack(module)
	}
	if err == nil && len(module) > largest {
		err = errSize
	}
	if err == nil {
		err = os.WriteFile(os.Args[2], module, 0o644)
	}
	if err != nil {
		log.Fatal(err)
	}
}

func pack(module reader) ([]byte, error) {
	out := slices.Clone(module.take(headerSize))
	sections := map[byte]reader{}
	for rest := module; len(rest) > 0; {
		id := rest.take(1)[0]
		sections[id] = rest.sized()
	}
	memory, err := readMemory(sections[dataSection])
	if err != nil {
		return nil, err
	}
	functions, imports := readFunctions(sections[codeSection]), sections[importSection]
	if table, known := findTable(memory); known {
		table.shrinkIndex(functions)
		table.trim()
	}
	for len(module) > 0 {
		id, section := module.take(1)[0], module.sized()
		switch id {
		case codeSection:
			section = improve(functions, imports.unsigned()) // Go imports nothing but functions
		case dataSection:
			section = writeMemory(memory)
		}
		out = appendSized(append(out, id), section)
	}
	return out, nil
}

// function is the body of one.
type function struct {
	locals []byte
	code   []instruction
}

func readFunctions(section reader) []function {
	functions := make([]function, section.unsigned())
	for i := range functions {
		body := section.sized()
		rest := body
		for range rest.unsigned() {
			rest.unsigned() // so many locals
			rest.take(1)    // of this type
		}
		functions[i] = function{slices.Clone(body[:len(body)-len(rest)]), decode(rest)}
	}
	return functions
}

// improve rewrites the functions, whose numbers come after those of the imports.
func improve(functions []function, imports int) []byte {
	hasPrologue := func(number int) bool { return number >= imports && hasStack(functions[number-imports].code) }
	out := appendUnsigned(nil, len(functions))
	for _, each := range functions {
		code, stack := each.code, hasStack(each.code)
		if f, ok := parseFlow(code); ok {
			code = restructure(f)
		} else if stack {
			code = append(prologue(with(i32Const, 0), with(localSet, resumeLocal)), code[2:]...)
		}
		if stack {
			code = passAddresses(code, hasPrologue)
		}
		out = appendSized(out, encode(each.locals, simplify(code, stack)))
	}
	return out
}
