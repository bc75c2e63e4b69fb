package css

import (
	"slices"
	"strings"

	lex "github.com/tdewolff/parse/v2/css"

	"domita/sanitizer"
)

// attributeTest is [name operator value flag].
type attributeTest struct{ namespace, name, operator, value, flag string }

func parseAttributeTest(parts []part) (t attributeTest, ok bool) {
	if len(parts) > 2 && (parts[0].text == "*" || parts[0].kind == lex.IdentToken) && parts[1].text == "|" {
		t.namespace, parts = parts[0].text+"|", parts[2:]
	} else if len(parts) > 1 && parts[0].text == "|" {
		parts = parts[1:]
	}
	if len(parts) == 0 || len(parts) == 2 || len(parts) > 4 || parts[0].kind != lex.IdentToken {
		return t, false
	}
	if t.name = parts[0].value; len(parts) == 1 {
		return t, true
	}
	t.operator, t.value = parts[1].text, parts[2].value
	if len(parts) == 4 {
		if t.flag = " " + parts[3].text; !parts[3].isWord("i") && !parts[3].isWord("s") {
			return t, false
		}
	}
	return t, slices.Contains([]string{"=", "~=", "|=", "^=", "$=", "*="}, t.operator) &&
		(parts[2].kind == lex.IdentToken || parts[2].kind == lex.StringToken)
}

func (t attributeTest) String() string {
	if t.operator == "" {
		return "[" + t.namespace + Escape(t.name) + "]"
	}
	return "[" + t.namespace + Escape(t.name) + t.operator + Quote(t.value) + t.flag + "]"
}

// inRealForm tests the same of a value that has the prefixes of its type.
func (t attributeTest) inRealForm(of sanitizer.Type) string {
	anchored := t.operator != "$=" && t.operator != "*="
	switch {
	case t.value == "":
	case of == sanitizer.Names:
		if t.value = sanitizer.MapTokens(t.value, sanitizer.RealName); !anchored {
			t.value = sanitizer.GuestName(t.value)
		}
	case of == sanitizer.Name && anchored:
		t.value = sanitizer.RealName(t.value)
	}
	return t.String()
}

func (s *Sanitizer) writeAttribute(out *strings.Builder, parts []part) error {
	test, ok := parseAttributeTest(parts)
	if !ok {
		return errSelector
	}
	name := sanitizer.Lower(test.name)
	of, own, kept := s.Schema.html.Forms(name)
	inKept := test
	inKept.name = sanitizer.KeptAttr(name)
	switch {
	case !kept && of != sanitizer.Text && of != sanitizer.Style:
		out.WriteString(s.unlessReserved(test.value, test.inRealForm(of)))
	case !kept:
		out.WriteString(test.String())
	case s.Page == nil:
		out.WriteString(test.inRealForm(of))
	case own:
		out.WriteString(":is(" + inKept.String() + "," + test.inRealForm(of) + ")")
	default:
		out.WriteString(inKept.String())
	}
	return nil
}
