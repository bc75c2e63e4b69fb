package dom

import (
	"slices"
	"strings"

	. "domita/tamed/table"
	"domita/vdoc"
	"domita/vtable"
	"domita/vtable/js"
	"domita/vtable/seam"
)

func init() {
	Declare(
		Interface{Name: "Attr", Plain: "ownerElement specified", Members: Members{
			"name":         Get(nodeName),
			"value":        Property(attrValue, setAttrValue),
			"namespaceURI": Get(func(c *Call) any { return js.OrNull(vdoc.AttrOf(c.This).Namespace()) }),
			"prefix":       Get(func(c *Call) any { prefix, _ := vdoc.AttrOf(c.This).Split(); return js.OrNull(prefix) }),
			"localName":    Get(func(c *Call) any { _, local := vdoc.AttrOf(c.This).Split(); return local }),
		}},
		Interface{
			Name: "NamedNodeMap", Made: true, Indexed: true, Named: seam.Named{Get: "getNamedItem", Keys: "#keys"},
			Members: Members{
				"length": Get(func(c *Call) any { return len(ElementOf(c).AttrNames()) }),
				"item": Method(func(c *Call) any {
					if attrs, i := ElementOf(c).Attrs(), c.Arg(0).Int(); i >= 0 && i < len(attrs) {
						return attrs[i].Value
					}
					return nil
				}),
				"getNamedItem":                Method(attrNode),
				"getNamedItemNS":              Method(attrNodeNS),
				"setNamedItem setNamedItemNS": Method(setAttrNode),
				"removeNamedItem":             Method(func(c *Call) any { return removeAttrNode(c, js.Of(attrNode(c))) }),
				"removeNamedItemNS":           Method(func(c *Call) any { return removeAttrNode(c, js.Of(attrNodeNS(c))) }),
				"#keys":                       Method(attrKeys),
			},
		},
	)
}

func attributeMembers() Members {
	quick := func(path seam.FastPath, handler vtable.Handler) Member { return Member{FastPath: path, Call: handler} }
	return Members{
		"attributes":        Owned("NamedNodeMap", ""),
		"hasAttributes":     Method(func(c *Call) any { return len(ElementOf(c).AttrNames()) > 0 }),
		"getAttributeNames": Method(func(c *Call) any { return ElementOf(c).AttrNames() }),
		"getAttribute":      quick(seam.FastPathGetAttribute, func(c *Call) any { return ElementOf(c).Attr(c.Str(0)) }),
		"hasAttribute":      quick(seam.FastPathHasAttribute, func(c *Call) any { return ElementOf(c).HasAttr(c.Str(0)) }),
		"setAttribute":      quick(seam.FastPathSetAttribute, func(c *Call) any { ElementOf(c).SetAttr(c.Str(0), c.Arg(1)); return js.Undefined }),
		"removeAttribute":   quick(seam.FastPathRemoveAttribute, func(c *Call) any { ElementOf(c).RemoveAttr(c.Str(0)); return js.Undefined }),
		"toggleAttribute":   quick(seam.FastPathToggleAttribute, toggleAttribute),
		"getAttributeNS": Method(func(c *Call) any {
			if a, found := ElementOf(c).AttrNS(c.Str(0), c.Str(1)); found {
				return GuestOf(c).AttrValue(a)
			}
			return nil
		}),
		"hasAttributeNS": Method(func(c *Call) any { return attrNodeNS(c) != js.Null }),
		"setAttributeNS": Method(func(c *Call) any { ElementOf(c).SetAttrNS(c.Str(0), c.Str(1), c.Arg(2)); return js.Undefined }),
		"removeAttributeNS": Method(func(c *Call) any {
			if a, found := ElementOf(c).AttrNS(c.Str(0), c.Str(1)); found {
				ElementOf(c).Remove(a)
			}
			return js.Undefined
		}),
		"getAttributeNode":                    Method(attrNode),
		"getAttributeNodeNS":                  Method(attrNodeNS),
		"setAttributeNode setAttributeNodeNS": Method(setAttrNode),
		"removeAttributeNode":                 Method(func(c *Call) any { return removeAttrNode(c, c.Arg(0)) }),
	}
}

// attrKeys leaves out the names that cannot be asked for, since they would be lower-cased.
func attrKeys(c *Call) any {
	return slices.DeleteFunc(ElementOf(c).AttrNames(), func(name string) bool { return ElementOf(c).Node(name).Nullish() })
}

func attrNode(c *Call) any { return ElementOf(c).Node(c.Str(0)) }

func attrNodeNS(c *Call) any {
	a, _ := ElementOf(c).AttrNS(c.Str(0), c.Str(1))
	return a.Value
}

func toggleAttribute(c *Call) any {
	e, name := ElementOf(c), c.Str(0)
	vdoc.Inert().Call("createAttribute", name)
	switch has, force := e.HasAttr(name), c.Arg(1); {
	case has && force != js.True:
		e.RemoveAttr(name)
	case !has && force != js.False:
		e.SetAttr(name, js.Of(""))
	}
	return e.HasAttr(name)
}

func attrValue(c *Call) any { return GuestOf(c).AttrValue(vdoc.AttrOf(c.This)) }

func setAttrValue(c *Call) any {
	g, a := GuestOf(c), vdoc.AttrOf(c.This)
	if owner := a.Get("ownerElement"); !owner.Nullish() {
		g.Element(owner).SetAttrNS(a.Namespace(), a.Name, c.Arg(0).Or(""))
	} else {
		g.Rebind(a.Value, vdoc.NewAttr(a.Get("ownerDocument"), a.Namespace(), a.Name, c.Arg(0).Or("")))
	}
	return nil
}

// setAttrNode never gives an element the guest's real Attr. It sets the value
// by the usual road, and the wrappers then follow.
func setAttrNode(c *Call) any {
	g, e, a := GuestOf(c), ElementOf(c), vdoc.AttrOf(c.Arg(0))
	if owner := a.Get("ownerElement"); owner.Is(e.Value) {
		return a.Value
	} else if !owner.Nullish() {
		js.Throw("InUseAttributeError", "the attribute belongs to another element")
	}
	_, local := a.Split()
	old, replaces := e.AttrNS(a.Namespace(), local)
	if replaces {
		detached := vdoc.NewAttr(e.Get("ownerDocument"), old.Namespace(), old.Name, g.AttrValue(old))
		g.Rebind(old.Value, detached)
		old.Value = detached
	}
	if a.Namespace() == "" && strings.Contains(a.Name, ":") {
		e.SetAttr(a.Name, g.AttrValue(a))
	} else {
		e.SetAttrNS(a.Namespace(), a.Name, g.AttrValue(a))
	}
	if now, set := e.AttrNS(a.Namespace(), local); set {
		g.Rebind(a.Value, now.Value)
	}
	return old.Value
}

func removeAttrNode(c *Call, node js.Value) any {
	e := ElementOf(c)
	if !node.Get("ownerElement").Is(e.Value) {
		js.Throw("NotFoundError", "the element has no such attribute")
	}
	e.Remove(vdoc.AttrOf(node))
	return node
}
