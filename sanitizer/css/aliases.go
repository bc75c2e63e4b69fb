package css

import (
	"slices"
	"strings"

	lex "github.com/tdewolff/parse/v2/css"

	"domita/sanitizer"
)

// Fonts and registered properties exist only for a whole page. A guest's are
// hoisted to the container's, under aliases that are its own.

// Alias is the page-wide name of a family or property, for the guest with some digits as its key.
func Alias(name, key string) string { return name + "-" + key + "___" }

// Unaliased undoes Alias. Any other name comes back as it is.
func Unaliased(name string) string {
	rest, marked := strings.CutSuffix(name, "___")
	if stem := strings.TrimRight(rest, "0123456789"); marked && stem != rest {
		return strings.TrimSuffix(stem, "-")
	}
	return name
}

// GuestProperty is Unaliased for a custom property alone.
func GuestProperty(name string) string {
	if strings.HasPrefix(name, "--") {
		return Unaliased(name)
	}
	return name
}

// Property returns the real name of a property.
func (s *Sanitizer) Property(name string) string {
	if !strings.HasPrefix(name, "--") {
		return sanitizer.Lower(name)
	} else if w := s.window(); w != nil && w.Properties()[name] != "" {
		return w.Properties()[name]
	}
	return name
}

func isDashed(p part) bool { return p.kind == lex.IdentToken && strings.HasPrefix(p.value, "--") }

// renameProperties gives registered properties their real names, in place.
func (s *Sanitizer) renameProperties(parts []part) []part {
	for i, p := range parts {
		if !isDashed(p) {
			s.renameProperties(p.inner)
		} else if name := s.Property(p.value); name != p.value {
			parts[i].value, parts[i].text = name, Escape(name)
		}
	}
	return parts
}

// withAliases can be applied to its own result.
func (s *Sanitizer) withAliases(property string, value []part) []part {
	if s.Page != nil && (strings.HasPrefix(property, "--") || property == "font" || property == "font-family" || property == "face") {
		value = withFontAliases(value, s.Page.Fonts())
	}
	return s.renameProperties(value)
}

// Revise gives real declarations the aliases of what was declared after they were vetted.
func (s *Sanitizer) Revise(declarations string) string {
	parts, _ := scan(declarations)
	var out strings.Builder
	for i, item := range split(s.renameProperties(parts), lex.SemicolonToken) {
		if i > 0 {
			out.WriteByte(';')
		}
		if property, at := splitDeclaration(trim(item)); property != "" {
			at += slices.IndexFunc(item, func(p part) bool { return p.kind != lex.WhitespaceToken })
			write(&out, item[:at])
			item = s.withAliases(s.Property(property), item[at:])
		}
		write(&out, item)
	}
	return out.String()
}

// familyAt reads the font family that starts a run of parts: a string, or
// words up to a comma. It returns the family and how many parts it took.
func familyAt(parts []part) (string, int) {
	if len(parts) > 0 && parts[0].kind == lex.StringToken {
		return parts[0].value, 1
	}
	var words []string
	n := 0
	for i, p := range parts {
		if p.kind == lex.IdentToken {
			words, n = append(words, p.value), i+1
		} else if p.kind != lex.WhitespaceToken || i == 0 || i > 16 {
			break
		}
	}
	return strings.Join(words, " "), n
}

// endsName reports whether a word can be part of a family's name, rather than the size before it.
func endsName(p part) bool {
	word := sanitizer.Lower(p.value)
	return p.kind == lex.IdentToken && !strings.Contains(word, "small") && !strings.Contains(word, "large") && word != "medium" && word != "normal"
}

// withFontAliases puts the page-wide name before each of the guest's families.
func withFontAliases(value []part, fonts map[string]string) []part {
	if len(fonts) == 0 {
		return value
	}
	out := make([]part, 0, len(value))
	for i := 0; i < len(value); i++ {
		p := value[i]
		family, n := familyAt(value[i:])
		alias := fonts[sanitizer.Lower(family)]
		if n > 0 && alias != "" && (i < 2 || !endsName(value[i-2]) || value[i-1].kind != lex.WhitespaceToken) {
			if i < 3 || value[i-3].value != alias {
				out = append(out, literal(Quote(alias)+", "))
			}
			out = append(out, value[i:i+n]...)
			i += n - 1
			continue
		}
		p.inner = withFontAliases(p.inner, fonts)
		out = append(out, p)
	}
	return out
}

// declareFont returns the alias of the family of a @font-face rule, or "".
func (s *Sanitizer) declareFont(body []part) (alias string) {
	eachDescriptor(body, func(name string, value []part) {
		if family, _ := familyAt(value); name == "font-family" && family != "" {
			alias = s.Page.DeclareFont(family)
		}
	})
	return alias
}

// registered returns the name in the prelude of @property, or "".
func registered(prelude []part) string {
	if prelude = trim(prelude); len(prelude) == 1 && isDashed(prelude[0]) && !sanitizer.Unmentionable(prelude[0].value) {
		return prelude[0].value
	}
	return ""
}

// declareAll finds a sheet's fonts and properties before the rules that use them are vetted.
func (s *Sanitizer) declareAll(w Window, parts []part) {
	for i, p := range parts {
		if p.kind != lex.AtKeywordToken {
			continue
		}
		end := i + 1
		for end < len(parts) && parts[end].kind != lex.LeftBraceToken && parts[end].kind != lex.SemicolonToken && parts[end].kind != lex.AtKeywordToken {
			end++
		}
		switch name := sanitizer.Lower(p.value); {
		case end == len(parts) || !s.Schema.allows("@"+name):
		case name == "font-face":
			s.declareFont(parts[end].inner)
		case name != "property":
			s.declareAll(w, parts[end].inner)
		case registered(parts[i+1:end]) != "":
			w.DeclareProperty(registered(parts[i+1 : end]))
		}
	}
}

// fontFace hoists a font under a name that only this guest's rules use. In a Window the rule keeps its place too.
func (s *Sanitizer) fontFace(out *strings.Builder, body []part) {
	if s.Page == nil {
		s.drop("@font-face", "it would define a font for the whole page")
		return
	}
	rule := "@font-face{" + s.descriptors(body, true) + "}"
	if s.window() != nil {
		out.WriteString(rule)
	}
	if s.declareFont(body) != "" {
		s.hoisted.WriteString(rule)
	}
}

// property hoists a registration under its alias. The rule keeps its place too, where it has no effect.
func (s *Sanitizer) property(out *strings.Builder, prelude, body []part) {
	switch name := registered(prelude); {
	case name == "":
	case s.window() == nil:
		s.initialValue(out, name, body)
	case s.Schema.refusal(name) != "":
		s.drop("@property "+name, s.Schema.refusal(name))
	case s.Property(name) != name:
		rule := "@property " + Escape(s.Property(name)) + "{" + s.descriptors(body, false) + "}"
		out.WriteString(rule)
		s.hoisted.WriteString(rule)
	}
}

// initialValue gives a property that cannot be registered its initial value, through a rule of the lowest priority.
func (s *Sanitizer) initialValue(out *strings.Builder, property string, body []part) {
	selector, initial := "html", []part{literal("initial")}
	eachDescriptor(body, func(name string, value []part) {
		if name == "initial-value" {
			initial = value
		} else if name == "inherits" && len(value) == 1 && value[0].isWord("false") {
			selector = "*,::before,::after"
		}
	})
	if value, ok := s.declaration(property, initial); ok {
		out.WriteString("@layer " + BaseLayer + "{" + selector + "{" + Escape(property) + ":" + join(value) + "}}")
	}
}
