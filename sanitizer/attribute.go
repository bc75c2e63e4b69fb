package sanitizer

import (
	"cmp"
	"slices"
	"strings"

	"domita/sanitizer/whitelist"
)

// AttrBytes is Attr, without allocating for a name that it has seen.
func (e *Element) AttrBytes(name []byte) *Attr {
	recent := &e.recent[slotFor(name)%len(e.recent)]
	if *recent == nil || (*recent).Name != string(name) {
		*recent = e.Attr(string(name))
	}
	return *recent
}

// Attr returns the rule for a lower-case attribute name.
func (e *Element) Attr(name string) *Attr {
	if a := e.attrs[name]; a != nil {
		return a
	}
	a := e.resolve(strings.Clone(name))
	if e.schema.remember() {
		e.attrs[a.Name] = a
	}
	return a
}

// attrKeys lists the whitelist keys that cover an attribute, narrowest first.
func attrKeys(tag, name string) []string {
	keys := []string{tag + "::" + name, "*::" + name, name}
	for _, family := range []string{"data-", "aria-", "on"} {
		if strings.HasPrefix(name, family) {
			keys = append(keys, tag+"::"+family+"*", "*::"+family+"*")
		}
	}
	return keys
}

func lookUp(list *whitelist.List, keys []string) (allowed bool, t whitelist.Type) {
	for _, key := range keys {
		allowed = allowed || list.Allowed[key]
		if t == nil {
			t = list.Types[key]
		}
	}
	return allowed, t
}

// plainWords are on every element in the built-in list, for the sake of custom controls and
// animations. Frameworks use them too, so where a custom list lacks one it is inert, not refused.
var plainWords = []string{"disabled", "readonly", "form", "dur", "restart", "additive"}

func (e *Element) resolve(name string) *Attr {
	keys := attrKeys(e.Name, name)
	for _, key := range keys {
		if reason, denied := e.schema.attributes.Denied[key]; denied {
			return &Attr{Name: name, Type: Refused, Reason: cmp.Or(reason, "the whitelist denies it")}
		}
	}
	allowed, t := lookUp(e.schema.attributes, keys)
	standard, floor := lookUp(whitelist.Attributes(), keys)
	if slices.Contains(plainWords, name) {
		standard, _ = lookUp(whitelist.Attributes(), keys[:1])
	}
	_, kept := GuestAttr(name)
	switch {
	case kept || IsMarker(name) || strings.Trim(name, "abcdefghijklmnopqrstuvwxyz0123456789-_.:") != "":
		return &Attr{Name: name, Type: Inert}
	case !allowed && standard:
		return &Attr{Name: name, Type: Refused, Reason: "it is not whitelisted"}
	case !allowed:
		return &Attr{Name: name, Type: Inert}
	}
	a := &Attr{
		Name: name, Listed: true, Type: typeNames[whitelist.Text(t, "type")], values: valuesOf(t),
		Kind:    cmp.Or(whitelist.Text(t, "kind"), whitelist.Text(floor, "kind"), "link"),
		pattern: e.schema.patterns[whitelist.Text(t, "pattern")], Reason: "its type cannot be made safe",
	}
	// A custom list can narrow a URI to a fragment, but cannot make what is
	// dangerous harmless by calling it something else.
	if least := typeNames[whitelist.Text(floor, "type")]; least != Text && (least != URI || a.Type != Fragment) {
		a.Type = least
	}
	if a.Type == Classes && (e.Name == "html" || e.Name == "body") {
		a.Type = RootClasses
	}
	// Where there are shadow trees, this must read like the name of a slot.
	if name == "slot" && a.Type == Text && e.schema.Hosts != "" {
		a.Type = Name
	}
	a.Styled = a.Type == Text && styled(e.Name, name)
	a.colour = e.Name == "font" && name == "color"
	if name == "attributename" {
		a.pattern = animatable{e.schema, a.pattern}
	}
	if e.Fate != Real && (a.Type == URI || a.Type == SrcSet) {
		a.Type = Inert
	}
	return a
}

func valuesOf(t whitelist.Type) []string {
	var values []string
	switch v := t["values"].(type) {
	case string:
		values = strings.Split(v, ",")
	case []any:
		for _, item := range v {
			text, _ := item.(string)
			values = append(values, text)
		}
	}
	for i, value := range values {
		values[i] = Lower(strings.TrimSpace(value))
	}
	if values != nil && whitelist.Flag(t, "valueless") {
		values = append(values, "")
	}
	return values
}

// Narrow reports whether the rule limits values beyond their type.
func (a *Attr) Narrow() bool { return a.values != nil || a.pattern != nil || a.colour }

// Free reports whether every value reaches the DOM as written.
func (a *Attr) Free() bool { return a.Type == Text && !a.Narrow() }

// Accepts checks a value against the rule's values and pattern.
func (a *Attr) Accepts(value string) bool {
	return (a.values == nil || slices.Contains(a.values, Lower(value))) && (a.pattern == nil || a.pattern.MatchString(value)) &&
		(!a.colour || plainColour(value))
}

// plainColour is false for whatever could hold var(), which the browser keeps as written, even if it is left open.
func plainColour(value string) bool {
	function, arguments, calls := strings.Cut(Lower(value), "(")
	return !calls || slices.Contains([]string{"rgb", "rgba", "hsl", "hsla"}, strings.TrimSpace(function)) && !strings.Contains(arguments, "(")
}

// Forms tells a selector, which knows no element, where an attribute's value
// may be found: under its own name in the form of type t, or in its KeptAttr.
func (s *Schema) Forms(name string) (t Type, own, kept bool) {
	general := s.Element("*").Attr(name).Type
	if general < CSSValue || general == Style {
		return general, true, false
	}
	for key := range s.attributes.Allowed {
		if tag, ok := strings.CutSuffix(key, name); ok && strings.HasSuffix(tag, "::") {
			if t := s.Element(tag[:len(tag)-2]).Attr(name).Type; t < CSSValue && (!own || t > general) {
				general, own = t, true
			}
		}
	}
	return general, own, true
}
