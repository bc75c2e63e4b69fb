package css

import (
	"strings"

	lex "github.com/tdewolff/parse/v2/css"
)

// Chromium's editor turns a font family into a face attribute by deleting its
// quotes, and pastes a face into the text of a style attribute. It keeps a value
// with var() as written, so one that is left open there would make declarations
// of the strings that follow.

// InertFace reports whether the editor can make nothing but font names of a face attribute.
func InertFace(face string) bool {
	for i := range len(face) {
		if face[i] == '(' && (i == 0 || face[i-1] != ' ' || strings.ContainsFunc(face, isEscaped)) {
			return false
		}
	}
	return true
}

func isEscaped(c rune) bool { return c < ' ' || c == 0x7f || c == '\\' }

// InertFamilies reports whether a list of font families leaves nothing open when it loses its quotes.
func InertFamilies(text string) bool {
	parts, err := scan(text)
	return err == nil && inertFamilies(parts)
}

func inertFamilies(value []part) bool {
	calls := anyPart(value, func(p part) bool { return p.kind == lex.FunctionToken })
	return !anyPart(value, func(p part) bool {
		switch {
		case !calls:
			return (p.kind == lex.StringToken || p.kind == lex.IdentToken) && !InertFace(p.value)
		case p.kind == lex.StringToken:
			return strings.ContainsAny(p.value, `()[]{}'"/*`) || strings.Contains(p.text, `\`)
		}
		return p.kind == lex.URLToken || strings.ContainsAny(p.text, `"\`)
	})
}
