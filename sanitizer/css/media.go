package css

import (
	"slices"
	"strconv"
	"strings"

	lex "github.com/tdewolff/parse/v2/css"

	"domita/sanitizer"
)

// The browser would hold a media feature against the container's window. So one
// that depends on the box is joined to a term that decides it: (width > 9px)
// becomes ((width > 9px) or (width >= 0q)) while it holds. What the guest wrote
// stays in the rule, to be read back and to be decided again.
const (
	always = " or (width >= 0q)"
	never  = " and (width < 0q)"
)

// Viewport is the size of a guest's window and its initial font size, in pixels.
type Viewport struct{ Width, Height, Em float64 }

// Media decides a list of media queries for the viewport, whether or not it was decided before.
func (v Viewport) Media(text string) string {
	parts, err := scan(text)
	if err != nil || anyPart(parts, func(p part) bool { return p.kind == bad }) {
		return "not all"
	}
	eachFeature(parts, v.decide)
	return join(parts)
}

// Sizes does the same for the sizes of an image, whose lengths become pixels.
func (v Viewport) Sizes(text string) string {
	parts, _ := scan(v.Media(text))
	v.inPixels(parts, func(p part) bool { _, unit := splitDimension(p.text); return viewportUnit(unit) != "" })
	return join(parts)
}

func (v Viewport) inPixels(parts []part, wanted func(part) bool) {
	for i, p := range parts {
		if p.kind == lex.DimensionToken && wanted(p) {
			if n, ok := v.operand(p); ok {
				parts[i].text = strconv.FormatFloat(n, 'f', -1, 32) + "px"
			}
		} else if p.kind == lex.FunctionToken {
			v.inPixels(p.inner, wanted)
		}
	}
}

// DependsOnBox reports whether a list of media queries has a feature that Media decides.
func DependsOnBox(text string) (depends bool) {
	parts, _ := scan(text)
	eachFeature(parts, func(*part) { depends = true })
	return depends
}

// Media decides a list of media queries for a Window, and notes its features.
func (s *Sanitizer) Media(text string) string {
	if !DependsOnBox(text) {
		return text
	}
	parts, _ := scan(text)
	return join(s.media(parts))
}

func (s *Sanitizer) media(parts []part) []part {
	if w := s.window(); w != nil {
		eachFeature(parts, func(p *part) {
			if v, own := w.Viewport(); own {
				if feature := join([]part{*p}); !slices.Contains(s.Found.Features, feature) {
					s.Found.Features = append(s.Found.Features, feature)
				}
				v.decide(p)
			}
		})
	}
	return parts
}

// undecided returns the feature in a part that decide made.
func undecided(p part) (part, bool) {
	if p.kind == lex.LeftParenthesisToken && len(p.inner) == 5 && p.inner[0].kind == lex.LeftParenthesisToken {
		if term := join(p.inner[1:]); term == always || term == never {
			return p.inner[0], true
		}
	}
	return p, false
}

// featureOf names the feature of the box that a word is about, and its comparison if it has a prefix.
func featureOf(p part) (name, comparison string) {
	name = sanitizer.Lower(p.value)
	if rest, least := strings.CutPrefix(name, "min-"); least {
		name, comparison = rest, ">="
	} else if rest, most := strings.CutPrefix(name, "max-"); most {
		name, comparison = rest, "<="
	}
	if p.kind != lex.IdentToken || !slices.Contains([]string{"width", "height", "aspect-ratio", "orientation"}, name) {
		return "", ""
	}
	return name, comparison
}

func isFeature(p part) bool { name, _ := featureOf(p); return name != "" }

// eachFeature calls f with each feature of the box, as the guest wrote it.
func eachFeature(parts []part, f func(*part)) {
	for i := range parts {
		p := &parts[i]
		if *p, _ = undecided(*p); p.kind != lex.LeftParenthesisToken {
			continue
		} else if slices.ContainsFunc(p.inner, isFeature) {
			f(p)
		} else {
			eachFeature(p.inner, f)
		}
	}
}

// decide leaves alone a feature that is not valid, for the browser to reject.
func (v Viewport) decide(p *part) {
	if holds, valid := v.holds(solid(p.inner)); valid {
		term := never
		if holds {
			term = always
		}
		*p = part{kind: p.kind, text: p.text, inner: []part{*p, literal(term)}}
	}
}

func (v Viewport) holds(parts []part) (holds, valid bool) {
	at := slices.IndexFunc(parts, isFeature)
	name, comparison := featureOf(parts[at])
	before, after := parts[:at], parts[at+1:]
	plain := at == 0 && len(after) > 1 && after[0].kind == lex.ColonToken
	switch {
	case name == "orientation" && len(parts) > 1:
		valid = plain && len(after) == 2 && comparison == "" && (after[1].isWord("portrait") || after[1].isWord("landscape"))
		return valid && after[1].isWord("portrait") == (v.Height >= v.Width), valid
	case plain:
		return v.compare(name, comparison, after[1:])
	case comparison != "":
		return false, false
	case len(parts) == 1:
		return name == "orientation" || name == "height" && v.Height > 0 || name != "height" && v.Width > 0, true
	}
	holds, valid = true, true
	if len(before) > 0 {
		sign := max(0, slices.IndexFunc(before, isSign))
		comparison = strings.NewReplacer("<", ">", ">", "<").Replace(join(before[sign:]))
		holds, valid = v.compare(name, comparison, before[:sign])
	}
	if len(after) > 0 {
		value := max(0, slices.IndexFunc(after, func(p part) bool { return !isSign(p) }))
		also, ok := v.compare(name, join(after[:value]), after[value:])
		holds, valid = holds && also, valid && ok && value > 0
	}
	return holds, valid
}

func isSign(p part) bool { return p.text == "<" || p.text == ">" || p.text == "=" }

// compare holds a feature against a value. No comparison means equality.
func (v Viewport) compare(name, comparison string, value []part) (holds, valid bool) {
	if len(value) == 0 {
		return false, false
	}
	actual := v.Width
	wanted, valid := v.operand(value[0])
	switch {
	case name != "aspect-ratio":
		valid = valid && len(value) == 1 && (value[0].kind != lex.NumberToken || wanted == 0)
		if name == "height" {
			actual = v.Height
		}
	case len(value) == 3 && value[1].text == "/":
		below, ok := v.operand(value[2])
		actual, wanted, valid = actual*below, wanted*v.Height, valid && ok
	default:
		wanted, valid = wanted*v.Height, valid && len(value) == 1
	}
	switch comparison {
	case "<":
		return actual < wanted, valid
	case "<=":
		return actual <= wanted, valid
	case ">":
		return actual > wanted, valid
	case ">=":
		return actual >= wanted, valid
	}
	return actual == wanted, valid && (comparison == "" || comparison == "=")
}
