package css

import (
	"slices"
	"strings"

	lex "github.com/tdewolff/parse/v2/css"

	"domita/sanitizer"
)

// maxImports bounds how many sheets one sheet may take in, at any depth.
const maxImports = 200

// importFeature is no media feature. It holds the text of an @import, in the
// rule that takes its place.
const importFeature = "import___"

// ImportOf returns the @import whose place a @media rule takes, or "".
func ImportOf(media string) string {
	parts, _ := scan(media)
	return importOf(parts)
}

func importOf(media []part) string {
	if media = solid(media); len(media) == 3 {
		if feature := solid(media[2].inner); len(feature) == 3 && feature[0].value == importFeature {
			return feature[2].value
		}
	}
	return ""
}

// importRule gives an @import of a Window's sheet one rule, whether or not it
// has arrived. That rule alone need change when it does.
func (s *Sanitizer) importRule(out *strings.Builder, prelude []part) {
	if s.window() == nil || len(s.imports) > 0 || len(prelude) == 0 {
		s.inline(out, prelude)
		return
	}
	rule, others := "@import "+join(prelude)+";", s.hoisted.String()
	s.hoisted.Reset()
	if s.Schema.allows("@media") {
		out.WriteString("@media all,(" + importFeature + ":" + Quote(rule) + "){")
		s.inline(out, prelude)
		out.WriteByte('}')
	} else {
		s.inline(out, prelude)
	}
	if s.Found.Imports == nil {
		s.Found.Imports = map[string]string{}
	}
	s.Found.Imports[rule] = s.hoisted.String()
	s.hoisted.Reset()
	s.hoisted.WriteString(others)
}

// inline replaces @import by the imported rules, vetted, under its conditions.
func (s *Sanitizer) inline(out *strings.Builder, prelude []part) {
	if s.Page == nil {
		s.drop("@import", "the imported sheet cannot be vetted here")
		return
	}
	if len(prelude) == 0 || prelude[0].kind != lex.URLToken && prelude[0].kind != lex.StringToken || !inertPrelude(prelude) {
		return
	}
	text, url, ok := s.Page.Import(prelude[0].value, s.Base)
	if s.inlined++; !ok || slices.Contains(s.imports, url) || s.inlined > maxImports || out.Len() > MaxSize {
		return
	}
	var layer, conditions []string
	rest := trim(prelude[1:])
	if len(rest) > 0 && sanitizer.Lower(rest[0].value) == "layer" {
		layer, rest = []string{"@layer " + join(rest[0].inner) + "{"}, trim(rest[1:])
	}
	if len(rest) > 0 && rest[0].kind == lex.FunctionToken && rest[0].value == "supports" {
		conditions, rest = append(conditions, "@supports ("+join(rest[0].inner)+"){"), trim(rest[1:])
	}
	if len(rest) > 0 {
		conditions = append(conditions, "@media "+join(s.media(rest))+"{")
	}
	if anyPart(prelude, func(p part) bool { return p.kind == lex.SemicolonToken }) {
		return
	}
	conditions = append(conditions, layer...)
	for _, condition := range conditions {
		if name, _, _ := strings.Cut(condition, " "); !s.Schema.allows(name) {
			s.drop("@import", "its condition needs "+name+", which is not whitelisted")
			return
		}
	}
	base := s.Base
	s.Base, s.imports = url, append(s.imports, url)
	out.WriteString(strings.Join(conditions, ""))
	s.sheet(out, text)
	out.WriteString(strings.Repeat("}", len(conditions)))
	s.Base, s.imports = base, s.imports[:len(s.imports)-1]
}
