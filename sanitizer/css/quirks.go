package css

import (
	"slices"
	"strings"

	lex "github.com/tdewolff/parse/v2/css"

	"domita/sanitizer"
)

// The properties that the Quirks Mode standard lets leave out px, and #.
const (
	unitless = " background-position border-spacing border-top-width border-right-width border-bottom-width border-left-width border-width " +
		"bottom clip font-size height left letter-spacing margin-right margin-left margin-top margin-bottom margin max-height max-width " +
		"min-height min-width padding-top padding-right padding-bottom padding-left padding right text-indent top vertical-align width word-spacing "
	hashless = " background-color border-color border-top-color border-right-color border-bottom-color border-left-color color "
)

func isBareNumber(p part) bool { return p.kind == lex.NumberToken && p.text != "0" }

func isBareColor(p part) bool {
	return (len(p.text) == 3 || len(p.text) == 6) && strings.Trim(sanitizer.Lower(p.text), "0123456789abcdef") == ""
}

// mendQuirks writes out, in place, what a page in quirks mode may leave out.
func (s *Sanitizer) mendQuirks(property string, value []part) {
	if property == "clip" && len(trim(value)) > 0 {
		value = trim(value)[0].inner
	}
	lengths := slices.ContainsFunc(value, isBareNumber) && strings.Contains(unitless, " "+property+" ")
	colors := slices.ContainsFunc(value, isBareColor) && strings.Contains(hashless, " "+property+" ")
	if w := s.window(); !lengths && !colors || w == nil || !w.Quirks() {
		return
	}
	for i, p := range value {
		if lengths && isBareNumber(p) {
			value[i] = token(lex.DimensionToken, p.text+"px")
		} else if colors && isBareColor(p) {
			value[i] = token(lex.HashToken, "#"+p.text)
		}
	}
}
