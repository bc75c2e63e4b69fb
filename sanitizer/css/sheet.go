package css

import (
	"cmp"
	"errors"
	"slices"
	"strings"

	lex "github.com/tdewolff/parse/v2/css"

	"domita/sanitizer"
)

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
// are @font-face and a Window's @property, come back apart.
func (s *Sanitizer) Sheet(text string) (rules, hoisted string, err error) {
	s.inSheet, s.dropped = true, map[string]bool{}
	defer func() { s.inSheet, s.dropped = false, nil }()
	var out strings.Builder
	s.sheet(&out, text)
	if errors.Is(s.err, errDepth) {
		return "", "", s.err
	}
	return out.String(), s.hoisted.String(), s.err
}

func (s *Sanitizer) sheet(out *strings.Builder, text string) {
	if s.Nested {
		s.nestedRules(out, text)
		return
	}
	scanner := newScanner(text)
	if w, last := s.window(), lastDeclaring(scanner.text); w != nil && last >= 0 {
		for ahead := newScanner(text); ahead.at <= last; {
			parts := ahead.rules()
			if s.declareAll(w, parts); len(parts) == 0 {
				break
			}
		}
	}
	out.Grow(len(scanner.text))
	for parts := scanner.rules(); len(parts) > 0; parts = scanner.rules() {
		s.block(out, parts, rulesOnly)
	}
	s.err = cmp.Or(scanner.err, s.err)
}

// lastDeclaring gives the offset of the last @ that could start a @font-face or a @property, or -1.
func lastDeclaring(text string) int {
	for at := len(text) - 2; at >= 0; at-- {
		if text[at] == '@' && (text[at+1]|0x20 == 'f' || text[at+1]|0x20 == 'p' || text[at+1] == '\\') {
			return at
		}
	}
	return -1
}

func (s *Sanitizer) nestedRules(out *strings.Builder, text string) {
	parts, err := scan(text)
	if err != nil {
		s.err = err
		return
	}
	if w := s.window(); w != nil {
		s.declareAll(w, parts)
	}
	s.block(out, parts, mixed)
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
	if ok && holds != descriptors && s.hasOwnUnits(value) {
		return s.writeLonghands(out, s.Property(property), value)
	} else if ok {
		write(out, s.renameProperties(parts[:at]))
		write(out, value)
	}
	return ok
}

func (s *Sanitizer) styleRule(out *strings.Builder, head []part, body *part) {
	selector, err := s.selector(head)
	if err != nil {
		return
	}
	outer, outerRule := s.rootRule, s.rule
	s.rule = body.inner
	s.rootRule = selector == "html" || selector == rootSelector || selector == "body" && s.window() != nil
	s.nest(out, selector, body, mixed)
	before, _, relational := strings.Cut(selector, ":has(")
	if before == "&" && outer || strings.Contains(before, "html") || strings.Contains(before, "body") {
		s.Found.Root, s.Found.Relational = true, s.Found.Relational || relational
	}
	s.rootRule, s.rule = outer, outerRule
}

// inertPrelude reports whether a condition or name can be copied as it is.
func inertPrelude(parts []part) bool {
	return !anyPart(parts, func(p part) bool {
		return p.kind == bad || p.kind == lex.LeftBraceToken || p.kind == lex.IdentToken && sanitizer.Unmentionable(p.value)
	})
}

func (s *Sanitizer) group(out *strings.Builder, keyword string, prelude []part, body *part, holds content) {
	if body != nil && inertPrelude(prelude) {
		s.nest(out, keyword+join(prelude), body, holds)
	}
}

func (s *Sanitizer) nest(out *strings.Builder, head string, body *part, holds content) {
	out.WriteString(head)
	out.WriteByte('{')
	s.block(out, body.inner, holds)
	out.WriteByte('}')
}

func (s *Sanitizer) atRule(out *strings.Builder, name string, prelude []part, body *part, holds content) {
	if name == "-webkit-keyframes" {
		name = "keyframes"
	}
	if !s.Schema.allows("@"+name) || s.window() == nil && (name == "page" || name == "namespace") {
		if name != "charset" && !strings.HasPrefix(name, "-") {
			s.drop("@"+name, "it is not whitelisted")
		}
		return
	}
	keyword := "@" + name + " "
	prelude = trim(prelude)
	switch {
	case name == "import":
		if holds == rulesOnly && body == nil && !s.Constructed {
			s.importRule(out, prelude)
		}
	case body == nil:
		if (name == "layer" || name == "namespace") && inertPrelude(prelude) {
			out.WriteString(keyword + join(prelude) + ";")
		}
	case name == "font-face":
		s.fontFace(out, body.inner)
	case name == "property":
		s.property(out, prelude, body.inner)
	case name == "keyframes":
		s.group(out, keyword, prelude, body, keyframes)
	case name == "counter-style":
		s.group(out, keyword, prelude, body, descriptors)
	case name == "page":
		if selector, ok := PageSelector(join(prelude)); ok {
			s.nest(out, keyword+selector, body, descriptors)
		}
	case name == "scope":
		if s.window() != nil && (len(prelude) == 0 || prelude[0].kind != lex.LeftParenthesisToken) {
			keyword += ownScope
		}
		if selector, err := s.selector(prelude); err == nil {
			s.group(out, keyword+selector, nil, body, mixed)
		}
	case !inertPrelude(prelude):
	case name == "container":
		s.nest(out, keyword+join(s.fixContainerQuery(s.renameProperties(prelude))), body, holds)
	case name == "media":
		s.nest(out, keyword+join(s.media(prelude)), body, holds)
	default:
		s.nest(out, keyword+join(s.renameProperties(prelude)), body, holds)
	}
}

// BaseLayer is the first cascade layer, which holds Domita's own defaults.
const BaseLayer = "base___"
