package css

import (
	"slices"
	"strings"

	lex "github.com/tdewolff/parse/v2/css"

	"domita/sanitizer"
)

// maxImports bounds how many sheets one sheet may take in, at any depth.
const maxImports = 200

// Declarations vets a style attribute. Text that needs no change comes back as written.
func (s *Sanitizer) Declarations(text string) (string, error) {
	parts, err := scan(text)
	if err != nil {
		return "", err
	}
	var out strings.Builder
	s.block(&out, parts, declarationsOnly)
	return out.String(), nil
}

// Sheet vets a style sheet. Rules that work only at the top of a page, which
// are the @font-face rules, come back apart.
func (s *Sanitizer) Sheet(text string) (rules, hoisted string, err error) {
	s.inSheet, s.dropped = true, map[string]bool{}
	defer func() { s.inSheet, s.dropped = false, nil }()
	var out strings.Builder
	s.sheet(&out, text)
	return out.String(), s.hoisted.String(), s.err
}

func (s *Sanitizer) sheet(out *strings.Builder, text string) {
	parts, err := scan(text)
	if err != nil {
		s.err = err
		return
	}
	s.block(out, parts, rulesOnly)
}

// content says what a block may hold.
type content int

const (
	rulesOnly content = iota
	declarationsOnly
	mixed
	keyframes
	descriptors
)

func (s *Sanitizer) block(out *strings.Builder, parts []part, holds content) {
	for len(parts) > 0 {
		switch first := parts[0]; first.kind {
		case lex.WhitespaceToken:
			out.WriteString(first.text)
			fallthrough
		case lex.SemicolonToken, lex.CDOToken, lex.CDCToken:
			parts = parts[1:]
			continue
		}
		variable := holds != rulesOnly && strings.HasPrefix(parts[0].text, "--")
		end := 0
		for end < len(parts) && parts[end].kind != lex.SemicolonToken && (variable || parts[end].kind != lex.LeftBraceToken) {
			end++
		}
		head := parts[:end]
		var body *part
		if end < len(parts) && parts[end].kind == lex.LeftBraceToken {
			body = &parts[end]
		}
		switch {
		case body == nil && parts[0].kind != lex.AtKeywordToken:
			if holds != rulesOnly && holds != keyframes && s.writeDeclaration(out, head, holds) && end < len(parts) {
				out.WriteByte(';')
			}
		case holds == declarationsOnly || holds == descriptors:
		case parts[0].kind == lex.AtKeywordToken:
			s.atRule(out, sanitizer.Lower(head[0].value), head[1:], body, holds)
		case holds == keyframes:
			s.group(out, "", head, body, declarationsOnly)
		default:
			s.styleRule(out, head, body)
		}
		parts = parts[min(end+1, len(parts)):]
	}
}

// splitDeclaration returns a declaration's name and where its value starts.
func splitDeclaration(parts []part) (string, int) {
	colon := slices.IndexFunc(parts, func(p part) bool { return p.kind == lex.ColonToken })
	if colon < 1 || len(trim(parts[:colon])) != 1 || parts[0].kind != lex.IdentToken {
		return "", 0
	}
	return parts[0].value, colon + 1
}

func (s *Sanitizer) writeDeclaration(out *strings.Builder, parts []part, holds content) bool {
	property, at := splitDeclaration(parts)
	if property == "" {
		return false
	}
	value, ok := parts[at:], false
	if holds == descriptors {
		ok = s.values(sanitizer.Lower(property), value, false)
	} else {
		value, ok = s.declaration(property, value)
	}
	if ok {
		write(out, parts[:at])
		write(out, value)
	}
	return ok
}

func (s *Sanitizer) styleRule(out *strings.Builder, head []part, body *part) {
	selector, err := s.selector(head)
	if err != nil {
		return
	}
	outer := s.rootRule
	s.rootRule = selector == "html" || selector == rootSelector
	out.WriteString(selector + "{")
	s.block(out, body.inner, mixed)
	out.WriteByte('}')
	s.rootRule = outer
}

// inertPrelude reports whether a condition or name can be copied as it is.
func inertPrelude(parts []part) bool {
	return !anyPart(parts, func(p part) bool {
		return p.kind == bad || p.kind == lex.LeftBraceToken || p.kind == lex.IdentToken && sanitizer.Unmentionable(p.value)
	})
}

