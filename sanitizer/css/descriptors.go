package css

import (
	"cmp"
	"slices"
	"strings"

	lex "github.com/tdewolff/parse/v2/css"

	"domita/sanitizer"
)

// eachDescriptor calls f with the name and value of each declaration in a block.
func eachDescriptor(parts []part, f func(name string, value []part)) {
	for _, item := range split(parts, lex.SemicolonToken) {
		item = trim(item)
		if name, at := splitDeclaration(item); name != "" {
			f(sanitizer.Lower(name), trim(item[at:]))
		}
	}
}

// Descriptors vets the block of an at-rule. That of a @font-face gets the alias of its family.
func (s *Sanitizer) Descriptors(text string, font bool) string {
	parts, _ := scan(text)
	return s.descriptors(parts, font)
}

// Descriptor vets one value of such a block, and gives "" if it is refused.
func (s *Sanitizer) Descriptor(name, value string, font bool) string {
	parts, err := scan(value)
	if err != nil || len(split(parts, lex.SemicolonToken)) > 1 {
		return ""
	}
	vetted, _ := s.descriptor(sanitizer.Lower(name), trim(parts), font)
	return vetted
}

func (s *Sanitizer) descriptors(parts []part, font bool) string {
	var out strings.Builder
	eachDescriptor(parts, func(name string, value []part) {
		if vetted, ok := s.descriptor(name, value, font); ok {
			out.WriteString(Escape(name) + ":" + vetted + ";")
		}
	})
	return out.String()
}

func (s *Sanitizer) descriptor(name string, value []part, font bool) (string, bool) {
	switch {
	case !inertPrelude(value):
	case font && name == "font-family":
		if family, _ := familyAt(value); family != "" && s.Page != nil {
			// Families have no letter case, so the alias can keep what the guest is to read back.
			alias := s.Page.DeclareFont(family)
			if strings.HasPrefix(alias, sanitizer.Lower(family)) {
				alias = family + alias[len(family):]
			}
			return Quote(alias), true
		}
	case font && name == "src" && s.window() != nil && len(value) > 0:
		// A source that is refused is one that fails to load.
		var sources []string
		for _, source := range split(value, lex.CommaToken) {
			if s.values(name, source, false) {
				sources = append(sources, join(source))
			}
		}
		return cmp.Or(strings.Join(sources, ","), `local("refused`+ownName+`")`), len(sources) > 0 || value[0].kind == lex.URLToken
	case s.values(name, value, false):
		return join(value), true
	}
	return "", false
}

// Keyframe vets one rule of a @keyframes.
func (s *Sanitizer) Keyframe(text string) string {
	parts, _ := scan(text)
	var out strings.Builder
	s.block(&out, parts, keyframes)
	return out.String()
}

// PageSelector gives the prelude of a @page a name that no page of the container has, so the rule never applies.
func PageSelector(text string) (string, bool) {
	parts, err := scan(text)
	name, parts := "", trim(parts)
	if len(parts) > 0 && parts[0].kind == lex.IdentToken {
		name, parts = parts[0].value, parts[1:]
	}
	valid := !slices.ContainsFunc(parts, func(p part) bool { return p.kind != lex.ColonToken && p.kind != lex.IdentToken })
	return Escape(name+ownName) + join(parts), err == nil && valid
}

// GuestPageSelector undoes PageSelector.
func GuestPageSelector(text string) string {
	if at := strings.LastIndex(text, ownName); at >= 0 {
		return text[:at] + text[at+len(ownName):]
	}
	return text
}
