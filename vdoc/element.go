package vdoc

import (
	"strings"

	"domita/sanitizer"
	"domita/sanitizer/html"
	"domita/vtable/js"
)

// Element is a real element as one guest sees it.
type Element struct {
	js.Value
	Rule  *sanitizer.Element
	guest Guest
}

// RootAttributes is true if the guest may set attributes on its html and body.
var RootAttributes LastingField[bool]

// Tag returns the guest's local name for a real element.
func Tag(element js.Value) string {
	tag, _ := sanitizer.GuestTag(element.Get("localName").Str())
	return tag
}

// Element finds the rule for a real element.
func (g Guest) Element(element js.Value) Element {
	return Element{element, Schema.Element(sanitizer.Lower(Tag(element))), g}
}

// RealTag vets a TAG_NAME, and returns the name under which it reaches the DOM.
func (g Guest) RealTag(tag string) string {
	rule := Schema.Element(sanitizer.Lower(tag))
	switch rule.Fate {
	case sanitizer.Denied:
		g.Refuse("element", "NotSupportedError", "<"+rule.Name+"> cannot be created: "+rule.Reason)
	case sanitizer.Real:
		return tag
	case sanitizer.Emulated:
		g.Watch()
	}
	return Schema.Hosts.StandInTag(tag)
}

// Disarm gives a new element the attributes that keep it inside its box.
func Disarm(element js.Value) js.Value {
	for _, attribute := range html.Fixed(element.Get("localName").Str()) {
		element.Call("setAttribute", attribute[0], attribute[1])
	}
	return element
}

// FoldsCase reports whether the DOM lower-cases the names of an element's attributes.
func FoldsCase(element js.Value) bool {
	return element.Get("namespaceURI").Str() == XHTML && element.Get("ownerDocument").Get("contentType").Str() == "text/html"
}

func (e Element) ruleFor(name string) (string, *sanitizer.Attr) {
	lower := sanitizer.Lower(name)
	if lower != name && FoldsCase(e.Value) {
		name = lower
	}
	return name, e.Rule.Attr(lower)
}

// Node returns the real Attr that speaks for one of the guest's attributes, or null.
func (e Element) Node(name string) js.Value {
	name, rule := e.ruleFor(name)
	kept := e.Call("getAttributeNode", sanitizer.KeptAttr(name))
	if !kept.Nullish() || rule.Type.Kept() || rule.Type == sanitizer.Refused {
		return kept
	}
	return e.Call("getAttributeNode", name)
}

// Attr returns an attribute's value as the guest wrote it, or null.
func (e Element) Attr(name string) js.Value {
	name, rule := e.ruleFor(name)
	kept := e.Call("getAttribute", sanitizer.KeptAttr(name))
	if !kept.Nullish() || rule.Type.Kept() || rule.Type == sanitizer.Refused {
		return kept
	}
	return e.guest.guestValue(rule.Reads(), e.Call("getAttribute", name))
}

// HasAttr reports whether the guest's element has an attribute.
func (e Element) HasAttr(name string) bool { return !e.Attr(name).Nullish() }

func (g Guest) guestValue(of sanitizer.Type, value js.Value) js.Value {
	if value.Nullish() || of == sanitizer.Text || of == sanitizer.Classes {
		return value
	}
	return js.Of(g.HTML().GuestValue(of, value.Str()))
}

// Writable reports whether the guest may set attributes here, and tells the container if not.
func (e Element) Writable() bool {
	if tag := e.Rule.Name; (tag == "html" || tag == "body") && Pinned(e.Value) {
		if !RootAttributes.Get(e.guest) {
			e.guest.Report("root", "an attribute of <"+tag+"> was ignored: the container has not set rootAttributes")
			return false
		}
		Unsettle(e.guest.Owner(e.Value), true)
	}
	return true
}

