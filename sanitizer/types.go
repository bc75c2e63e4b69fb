package sanitizer

// Type is the nominal type of an attribute's value.
type Type uint8

const (
	// Text reaches the DOM as written. It guarantees nothing about its content.
	Text Type = iota
	// Name is an id, a name or a reference to one. Its real form has the Prefix.
	Name
	// Names is a list of Name.
	Names
	// Classes is a list of classes, none of them unmentionable.
	Classes
	// CSSValue is an SVG presentation attribute whose URLs have passed the policy.
	CSSValue
	// Fragment is "#" and a Name. It never leaves the virtual document.
	Fragment
	// Style is a list of whitelisted declarations whose URLs have passed the policy.
	Style
	// RootClasses is the Classes of html and body, whose real form also holds a marker.
	RootClasses
	// URI has passed the container's policy. It does not follow redirects, nor
	// say what the URL serves.
	URI
	// SrcSet is a list of URI with descriptors.
	SrcSet
	// FrameTarget is always _blank in the real DOM.
	FrameTarget
	// Script is an event handler. It runs in the guest and is never a real handler.
	Script
	// Inert is kept for the guest to read and has no effect of its own.
	Inert
	// Refused does not reach the DOM in any form.
	Refused
)

var typeNames = map[string]Type{
	"": Text, "NONE": Text, "NMTOKEN": Text, "NMTOKENS": Text, "MEDIA_QUERY": Text,
	"ID": Name, "IDREF": Name, "GLOBAL_NAME": Name, "LOCAL_NAME": Name, "IDREFS": Names,
	"CLASS": Classes, "CLASSES": Classes, "URI_FRAGMENT": Fragment, "CSS_VALUE": CSSValue, "STYLE": Style,
	"URI": URI, "SRCSET": SrcSet, "FRAME": FrameTarget, "FRAME_TARGET": FrameTarget,
	"SCRIPT": Script, "INERT": Inert, "HTML": Refused,
}

// Kept reports whether the guest's own text lives in a KeptAttr, because it
// cannot be told from the real attribute.
func (t Type) Kept() bool { return t >= CSSValue && t <= Inert && t != Style }

// Verdict is what the hot path decides about a value without rewriting it.
type Verdict int32

// The verdicts.
const (
	AsWritten Verdict = iota
	WithPrefix
	InFull // the value needs the full path, which may refuse it
)

// Check decides the common cases of Text, Name and Classes without allocating.
func (t Type) Check(value []byte) Verdict {
	switch {
	case t == Text:
		return AsWritten
	case t != Name && t != Classes:
		return InFull
	}
	for i := 1; i < len(value); i++ {
		if value[i] == '_' && value[i-1] == '_' && (i+1 == len(value) || IsSpace(value[i+1])) {
			return InFull
		}
	}
	if t == Name && len(value) > 0 {
		return WithPrefix
	}
	return AsWritten
}

// GuestValue undoes the real form of a type that is not Kept.
func (t Type) GuestValue(value string) string {
	switch t {
	case Name:
		return GuestName(value)
	case Names:
		return MapTokens(value, GuestName)
	}
	return value
}
