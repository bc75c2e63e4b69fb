package vdoc

import (
	"strings"

	"domita/sanitizer"
	"domita/vtable"
	"domita/vtable/js"
	"domita/vtable/seam"
)

func init() {
	seam.ServeClassify(func(_ Guest, object js.Value, chain []string) *seam.Classification {
		if kind, ok := Lookup(object, chain); ok {
			return &seam.Classification{Name: kind.Interface, Guard: int(kind.Guard), Stable: kind.Stable}
		}
		return nil
	})
}

// Kind is the vtable that serves a real object.
type Kind struct {
	Interface string
	Guard     vtable.Guard
	// Stable is true if it serves every object with the same prototype. If not, it serves those that have the same local name too.
	Stable bool
}

// sameAs maps interfaces that browsers still have to those that replaced them.
var sameAs = map[string]string{"SVGRect": "DOMRect", "SVGPoint": "DOMPoint", "SVGMatrix": "DOMMatrix"}

var emulatedAs = map[string]string{
	"script": "HTMLScriptElement", "style": "HTMLStyleElement", "link": "HTMLLinkElement", "meta": "HTMLMetaElement",
	"title": "HTMLTitleElement", "base": "HTMLBaseElement", "noscript": "HTMLElement",
}

// Lookup finds the vtable for a real object, given the names of its interfaces
// from the narrowest up. Documents are never found this way: the only ones that
// a guest can hold were marked when Domita made them.
func Lookup(object js.Value, chain []string) (Kind, bool) {
	for _, name := range chain {
		if newer := sameAs[name]; newer != "" {
			return Kind{newer, vtable.Made, true}, true
		}
		iface := vtable.Find(name)
		switch {
		case iface != nil && iface.Made:
			return Kind{}, false
		case iface == nil:
		case name == "HTMLHtmlElement":
			return Kind{name, vtable.Root | vtable.Outermost, true}, true
		case name == "HTMLHeadElement" || name == "HTMLBodyElement":
			return Kind{name, vtable.Root, true}, true
		case name == "Attr":
			return Kind{name, vtable.Attribute, true}, true
		case Custom && (name == "HTMLInputElement" || name != "SVGElement" && strings.HasPrefix(name, "SVG") && strings.HasSuffix(name, "Element")):
			return Kind{name, vtable.Narrowed, true}, true
		case name == "HTMLElement" || name == "HTMLUnknownElement" || name == "SVGElement" || name == "MathMLElement" || name == "Element":
			return byTag(object, name), true
		default:
			// A bare EventTarget is one that a guest made. Its heirs are the browser's.
			return Kind{name, 0, true}, name != "EventTarget" || name == chain[0]
		}
	}
	return Kind{}, false
}

func byTag(element js.Value, iface string) Kind {
	tag, standIn := sanitizer.GuestTag(element.Get("localName").Str())
	switch emulated := emulatedAs[tag]; {
	case !standIn:
		return Kind{Interface: iface}
	case emulated != "" && iface == "HTMLUnknownElement":
		return Kind{Interface: emulated, Guard: vtable.StandIn | vtable.Emulated}
	case emulated != "":
		return Kind{Interface: iface, Guard: vtable.StandIn | vtable.Emulated}
	case iface == "HTMLUnknownElement" && sanitizer.Embedders[tag] != "":
		iface = sanitizer.Embedders[tag]
	case iface == "HTMLUnknownElement" && strings.Contains(tag, "-"):
		iface = "HTMLElement"
	}
	return Kind{Interface: iface, Guard: vtable.StandIn}
}
