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

// Import is what an @import says.
type Import struct {
	Ref, Layer, Supports, Media string
	// Layered is true even if the layer has no name.
	Layered bool
}

// ParseImport reads what ImportOf returns.
func ParseImport(rule string) Import {
	parts, _ := scan(strings.TrimSuffix(strings.TrimPrefix(rule, "@import "), ";"))
	parsed, _ := parseImport(parts)
	return parsed
}

func parseImport(prelude []part) (rule Import, valid bool) {
	if len(prelude) == 0 || prelude[0].kind != lex.URLToken && prelude[0].kind != lex.StringToken || !inertPrelude(prelude) ||
		anyPart(prelude, func(p part) bool { return p.kind == lex.SemicolonToken }) {
		return rule, false
	}
	rest := trim(prelude[1:])
	if len(rest) > 0 && sanitizer.Lower(rest[0].value) == "layer" {
		rule.Layered, rule.Layer, rest = true, join(trim(rest[0].inner)), trim(rest[1:])
	}
	if len(rest) > 0 && rest[0].kind == lex.FunctionToken && rest[0].value == "supports" {
		rule.Supports, rest = join(rest[0].inner), trim(rest[1:])
	}
	rule.Ref, rule.Media = prelude[0].value, join(rest)
	return rule, true
}

// Conditions opens the rules that hold the imported ones, the outermost first.
func (i Import) Conditions() (opened []string) {
	if i.Supports != "" {
		opened = append(opened, "@supports ("+i.Supports+"){")
	}
	if i.Media != "" {
		opened = append(opened, "@media "+i.Media+"{")
	}
	if i.Layered {
		opened = append(opened, "@layer "+i.Layer+"{")
	}
	return opened
}

// String writes the rule as a browser does.
func (i Import) String() string {
	text := "@import url(" + Quote(i.Ref) + ")"
	if i.Layer != "" {
		text += " layer(" + i.Layer + ")"
	} else if i.Layered {
		text += " layer"
	}
	if i.Supports != "" {
		text += " supports(" + i.Supports + ")"
	}
	return strings.TrimSpace(text+" "+i.Media) + ";"
}

// importRule gives an @import of a Window's sheet one rule, whether or not it
// has arrived. That rule alone need change when it does.
func (s *Sanitizer) importRule(out *strings.Builder, prelude []part) {
	if _, valid := parseImport(prelude); s.window() == nil || !valid {
		s.inline(out, prelude)
		return
	}
	rule, others := "@import "+join(prelude)+";", s.hoisted.String()
	if s.Schema.allows("@media") {
		out.WriteString("@media all,(" + importFeature + ":" + Quote(rule) + "){")
		defer out.WriteByte('}')
	}
	if len(s.imports) > 0 {
		s.inline(out, prelude)
		return
	}
	s.hoisted.Reset()
	s.inline(out, prelude)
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
	rule, valid := parseImport(prelude)
	if !valid {
		return
	}
	text, url, ok := s.Page.Import(rule.Ref, s.Base)
	if s.inlined++; !ok || slices.Contains(s.imports, url) || s.inlined > maxImports || out.Len() > MaxSize {
		return
	}
	conditions := rule.Conditions()
	if rule.Media != "" {
		parts, _ := scan(rule.Media)
		conditions[slices.Index(conditions, "@media "+rule.Media+"{")] = "@media " + join(s.media(parts)) + "{"
	}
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
