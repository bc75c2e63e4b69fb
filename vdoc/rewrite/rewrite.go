// Package rewrite turns scripts and modules that were written for a browser
// into strict code that means the same with a guest's window for its global.
//
// It exists for compatibility and for the limit on time. The evaluator confines
// whatever comes out, so a mistake here can break a guest but cannot free it.
//
// One pass parses the text, builds no tree, and leaves edits, each on its own
// line. It accepts some invalid code, which the engine then rejects.
package rewrite

import (
	"math/bits"
	"strconv"
	"strings"
)

// The names by which rewritten code reaches the kernel's helpers.
const (
	helper   = "$d___"
	window   = "$g___"
	lexicals = "$l___" // has the top-level let, const and class of all scripts
	clock    = "$c___"
	caller   = "$e___" // is what a direct eval knows of the code that called it

	// spare takes a value that goes elsewhere.
	spare = "$v___"
)

// Goal says how code is being run.
type Goal string

// The goals.
const (
	// Script shares all its top-level declarations with other scripts.
	Script Goal = "script"
	// Eval, unless it is strict, shares its vars and functions.
	Eval Goal = "eval"
	// Direct sees its caller's variables and, unless it is strict, adds to them.
	Direct Goal = "direct"
	// ESModule shares only what it exports.
	ESModule Goal = "module"
)

// Status says what a global name is when a script starts.
type Status int

// The statuses.
const (
	New Status = iota
	// Existing is any other property of the window.
	Existing
	// Constant can never change, and the evaluator has it as a constant.
	Constant
	// Variable and Lexical were declared by an earlier script.
	Variable
	Lexical
)

// Options describe the setting of a script.
type Options struct {
	Goal Goal
	// Strict is true for the eval of strict code.
	Strict bool
	// Frozen is true where the built-ins are.
	Frozen bool
	// Timed adds the checks of the limit on time.
	Timed bool
	// Native is true for a worker's code, whose globals are real ones.
	Native bool
	// Base is the URL against which import() resolves.
	Base   string
	Status func(name string) Status
}

// Result is a rewritten script.
type Result struct {
	// Edits is a JSON array. Each three items say how many UTF-16 units of the
	// source to keep, how many to drop, and what to write in their place.
	Edits string
	Module
}

// SyntaxError says where a script could not be read. Both numbers start at 1.
type SyntaxError struct {
	Why          string
	Line, Column int
}

// Rewrite reads a script or a module.
func Rewrite(text string, options Options) (result Result, failure *SyntaxError) {
	defer func() {
		if thrown := recover(); thrown != nil {
			var ours bool
			if failure, ours = thrown.(*SyntaxError); !ours {
				panic(thrown)
			}
		}
	}()
	p := &parser{Options: options, lexer: lexer{text: text, words: map[string]*word{}, recent: make([]*word, 1<<min(12, max(5, bits.Len(uint(len(text)))-4))), hazards: findHazards(text)}}
	p.program()
	return Result{p.encode(), p.module}, nil
}

// parser holds what is known at one point of the text.
type parser struct {
	lexer
	Options
	scope    *scope
	function *function
	// link is the innermost scope that an eval or a with can name.
	link *scope
	// uses holds those that no closed scope has claimed.
	uses []use
	// These are not in use yet, or any more.
	details        []detail
	spareScopes    []*scope
	spareFunctions []*function
	// leaves indexes the uses that are targets if the literal around them proves to be a pattern.
	leaves []int
	// assignments indexes the uses whose value is being read.
	assignments []int
	// noIn is true in the head of a for, where in is no operator.
	noIn   bool
	depth  int
	serial int
	// stores are the names of the script's functions for writing, and readers declare those for reading.
	stores, readers []string
	timing
	module Module
	// exports pairs each exported name with its variable.
	exports  []export
	requests map[Request]int
	// shared are the statements that offer the program's names, and nativeEdits those that Native code gets.
	shared      []string
	nativeEdits []edit
}

// maxDepth bounds the nesting of statements and expressions, and so the stack and the work for each name.
const maxDepth = 1000

func (p *parser) descend() {
	if p.depth++; p.depth > maxDepth {
		p.failAt(p.start, "the code is nested deeper than the limit of 1000")
	}
}

// unique returns a name that nothing else in the script has.
func (p *parser) unique(prefix string) string {
	p.serial++
	return prefix + strconv.Itoa(p.serial) + "___"
}

func (p *parser) program() {
	module := p.Goal == ESModule
	if p.Strict = p.Strict || module; strings.HasPrefix(p.text, "#!") {
		p.lineComment(2)
		p.nativeEdits = append(p.nativeEdits, edit{0, 2, replacing, "//"})
	}
	p.next()
	f := p.openFunction(p.mark(), manner{top: true, async: module})
	p.enterBody(f, 0)
	for p.directives(f); p.kind != end; {
		p.statement()
	}
	prelude := p.closeFunction(f)
	p.checkFunctions()
	if p.Native {
		prelude = ""
	}
	if prelude += strings.Join(p.shared, ""); module {
		prelude = p.wrapModule(prelude)
	}
	if p.Native {
		if f.strict {
			prelude = `"use strict";` + prelude
		}
		p.edits = p.nativeEdits
		p.edits = append(p.edits, edit{0, 0, inserting, prelude}) // even if empty: encode needs one
		return
	}
	p.insert(0, "const{"+window+","+lexicals+","+clock+","+caller+"}="+helper+".begin();"+p.declareStores()+strings.Join(p.readers, "")+prelude)
}
