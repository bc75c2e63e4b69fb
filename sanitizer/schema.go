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

// Embedders are the elements that hold another document or its fallback, with their interfaces.
var Embedders = map[string]string{
	"iframe": "HTMLIFrameElement", "object": "HTMLObjectElement", "embed": "HTMLEmbedElement",
	"frame": "HTMLFrameElement", "frameset": "HTMLFrameSetElement", "noframes": "HTMLElement", "noembed": "HTMLElement",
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

// StandInTag is the element's real name if its Fate is not Real.
func (e *Element) StandInTag() string { return e.schema.Hosts.StandInTag(e.Name) }

// Attr is the rule for one attribute of one element.
type Attr struct {
	Name string
	Type Type
	// Kind is the Use.Kind of a URI or SrcSet.
	Kind   string
	Reason string
	// Listed is true if the whitelist allows the attribute by name.
	Listed bool
	// Styled is true of a Text that the browser reads as lengths or font families.
	// In a virtual document its real form has the guest's own units and fonts.
	Styled  bool
	values  []string
	pattern Pattern
	colour  bool // whether it is the color of a font, which the browser's editor pastes into a style attribute
}

// Schema is an element whitelist and an attribute whitelist, ready for lookups.
// It is not safe for concurrent use.
type Schema struct {
	// Hosts marks the stand-ins that can host a shadow root. Only a runtime has one.
	Hosts HostMark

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
