package tamed

import (
	"slices"
	"strings"

	"domita/sanitizer"
	"domita/vdoc"
	"domita/vtable"
)

func init() {
	declare(
		iface{Name: "Attr", Plain: "ownerElement specified", Members: members{
			"name":         get(nodeName),
			"value":        property(attrValue, setAttrValue),
			"namespaceURI": get(func(c *call) any { return orNull(vdoc.AttrOf(c.This).Namespace()) }),
			"prefix":       get(func(c *call) any { prefix, _ := vdoc.AttrOf(c.This).Split(); return orNull(prefix) }),
			"localName":    get(func(c *call) any { _, local := vdoc.AttrOf(c.This).Split(); return local }),
		}},
		iface{
			Name: "NamedNodeMap", Made: true, Indexed: true, Named: vtable.Named{Get: "getNamedItem", Keys: "#keys"},
			Members: members{
				"length": get(func(c *call) any { return len(elementOf(c).Attrs()) }),
				"item": method(func(c *call) any {
					if attrs, i := elementOf(c).Attrs(), c.Arg(0).Int(); i >= 0 && i < len(attrs) {
						return attrs[i].Value
					}
					return nil
				}),
				"getNamedItem":                method(attrNode),
				"getNamedItemNS":              method(attrNodeNS),
				"setNamedItem setNamedItemNS": method(setAttrNode),
				"removeNamedItem":             method(func(c *call) any { return removeAttrNode(c, vtable.Of(attrNode(c))) }),
				"removeNamedItemNS":           method(func(c *call) any { return removeAttrNode(c, vtable.Of(attrNodeNS(c))) }),
				"#keys":                       hidden(noArgs, attrKeys),
			},
		},
	)
	serve("attribute.rule", attributeRule)
	serve("nominal", func(c *call) any {
		return ruleFields(map[string]sanitizer.Type{"name": sanitizer.Name, "classes": sanitizer.Classes}[c.Str(0)])
	})
}

func orNull(text string) any {
	if text == "" {
		return nil
	}
	return text
}

// elementOf returns the receiver, or the element that a made receiver belongs to.
func elementOf(c *call) vdoc.Element {
	if vdoc.TypeOf(c.This) == 0 {
		return guestOf(c).Element(c.This.Get("owner"))
	}
	return guestOf(c).Element(c.This)
}

// owned is an attribute whose made object belongs to the receiver.
func owned(name string) member {
	return same(func(c *call) any { return vtable.Make(name, fields{"owner": c.This}) })
}

func attributeMembers() members {
	quick := func(name string, handler vtable.Handler) member { return member{Mechanism: name, Call: handler} }
	return members{
		"attributes":        owned("NamedNodeMap"),
		"hasAttributes":     method(func(c *call) any { return len(elementOf(c).Attrs()) > 0 }),
		"getAttributeNames": method(attrNames),
		"getAttribute":      quick("getAttribute", func(c *call) any { return elementOf(c).Attr(c.Str(0)) }),
		"hasAttribute":      quick("hasAttribute", func(c *call) any { return elementOf(c).HasAttr(c.Str(0)) }),
		"setAttribute":      quick("setAttribute", func(c *call) any { elementOf(c).SetAttr(c.Str(0), c.Arg(1)); return undefined }),
		"removeAttribute":   quick("removeAttribute", func(c *call) any { elementOf(c).RemoveAttr(c.Str(0)); return undefined }),
		"toggleAttribute":   method(toggleAttribute),
		"getAttributeNS": method(func(c *call) any {
			if a, found := elementOf(c).AttrNS(c.Str(0), c.Str(1)); found {
				return guestOf(c).AttrValue(a)
			}
			return nil
		}),
		"hasAttributeNS": method(func(c *call) any { return attrNodeNS(c) != null }),
		"setAttributeNS": method(func(c *call) any { elementOf(c).SetAttrNS(c.Str(0), c.Str(1), c.Arg(2)); return undefined }),
		"removeAttributeNS": method(func(c *call) any {
			if a, found := elementOf(c).AttrNS(c.Str(0), c.Str(1)); found {
				elementOf(c).Remove(a)
			}
			return undefined
		}),
		"getAttributeNode":                    method(attrNode),
		"getAttributeNodeNS":                  method(attrNodeNS),
		"setAttributeNode setAttributeNodeNS": method(setAttrNode),
		"removeAttributeNode":                 method(func(c *call) any { return removeAttrNode(c, c.Arg(0)) }),
	}
}

