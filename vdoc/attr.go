package vdoc

import (
	"slices"
	"strings"

	"domita/sanitizer"
	"domita/sanitizer/html"
	"domita/vtable/js"
)

// Attr is a real Attr under the name that the guest knows.
type Attr struct {
	js.Value
	Name string
	Kept bool
}

// AttrOf reads the name of a real Attr.
func AttrOf(node js.Value) Attr {
	name, kept := sanitizer.GuestAttr(node.Get("name").Str())
	return Attr{node, name, kept}
}

// Namespace returns the attribute's namespace, or "".
func (a Attr) Namespace() string {
	if a.Name == "xlink:href" && a.Get("namespaceURI").Nullish() {
		return XLink
	}
	return a.Get("namespaceURI").Str()
}

// Split returns the attribute's prefix and local name.
func (a Attr) Split() (prefix, local string) {
	if prefix, local, found := strings.Cut(a.Name, ":"); found && a.Namespace() != "" {
		return prefix, local
	}
	return "", a.Name
}

// AttrValue returns a real Attr's value as the guest wrote it.
func (g Guest) AttrValue(a Attr) js.Value {
	if a.Kept {
		return a.Get("value")
	}
	of, _, _ := Schema.Forms(sanitizer.Lower(a.Name))
	if owner := a.Get("ownerElement"); !owner.Nullish() {
		of = g.Element(owner).Rule.Attr(sanitizer.Lower(a.Name)).Reads()
	}
	return g.guestValue(of, a.Get("value"))
}

// xmlns is the one namespace in which the browser allows no kept attribute.
// Those that it does allow have no effect.
const xmlns = "http://www.w3.org/2000/xmlns/"

// NewAttr makes an Attr of no element. Its real form is the kept one.
func NewAttr(factory js.Value, namespace, name string, value any) js.Value {
	if namespace != xmlns {
		name = sanitizer.KeptAttr(name)
	}
	node := factory.Call("createAttributeNS", namespace, name)
	node.Set("value", value)
	return node
}

// Attrs lists the attributes that the guest sees, in order.
func (e Element) Attrs() (attrs []Attr) {
	nodes := e.Get("attributes")
	e.eachAttr(func(place int, name string, kept bool) { attrs = append(attrs, Attr{nodes.Index(place), name, kept}) })
	return attrs
}

// AttrNames gives only their names, for which the browser makes no node.
func (e Element) AttrNames() []string {
	names := []string{}
	e.eachAttr(func(_ int, name string, _ bool) { names = append(names, name) })
	return names
}

// eachAttr calls f with the place of each among the real ones. No name holds a space.
func (e Element) eachAttr(f func(place int, name string, kept bool)) {
	all := e.Call("getAttributeNames").Call("join", " ").Str()
	if all == "" {
		return
	}
	realNames := strings.Split(all, " ")
	for place, realName := range realNames {
		name, _, visible := html.GuestView(e.Rule, realName)
		if (visible || strings.HasPrefix(realName, "xmlns:")) && (realName != "style" || !slices.Contains(realNames, KeptStyle)) {
			f(place, name, name != realName)
		}
	}
}

// AttrNS finds an attribute by namespace and local name.
func (e Element) AttrNS(namespace, local string) (Attr, bool) {
	for _, a := range e.Attrs() {
		if _, name := a.Split(); name == local && a.Namespace() == namespace {
			return a, true
		}
	}
	return Attr{Value: js.Null}, false
}

// ordinary reports whether SetAttr and RemoveAttr mean this very attribute.
func (e Element) ordinary(namespace, name string) bool {
	folded, _ := e.ruleFor(name)
	return namespace == "" && folded == name || namespace == XLink && name == "xlink:href"
}

// SetAttrNS is SetAttr with a namespace. Apart from xlink:href and the xml and
// xmlns attributes, one that has a namespace is only kept.
func (e Element) SetAttrNS(namespace, name string, value js.Value) {
	local := Inert().Call("createAttributeNS", namespace, name).Get("localName").Str()
	if known, found := e.AttrNS(namespace, local); found {
		name = known.Name
	}
	e.addAttrNS(namespace, name, local, value)
}

// addAttrNS is SetAttrNS for a name that is valid and that no other prefix stands for.
func (e Element) addAttrNS(namespace, name, local string, value js.Value) {
	if namespace == XLink && local == "href" {
		name = "xlink:href"
	}
	switch {
	case e.ordinary(namespace, name):
		e.SetAttr(name, value)
	case !e.Writable():
	case namespace == xmlns || strings.HasPrefix(name, "xml:") && e.Rule.Attr(name).Free():
		e.Call("setAttributeNS", namespace, name, value)
	default:
		e.Call("setAttributeNS", namespace, sanitizer.KeptAttr(name), value)
	}
}

// Remove removes one of the Attrs.
func (e Element) Remove(a Attr) {
	if e.ordinary(a.Namespace(), a.Name) {
		e.RemoveAttr(a.Name)
	} else if e.Writable() {
		e.Call("removeAttributeNode", a.Value)
	}
}