func (s *Sanitizer) group(out *strings.Builder, keyword string, prelude []part, body *part, holds content) {
	if body == nil || !inertPrelude(prelude) {
		return
	}
	out.WriteString(keyword + join(prelude) + "{")
	s.block(out, body.inner, holds)
	out.WriteByte('}')
}

func (s *Sanitizer) atRule(out *strings.Builder, name string, prelude []part, body *part, holds content) {
	if name == "-webkit-keyframes" {
		name = "keyframes"
	}
	if !s.Schema.allows("@" + name) {
		if name != "charset" && !strings.HasPrefix(name, "-") {
			s.drop("@"+name, "it is not whitelisted")
		}
		return
	}
	keyword := "@" + name + " "
	prelude = trim(prelude)
	switch {
	case name == "import":
		if holds == rulesOnly && body == nil {
			s.inline(out, prelude)
		}
	case body == nil:
		if name == "layer" && inertPrelude(prelude) {
			out.WriteString(keyword + join(prelude) + ";")
		}
	case name == "font-face":
		s.fontFace(body.inner)
	case name == "property":
		s.initialValue(out, prelude, body.inner)
	case name == "keyframes":
		s.group(out, keyword, prelude, body, keyframes)
	case name == "counter-style":
		s.group(out, keyword, prelude, body, descriptors)
	case name == "scope":
		if selector, err := s.selector(prelude); err == nil {
			s.group(out, keyword+selector, nil, body, mixed)
		}
	default:
		s.group(out, keyword, prelude, body, holds)
	}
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
		conditions = append(conditions, "@media "+join(rest)+"{")
	}
	if anyPart(prelude, func(p part) bool { return p.kind == lex.SemicolonToken }) {
		return
	}
	conditions = append(conditions, layer...)
	base := s.Base
	s.Base, s.imports = url, append(s.imports, url)
	out.WriteString(strings.Join(conditions, ""))
	s.sheet(out, text)
	out.WriteString(strings.Repeat("}", len(conditions)))
	s.Base, s.imports = base, s.imports[:len(s.imports)-1]
}

// eachDescriptor calls f with the name and value of each declaration in a block.
func eachDescriptor(parts []part, f func(name string, value []part)) {
	for len(parts) > 0 {
		end := slices.IndexFunc(parts, func(p part) bool { return p.kind == lex.SemicolonToken })
		if end < 0 {
			end = len(parts)
		}
		item := trim(parts[:end])
		if name, at := splitDeclaration(item); name != "" {
			f(sanitizer.Lower(name), trim(item[at:]))
		}
		parts = parts[min(end+1, len(parts)):]
	}
}

// fontFace hoists a font under a name that only this guest's rules use.
func (s *Sanitizer) fontFace(parts []part) {
	if s.Page == nil {
		s.drop("@font-face", "it would define a font for the whole page")
		return
	}
	var family string
	var rest strings.Builder
	eachDescriptor(parts, func(name string, value []part) {
		if name == "font-family" {
			family, _ = familyAt(value)
		} else if inertPrelude(value) && s.values(name, value, false) {
			rest.WriteString(Escape(name) + ":" + join(value) + ";")
		}
	})
	if family != "" {
		s.hoisted.WriteString("@font-face{font-family:" + Quote(s.Page.DeclareFont(family)) + ";" + rest.String() + "}")
	}
}

// initialValue gives a registered property its initial value through a rule of
// the lowest priority. Registering it would change the container's page.
func (s *Sanitizer) initialValue(out *strings.Builder, prelude, parts []part) {
	selector, initial := "html", []part{literal("initial")}
	eachDescriptor(parts, func(name string, value []part) {
		if name == "initial-value" {
			initial = value
		} else if name == "inherits" && len(value) == 1 && value[0].isWord("false") {
			selector = "*,::before,::after"
		}
	})
	if len(prelude) != 1 || !strings.HasPrefix(prelude[0].text, "--") || prelude[0].kind != lex.IdentToken {
		return
	}
	if value, ok := s.declaration(prelude[0].value, initial); ok {
		out.WriteString("@layer " + BaseLayer + "{" + selector + "{" + prelude[0].text + ":" + join(value) + "}}")
	}
}

// BaseLayer is the first cascade layer, which holds Domita's own defaults.
const BaseLayer = "base___"
