package css

import (
	"slices"
	"strings"

	lex "github.com/tdewolff/parse/v2/css"

	"domita/sanitizer"
)

// Value vets one property's value, as a keyframe takes it.
func (s *Sanitizer) Value(property, value string) (string, bool) {
	parts, ok := s.single(property, value)
	if s.hasOwnUnits(parts) {
		s.ownUnits(property, parts)
	}
	return join(parts), ok
}

// Set vets what setProperty is given, and returns the declarations to set in its place.
func (s *Sanitizer) Set(property, value string) []Declaration {
	parts, ok := s.single(property, value)
	if !ok {
		return nil
	} else if s.hasOwnUnits(parts) {
		return s.longhands(s.Property(property), parts)
	}
	return []Declaration{{s.Property(property), join(parts)}}
}

func (s *Sanitizer) single(property, value string) ([]part, bool) {
	parts, err := scan(value)
	if err != nil {
		s.drop(property, err.Error())
		return nil, false
	}
	if slices.ContainsFunc(parts, func(p part) bool { return p.kind == lex.SemicolonToken }) {
		return nil, false
	}
	return s.declaration(property, parts)
}

func (s *Sanitizer) declaration(property string, value []part) ([]part, bool) {
	custom := strings.HasPrefix(property, "--")
	if !custom {
		property = sanitizer.Lower(property)
	}
	why := s.Schema.refusal(property)
	if sanitizer.Unmentionable(property) {
		why = "names that end in __ are reserved"
	}
	s.mendQuirks(property, value)
	if signature := s.Schema.signatures[property]; why == "" && signature != nil && !s.Schema.matches(signature, value) {
		why = "its value does not fit the whitelist's signature"
	}
	if why == "" && (property == "font" || property == "font-family") && !inertFamilies(value) {
		why = "a font's name would be read as code once an editor had taken its quotes away"
	}
	if why != "" {
		// Other browsers' prefixes are routine, and a browser ignores them too.
		if custom || !strings.HasPrefix(property, "-") {
			s.drop("property "+property, why)
		}
		return nil, false
	}
	if !s.values(property, value, false) {
		return nil, false
	}
	if property == "animation-timeline" && s.window() != nil {
		s.ownTimelines(value)
	}
	return s.withAliases(property, value), true
}

// takesURLStrings are the functions in which a bare string is a URL.
func takesURLStrings(function string) bool {
	return function == "image-set" || function == "-webkit-image-set" || function == "image" || function == "filter"
}

// substitutes reports whether a function can stand for a string.
func substitutes(function string) bool {
	return !strings.Contains(function, "gradient") && !takesURLStrings(function) &&
		!slices.Contains([]string{"type", "calc", "rgb", "rgba", "hsl", "hsla", "blur"}, function)
}

// values vets parts in place. urlStrings is true directly inside a function
// that takes strings as URLs.
func (s *Sanitizer) values(property string, parts []part, urlStrings bool) bool {
	for i := range parts {
		p := &parts[i]
		switch {
		case p.kind == bad:
			return false
		case p.kind == lex.StringToken && urlStrings && i > 0 && parts[i-1].kind != lex.WhitespaceToken && parts[i-1].kind != lex.CommaToken:
			return false // as url(…) it would run into what is before it
		case p.kind == lex.URLToken, p.kind == lex.StringToken && urlStrings:
			url, ok := s.url(property, p.value, s.inFunctions > 0)
			if !ok {
				return false
			}
			*p = makeURL(url)
		case p.kind == lex.FunctionToken && !s.Schema.allows(p.value+"()"):
			s.drop("property "+property, p.value+"() is not whitelisted")
			return false
		case p.kind == lex.FunctionToken && urlStrings && substitutes(p.value):
			s.drop("property "+property, p.value+"() could name a URL that the policy has not seen; put the whole image-set() in the variable")
			return false
		case p.kind == lex.DimensionToken && s.inSheet && s.Page != nil && s.window() == nil:
			s.sheetRem(property, p)
		case isDashed(*p) && GuestProperty(p.value) != p.value:
			s.drop("property "+property, "names that end in __ are reserved")
			return false
		case len(p.inner) > 0 && !s.arguments(property, p):
			return false
		}
	}
	return true
}

func (s *Sanitizer) arguments(property string, p *part) bool {
	if p.value != "var" {
		s.inFunctions++
		defer func() { s.inFunctions-- }()
	}
	return s.values(property, p.inner, p.kind == lex.FunctionToken && takesURLStrings(p.value))
}

// takeLocalReferences are the properties for which url(#id) means an element. A
// custom property is not among them, since any other could use its value.
var takeLocalReferences = []string{
	"fill", "stroke", "marker", "marker-start", "marker-mid", "marker-end", "clip-path", "-webkit-clip-path", "filter", "-webkit-filter",
	"backdrop-filter", "-webkit-backdrop-filter", "mask", "mask-image", "-webkit-mask", "-webkit-mask-image", "offset", "offset-path",
}

// url vets a URL. Nested is true in a function that makes an image of it.
func (s *Sanitizer) url(property, ref string, nested bool) (string, bool) {
	w := s.window()
	id, local := strings.CutPrefix(ref, "#")
	if !local && w != nil && slices.Contains(takeLocalReferences, property) {
		id, local = w.Local(ref, s.Base)
	}
	if local {
		if nested || id == "" || !slices.Contains(takeLocalReferences, property) {
			s.drop("property "+property, "it cannot refer to an element, and url(#"+id+") would request the container's page")
			return "", false
		}
		return "#" + sanitizer.RealName(id), !sanitizer.Unmentionable(id)
	}
	if ref == "" {
		return "", true
	}
	use := sanitizer.Use{Kind: "image", Element: s.Element, Attribute: property}
	if property == "src" {
		use.Kind = "font"
	}
	url, ok := s.Guest.URL(ref, s.Base, use)
	if ok && s.Page != nil && url != ref {
		if s.Page.RememberURL(url, ref); w != nil {
			w.RememberBase(url, s.Base)
		}
	}
	return url, ok
}
