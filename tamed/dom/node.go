// Package dom declares what the DOM standard defines: nodes, attributes, ranges and observers, with parsing and selection.
package dom

import (
	"domita/sanitizer"
	. "domita/tamed/table"
	"domita/vdoc"
	"domita/vdoc/page"
	"domita/vtable"
	"domita/vtable/js"
	"domita/vtable/seam"
)

const (
	// Special marks the parents whose children cannot change without a decision.
	Special = vtable.Outermost | vtable.Document | vtable.Emulated
	renamed = vtable.Document | vtable.StandIn | vtable.Attribute
)

func init() {
	Declare(
		Interface{
			Name: "Node",
			// These stay inside by themselves: a shadow root has no parent and no siblings.
			Plain: "isConnected parentNode parentElement hasChildNodes childNodes firstChild lastChild previousSibling nextSibling " +
				"normalize isSameNode compareDocumentPosition contains",
			Members: Members{
				"nodeType":      Lasting(vtable.Virtual, func(c *Call) any { return realDoctype(c.This).Get("nodeType").Or(vdoc.DocumentNode) }),
				"nodeName":      Lasting(renamed, nodeName),
				"baseURI":       Get(func(c *Call) any { return GuestOf(c).Base() }),
				"ownerDocument": {When: vtable.Document, FastPath: seam.FastPathOwnDocument, Get: ownerDocument},
				"getRootNode":   Method(rootNode),
				"nodeValue":     {When: vtable.Attribute, Get: textContent, Set: setTextContent},
				"textContent":   {When: Special | vtable.Attribute, Inserts: true, Get: textContent, Set: setTextContent},
				"cloneNode":     copying(func(c *Call) any { return cloneInto(c, c.This, js.Undefined, c.Arg(0).Bool()) }),
				"isEqualNode": Method(func(c *Call) any {
					return toCompare(c.This).Call("isEqualNode", toCompare(c.Arg(0)))
				}),
				"lookupPrefix lookupNamespaceURI isDefaultNamespace": {When: vtable.Virtual, Call: func(c *Call) any {
					if vdoc.IsVirtual(c.This) {
						return c.On(DocumentOf(c).Part("html"))
					}
					return c.Native()
				}},
				"appendChild":  edits(edit{adds: first}),
				"insertBefore": edits(edit{adds: first}),
				"replaceChild": edits(edit{adds: first, removes: 2}),
				"removeChild":  edits(edit{removes: 1}),
			},
		},
		Interface{Name: "CharacterData", Plain: "*", Members: childNode()},
		Interface{Name: "Text", Plain: "wholeText", Members: Members{"splitText": Method(splitText), "constructor": leafConstructor("createTextNode")},
			Withheld: Withheld{Unsettled: geometryUtils}},
		Interface{Name: "Comment", Members: Members{"constructor": leafConstructor("createComment")}},
		Interface{Name: "CDATASection"},
		Interface{Name: "ProcessingInstruction", Plain: "target", Withheld: Withheld{
			Unsettled: "constructor hasAttributes getAttributeNames getAttribute setAttribute removeAttribute toggleAttribute hasAttribute",
			WholePage: "sheet",
		}},
		Interface{
			Name: "DocumentFragment", Plain: elementChildren,
			Members: With(parentNode(""), Members{
				"constructor":    leafConstructor("createDocumentFragment"),
				"getElementById": {When: vtable.Made, Vet: seam.VetName, Call: GetElementByID},
			}),
		},
	)
}

const (
	geometryUtils   = "getBoxQuads convertQuadFromNode convertRectFromNode convertPointFromNode"
	elementChildren = "children firstElementChild lastElementChild childElementCount"
)

func leafConstructor(create string) Member {
	return Method(func(c *Call) any { return GuestOf(c).Document().Factory().Call(create, c.Arg(0).Or("")) })
}

