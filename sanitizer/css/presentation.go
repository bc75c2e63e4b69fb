package css

import (
	"cmp"
	"strconv"
	"strings"

	"domita/sanitizer"
)

// AttributeValue vets an SVG presentation or animation attribute, names of parts, or the media or
// sizes of an image. The attribute whitelist has allowed its name, so only the value is in question.
func (s *Sanitizer) AttributeValue(name, value string) (string, bool) {
	switch name {
	case "part":
		return partNames(value, " \t\n\f\r"), s.window() != nil
	case "exportparts":
		return partNames(value, " \t\n\f\r,:"), s.window() != nil
	case "from", "to", "by", "values":
		return s.animationValues(value)
	case "begin", "end":
		return animationTimes(value), true
	}
	parts, err := scan(value)
	ok := err == nil && s.values(name, parts, false)
	if w := s.window(); ok && w != nil && (name == "media" || name == "sizes") {
		if v, own := w.Viewport(); own {
			return v.Sizes(join(parts)), true
		}
	}
	return join(s.renameProperties(parts)), ok
}

// Styled gives the real form of an attribute that is only text to the whitelist,
// but holds lengths or font families. It can be applied to its own result.
func (s *Sanitizer) Styled(name, value string) string {
	w := s.window()
	if w == nil {
		return value
	}
	parts, err := scan(value)
	if err != nil || anyPart(parts, func(p part) bool { return p.kind == bad }) {
		return value
	}
	parts = s.withAliases(name, parts)
	switch {
	case !s.hasOwnUnits(parts):
	case isProperty(s.Element, name):
		s.ownUnits(name, parts)
	default:
		v := s.measured()
		for i, p := range parts {
			if n, ok := v.operand(p); ok && s.variableFor(p) != "" {
				parts[i].text = fixedLength(n, p.text)
			}
		}
	}
	if rewritten := join(parts); IsStyled(rewritten) {
		return rewritten
	}
	return value
}

// IsStyled reports whether Styled may have made a real value.
func IsStyled(value string) bool {
	return strings.Contains(value, "___") || strings.Contains(value, FixedMark)
}

// isProperty reports whether an SVG attribute is a CSS property, and so takes var().
func isProperty(element, name string) bool {
	size := name == "width" || name == "height"
	return strings.Contains(name, "-") || size && element == "svg" || strings.Contains(" rect circle ellipse image foreignobject ", " "+element+" ")
}

// measured is the viewport with the size of rem for its Em.
func (s *Sanitizer) measured() Viewport {
	v, _ := s.window().Viewport()
	v.Em = s.window().Rem()
	return v
}

// FixedMark is in each SVG length that has been written in pixels, and must be written again when its unit changes.
const FixedMark = "0000000900"

// fixedLength writes pixels. What the guest wrote follows in decimals that are too small to count, two for each character.
func fixedLength(pixels float64, written string) string {
	text := strconv.FormatFloat(pixels, 'f', 4, 64) + FixedMark
	for _, c := range []byte(written) {
		text += strconv.Itoa(int(c) - 33)
	}
	return text + "px"
}

// unfixedLength undoes fixedLength.
func unfixedLength(p part) string {
	at := strings.IndexByte(p.text, '.') + 5
	digits, marked := strings.CutPrefix(strings.TrimSuffix(p.text[min(at, len(p.text)):], "px"), FixedMark)
	var written []byte
	for ; marked && len(digits) > 1; digits = digits[2:] {
		written = append(written, (digits[0]-'0')*10+digits[1]-'0'+33)
	}
	// A guest can write such digits itself, and they must not come back as anything but a length.
	if strings.Trim(sanitizer.Lower(string(written)), "+-.0123456789abcdefghijklmnopqrstuvwxyz") != "" {
		return p.text
	}
	return cmp.Or(string(written), p.text)
}

// CanvasValue vets the font or filter of a canvas, which takes no var(). Its lengths become pixels.
func (s *Sanitizer) CanvasValue(property, value string) (string, bool) {
	parts, ok := s.single(property, value)
	if s.hasOwnUnits(parts) {
		s.measured().inPixels(parts, func(p part) bool { return s.variableFor(p) != "" })
	}
	return join(parts), ok
}
