package css

import (
	"slices"
	"strings"

	lex "github.com/tdewolff/parse/v2/css"

	"domita/sanitizer"
)

// A length in a unit that would be the container's becomes a multiple of a
// custom property: 2vw is calc(2*var(--vw___) + 0vw). The last term tells
// Restore the unit, even after substitution.

const (
	// RemProperty holds the font size of the guest's html element.
	RemProperty = "--rem___"
	// FontRemProperty is rem in a font size: on html itself, the initial size.
	FontRemProperty = "--font-rem___"
)

// UnitProperty holds one of the units vw, vh, vi, vb, vmin and vmax.
func UnitProperty(unit string) string { return "--" + unit + "___" }

// splitDimension returns the number and the lower-case unit of a numeric token.
func splitDimension(text string) (number, unit string) {
	text = sanitizer.Lower(text)
	end := len(text)
	for end > 0 && text[end-1]-'a' < 26 {
		end--
	}
	return text[:end], text[end:]
}

// viewportUnit returns a viewport unit without its family, or "". A box has no
// toolbars, so its small, large and dynamic sizes are one.
func viewportUnit(unit string) string {
	if len(unit) > 2 && strings.IndexByte("sld", unit[0]) >= 0 {
		unit = unit[1:]
	}
	if slices.Contains([]string{"vw", "vh", "vi", "vb", "vmin", "vmax"}, unit) {
		return unit
	}
	return ""
}

// variableFor returns the property that stands for a part's unit, or "".
func (s *Sanitizer) variableFor(p part) string {
	if p.kind != lex.DimensionToken || strings.HasSuffix(p.text, "px") {
		return ""
	}
	number, unit := splitDimension(p.text)
	if number == "0" || strings.Trim(number, "0123456789.+-e") != "" || number[len(number)-1]-'0' > 9 {
		return ""
	} else if unit == "rem" {
		return RemProperty
	}
	if w, unit := s.window(), viewportUnit(unit); w != nil && unit != "" {
		if _, own := w.Viewport(); own {
			return UnitProperty(unit)
		}
	}
	return ""
}

func multiple(p part, variable string) string {
	number, unit := splitDimension(p.text)
	return "calc(" + number + "*var(" + variable + ") + 0" + unit + ")"
}

// writtenLength undoes multiple.
func writtenLength(args []part) (string, bool) {
	if len(args) != 5 || args[0].kind != lex.NumberToken || args[1].text != "*" || args[3].text != "+" {
		return "", false
	}
	number, unit := splitDimension(args[4].text)
	return args[0].text + unit, number == "0" && (unit == "rem" || viewportUnit(unit) != "")
}

// sheetRem is all that a Page that is no Window gets.
func (s *Sanitizer) sheetRem(property string, p *part) {
	switch {
	case s.variableFor(*p) == "":
	case s.rootRule && setsFontSize(property):
		number, _ := splitDimension(p.text)
		p.text = number + "em"
	default:
		p.text = multiple(*p, RemProperty)
	}
}

func setsFontSize(property string) bool { return property == "font-size" || property == "font" }

func (s *Sanitizer) hasOwnUnits(value []part) bool {
	return s.window() != nil && anyPart(value, func(p part) bool { return s.variableFor(p) != "" })
}

// ownUnits rewrites the lengths of a value in place.
func (s *Sanitizer) ownUnits(property string, value []part) []part {
	for i := range value {
		p := &value[i]
		variable := s.variableFor(*p)
		if variable == "" {
			s.ownUnits(property, p.inner)
			continue
		} else if variable == RemProperty && setsFontSize(property) {
			variable = FontRemProperty
		}
		*p = literal(multiple(*p, variable))
		// A sign or a point may be all that parted the length from what is before it.
		if i > 0 && (endsInName(value[i-1].kind) || value[i-1].kind == lex.NumberToken) {
			p.text = " " + p.text
		}
	}
	return value
}

// longhands rewrites the units of a vetted value. The browser must see it first:
// once it holds var(), it cannot be invalid, and a shorthand hides its longhands.
func (s *Sanitizer) longhands(property string, value []part) []Declaration {
	s.Found.Units = true
	if strings.HasPrefix(property, "--") {
		return []Declaration{{property, join(s.ownUnits(property, value))}}
	}
	all := slices.Clone(s.window().Longhands(property, join(value)))
	for i, d := range all {
		parts, _ := scan(d.Value)
		all[i].Value = join(s.ownUnits(d.Property, parts))
	}
	return all
}

// writeLonghands writes a vetted declaration that has units of the guest's own.
func (s *Sanitizer) writeLonghands(out *strings.Builder, property string, value []part) bool {
	value, priority := cutPriority(value)
	all := s.longhands(property, value)
	for i, d := range all {
		if i > 0 {
			out.WriteByte(';')
		}
		out.WriteString(Escape(d.Property) + ":" + d.Value + priority)
	}
	return len(all) > 0
}

func cutPriority(value []part) ([]part, string) {
	value = trim(value)
	if last := len(value) - 1; last > 0 && value[last].isWord("important") {
		if rest := trim(value[:last]); len(rest) > 0 && rest[len(rest)-1].text == "!" {
			return rest[:len(rest)-1], "!important"
		}
	}
	return value, ""
}
