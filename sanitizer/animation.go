package sanitizer

import (
	"slices"
	"strings"
)

// Animates reports whether an element is one of SVG's animation elements.
func (e *Element) Animates() bool {
	return slices.Contains([]string{"animate", "set", "animatetransform", "animatemotion", "mpath"}, e.Name)
}

// animatable is the Pattern of attributeName, within any that a whitelist gives it.
type animatable struct {
	schema *Schema
	within Pattern
}

func (p animatable) MatchString(name string) bool {
	return p.schema.Animatable(name) && (p.within == nil || p.within.MatchString(name))
}

// Animatable reports whether an SVG animation may name an attribute. Its target can be any
// element, so the attribute must take any text on all of them, or else any paint or reference.
func (s *Schema) Animatable(name string) bool {
	name = Lower(name)
	takesReference := slices.Contains([]string{"fill", "stroke", "clip-path", "mask", "filter", "marker-start", "marker-mid", "marker-end"}, name)
	safe := func(key string) bool {
		tag, named := strings.CutSuffix(key, "::"+name)
		if !named || s.Element(tag).Animates() {
			return true
		}
		a := s.Element(tag).Attr(name)
		return !a.Narrow() && (a.Type == Text || a.Type == CSSValue && takesReference)
	}
	for key := range s.attributes.Denied {
		if !safe(key) {
			return false
		}
	}
	for key := range s.attributes.Types {
		if !safe(key) {
			return false
		}
	}
	return !strings.Contains(name, ":") && safe("*::"+name)
}
