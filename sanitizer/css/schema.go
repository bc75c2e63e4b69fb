// Package css sanitizes style sheets, declarations and selectors, so that they
// mean in a virtual document what they would mean in a page of their own.
package css

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"domita/sanitizer"
	"domita/sanitizer/whitelist"
)

// Schema is a CSS whitelist, ready for lookups.
type Schema struct {
	plainWords map[string]string // the units and functions that Plain has allowed
	custom     *whitelist.List
	html       *sanitizer.Schema
	signatures map[string]*term
}

// NewSchema checks a list's signatures. A nil list means the built-in one.
// Selectors need html to know the real form of each element and attribute.
func NewSchema(list *whitelist.List, html *sanitizer.Schema) (*Schema, error) {
	s := &Schema{custom: list, html: html, signatures: map[string]*term{}}
	if list == nil {
		return s, nil
	}
	for _, l := range []*whitelist.List{whitelist.CSS(), list} {
		for key, t := range l.Types {
			if text := whitelist.Text(t, "signature"); text != "" {
				signature, err := parseSignature(text)
				if err != nil {
					return nil, fmt.Errorf("the signature of %q: %w", key, err)
				}
				s.signatures[key] = signature
			}
		}
	}
	return s, nil
}

func (s *Schema) list() *whitelist.List {
	if s.custom == nil {
		return whitelist.CSS()
	}
	return s.custom
}

// Properties lists the whitelisted property names, in no order.
func (s *Schema) Properties() []string {
	var names []string
	for key := range s.list().Allowed {
		if !strings.ContainsAny(key, ":(@<*") {
			names = append(names, key)
		}
	}
	return names
}

// refusal says why a property is not allowed, or "" if it is.
func (s *Schema) refusal(property string) string {
	list := s.list()
	reason, denied := list.Denied[property]
	if !denied && (list.Allowed[property] || strings.HasPrefix(property, "--") && list.Allowed["--*"]) {
		return ""
	}
	return cmp.Or(reason, "it is not whitelisted")
}

// takeOneColonToo are the pseudo-elements that have two spellings.
var takeOneColonToo = []string{"before", "after", "first-line", "first-letter"}

// allows answers for a function, pseudo-class or at-rule. The built-in list
// decides these; a custom list can only deny more.
func (s *Schema) allows(key string) bool {
	if _, denied := s.list().Denied[key]; denied {
		return false
	}
	if name := strings.TrimLeft(key, ":"); name != key && slices.Contains(takeOneColonToo, name) {
		for _, spelling := range []string{":" + name, "::" + name} {
			if _, denied := s.list().Denied[spelling]; denied {
				return false
			}
		}
	}
	allowed := whitelist.CSS().Allowed
	for _, vendor := range []string{"-webkit-", "-moz-"} {
		if colons, _, found := strings.Cut(key, vendor); found && key[0] == ':' {
			return allowed[colons+vendor+"*"]
		}
	}
	return allowed[key]
}

// Sanitizer vets CSS on behalf of one guest.
type Sanitizer struct {
	Schema *Schema
	Guest  sanitizer.Guest
	// Base is the URL of the style sheet, or "" for the guest's own base.
	Base string
	// Element names the element whose attribute is vetted, for the URL policy.
	Element string
	// Page is nil where the CSS is not bound for a live virtual document.
	Page Page
	// Found grows with all that is vetted for a Window.
	Found Findings
	// Nested is true of rules that go into a style rule, and Constructed of a sheet that can import none.
	Nested, Constructed bool

	inSheet  bool
	rootRule bool
	rule     []part // the block of the style rule being vetted
	// inFunctions counts the functions other than var() around the part being vetted.
	inFunctions int
	imports     []string
	inlined     int
	dropped     map[string]bool
	hoisted     strings.Builder
	err         error
}

// Page is what style sheets need from a live virtual document.
type Page interface {
	// Import returns the text and own URL of an imported sheet, if it has arrived.
	Import(ref, base string) (text, url string, ok bool)
	// DeclareFont returns the page-wide name of one of the guest's font families.
	DeclareFont(family string) string
	// Fonts maps each declared family, in lower case, to its page-wide name.
	Fonts() map[string]string
	// RememberURL notes what the guest wrote for a real URL, and WrittenURL recalls it.
	RememberURL(realURL, written string)
	WrittenURL(realURL string) string
}

// drop reports a refusal, once for each style sheet.
func (s *Sanitizer) drop(what, why string) {
	if s.dropped[what+why] {
		return
	} else if s.dropped != nil {
		s.dropped[what+why] = true
	}
	s.Guest.Report("css", what+" dropped: "+why)
}
