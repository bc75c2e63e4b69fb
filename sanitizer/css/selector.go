package css

import (
	"errors"
	"slices"
	"strings"

	lex "github.com/tdewolff/parse/v2/css"

	"domita/sanitizer"
	"domita/sanitizer/whitelist"
)

var errSelector = errors.New("not a valid selector")

const (
	rootSelector = ":is(." + sanitizer.HTMLClass + ",:root)"
	nothing      = ":not(*)"
)

// virtualPseudos are states that the browser keeps for the whole page, and
// Domita for each virtual document.
var virtualPseudos = map[string]string{
	":root":         rootSelector,
	":defined":      ":is(:defined:where(:not([" + sanitizer.IsValueMarker + "])),[" + sanitizer.DefinedMarker + "])",
	":modal":        "[" + sanitizer.ModalMarker + "]",
	":popover-open": "[" + sanitizer.PopoverMarker + "]",
	":target":       "[" + sanitizer.TargetMarker + "]",
}

// Selector rewrites a selector list to the real forms of its ids, tags and
// attributes. One that is not valid stays so, for the browser to reject.
func (s *Sanitizer) Selector(text string) (string, error) {
	parts, err := scan(text)
	if err != nil {
		return "", err
	}
	return s.selector(parts)
}

// PseudoElement vets the name of a pseudo-element, as an animation or
// getComputedStyle takes it. It allows those that a style sheet could match.
func (s *Sanitizer) PseudoElement(text string) (string, bool) {
	selector, err := s.Selector(text)
	isPart := strings.Contains(selector, ownName) && !strings.HasPrefix(selector, "::highlight(")
	return selector, err == nil && !strings.Contains(selector, nothing) && !isPart && !strings.Contains(selector, "::slotted")
}

func (s *Sanitizer) selector(parts []part) (string, error) {
	var out strings.Builder
	out.Grow(8 * len(parts))
	err := s.writeSelector(&out, trim(parts))
	return out.String(), err
}

func (s *Sanitizer) writeSelector(out *strings.Builder, parts []part) (err error) {
	for i := 0; i < len(parts) && err == nil; i++ {
		p := parts[i]
		switch {
		case p.kind == lex.ColonToken:
			colons := ":"
			if i++; i < len(parts) && parts[i].kind == lex.ColonToken {
				colons, i = "::", i+1
			}
			if i >= len(parts) {
				return errSelector
			}
			err = s.writePseudo(out, colons, parts[i])
		case p.text == "." && i+1 < len(parts) && parts[i+1].kind == lex.IdentToken:
			i++
			if s.isReserved(parts[i].value) {
				out.WriteString(nothing)
			} else {
				out.WriteByte('.')
				out.WriteString(parts[i].text)
			}
		case p.kind == lex.HashToken:
			if first := strings.TrimPrefix(p.text[1:], "-"); first == "" || first[0]-'0' < 10 {
				return errSelector
			}
			out.WriteString(s.unlessReserved(p.value, "#"+Escape(sanitizer.RealName(p.value))))
		case p.kind == lex.IdentToken && i+1 < len(parts) && parts[i+1].text == "|":
			out.WriteString(p.text) // the prefix of a namespace
		case p.kind == lex.IdentToken:
			out.WriteString(s.typeSelector(p))
		case p.kind == lex.LeftBracketToken:
			err = s.writeAttribute(out, solid(p.inner))
		case p.kind == lex.LeftParenthesisToken:
			out.WriteByte('(')
			err = s.writeSelector(out, p.inner)
			out.WriteByte(')')
		case p.kind == lex.WhitespaceToken, p.kind == lex.CommaToken, p.kind == lex.UnicodeRangeToken,
			p.kind == lex.DelimToken && strings.Contains("*>+~&|", p.text):
			out.WriteString(p.text)
		default:
			return errSelector
		}
	}
	return err
}

func (s *Sanitizer) isReserved(name string) bool {
	if sanitizer.Unmentionable(name) {
		s.Guest.Report("name", "the selector for "+name+" matches nothing: names that end in __ are reserved")
	}
	return sanitizer.Unmentionable(name)
}

func (s *Sanitizer) unlessReserved(name, selector string) string {
	if s.isReserved(name) {
		return nothing
	}
	return selector
}

func (s *Sanitizer) typeSelector(p part) string {
	tag := sanitizer.Lower(p.value)
	// "to" is the keyword of @scope.
	if s.Schema.html.Element(tag).Fate != sanitizer.Real && tag != "to" {
		return s.Schema.html.Hosts.StandInTag(p.value)
	}
	return p.text
}

func (s *Sanitizer) writePseudo(out *strings.Builder, colons string, p part) error {
	name := sanitizer.Lower(p.value)
	if p.kind != lex.IdentToken && p.kind != lex.FunctionToken {
		return errSelector
	}
	if !s.Schema.allows(colons + name) {
		reason, denied := s.Schema.list().Denied[colons+name]
		if !denied {
			reason, denied = whitelist.CSS().Denied[colons+name]
		}
		if !denied {
			return errSelector
		}
		// The rest of the list must hold, as in ":root, :host".
		s.drop("selector "+colons+name, reason)
		out.WriteString(nothing)
		return nil
	}
	if slices.Contains(shadowPseudos, colons+name) {
		return s.writeShadowPseudo(out, colons+name, p)
	}
	if virtual := virtualPseudos[colons+name]; virtual != "" && p.kind == lex.IdentToken {
		out.WriteString(virtual)
		return nil
	}
	out.WriteString(colons + p.text)
	if p.kind == lex.IdentToken {
		return nil
	}
	if args := solid(p.inner); name == "highlight" && s.window() != nil {
		if len(args) != 1 || args[0].kind != lex.IdentToken {
			return errSelector
		}
		out.WriteString(Escape(s.window().HighlightAlias(args[0].value)) + ")")
		return nil
	}
	// Arguments are selectors, except for these words and formulas.
	words := 0
	if strings.HasPrefix(name, "nth-") || slices.Contains([]string{"lang", "dir", "state", "highlight"}, name) {
		if words = slices.IndexFunc(p.inner, func(p part) bool { return p.isWord("of") }) + 1; words == 0 {
			words = len(p.inner)
		}
	}
	for _, word := range p.inner[:words] {
		if _, closer := closerOf(word.kind); closer != "" || word.kind == bad || word.kind == lex.ColonToken || word.kind == lex.URLToken {
			return errSelector
		}
		out.WriteString(word.text)
	}
	err := s.writeSelector(out, p.inner[words:])
	out.WriteByte(')')
	if name == "not" && s.window() != nil && anyPart(p.inner, mayBeHost) {
		out.WriteString(exceptBox)
	}
	return err
}
