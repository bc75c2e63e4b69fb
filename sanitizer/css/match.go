package css

import (
	"math"
	"slices"
	"strconv"
	"strings"

	lex "github.com/tdewolff/parse/v2/css"

	"domita/sanitizer"
)

// A match gives up, and refuses, after this many steps and references.
const (
	maxSteps      = 200000
	maxReferences = 64
)

// matcher tries every way to read a value by a signature. Each method takes a
// position and returns all the positions at which a match could end.
type matcher struct {
	schema *Schema
	steps  int
	depth  int
}

func (s *Schema) matches(signature *term, value []part) bool {
	value = solid(value)
	if n := len(value); n > 2 && value[n-2].text == "!" && value[n-1].isWord("important") {
		value = value[:n-2]
	}
	if len(value) == 1 && slices.ContainsFunc([]string{"inherit", "initial", "unset", "revert", "revert-layer"}, value[0].isWord) {
		return true
	}
	// What a variable stands for cannot be held against the signature.
	if anyPart(value, func(p part) bool { return p.kind == lex.FunctionToken && p.value == "var" }) {
		return false
	}
	m := matcher{schema: s}
	return m.whole(signature, value)
}

func (m *matcher) whole(t *term, parts []part) bool {
	return slices.Contains(m.ends(t, parts, 0), len(parts))
}

func (m *matcher) union(a, b []int) []int {
	m.steps += len(a) * len(b) / 8
	for _, n := range b {
		if !slices.Contains(a, n) {
			a = append(a, n)
		}
	}
	return a
}

func (m *matcher) from(t *term, parts []part, starts []int) (ends []int) {
	for _, at := range starts {
		ends = m.union(ends, m.ends(t, parts, at))
	}
	return ends
}

func (m *matcher) ends(t *term, parts []part, at int) (ends []int) {
	if m.steps++; m.steps > maxSteps {
		return nil
	}
	switch t.op {
	case sequence:
		ends = []int{at}
		for _, kid := range t.kids {
			ends = m.from(kid, parts, ends)
		}
	case oneOf:
		for _, kid := range t.kids {
			ends = m.union(ends, m.ends(kid, parts, at))
		}
	case allOf, someOf:
		ends = m.anyOrder(t, parts, at, 0)
	case repeat:
		ends = m.repeated(t, parts, at)
	case symbol:
		ends = m.symbol(t, parts, at)
	case call:
		if at < len(parts) && parts[at].kind == lex.FunctionToken && parts[at].value == t.text && m.whole(t.kids[0], solid(parts[at].inner)) {
			ends = []int{at + 1}
		}
	case word:
		if at < len(parts) && (sanitizer.Lower(parts[at].text) == t.text || parts[at].kind == lex.StringToken && Quote(parts[at].value) == t.text) {
			ends = []int{at + 1}
		} else if t.text == "," && (at == 0 || at == len(parts) || parts[at-1].kind == lex.CommaToken) {
			ends = []int{at} // the grammar omits a comma beside an omitted term
		}
	}
	return ends
}

func (m *matcher) anyOrder(t *term, parts []part, at int, used uint32) (ends []int) {
	if used == 1<<len(t.kids)-1 || t.op == someOf && used != 0 {
		ends = []int{at}
	}
	for i, kid := range t.kids {
		if used&(1<<i) == 0 {
			for _, next := range m.ends(kid, parts, at) {
				ends = m.union(ends, m.anyOrder(t, parts, next, used|1<<i))
			}
		}
	}
	return ends
}

func (m *matcher) repeated(t *term, parts []part, at int) (ends []int) {
	starts := []int{at}
	if t.least == 0 {
		ends = []int{at}
	}
	for n := 1; float64(n) <= t.most && len(starts) > 0 && n <= len(parts)+1; n++ {
		if t.commas && n > 1 {
			var after []int
			for _, start := range starts {
				if start < len(parts) && parts[start].kind == lex.CommaToken {
					after = append(after, start+1)
				}
			}
			starts = after
		}
		if starts = m.from(t.kids[0], parts, starts); float64(n) >= t.least {
			ends = m.union(ends, starts)
		}
	}
	if t.text == "!" {
		ends = slices.DeleteFunc(ends, func(end int) bool { return end == at })
	}
	return ends
}

func (m *matcher) symbol(t *term, parts []part, at int) []int {
	if t.text == "<any-value>" || t.text == "<declaration-value>" {
		return []int{len(parts)}
	}
	name := strings.Trim(t.text, "<>")
	if at < len(parts) {
		if fits, known := basic(name, t, parts[at]); fits {
			return []int{at + 1}
		} else if known && t.text[0] == '<' {
			return nil
		}
	}
	// Older lists write <list-style-type> for the property of that name.
	for _, key := range []string{t.text, name} {
		if definition := m.schema.signatures[key]; definition != nil && m.depth < maxReferences {
			m.depth++
			defer func() { m.depth-- }()
			return m.ends(definition, parts, at)
		}
	}
	return nil
}

var units = map[string]string{
	"length": " px em rem ex ch ic lh rlh cap vw vh vi vb vmin vmax svw svh lvw lvh dvw dvh cqw cqh cqi cqb cqmin cqmax cm mm q in pt pc ",
	"angle":  " deg grad rad turn ", "time": " s ms ", "frequency": " hz khz ", "resolution": " dpi dpcm dppx x ", "flex": " fr ",
	"percentage": " % ", "number": "  ", "integer": "  ",
}

// sameAs names the basic types that Caja's lists use without defining them.
var sameAs = map[string]string{
	"uri": "url", "identifier": "ident", "custom-ident": "ident", "property-name": "ident", "unreserved-word": "ident",
	"quotable-word": "ident", "global-name": "ident", "z-index": "integer",
}

// basic matches the types that no signature can define.
func basic(name string, t *term, p part) (fits, known bool) {
	if t.text[0] != '<' {
		return false, false
	}
	if alias := sameAs[name]; alias != "" {
		name = alias
	}
	switch name {
	case "url":
		return p.kind == lex.URLToken, true
	case "string":
		return p.kind == lex.StringToken, true
	case "ident":
		return p.kind == lex.IdentToken, true
	case "dashed-ident":
		return p.kind == lex.IdentToken && strings.HasPrefix(p.value, "--"), true
	case "hex-color":
		return p.kind == lex.HashToken && slices.Contains([]int{3, 4, 6, 8}, len(p.value)) && strings.Trim(sanitizer.Lower(p.value), "0123456789abcdef") == "", true
	}
	allowed, known := units[name]
	return known && numeric(name, allowed, t, p), known
}

func numeric(name, allowedUnits string, t *term, p part) bool {
	if p.kind == lex.FunctionToken {
		// A calculation could fall outside a closed range, unseen.
		return math.IsInf(t.most, 1) && t.least <= 0 && slices.Contains([]string{"calc", "min", "max", "clamp"}, p.value)
	}
	if p.kind != lex.NumberToken && p.kind != lex.DimensionToken && p.kind != lex.PercentageToken {
		return false
	}
	text := sanitizer.Lower(p.text)
	digits := strings.TrimRight(text, "abcdefghijklmnopqrstuvwxyz%")
	n, err := strconv.ParseFloat(digits, 64)
	unit := text[len(digits):]
	bareZero := n == 0 && unit == "" && (name == "length" || name == "angle")
	return err == nil && n >= t.least && n <= t.most && (bareZero || strings.Contains(allowedUnits, " "+unit+" ")) &&
		(name != "integer" || !strings.ContainsAny(digits, ".e"))
}
