package css

import (
	"slices"

	lex "github.com/tdewolff/parse/v2/css"
)

// A container query takes no var(), so a feature with the guest's own units is
// written in pixels. What the guest wrote follows in a term that never holds:
// ((width > 160px) or ((width > 10rem) and (width < 0q))).

// unfixedFeature returns what the guest wrote for such a part.
func unfixedFeature(p part) (part, bool) {
	if p.kind == lex.LeftParenthesisToken && len(p.inner) == 5 && p.inner[2].isWord("or") {
		if written, ok := undecided(p.inner[4]); ok {
			return written, true
		}
	}
	return p, false
}

func (s *Sanitizer) fixContainerQuery(parts []part) []part {
	for i := range parts {
		p := &parts[i]
		if *p, _ = unfixedFeature(*p); p.kind != lex.LeftParenthesisToken || !s.hasOwnUnits(p.inner) {
			continue
		} else if slices.ContainsFunc(p.inner, func(p part) bool { return p.kind == lex.LeftParenthesisToken }) {
			s.fixContainerQuery(p.inner)
			continue
		}
		written := join(parts[i : i+1])
		s.measured().inPixels(p.inner, func(p part) bool { return s.variableFor(p) != "" })
		*p, s.Found.Containers = literal("("+join(parts[i:i+1])+" or ("+written+never+"))"), true
	}
	return parts
}

// RefixContainer writes the real text of a @container rule again, for the present sizes of its units.
func (s *Sanitizer) RefixContainer(rule string) string {
	parts, _ := scan(rule)
	return join(s.fixContainerQuery(parts))
}
