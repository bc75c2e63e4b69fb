package main

import "slices"

// layout is an order of a function's stretches in which a jump goes forward, or to the start of a loop around it, or through the table.
type layout struct {
	*flow
	order []int
	// loops maps the place of each loop's first stretch to the place after its last.
	loops map[int]int
	// next has the jumps of each stretch that are still to be provided for, and all has every one.
	next, all [][]int
}

func layOut(f *flow) *layout {
	l := &layout{flow: f, loops: map[int]int{}}
	var reached []int
	seen := make([]bool, len(f.stretches))
	for n, s := range f.stretches {
		l.next, l.all = append(l.next, s.successors()), append(l.all, s.successors())
		if seen[n] = s.tabled; s.tabled {
			reached = append(reached, n)
		}
	}
	for i := 0; i < len(reached); i++ {
		for _, n := range l.next[reached[i]] {
			if !seen[n] {
				seen[n], reached = true, append(reached, n)
			}
		}
	}
	for n := range l.all {
		if !seen[n] {
			l.all[n] = nil
		}
	}
	slices.Sort(reached)
	l.place(reached)
	return l
}

// place appends some stretches, which are in their first order, to the layout.
func (l *layout) place(stretches []int) {
	for _, part := range l.components(stretches) {
		if len(part) == 1 && !slices.Contains(l.next[part[0]], part[0]) {
			l.order = append(l.order, part[0])
			continue
		}
		head, alone := l.head(part)
		for _, n := range part {
			l.next[n] = slices.DeleteFunc(l.next[n], func(to int) bool { return to == head })
		}
		start := len(l.order)
		if !alone {
			l.stretches[head].tabled = true
		}
		if l.place(part); alone {
			l.loops[start] = len(l.order)
		}
	}
}

// head chooses where a cycle starts, and reports whether it can be a loop: that has no other way in, by a jump or by the table.
func (l *layout) head(cycle []int) (head int, alone bool) {
	var entries, tabled []int
	for from, next := range l.all {
		for _, to := range next {
			if has(cycle, to) && !has(cycle, from) && !slices.Contains(entries, to) {
				entries = append(entries, to)
			}
		}
	}
	for _, n := range cycle {
		if l.stretches[n].tabled && !slices.Contains(entries, n) {
			tabled = append(tabled, n)
		}
	}
	entries = append(entries, tabled...)
	return entries[0], len(entries) == 1 && l.reducible(cycle, entries[0])
}

// reducible reports whether all the cycles within a loop can be loops too. One that went through the table would leave this one.
func (l *layout) reducible(cycle []int, head int) bool {
	for _, part := range l.components(slices.DeleteFunc(slices.Clone(cycle), func(n int) bool { return n == head })) {
		if len(part) > 1 {
			if _, alone := l.head(part); !alone {
				return false
			}
		}
	}
	return true
}

func has(sorted []int, n int) bool {
	_, found := slices.BinarySearch(sorted, n)
	return found
}

// components gives the strongly connected ones of some stretches, so that jumps go forward, by Tarjan's method.
func (l *layout) components(stretches []int) (parts [][]int) {
	const done = 1 << 30
	low, stack, count := make(map[int]int, len(stretches)), []int{}, 0
	var visit func(n int)
	visit = func(n int) {
		count++
		own, base := count, len(stack)
		low[n], stack = own, append(stack, n)
		for _, to := range l.next[n] {
			if has(stretches, to) {
				if low[to] == 0 {
					visit(to)
				}
				low[n] = min(low[n], low[to])
			}
		}
		if low[n] == own {
			parts, stack = append(parts, slices.Sorted(slices.Values(stack[base:]))), stack[:base]
			for _, member := range parts[len(parts)-1] {
				low[member] = done
			}
		}
	}
	for _, n := range stretches {
		if low[n] == 0 {
			visit(n)
		}
	}
	return l.asWritten(parts)
}

// asWritten sorts components so that jumps go forward, and otherwise as the compiler had them.
func (l *layout) asWritten(parts [][]int) (sorted [][]int) {
	slices.SortFunc(parts, func(a, b []int) int { return a[0] - b[0] })
	partOf, waiting := map[int]int{}, make([]int, len(parts))
	for p, part := range parts {
		for _, n := range part {
			partOf[n] = p
		}
	}
	count := func(p, by int) {
		for _, n := range parts[p] {
			for _, to := range l.next[n] {
				if other, among := partOf[to]; among && other != p {
					waiting[other] += by
				}
			}
		}
	}
	for p := range parts {
		count(p, 1)
	}
	for range parts {
		p := slices.Index(waiting, 0)
		sorted, waiting[p] = append(sorted, parts[p]), -1
		count(p, -1)
	}
	return sorted
}
