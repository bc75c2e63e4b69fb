package css

import (
	"slices"
	"strings"

	lex "github.com/tdewolff/parse/v2/css"

	"domita/sanitizer"
)

// RemProperty holds the font size of the guest's html element. Style sheets
// use it in place of rem, which would be the container's.
const RemProperty = "--rem___"

// Value vets one property's value, as setProperty takes it.
func (s *Sanitizer) Value(property, value string) (string, bool) {
	parts, err := scan(value)
	if err != nil {
		s.drop(property, err.Error())
		return "", false
	}
	if slices.ContainsFunc(parts, func(p part) bool { return p.kind == lex.SemicolonToken }) {
		return "", false
	}
	parts, ok := s.declaration(property, parts)
	return join(parts), ok
}

// AttributeValue vets an SVG presentation attribute. The attribute whitelist
// has allowed its name, so only the value is in question.
func (s *Sanitizer) AttributeValue(name, value string) (string, bool) {
	parts, err := scan(value)
	ok := err == nil && s.values(name, parts, false)
	return join(parts), ok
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
	if signature := s.Schema.signatures[property]; why == "" && signature != nil && !s.Schema.matches(signature, value) {
		why = "its value does not fit the whitelist's signature"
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
	if s.Page != nil && (custom || property == "font" || property == "font-family") {
		value = withFontAliases(value, s.Page.Fonts())
	}
	return value, true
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
		case p.kind == lex.DimensionToken && s.inSheet && s.Page != nil:
			s.ownRem(property, p)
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

func (s *Sanitizer) ownRem(property string, p *part) {
	number, ok := strings.CutSuffix(sanitizer.Lower(p.text), "rem")
	switch {
	case !ok || number == "" || number[len(number)-1]-'0' > 9:
	case s.rootRule && (property == "font-size" || property == "font"):
		p.text = number + "em"
	default:
		// The last term lets Restore know the pattern after substitution.
		p.text = "calc(" + number + "*var(" + RemProperty + ") + 0rem)"
	}
}

// takeLocalReferences are the properties for which url(#id) means an element. A
// custom property is not among them, since any other could use its value.
var takeLocalReferences = []string{
	"fill", "stroke", "marker", "marker-start", "marker-mid", "marker-end", "clip-path", "-webkit-clip-path", "filter", "-webkit-filter",
	"backdrop-filter", "-webkit-backdrop-filter", "mask", "mask-image", "-webkit-mask", "-webkit-mask-image", "offset", "offset-path",
}

// url vets a URL. Nested is true in a function that makes an image of it.
func (s *Sanitizer) url(property, ref string, nested bool) (string, bool) {
	if id, local := strings.CutPrefix(ref, "#"); local {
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
		s.Page.RememberURL(url, ref)
	}
	return url, ok
}

// familyAt reads the font family that starts a run of parts: a string, or
// words up to a comma. It returns the family and how many parts it took.
func familyAt(parts []part) (string, int) {
	if len(parts) > 0 && parts[0].kind == lex.StringToken {
		return parts[0].value, 1
	}
	var words []string
	n := 0
	for i, p := range parts {
		if p.kind == lex.IdentToken {
			words, n = append(words, p.value), i+1
		} else if p.kind != lex.WhitespaceToken || i == 0 || i > 16 {
			break
		}
	}
	return strings.Join(words, " "), n
}

// withFontAliases puts the page-wide name before each of the guest's families.
func withFontAliases(value []part, fonts map[string]string) []part {
	if len(fonts) == 0 {
		return value
	}
	out := make([]part, 0, len(value))
	for i := 0; i < len(value); i++ {
		p := value[i]
		family, n := familyAt(value[i:])
		if alias := fonts[sanitizer.Lower(family)]; n > 0 && alias != "" {
			out = append(append(out, literal(Quote(alias)+", ")), value[i:i+n]...)
			i += n - 1
			continue
		}
		p.inner = withFontAliases(p.inner, fonts)
		out = append(out, p)
	}
	return out
}