// SetAttr vets and sets an attribute. Every road to one ends here, except for
// markup and the kernel's fast path, which apply the same rule.
func (e Element) SetAttr(name string, value js.Value) {
	name, rule := e.ruleFor(name)
	if !rule.Listed {
		Inert().Call("createAttribute", name) // the browser's own check of the name
	}
	if !e.Writable() {
		return
	}
	defer e.holdStill(name)()
	written := value.Str()
	if rule.Type == sanitizer.Style || rule.Type == sanitizer.CSSValue {
		e.guest.RequireCSSFits(written)
	}
	vetted := e.guest.HTML().Attribute(e.Rule, rule, written)
	if vetted.Kept {
		e.Call("setAttribute", sanitizer.KeptAttr(name), value)
	}
	if name == "type" && vetted.Real && e.Rule.Name == "input" && !e.Rule.Attr("value").Free() {
		defer e.carryValue(written)()
	}
	switch {
	case !vetted.Real && !vetted.Kept:
		return
	case !vetted.Real:
		e.removeReal(name, rule)
	case rule.Type == sanitizer.Style && name == "style":
		e.setStyle(vetted.Value, vetted.Kept)
	case name == "xlink:href":
		e.Call("setAttributeNS", XLink, name, vetted.Value)
	case rule.Type == sanitizer.RootClasses:
		e.Call("setAttribute", name, strings.TrimSpace(markerOf.Get(e.Value)+" "+vetted.Value))
	case vetted.Value == written:
		e.Call("setAttribute", name, value)
	default:
		e.Call("setAttribute", name, vetted.Value)
	}
	if html.IsLink(e.Rule, rule) {
		e.Call("setAttribute", "target", html.NewTab)
	}
	e.changed(rule, value)
}

// KeptStyle holds a style attribute's text while the browser's differs from it.
var KeptStyle = sanitizer.KeptAttr("style")

// setStyle goes through the CSSOM, which a CSP allows where it blocks the attribute.
func (e Element) setStyle(text string, kept bool) {
	if style := e.Get("style"); !style.Nullish() {
		style.Set("cssText", text)
	}
	if kept {
		return
	} else if stored := e.Call("getAttribute", "style"); !stored.Nullish() && stored.Str() == text {
		e.Call("removeAttribute", KeptStyle)
	} else {
		e.Call("setAttribute", KeptStyle, e.guest.HTML().GuestValue(sanitizer.Style, text))
	}
}

func (e Element) removeReal(name string, rule *sanitizer.Attr) {
	switch {
	case rule.Type == sanitizer.FrameTarget, rule.Type == sanitizer.Inert, rule.Type == sanitizer.Refused:
		// A link keeps its real target, and a marker is not the guest's to remove.
	case rule.Type == sanitizer.RootClasses && markerOf.Get(e.Value) != "":
		e.Call("setAttribute", name, markerOf.Get(e.Value))
	default:
		e.Call("getAttribute", name) // Chromium would otherwise leave style="" behind
		e.Call("removeAttribute", name)
	}
}

// RemoveAttr removes an attribute in all its real forms.
func (e Element) RemoveAttr(name string) {
	name, rule := e.ruleFor(name)
	if e.HasAttr(name) && e.Writable() {
		defer e.holdStill(name)()
		e.Call("removeAttribute", sanitizer.KeptAttr(name))
		e.removeReal(name, rule)
		e.changed(rule, js.Null)
	}
}

// HasConsequence reports whether changed may have work to do for an attribute that is only kept.
func HasConsequence(element *sanitizer.Element, rule *sanitizer.Attr) bool {
	return element.Fate == sanitizer.Emulated || element.Name == "audio" || element.Name == "video" || Reveals(element, rule.Name) ||
		rule.Name == "autofocus" || rule.Name == "srcset" || rule.Name == "sizes"
}

// changed does the work that the browser would do for the original.
func (e Element) changed(rule *sanitizer.Attr, value js.Value) {
	switch g := e.guest; {
	case rule.Type == sanitizer.Script:
		e.setHandler(rule.Name[2:], value)
	case rule.Name == "autofocus":
		g.Watch()
	case rule.Name == "srcset" || rule.Name == "sizes" && value.Nullish():
		e.FitImage()
	case e.Rule.Fate == sanitizer.Emulated, e.Rule.Name == "use" && rule.Type == sanitizer.Fragment:
		g.Then().SettleElement(e.Value)
	case e.Rule.Name == "audio" || e.Rule.Name == "video":
		g.EndWith(e.Value, "pause")
	}
}
