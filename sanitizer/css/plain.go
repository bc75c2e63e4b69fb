package css

import (
	"bytes"
	"strings"

	"domita/sanitizer"
)

const (
	plainDepth     = 4
	plainUnits     = " px em deg rad turn s ms fr ch ex pt "
	plainFunctions = " rgb rgba hsl hsla calc min max clamp translate translateX translateY translateZ translate3d scale scaleX scaleY " +
		"scale3d rotate rotateX rotateY rotateZ skew skewX skewY matrix matrix3d perspective blur cubic-bezier repeat minmax "
)

// PlainProperty reports whether a property takes every Plain value as it is, aliases apart.
func (s *Schema) PlainProperty(name string, quirks bool) bool {
	return !sanitizer.Unmentionable(name) && s.refusal(name) == "" && s.signatures[name] == nil &&
		!strings.Contains(" font font-family face src animation-timeline ", " "+name+" ") &&
		(!quirks || !strings.Contains(unitless+hashless, " "+name+" "))
}

// Plain decides the commonest values without allocating: keywords, colours, and numbers in units that
// are not the guest's own. Such a value is its own real form. It names nothing and requests nothing.
func (s *Schema) Plain(value []byte) bool {
	depth := 0
	for i := 0; i < len(value); {
		c, start := value[i], i
		switch i++; {
		case c == ')':
			if depth--; depth < 0 {
				return false
			}
		case c == '/' || c == '-':
			if i < len(value) && (value[i] == '*' || value[i] == '-') {
				return false
			}
		case c-'0' < 10 || c == '#':
			for i < len(value) && (value[i]-'0' < 10 || c == '#' && isLetter(value[i])) {
				i++
			}
			if i-start >= len(FixedMark) && bytes.Contains(value[start:i], []byte(FixedMark)) {
				return false
			}
			start = i
			if i = wordEnd(value, i); i < len(value) && value[i] == '(' || i > start && !s.among(plainUnits, value[start:i], "") {
				return false
			}
		case isLetter(c):
			if i = wordEnd(value, i); i < len(value) && value[i] == '(' {
				if depth == plainDepth || start > 0 && value[start-1] == '-' || !s.among(plainFunctions, value[start:i], "()") {
					return false
				}
				i, depth = i+1, depth+1
			}
		case c != ' ' && c != ',' && c != '.' && c != '%' && c != '+' && c != '*':
			return false
		}
	}
	return depth == 0
}

func isLetter(c byte) bool { return (c|0x20)-'a' < 26 }

func wordEnd(text []byte, i int) int {
	for i < len(text) && (isLetter(text[i]) || text[i]-'0' < 10 || text[i] == '-') {
		i++
	}
	return i
}

// among reports whether a word is in a list, and if it has a suffix, whitelisted with that. It remembers those that are.
func (s *Schema) among(list string, word []byte, suffix string) bool {
	if string(word) == "px" {
		return suffix == ""
	} else if known := s.plainWords[string(word)]; known != "" {
		return known[1:] == suffix
	} else if !strings.Contains(list, " "+string(word)+" ") || suffix != "" && !s.allows(sanitizer.Lower(string(word))+suffix) {
		return false
	} else if s.plainWords == nil {
		s.plainWords = map[string]string{}
	}
	s.plainWords[string(word)] = " " + suffix
	return true
}
