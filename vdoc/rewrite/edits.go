package rewrite

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"
)

// edit replaces the text between two offsets.
type edit struct {
	from, to int
	// order sorts the edits at one offset.
	order int
	text  string
}

// layer says which of two wrappings of the same text is the outer.
type layer int

const (
	ofExpression layer = iota
	ofStatement
	ofBody
	ofScope
	layers
)

// At one offset come the ends of wrappings, insertions, the starts of wrappings, and last a replacement.
const (
	closing = (iota + 1) << 40
	inserting
	opening
	replacing
)

// replace keeps the line breaks of what it takes out. An edit that starts inside it is dropped.
func (l *lexer) replace(from, to int, text string) {
	if len(l.edits) == cap(l.edits) {
		l.edits = slices.Grow(l.edits, 8+2*len(l.edits))
	}
	l.edits = append(l.edits, edit{from, to, replacing - to, text})
}

func (l *lexer) insert(at int, text string) {
	if text != "" {
		l.edits = append(l.edits, edit{at, at, inserting, text})
	}
}

func (l *lexer) wrap(from, to int, at layer, before, after string) {
	if before != "" {
		l.edits = append(l.edits, edit{from, from, opening - to*int(layers) - int(at), before})
	}
	if after != "" {
		l.edits = append(l.edits, edit{to, to, closing - from*int(layers) + int(at), after})
	}
}

// units counts the UTF-16 units of a text.
func units(text string) (count int) {
	for ; len(text) >= 8 && (text[0]|text[1]|text[2]|text[3]|text[4]|text[5]|text[6]|text[7]) < utf8.RuneSelf; text = text[8:] {
		count += 8
	}
	for i := range len(text) {
		if c := text[i]; c >= 0xf0 {
			count += 2
		} else if c&0xc0 != 0x80 {
			count++
		}
	}
	return count
}

// encode writes Result.Edits.
func (l *lexer) encode() string {
	slices.SortFunc(l.edits, func(a, b edit) int {
		if a.from != b.from {
			return a.from - b.from
		}
		return cmp.Compare(a.order, b.order)
	})
	out := append(make([]byte, 0, 24*len(l.edits)), '[')
	at, last := 0, byte(0)
	for _, e := range l.edits {
		if e.from < at {
			continue
		} else if e.from > at {
			last = l.text[e.from-1]
		}
		dropped := l.text[e.from:e.to]
		out = append(strconv.AppendInt(out, int64(units(l.text[at:e.from])), 10), ',')
		out = append(strconv.AppendInt(out, int64(units(dropped)), 10), ',', '"')
		// Neither end of the new text may run into a word beside it.
		if e.text != "" && inWord[last] && inWord[e.text[0]] && e.text[0] != '\\' {
			out = append(out, ' ')
		}
		for i := range len(e.text) {
			switch last = e.text[i]; last {
			case '\n':
				out = append(out, `\n`...)
			case '"', '\\':
				out = append(out, '\\', last)
			default:
				out = append(out, last)
			}
		}
		if e.text != "" && inWord[last] && e.to < len(l.text) && inWord[l.text[e.to]] && e.text[0] != '\\' {
			out, last = append(out, ' '), ' '
		}
		for range strings.Count(dropped, "\n") {
			out = append(out, `\n`...)
		}
		out, at = append(out, '"', ','), e.to
	}
	out[len(out)-1] = ']'
	return string(out)
}
