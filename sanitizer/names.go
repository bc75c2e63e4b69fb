// Package sanitizer defines the nominal types by which a guest's values are
// vetted, and the real form that each takes in the container's DOM.
package sanitizer

import (
	"strconv"
	"strings"
)

// Prefix starts the real form of every id and name, so that it can neither
// collide with a container's name nor mask a member of a form. It does not
// separate two guests: their shadow roots do.
const Prefix = ":"

// Unmentionable reports whether a name is reserved for Domita's own markers.
func Unmentionable(name string) bool { return strings.HasSuffix(name, "__") }

// RealName is the real form of an id or name. The empty name stays empty,
// since it means that there is none.
func RealName(name string) string {
	if name == "" {
		return ""
	}
	return Prefix + name
}

// GuestName undoes RealName.
func GuestName(name string) string { return strings.TrimPrefix(name, Prefix) }

// IsSpace reports whether c is white space to HTML and CSS.
func IsSpace(c byte) bool { return c == ' ' || c == '\n' || c == '\t' || c == '\r' || c == '\f' }

// MapTokens applies f to each token of a list and keeps the space between them.
func MapTokens(list string, f func(string) string) string {
	var out strings.Builder
	for start, i := 0, 0; i <= len(list); i++ {
		if i < len(list) && !IsSpace(list[i]) {
			continue
		}
		if i > start {
			out.WriteString(f(list[start:i]))
		}
		if i < len(list) {
			out.WriteByte(list[i])
		}
		start = i + 1
	}
	return out.String()
}

// Lower folds ASCII letters only, as the DOM does. Unicode folding would turn
// the Kelvin sign into a k that the browser does not see.
func Lower(s string) string { return shiftCase(s, 'A', 'a') }

// Upper is the reverse of Lower.
func Upper(s string) string { return shiftCase(s, 'a', 'A') }

func shiftCase(s string, from, to byte) string {
	var out []byte
	for i := range len(s) {
		if s[i]-from < 26 {
			if out == nil {
				out = []byte(s)
			}
			out[i] = s[i] - from + to
		}
	}
	if out == nil {
		return s
	}
	return string(out)
}

// Markers are real attributes that only Domita sets. A guest never sees them,
// and none of its own attributes can take their form.
const (
	ModalMarker   = "data-_modal"
	PopoverMarker = "data-_popover"
	TargetMarker  = "data-_target"
	// RaisedMarker is on what would hold a modal dialog under the rest of its page.
	RaisedMarker = "data-_raised"
	// SparedMarker is on the topmost modal dialog and the elements around it. All else is inert.
	SparedMarker = "data-_spared"
	// ShadowMarker is on the host of a guest's own shadow root, and has its traits. A copy of it may be on an element with none.
	ShadowMarker = "data-_shadow"
	// DefinedMarker is on a guest's custom element once it has been constructed.
	DefinedMarker = "data-_defined"
	// IsValueMarker holds the name that a customized built-in element was made with.
	IsValueMarker = "data-_is"
	// HandlerMarker lists the handlers of an element and the guest that wrote each.
	HandlerMarker = "data-_on"
	// StandInMarker holds the name of the element that a template stands for
	// while markup is parsed.
	StandInMarker = "data-_tag"
)

// IsMarker reports whether a real attribute is one of Domita's own.
func IsMarker(name string) bool { return strings.HasPrefix(name, "data-_") }

// The classes that mark the parts of a virtual document.
const (
	BoxClass  = "vdoc-box___"
	DocClass  = "vdoc-doc___"
	HTMLClass = "vdoc-html___"
	BodyClass = "vdoc-body___"
)

const (
	standInPrefix = "x_"
	// An underscore here would take markup off Chromium's fast parser.
	keptPrefix = "data--"
)

// StandInTag is the real name of an element that must do nothing. It has no
// hyphen, so it is never one of the container's custom elements.
func StandInTag(tag string) string { return standInPrefix + escapeName(tag, false) }

// HostMark ends the real name of an element whose own name has a hyphen, so that
// it can host a shadow root: my-el is x_my_2del-4711__, a valid custom element name.
//
// No two tags get the same real name. With a key that each runtime draws at random,
// no definition that the container or another runtime has made, or makes later, has
// that name, and no guest can choose one that has. It does not stop a container that
// reads a real name out of a box and defines just that. The zero value marks nothing.
type HostMark string

// NewHostMark makes a mark from a key of digits.
func NewHostMark(key string) HostMark { return HostMark("-" + key + "__") }

// StandInTag is the function of that name, with the mark where it belongs.
func (m HostMark) StandInTag(tag string) string {
	if strings.Contains(tag, "-") {
		return StandInTag(tag) + string(m)
	}
	return StandInTag(tag)
}

// IsCustomName reports whether a tag is a valid custom element name.
func IsCustomName(tag string) bool {
	const reserved = " annotation-xml color-profile font-face font-face-src font-face-uri font-face-format font-face-name missing-glyph "
	return strings.Contains(tag, "-") && tag[0]-'a' < 26 && tag == Lower(tag) && !strings.ContainsAny(tag, "\x00\t\n\f\r />") &&
		!strings.Contains(reserved, " "+tag+" ")
}

// GuestTag undoes either StandInTag. Any other name comes back as it is.
func GuestTag(realTag string) (tag string, standIn bool) {
	if Unmentionable(realTag) && strings.HasPrefix(realTag, standInPrefix) {
		realTag, _, _ = strings.Cut(realTag, "-")
	}
	return cutName(realTag, standInPrefix)
}

// KeptAttr is the real attribute that keeps, inert, what a guest wrote. Living
// in the DOM, it follows its element through clones, selectors and observers.
func KeptAttr(name string) string { return keptPrefix + escapeName(name, true) }

// GuestAttr undoes KeptAttr. Any other name comes back as it is.
func GuestAttr(realName string) (name string, kept bool) { return cutName(realName, keptPrefix) }

// escapeName leaves only what every parser and setAttribute accept unchanged.
// A tag keeps its capitals, so that the DOM's own rules of case apply to it.
func escapeName(name string, attribute bool) string {
	const hex = "0123456789abcdef"
	out := make([]byte, 0, len(name))
	for i := range len(name) {
		if c := name[i]; c-'a' < 26 || c-'0' < 10 || attribute && c == '-' || !attribute && c-'A' < 26 {
			out = append(out, c)
		} else {
			out = append(out, '_', hex[c>>4], hex[c&15])
		}
	}
	return string(out)
}

func cutName(realName, prefix string) (string, bool) {
	escaped, ok := strings.CutPrefix(realName, prefix)
	if !ok || !strings.Contains(escaped, "_") {
		return escaped, ok
	}
	out := make([]byte, 0, len(escaped))
	for i := 0; i < len(escaped); i++ {
		c := escaped[i]
		if c == '_' && i+2 < len(escaped) {
			n, _ := strconv.ParseUint(escaped[i+1:i+3], 16, 8)
			c, i = byte(n), i+2
		}
		out = append(out, c)
	}
	return string(out), true
}
