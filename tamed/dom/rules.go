package dom

import (
	"slices"
	"unicode/utf8"

	"domita/sanitizer"
	"domita/sanitizer/html"
	"domita/vdoc"
	"domita/vtable/js"
	"domita/vtable/seam"
)

// The rules by which the kernel reads and writes attributes without their handlers.

// commonURLs are the tags and attributes for which the kernel asks only about the URL. Their places, from 1, name them.
var commonURLs = [][2]string{{"a", "href"}, {"img", "src"}}

func init() {
	seam.ServeAttributeRule(attributeRule)
	seam.ServeNominalRule(func(_ vdoc.Guest, vet seam.Vet) seam.Rule {
		return ruleOf(map[seam.Vet]sanitizer.Type{seam.VetName: sanitizer.Name, seam.VetClasses: sanitizer.Classes}[vet])
	})
	seam.ServeRealURL(realURL)
}

func realURL(g vdoc.Guest, use int, written js.Value) js.Value {
	element, text := vdoc.Schema.Element(commonURLs[use-1][0]), written.Str()
	rule := element.Attr(commonURLs[use-1][1])
	var vetted html.Vetted
	if text != "" && text[0] > '#' && text[0] < utf8.RuneSelf { // neither a fragment nor blank
		vetted.Value, vetted.Real = g.VetURL("GET", text, written, "", html.UseOf(element, rule))
	} else {
		vetted = g.HTML().Attribute(element, rule, text)
	}
	switch {
	case !vetted.Real:
		return js.Null
	case vetted.Value != text:
		return js.Of(vetted.Value)
	}
	return written
}

func ruleOf(of sanitizer.Type) seam.Rule {
	rule := seam.Rule{Nominal: int(of), Free: of == sanitizer.Text}
	if of == sanitizer.Name {
		rule.Prefix = sanitizer.Prefix
	}
	return rule
}

// attributeRule tells the kernel whether an attribute of a tag can be read and
// written with no more than the hot check.
func attributeRule(g vdoc.Guest, example js.Value, name string) seam.Rule {
	element := g.Element(example).Rule
	rule := element.Attr(sanitizer.Lower(name))
	simple := rule.Type == sanitizer.Text || rule.Type == sanitizer.Name || rule.Type == sanitizer.Classes
	carries := element.Name == "input" && rule.Name == "type" && !element.Attr("value").Free()
	frame := element.Fate >= sanitizer.Emulated || element.Name == "html" || element.Name == "body"
	if !simple || carries || rule.Styled && rule.NamesFonts() || rule.Narrow() || frame {
		return keptRule(element, rule, name, frame)
	}
	quick := ruleOf(rule.Type)
	quick.Lengths = rule.Styled
	quick.Reveals = vdoc.Reveals(element, rule.Name)
	return quick
}

// keptRule is for an attribute that needs more than the hot check. Reading its kept form does not.
func keptRule(element *sanitizer.Element, attribute *sanitizer.Attr, name string, frame bool) seam.Rule {
	rule := seam.Rule{Nominal: -1}
	if attribute.Type == sanitizer.Style && !attribute.Narrow() && !frame {
		rule.KeptStyle = vdoc.KeptStyle
	}
	if name == sanitizer.Lower(name) && !vdoc.Inert().Attempt("createAttribute", name).Nullish() {
		rule.Kept, rule.OnlyKept = sanitizer.KeptAttr(name), attribute.Type.Kept() || attribute.Type == sanitizer.Refused
		rule.Inert = attribute.Type == sanitizer.Inert && !attribute.Narrow() && !frame && !vdoc.HasConsequence(element, attribute)
		if attribute.Type == sanitizer.URI && !attribute.Narrow() && element.Fate == sanitizer.Real {
			rule.URL = 1 + slices.Index(commonURLs, [2]string{element.Name, name})
		}
		if html.IsLink(element, attribute) {
			rule.Target = html.NewTab
		}
	}
	return rule
}
