package tamed

import (
	"domita/sanitizer"
	"domita/vdoc"
	"domita/vtable"
)

const (
	special = vtable.Root | vtable.Document | vtable.Emulated
	renamed = vtable.Document | vtable.StandIn | vtable.Attribute
)

func init() {
	declare(
		iface{
			Name: "Node",
			// These stay inside by themselves: a shadow root has no parent and no siblings.
			Plain: "isConnected parentNode parentElement hasChildNodes childNodes firstChild lastChild previousSibling nextSibling " +
				"normalize isSameNode compareDocumentPosition contains",
			Members: members{
				"nodeType":      {When: vtable.Virtual, Get: func(c *call) any { return realDoctype(c.This).Get("nodeType").Or(vdoc.DocumentNode) }},
				"nodeName":      {When: renamed, Get: nodeName},
				"baseURI":       get(func(c *call) any { return guestOf(c).Base() }),
				"ownerDocument": {When: vtable.Document, Mechanism: "soleDocument", Get: ownerDocument},
				"getRootNode":   method(func(c *call) any { return c.This.Call("getRootNode") }),
				"nodeValue":     {When: vtable.Attribute, Get: textContent, Set: setTextContent},
				"textContent":   {When: special | vtable.Attribute, Inserts: true, Get: textContent, Set: setTextContent},
				"cloneNode":     method(func(c *call) any { return cloneInto(c, c.This, undefined, c.Arg(0).Bool()) }),
				"isEqualNode": method(func(c *call) any {
					return realDoctype(c.This).Or(c.This).Call("isEqualNode", realDoctype(c.Arg(0)).Or(c.Arg(0)))
				}),
				"lookupPrefix lookupNamespaceURI isDefaultNamespace": {When: vtable.Virtual, Call: func(c *call) any {
					return c.This.Note("html").Or(c.This).Call(c.Member.Name, c.Arg(0))
				}},
				"appendChild":  edits(edit{adds: first}),
				"insertBefore": edits(edit{adds: first}),
				"replaceChild": edits(edit{adds: first, removes: 2}),
				"removeChild":  edits(edit{removes: 1}),
			},
		},
		iface{Name: "CharacterData", Plain: "*", Members: childNode()},
		iface{Name: "Text", Plain: "wholeText", Members: members{"splitText": method(splitText), "constructor": leafConstructor("createTextNode")},
			Withheld: withheld{unsettled: geometryUtils, shadowDOM: "assignedSlot"}},
		iface{Name: "Comment", Members: members{"constructor": leafConstructor("createComment")}},
		iface{Name: "CDATASection"},
		iface{Name: "ShadowRoot", Made: true, Rest: shadowDOM}, // libraries name it in instanceof
		iface{Name: "ProcessingInstruction", Plain: "target", Withheld: withheld{
			unsettled: "constructor hasAttributes getAttributeNames getAttribute setAttribute removeAttribute toggleAttribute hasAttribute",
			wholePage: "sheet",
		}},
		iface{
			Name: "DocumentFragment", Plain: elementChildren,
			Members: with(parentNode(""), members{
				"constructor":    leafConstructor("createDocumentFragment"),
				"getElementById": {When: vtable.Made, Vet: "name", Call: getElementByID},
			}),
		},
	)
}

const (
	geometryUtils   = "getBoxQuads convertQuadFromNode convertRectFromNode convertPointFromNode"
	elementChildren = "children firstElementChild lastElementChild childElementCount"
)

func leafConstructor(create string) member {
	return method(func(c *call) any { return guestOf(c).Document().Factory().Call(create, c.Arg(0).Or("")) })
}

func nodeName(c *call) any {
	switch vdoc.TypeOf(c.This) {
	case vdoc.AttributeNode:
		return vdoc.AttrOf(c.This).Name
	case vdoc.ElementNode:
		name := vdoc.Tag(c.This)
		if prefix := c.This.Get("prefix").Str(); prefix != "" {
			name = prefix + ":" + name
		}
		if vdoc.FoldsCase(c.This) {
			return sanitizer.Upper(name)
		}
		return name
	}
	return realDoctype(c.This).Get("name").Or("#document")
}

func isDocument(node value) bool {
	return vdoc.TypeOf(node) == vdoc.DocumentNode || vdoc.IsVirtual(node)
}

func ownerDocument(c *call) any {
	if isDocument(c.This) {
		return nil
	}
	return guestOf(c).Owner(c.This).Value
}

func textContent(c *call) any {
	if isDocument(c.This) || !realDoctype(c.This).Nullish() {
		return nil
	} else if vdoc.TypeOf(c.This) == vdoc.AttributeNode {
		return attrValue(c)
	}
	return c.Native()
}

func setTextContent(c *call) any {
	if isDocument(c.This) || !realDoctype(c.This).Nullish() {
		return nil
	} else if vdoc.TypeOf(c.This) == vdoc.AttributeNode {
		return setAttrValue(c)
	}
	if kind := vdoc.TypeOf(c.This); kind != vdoc.ElementNode && kind != vdoc.FragmentNode {
		return c.Native()
	}
	setText(c, c.This, c.Arg(0))
	return nil
}

func setText(c *call, element, text value) {
	change(c, textChange(element, text), func() { c.LaterSet(element, "textContent", text) })
}

func getElementByID(c *call) any {
	if id := c.Str(0); id != "" && !sanitizer.Unmentionable(id) {
		return c.This.Call("getElementById", sanitizer.RealName(id))
	}
	return nil
}

// cloneInto clones a node, for another document if one is given.
func cloneInto(c *call, node, factory value, deep bool) any {
	var clone value
	switch node = realDoctype(node).Or(node); {
	case isDocument(node) && !factory.Nullish():
		throw("NotSupportedError", "a document cannot be imported")
	case vdoc.IsVirtual(node):
		clone = guestOf(c).Loosen(vdoc.Inert().Call("cloneNode"))
		if deep {
			for _, child := range node.Get("childNodes").Items() {
				clone.Call("append", clone.Call("importNode", realDoctype(child).Or(child), true))
			}
		}
	case isDocument(node):
		clone = guestOf(c).Loosen(node.Call("cloneNode", deep))
	case factory.Nullish():
		clone = node.Call("cloneNode", deep)
	default:
		clone = factory.Call("importNode", node, deep)
	}
	if kind := vdoc.TypeOf(clone); kind == vdoc.ElementNode || kind == vdoc.FragmentNode || kind == vdoc.DocumentNode {
		guestOf(c).ReviveHandlers(clone)
		copyScriptState(c, node, clone)
	}
	return clone
}
