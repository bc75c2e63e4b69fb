package main

import "slices"

// Go's compiler writes a function as a row of stretches, inside a loop that starts with a table of them:
//
//	block (to unwind)  loop  block…block  br_table(resumeLocal)  end  stretch 0  end  stretch 1 …
//
// The table lets the runtime resume the function after any call. But every jump goes through it too,
// which costs an indirect branch and hides all loops from the engine.

// The locals of each such function, and the global that the second copies.
const (
	resumeLocal = 0
	stackLocal  = 1
	stackGlobal = 0
)

// stretch is code that is entered only at its start. It ends in a jump, or in what does not go on.
type stretch struct {
	code []instruction
	// tabled is true if the table must lead to it.
	tabled bool
}

// flow is one function.
type flow struct {
	stretches []stretch
	// table gives the stretch for each value of resumeLocal.
	table []int
}

// hasStack reports whether a function keeps the stack pointer in stackLocal, as all do but a few that are written by hand.
func hasStack(code []instruction) bool {
	return startsWith(code, with(globalGet, stackGlobal), with(localSet, stackLocal))
}

// parseFlow reports false for a function of another shape, or with only one stretch.
func parseFlow(code []instruction) (f flow, ok bool) {
	start := slices.IndexFunc(code, func(i instruction) bool { return i.op == brTable })
	if start < 4 || !hasStack(code) || !code[start-1].is(localGet, resumeLocal) {
		return f, false
	}
	f.table = code[start].targets
	count := f.table[len(f.table)-1] + 1
	around := code[2 : start-1-count]
	code = code[start+2:]
	f.stretches = make([]stretch, count)
	f.stretches[0].tabled = true
	for n := range f.stretches {
		s := &f.stretches[n]
		if s.code, code = f.readStretch(code, around, count-1-n); s.code == nil {
			return f, false
		}
		// A recovery resumes at a call that has a stretch to itself.
		s.tabled = s.tabled || startsWith(s.code, push...)
		switch last := s.code[len(s.code)-1].op; {
		case last == jump || last == ret || last == unreachable:
		case n == count-1:
			s.code = append(s.code, instruction{op: unreachable})
		default:
			f.stretches[n+1].tabled = last == unwindIf
			s.code = append(s.code, with(jump, n+1))
		}
	}
	return f, true
}

// readStretch reads up to an end, inside so many blocks of later stretches and those around them all. It gives nil for code of another shape.
func (f *flow) readStretch(code, around []instruction, later int) (read, rest []instruction) {
	for at, depth := 0, 0; ; at++ {
		switch i, outside := code[at], int(code[at].operand)-depth-later; {
		case i.op == end && depth == 0:
			if len(read) == 0 {
				read = append(read, instruction{op: nop})
			}
			return read, code[at+1:]
		case i.op == end && read[len(read)-1].op == jump && read[len(read)-2].op == ifThen:
			read, depth = append(read[:len(read)-2], instruction{op: jumpIf, operand: read[len(read)-1].operand}), depth-1
		case i.op == end:
			read, depth = append(read, i), depth-1
		case i.opens():
			read, depth = append(read, i), depth+1
		case i.op == brTable:
			return nil, nil
		case i.op == nop:
		case i.op != br && i.op != brIf || int(i.operand) < depth:
			read = append(read, i)
		case outside < 0 || outside >= len(around):
			return nil, nil
		case i.op == brIf && around[len(around)-1-outside].op == block:
			// A call inside a block is for more stack or for a panic, and always unwinds.
			if read = append(read, instruction{op: unwindIf}); depth > 0 {
				read = append(read[:len(read)-3], instruction{op: ret})
			}
		case i.op == br && around[len(around)-1-outside].op == loop && code[at-1].is(localSet, resumeLocal) && code[at-2].op == i32Const:
			read = append(read[:len(read)-2], with(jump, f.table[code[at-2].operand]))
		default:
			return nil, nil
		}
	}
}

// successors lists the stretches that one jumps to.
func (s *stretch) successors() (next []int) {
	for _, i := range s.code {
		if i.op == jump || i.op == jumpIf {
			next = append(next, int(i.operand))
		}
	}
	return next
}

// shorten leads each jump past the stretches that only jump on, and puts a trap in the place of a jump to one.
func (f *flow) shorten() {
	for _, s := range f.stretches {
		for at := range s.code {
			i := &s.code[at]
			for hops := 0; (i.op == jump || i.op == jumpIf) && hops < 8; hops++ {
				if first := f.stretches[i.operand].code[0]; first.op == jump {
					i.operand = first.operand
				} else if first.op == unreachable && i.op == jump {
					*i = first
				}
			}
		}
	}
	for n := range f.stretches[1:] {
		s := &f.stretches[n+1]
		s.tabled = s.tabled && s.code[0].op != unreachable
	}
}
