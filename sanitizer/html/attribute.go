package html

import (
	"strings"

	"domita/sanitizer"
	"domita/sanitizer/css"
)

// Vetted is what may be stored for one attribute.
type Vetted struct {
	// Value is the real attribute's value, if Real.
	Value string
	Real  bool
	// Kept is true if the guest's own text goes into its KeptAttr.
	Kept bool
}

// Attribute vets one attribute. Every road to an attribute ends here.
func (s *Sanitizer) Attribute(element *sanitizer.Element, rule *sanitizer.Attr, value string) Vetted {
	refuse := func(why string) Vetted {
		s.CSS.Guest.Report("attribute", rule.Name+" on <"+element.Name+"> dropped: "+why)
		return Vetted{}
	}
	if rule.Type == sanitizer.Refused {
		return refuse(rule.Reason)
	}
	if !rule.Accepts(value) {
		return refuse("the whitelist does not allow this value")
	}
	v := Vetted{Value: value, Real: true, Kept: rule.Type.Kept()}
	switch rule.Type {
	case sanitizer.Text:
		if rule.Styled && rule.Name == "face" && !css.InertFace(value) {
			return refuse("it can hold only the names of fonts")
		} else if rule.Styled {
			s.CSS.Element = element.Name
			v.Value = s.CSS.Styled(rule.Name, value)
		}
	case sanitizer.Name:
		if sanitizer.Unmentionable(value) {
			return refuse(reserved)
		}
		v.Value = sanitizer.RealName(value)
	case sanitizer.Names, sanitizer.Classes, sanitizer.RootClasses:
		v.Value = sanitizer.MapTokens(value, func(token string) string {
			if sanitizer.Unmentionable(token) {
				s.CSS.Guest.Report("name", token+" dropped from "+rule.Name+": "+reserved)
				return ""
			} else if rule.Type == sanitizer.Names {
				return sanitizer.RealName(token)
			}
			return token
		})
	case sanitizer.Fragment:
		if v.Value, v.Real = fragment(s.local(rule, value)); !v.Real && !s.sprite(element, value) {
			refuse("it must be # and the name of an element of the guest")
		}
	case sanitizer.URI:
		v.Value, v.Real = s.url(element, rule, value)
	case sanitizer.SrcSet:
		v.Value = sanitizer.MapSrcSet(value, func(ref string) (string, bool) { return s.url(element, rule, ref) })
		v.Real = v.Value != ""
	case sanitizer.CSSValue:
		s.CSS.Element = element.Name
		v.Value, v.Real = s.CSS.AttributeValue(rule.Name, value)
	case sanitizer.Style:
		var err error
		s.CSS.Element, s.CSS.Found.Units = element.Name, false
		if v.Value, err = s.CSS.Declarations(value); err != nil {
			return refuse(err.Error())
		}
		v.Kept = s.CSS.Found.Units
	case sanitizer.FrameTarget:
		v.Value = NewTab
	case sanitizer.Script, sanitizer.Inert:
		v.Real = false
	}
	return v
}

const reserved = "names that end in __ are reserved"

// NewTab is the real target of every link, so that the container stays where
// it is even if no script handles the click.
const NewTab = "_blank"

// FormMethod is the real method of every form, for the same reason.
const FormMethod = "dialog"

// Fixed lists the names and values of the attributes that an element always has
// in a virtual document, so that it stays inside even if no script watches it.
func Fixed(tag string) [][2]string {
	switch tag {
	case "form":
		return [][2]string{{"method", FormMethod}}
	case "video":
		return [][2]string{{"controlslist", "nofullscreen noremoteplayback"}, {"disablepictureinpicture", ""}}
	}
	return nil
}

// IsLink reports whether an attribute makes its element navigate.
func IsLink(element *sanitizer.Element, rule *sanitizer.Attr) bool {
	return (element.Name == "a" || element.Name == "area") && (rule.Name == "href" || rule.Name == "xlink:href")
}

func fragment(value string) (string, bool) {
	name, ok := strings.CutPrefix(strings.TrimSpace(value), "#")
	return "#" + sanitizer.RealName(name), ok && !sanitizer.Unmentionable(name)
}

// local cuts a reference to an SVG element of the guest's own page down to its fragment.
func (s *Sanitizer) local(rule *sanitizer.Attr, ref string) string {
	if w, ok := s.CSS.Page.(css.Window); ok && rule.Name != "usemap" {
		if id, local := w.Local(ref, ""); local {
			return "#" + id
		}
	}
	return ref
}

// SpriteLoader is a Guest that gives a use element the symbols of another file, once it has vetted that.
type SpriteLoader interface {
	// ExpectSprite says that such an element is coming, with no real reference.
	ExpectSprite()
}

func (s *Sanitizer) sprite(element *sanitizer.Element, ref string) bool {
	loader, ok := s.CSS.Guest.(SpriteLoader)
	if ok = ok && element.Name == "use" && !strings.HasPrefix(strings.TrimSpace(ref), "#"); ok {
		loader.ExpectSprite()
	}
	return ok
}

// DefaultSizes gives the real sizes of an image that has a srcset and no sizes of
// its own, since the browser would take the width of the container's window.
func (s *Sanitizer) DefaultSizes(element *sanitizer.Element, srcset string) (string, bool) {
	const sizes = "100vw"
	if element.Attr("sizes").Type != sanitizer.CSSValue || !strings.Contains(srcset+",", "w,") {
		return "", false
	}
	own, ok := s.CSS.AttributeValue("sizes", sizes)
	return own, ok && own != sizes
}

func (s *Sanitizer) url(element *sanitizer.Element, rule *sanitizer.Attr, ref string) (string, bool) {
	if local, ok := fragment(ref); ok && (rule.Kind == "link" || element.Name == "feimage") {
		return local, true
	}
	// An empty source means none, not the page itself.
	if strings.TrimSpace(ref) == "" && rule.Kind != "link" {
		return "", false
	}
	return s.CSS.Guest.URL(ref, "", UseOf(element, rule))
}

// UseOf says what the URL in an attribute is for.
func UseOf(element *sanitizer.Element, rule *sanitizer.Attr) sanitizer.Use {
	return sanitizer.Use{Kind: rule.Kind, Element: element.Name, Attribute: rule.Name}
}
