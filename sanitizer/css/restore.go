package css

import (
	"slices"
	"strings"

	lex "github.com/tdewolff/parse/v2/css"

	"domita/sanitizer"
)

// Restore turns real CSS text, as the browser serializes it, back into the
// guest's terms: its own URLs, ids, tags, units and font names. A computed
// value keeps its URLs absolute, so the caller passes how to recall one.
func (s *Sanitizer) Restore(text string, written func(realURL string) string) string {
	if !strings.ContainsAny(text, `_\[`) && !strings.Contains(text, "url(") && !strings.Contains(text, " + 0") && !strings.Contains(text, "0q)") &&
		!strings.Contains(text, FixedMark) {
		return text
	}
	parts, err := scan(text)
	if err != nil {
		return ""
	}
	return join(s.restore(parts, written))
}

func (s *Sanitizer) restore(parts []part, written func(string) string) []part {
	out := make([]part, 0, len(parts))
	for i := 0; i < len(parts); i++ {
		p := parts[i]
		args := solid(p.inner)
		length, own := writtenLength(args)
		feature, decided := unfixedFeature(p)
		if !decided {
			feature, decided = undecided(p)
		}
		switch {
		case own && p.value == "calc":
			p = literal(length)
		case p.kind == lex.DimensionToken:
			p.text = unfixedLength(p)
		case decided:
			p = feature
		case p.value == "media" && i+5 < len(parts) && importOf(parts[i+1:i+6]) != "":
			p, i = literal(importOf(parts[i+1:i+6])), i+7 // its prelude, a space and its block
		case isGuard(p) && len(out) > 0:
			out = out[:len(out)-1]
			continue
		case p.kind == lex.LeftParenthesisToken && ImpliesScope(join(p.inner[:min(2, len(p.inner))])):
			i++ // and its space
			continue
		case p.value == "host" && len(args) == 2 && isGuard(args[1]):
			p = literal("host")
		case p.kind == lex.FunctionToken && p.value == "part":
			for n := range p.inner {
				p.inner[n].text = strings.TrimSuffix(p.inner[n].text, ownName)
			}
		case p.text == "@page" && i+3 < len(parts):
			p, i = literal("@page "+GuestPageSelector(parts[i+2].text)), i+2
			if p.text == "@page " && parts[i+1].kind == lex.WhitespaceToken {
				i++
			}
		case p.kind == lex.LeftBraceToken && s.window() != nil && slices.ContainsFunc(p.inner, hasVariable):
			p.inner = s.shorten(s.restore(p.inner, written))
		case p.text == RootTimeline:
			p.text = "scroll(root)"
		case p.text == NearestTimeline:
			p.text = "scroll()"
		case isDashed(p):
			p.text = Escape(GuestProperty(p.value))
		case p.kind == lex.URLToken && strings.HasPrefix(p.value, "#"):
			p = makeURL("#" + sanitizer.GuestName(p.value[1:]))
		case p.kind == lex.URLToken:
			p = makeURL(written(p.value))
		case p.kind == lex.HashToken && strings.HasPrefix(p.value, sanitizer.Prefix):
			p.text = "#" + Escape(sanitizer.GuestName(p.value))
		case (p.kind == lex.StringToken || p.kind == lex.IdentToken) && strings.HasSuffix(p.value, "___") &&
			i+2 < len(parts) && parts[i+1].kind == lex.CommaToken:
			i += 2 // a font alias, its comma and a space
			continue
		case Unaliased(p.value) != p.value && (len(parts) == 1 || i > 2 && parts[i-3].value == "font-family"):
			p.text = strings.Replace(p.text, p.value[len(Unaliased(p.value)):], "", 1) // the family of a @font-face
		case p.kind == lex.IdentToken:
			if tag, standIn := sanitizer.GuestTag(p.value); standIn {
				p.text = Escape(tag)
			}
		case p.kind == lex.LeftBracketToken:
			p = s.restoreAttribute(p)
		case p.value == "is" && len(args) > 1 && args[1].value == sanitizer.HTMLClass:
			p = literal("root")
		case p.value == "is" && len(out) > 0 && len(args) == 3 && strings.HasPrefix(join(args[0].inner), sanitizer.KeptAttr("")):
			out, p = out[:len(out)-1], s.restoreAttribute(args[0])
		default:
			p.inner = s.restore(p.inner, written)
		}
		out = append(out, p)
	}
	return out
}

// RestoreDeclarations is Restore for the text of a declaration block, whose shorthands it joins again.
func (s *Sanitizer) RestoreDeclarations(text string, written func(realURL string) string) string {
	restored := s.Restore(text, written)
	if w := s.window(); w != nil && HasOwnUnits(text) {
		return w.Shorten(restored)
	}
	return restored
}

// HasOwnUnits reports whether real text has a length that was rewritten for its unit.
func HasOwnUnits(text string) bool { return strings.Contains(text, "___) + 0") }

// hasVariable reports whether a value, and not a nested rule, holds such a length.
func hasVariable(p part) bool { return p.kind == lex.FunctionToken && HasOwnUnits(join([]part{p})) }

// shorten joins the shorthands of the declarations that start a block.
func (s *Sanitizer) shorten(block []part) []part {
	end := 0
	for i := 0; i < len(block) && block[i].kind != lex.LeftBraceToken; i++ {
		if block[i].kind == lex.SemicolonToken {
			end = i + 1
		}
	}
	if end == 0 {
		return block
	}
	return append([]part{block[0], literal(s.window().Shorten(join(block[:end])))}, block[end:]...)
}

func (s *Sanitizer) restoreAttribute(p part) part {
	text := join([]part{p})
	for pseudo, virtual := range virtualPseudos {
		if text == virtual {
			return literal(pseudo)
		}
	}
	test, ok := parseAttributeTest(solid(p.inner))
	if !ok {
		return p
	}
	var kept bool
	if test.name, kept = sanitizer.GuestAttr(test.name); !kept {
		of, _, _ := s.Schema.html.Forms(test.name)
		test.value = of.GuestValue(test.value)
	}
	return literal(test.String())
}
