package main

import "slices"

// scope is a block, which a branch leaves for the stretch at the place to, or a loop, which one starts again. Both hold the places between.
type scope struct {
	op       byte
	from, to int
}

// top is before the first place, where the table is.
const top = -1

// writer writes a layout as nested blocks and loops.
type writer struct {
	*layout
	placeOf map[int]int
	open    []scope
	out     []instruction
}

// direct reports whether a jump from a place can be a plain branch.
func (w *writer) direct(from, to int) bool { return to > from || from < w.loops[to] }

// scopes lists those that the jumps need, in the order in which they open, and reports whether any jump goes through the table.
func (w *writer) scopes() (scopes []scope, again bool) {
	starts := map[int]int{}
	for at, n := range w.order {
		if w.stretches[n].tabled {
			starts[at] = top
		}
	}
	for at, n := range w.order {
		for _, i := range w.stretches[n].code {
			if i.op != jump && i.op != jumpIf {
				continue
			}
			to := w.placeOf[int(i.operand)]
			if _, known := starts[to]; !known && to > at {
				starts[to] = at
			}
			again = again || !w.direct(at, to)
		}
	}
	for from, to := range w.loops {
		scopes = append(scopes, scope{loop, from, to})
	}
	// A block that starts inside a scope and ends after it must start before it.
	for to := range w.order {
		if from, needed := starts[to]; needed {
			for moved := true; moved; {
				moved = false
				for _, other := range scopes {
					if other.from < from && from < other.to && other.to <= to {
						from, moved = other.from, true
					}
				}
			}
			scopes = append(scopes, scope{block, from, to})
		}
	}
	slices.SortFunc(scopes, func(a, b scope) int {
		if a.from != b.from {
			return a.from - b.from
		} else if a.to != b.to {
			return b.to - a.to
		}
		return int(a.op) - int(b.op)
	})
	return scopes, again
}

// fallThrough drops each last jump to the stretch that follows, and turns a choice round for that.
func (w *writer) fallThrough() {
	for at, n := range w.order[:len(w.order)-1] {
		s, next := &w.stretches[n], w.order[at+1]
		last := len(s.code) - 1
		if s.code[last].is(jump, next) {
			s.code = s.code[:last]
		} else if last > 0 && s.code[last].op == jump && s.code[last-1].is(jumpIf, next) {
			s.code = append(s.code[:last-1], instruction{op: i32Eqz}, instruction{op: jumpIf, operand: s.code[last].operand})
		}
	}
}

func (w *writer) write(code ...instruction) { w.out = append(w.out, code...) }

// depth gives the operand of a branch from one place to another.
func (w *writer) depth(from, to int) int {
	return len(w.open) - 1 - slices.IndexFunc(w.open, func(s scope) bool {
		return s.op == block && s.to == to || s.op == loop && s.from == to && to <= from
	})
}

// writeTable leads a value that no call returns to, and no jump sets, to a trap.
func (w *writer) writeTable() {
	targets := make([]int, len(w.table)+1)
	for value, n := range w.table {
		if w.stretches[n].tabled {
			targets[value] = w.depth(top, w.placeOf[n]) + 1
		}
	}
	for len(targets) > 1 && targets[len(targets)-2] == 0 {
		targets = targets[:len(targets)-1]
	}
	w.write(prologue(with(br, 1+w.depth(top, w.placeOf[0])))...)
	w.write(with(block, noResult), with(localGet, resumeLocal), instruction{op: brTable, targets: targets}, instruction{op: end}, instruction{op: unreachable})
}

func (w *writer) writeStretch(at int) {
	inner := 0
	for _, i := range w.stretches[w.order[at]].code {
		switch to := w.placeOf[int(i.operand)]; {
		case i.op == unwindIf:
			w.write(with(ifThen, noResult), with(i32Const, 1), instruction{op: ret}, instruction{op: end})
		case i.op != jump && i.op != jumpIf:
			if w.write(i); i.opens() {
				inner++
			} else if i.op == end {
				inner--
			}
		case w.direct(at, to):
			w.write(with(br+i.op-jump, inner+w.depth(at, to)))
		default:
			w.write(with(i32Const, slices.Index(w.table, int(i.operand))), with(localSet, resumeLocal), with(br+i.op-jump, inner+len(w.open)))
		}
	}
}

// restructure gives a function's code with plain branches for its jumps, wherever no call can be resumed in between.
func restructure(f flow) []instruction {
	f.shorten()
	w := &writer{layout: layOut(&f), placeOf: map[int]int{}}
	for at, n := range w.order {
		w.placeOf[n] = at
	}
	w.fallThrough()
	scopes, again := w.scopes()
	if again {
		w.write(with(loop, noResult))
	}
	for at := top; at <= len(w.order); at++ {
		for len(w.open) > 0 && w.open[len(w.open)-1].to == at {
			w.open = w.open[:len(w.open)-1]
			w.write(instruction{op: end})
		}
		for ; len(scopes) > 0 && scopes[0].from == at; scopes = scopes[1:] {
			w.open = append(w.open, scopes[0])
			w.write(with(scopes[0].op, noResult))
		}
		if at == top {
			w.writeTable()
		} else if at < len(w.order) {
			w.writeStretch(at)
		}
	}
	if again {
		w.write(instruction{op: end})
	}
	return append(w.out, instruction{op: unreachable}, instruction{op: end})
}
