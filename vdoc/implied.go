package vdoc

import (
	"slices"
	"strings"

	"domita/sanitizer"
	"domita/sanitizer/html"
	"domita/vtable/js"
)

// The browser makes some elements and attributes by itself: as it parses, as
// the user edits, and as an input changes its type. A custom whitelist holds
// for those too.

// Permits reports whether an element may be made, and tells the container if not.
func (g Guest) Permits(tag string) bool {
	rule := Schema.Element(tag)
	if rule.Fate == sanitizer.Denied {
		g.Report("element", "<"+rule.Name+"> dropped: "+rule.Reason)
	}
	return rule.Fate != sanitizer.Denied
}

// unwrapDenied puts the children of an element in its place if it is denied.
func (g Guest) unwrapDenied(element js.Value) {
	if _, standIn := sanitizer.GuestTag(element.Get("localName").Str()); standIn || Pinned(element) || g.Permits(sanitizer.Lower(Tag(element))) {
		return
	}
	for _, child := range element.Get("childNodes").Items() {
		element.Call("before", child)
	}
	element.Call("remove")
}

// dropImplied takes out the denied elements that a parser has made for no tag.
func (g Guest) dropImplied(root js.Value) {
	denied := slices.DeleteFunc([]string{"tbody", "tr", "colgroup"}, func(tag string) bool { return Schema.Element(tag).Fate != sanitizer.Denied })
	if len(denied) > 0 {
		Each(root, strings.Join(denied, ","), g.unwrapDenied)
	}
}

// Revet holds an element that the browser's editing has made or changed to the whitelists.
func (g Guest) Revet(element js.Value) {
	e := g.Element(element)
	if _, nested := Nested(element); nested || Pinned(element) {
		return
	}
	for _, node := range element.Get("attributes").Items() {
		a := AttrOf(node)
		rule := e.Rule.Attr(sanitizer.Lower(a.Name))
		fixed := a.Name == "target" || slices.ContainsFunc(html.Fixed(e.Rule.Name), func(pair [2]string) bool { return pair[0] == a.Name })
		if a.Kept || fixed || sanitizer.IsMarker(a.Name) || rule.Free() || rule.Type.Kept() {
			continue
		}
		written := g.AttrValue(a).Str()
		if vetted := g.HTML().Attribute(e.Rule, rule, written); !vetted.Real {
			element.Call("removeAttributeNode", node)
		} else if rule.Type == sanitizer.Style && g.HTML().GuestValue(rule.Type, vetted.Value) != written {
			e.setStyle(vetted.Value, false)
		}
	}
	g.unwrapDenied(element)
}

// ValueIsAttribute reports whether inputs of a type keep their value in the attribute.
func ValueIsAttribute(inputType string) bool {
	return slices.Contains([]string{"hidden", "submit", "image", "reset", "button", "checkbox", "radio"}, sanitizer.Lower(inputType))
}

// carryValue empties an input that is about to get a type under which the
// browser would copy its value into the attribute. The result does that by the usual road.
func (e Element) carryValue(newType string) func() {
	oldType, value := e.Get("type").Str(), e.Get("value")
	if !ValueIsAttribute(newType) || ValueIsAttribute(oldType) || oldType == "file" || value.Str() == "" {
		return func() {}
	}
	e.Call("removeAttribute", "type") // some types have no empty value
	e.Set("value", "")
	return func() { e.SetAttr("value", value) }
}