func ruleFields(of sanitizer.Type) fields {
	rule := fields{"nominal": int(of), "free": of == sanitizer.Text, "prefix": ""}
	if of == sanitizer.Name {
		rule["prefix"] = sanitizer.Prefix
	}
	return rule
}

// attributeRule tells the kernel whether an attribute of a tag can be read and
// written with no more than the hot check.
func attributeRule(c *call) any {
	name, element := c.Str(0), guestOf(c).Element(c.This).Rule
	rule := element.Attr(sanitizer.Lower(name))
	simple := rule.Type == sanitizer.Text || rule.Type == sanitizer.Name || rule.Type == sanitizer.Classes
	carries := element.Name == "input" && rule.Name == "type" && !element.Attr("value").Free()
	if !simple || carries || rule.Narrow() || element.Fate >= sanitizer.Emulated || element.Name == "html" || element.Name == "body" {
		return fields{"nominal": -1, "free": false, "prefix": ""}
	}
	return ruleFields(rule.Type)
}

func attrNames(c *call) any {
	names := []string{}
	for _, a := range elementOf(c).Attrs() {
		names = append(names, a.Name)
	}
	return names
}

// attrKeys leaves out the names that cannot be asked for, since they would be lower-cased.
func attrKeys(c *call) any {
	return slices.DeleteFunc(attrNames(c).([]string), func(name string) bool { return elementOf(c).Node(name).Nullish() })
}

func attrNode(c *call) any { return elementOf(c).Node(c.Str(0)) }

func attrNodeNS(c *call) any {
	a, _ := elementOf(c).AttrNS(c.Str(0), c.Str(1))
	return a.Value
}

func toggleAttribute(c *call) any {
	e, name := elementOf(c), c.Str(0)
	vdoc.Inert().Call("createAttribute", name)
	switch has, force := e.HasAttr(name), c.Arg(1); {
	case has && force != vtable.True:
		e.RemoveAttr(name)
	case !has && force != vtable.False:
		e.SetAttr(name, vtable.Of(""))
	}
	return e.HasAttr(name)
}

func attrValue(c *call) any { return guestOf(c).AttrValue(vdoc.AttrOf(c.This)) }

func setAttrValue(c *call) any {
	g, a := guestOf(c), vdoc.AttrOf(c.This)
	if owner := a.Get("ownerElement"); !owner.Nullish() {
		g.Element(owner).SetAttrNS(a.Namespace(), a.Name, c.Arg(0).Or(""))
	} else {
		g.Call("rebind", a.Value, vdoc.NewAttr(a.Get("ownerDocument"), a.Namespace(), a.Name, c.Arg(0).Or("")))
	}
	return nil
}

// setAttrNode never gives an element the guest's real Attr. It sets the value
// by the usual road, and the wrappers then follow.
func setAttrNode(c *call) any {
	g, e, a := guestOf(c), elementOf(c), vdoc.AttrOf(c.Arg(0))
	if owner := a.Get("ownerElement"); owner.Is(e.Value) {
		return a.Value
	} else if !owner.Nullish() {
		throw("InUseAttributeError", "the attribute belongs to another element")
	}
	_, local := a.Split()
	old, replaces := e.AttrNS(a.Namespace(), local)
	if replaces {
		detached := vdoc.NewAttr(e.Get("ownerDocument"), old.Namespace(), old.Name, g.AttrValue(old))
		g.Call("rebind", old.Value, detached)
		old.Value = detached
	}
	if a.Namespace() == "" && strings.Contains(a.Name, ":") {
		e.SetAttr(a.Name, g.AttrValue(a))
	} else {
		e.SetAttrNS(a.Namespace(), a.Name, g.AttrValue(a))
	}
	if now, set := e.AttrNS(a.Namespace(), local); set {
		g.Call("rebind", a.Value, now.Value)
	}
	return old.Value
}

func removeAttrNode(c *call, node value) any {
	e := elementOf(c)
	if !node.Get("ownerElement").Is(e.Value) {
		throw("NotFoundError", "the element has no such attribute")
	}
	e.Remove(vdoc.AttrOf(node))
	return node
}