// toCompare returns a real node that is like the guest's, with no marks of hosts.
func toCompare(node js.Value) js.Value {
	if vdoc.TypeOf(node) != vdoc.ElementNode || len(vdoc.Shadows(node)) == 0 {
		return realDoctype(node).Or(node)
	}
	like := vdoc.Inert().Call("importNode", node, true)
	vdoc.EachCloned(like, vdoc.Hosts, func(host js.Value) { host.Call("removeAttribute", sanitizer.ShadowMarker) })
	return like
}

func nodeName(c *Call) any {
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

func ownerDocument(c *Call) any {
	if IsDocument(c.This) {
		return nil
	}
	return GuestOf(c).Owner(c.This).Value
}

func textContent(c *Call) any {
	if IsDocument(c.This) || !realDoctype(c.This).Nullish() {
		return nil
	} else if vdoc.TypeOf(c.This) == vdoc.AttributeNode {
		return attrValue(c)
	}
	return c.Native()
}

func setTextContent(c *Call) any {
	if IsDocument(c.This) || !realDoctype(c.This).Nullish() {
		return nil
	} else if vdoc.TypeOf(c.This) == vdoc.AttributeNode {
		return setAttrValue(c)
	}
	if kind := vdoc.TypeOf(c.This); kind != vdoc.ElementNode && kind != vdoc.FragmentNode {
		return c.Native()
	}
	SetText(c, c.This, c.Arg(0))
	return nil
}

// SetText makes that change.
func SetText(c *Call, element, text js.Value) {
	GuestOf(c).Apply(TextChange(element, text), func() { js.LaterSet(element, "textContent", text) })
}

// GetElementByID serves getElementById.
func GetElementByID(c *Call) any {
	if id := c.Str(0); id != "" && !sanitizer.Unmentionable(id) {
		return c.This.Call("getElementById", sanitizer.RealName(id))
	}
	return nil
}

// copying is a method whose fast path leaves to Go each tree of which a copy needs more than copying.
func copying(handler vtable.Handler) Member {
	needy := "template," + sanitizer.StandInTag("script") + ",[" + sanitizer.HandlerMarker + "]," + vdoc.Hosts
	return Member{When: vtable.Loose, FastPath: seam.FastPathCopyNode, Detail: needy, Call: handler}
}

// cloneInto clones a node, for another document if one is given.
func cloneInto(c *Call, node, factory js.Value, deep bool) any {
	var clone js.Value
	switch node = realDoctype(node).Or(node); {
	case IsDocument(node) && !factory.Nullish():
		js.Throw("NotSupportedError", "a document cannot be imported")
	case vdoc.IsVirtual(node):
		clone = GuestOf(c).Loosen(vdoc.Inert().Call("cloneNode"))
		if deep {
			for _, child := range node.Get("childNodes").Items() {
				clone.Call("append", clone.Call("importNode", realDoctype(child).Or(child), true))
			}
		}
	case IsDocument(node):
		clone = GuestOf(c).Loosen(node.Call("cloneNode", deep))
	case factory.Nullish():
		clone = node.Call("cloneNode", deep)
	default:
		clone = factory.Call("importNode", node, deep)
	}
	if kind := vdoc.TypeOf(clone); kind == vdoc.ElementNode || kind == vdoc.FragmentNode || kind == vdoc.DocumentNode {
		GuestOf(c).ReviveHandlers(clone)
		page.CopyScriptState(GuestOf(c), node, clone)
		cloneShadows(c, node, clone)
		GuestOf(c).Upgrade(clone)
	}
	return clone
}

// TextChange describes replacing the children of an element by a text.
func TextChange(element, text js.Value) vdoc.Change {
	return vdoc.Change{Parent: element, Empties: true, Made: min(text.Len(), 1)}
}

func splitText(c *Call) any {
	GuestOf(c).Allow(vdoc.Change{Parent: c.This.Get("parentNode"), Made: 1})
	return c.Native()
}
