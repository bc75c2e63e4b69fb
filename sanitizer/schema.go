package sanitizer

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"domita/sanitizer/whitelist"
)

// Fate is what becomes of an element.
type Fate uint8

const (
	// Real elements reach the DOM under their own name.
	Real Fate = iota
	// Unknown elements, such as app-root, reach it under a StandInTag.
	Unknown
	// Emulated elements reach it under a StandInTag, hidden, and Domita does
	// their work. No whitelist can make them real.
	Emulated
	// Denied elements do not reach it.
	Denied
)

// EmulatedTags are the elements whose work would affect the whole page.
var EmulatedTags = []string{"script", "style", "link", "meta", "title", "base", "noscript"}

// Embedders are the elements that hold another document, with their interfaces.
var Embedders = map[string]string{
	"iframe": "HTMLIFrameElement", "object": "HTMLObjectElement", "embed": "HTMLEmbedElement",
	"frame": "HTMLFrameElement", "frameset": "HTMLFrameSetElement",
}

// Element is the rule for one tag name, in any namespace.
type Element struct {
	Name               string
	Fate               Fate
	Empty, OptionalEnd bool
	Reason             string
	schema             *Schema
	attrs              map[string]*Attr
	recent             [recentSlots / 4]*Attr
}

// Attr is the rule for one attribute of one element.
type Attr struct {
	Name string
	Type Type
	// Kind is the Use.Kind of a URI or SrcSet.
	Kind    string
	Reason  string
	values  []string
	pattern Pattern
}

// Schema is an element whitelist and an attribute whitelist, ready for lookups.
// It is not safe for concurrent use.
type Schema struct {
	elements, attributes *whitelist.List
	patterns             map[string]Pattern
	rules                map[string]*Element
	cached               int
	recent               [recentSlots]*Element
}

// maxCached bounds the rules that are remembered, since guests invent names.
const maxCached = 20000

// NewSchema checks the lists' types. A nil list means the built-in one.
func NewSchema(elements, attributes *whitelist.List) (*Schema, error) {
	s := &Schema{elements: elements, attributes: attributes, patterns: map[string]Pattern{}, rules: map[string]*Element{}}
	if elements == nil {
		s.elements = whitelist.Elements()
	}
	if attributes == nil {
		s.attributes = whitelist.Attributes()
	}
	for key, t := range s.attributes.Types {
		name := whitelist.Text(t, "type")
		if _, known := typeNames[name]; !known {
			return nil, fmt.Errorf("attribute %q has the unknown type %q", key, name)
		}
		if pattern := whitelist.Text(t, "pattern"); pattern != "" {
			re, err := CompileWhole(pattern)
			if err != nil {
				return nil, fmt.Errorf("attribute %q: %w", key, err)
			}
			s.patterns[pattern] = re
		}
	}
	return s, nil
}

func (s *Schema) remember() bool {
	s.cached++
	return s.cached < maxCached
}

// Element returns the rule for a lower-case tag name.
func (s *Schema) Element(tag string) *Element {
	if e := s.rules[tag]; e != nil {
		return e
	}
	tag = strings.Clone(tag)
	builtin := whitelist.Elements()
	t := s.elements.Types[tag]
	if t == nil {
		t = builtin.Types[tag]
	}
	e := &Element{Name: tag, Empty: whitelist.Flag(t, "empty"), OptionalEnd: whitelist.Flag(t, "optionalEnd"), schema: s, attrs: map[string]*Attr{}}
	reason, denied := s.elements.Denied[tag]
	builtinReason, risky := builtin.Denied[tag]
	switch allowed := s.elements.Allowed[tag]; {
	case allowed && slices.Contains(EmulatedTags, tag):
		e.Fate = Emulated
	case allowed:
		e.Fate = Real
	case denied || risky || builtin.Allowed[tag]:
		e.Fate, e.Reason = Denied, cmp.Or(reason, builtinReason, "it is not whitelisted")
	default:
		e.Fate = Unknown
	}
	if s.remember() {
		s.rules[tag] = e
	}
	return e
}

// ElementBytes is Element, without allocating for a name that it has seen.
func (s *Schema) ElementBytes(tag []byte) *Element {
	recent := &s.recent[slotFor(tag)]
	if *recent == nil || (*recent).Name != string(tag) {
		*recent = s.Element(string(tag))
	}
	return *recent
}

// recentSlots is the size of the caches that spare markup a map lookup for each name.
const recentSlots = 64

func slotFor(name []byte) int {
	if len(name) == 0 {
		return 0
	}
	return (int(name[0])*7 + int(name[len(name)-1])*3 + len(name)) % recentSlots
}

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

func (e *Element) resolve(name string) *Attr {
	keys := attrKeys(e.Name, name)
	for _, key := range keys {
		if reason, denied := e.schema.attributes.Denied[key]; denied {
			return &Attr{Name: name, Type: Refused, Reason: cmp.Or(reason, "the whitelist denies it")}
		}
	}
	allowed, t := lookUp(e.schema.attributes, keys)
	standard, floor := lookUp(whitelist.Attributes(), keys)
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
		Name: name, Type: typeNames[whitelist.Text(t, "type")], values: valuesOf(t),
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
func (a *Attr) Narrow() bool { return a.values != nil || a.pattern != nil }

// Accepts checks a value against the rule's values and pattern.
func (a *Attr) Accepts(value string) bool {
	return (a.values == nil || slices.Contains(a.values, Lower(value))) && (a.pattern == nil || a.pattern.MatchString(value))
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
