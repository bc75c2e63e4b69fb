package tamed

import (
	"strings"

	"domita/sanitizer"
	"domita/sanitizer/html"
	"domita/vdoc"
	"domita/vtable"
)

func init() {
	declare(
		iface{Name: "DOMImplementation", Made: true, Members: members{
			"hasFeature":         method(returns(true)),
			"createDocumentType": method(func(c *call) any { return vdoc.Implementation().Call("createDocumentType", c.Rest(0)...) }),
			"createHTMLDocument": method(func(c *call) any {
				document := guestOf(c).Loosen(vdoc.Implementation().Call("createHTMLDocument"))
				if c.Arg(0) == undefined {
					return document
				}
				if title := makeTitle(guestOf(c), vdoc.Document{Value: document}); !title.Nullish() {
					title.Call("append", c.Arg(0)) // even an empty title has its text node
				}
				return document
			}),
			"createDocument": method(func(c *call) any {
				document := guestOf(c).Loosen(vdoc.Implementation().Call("createDocument", c.Arg(0), "", c.Arg(2)))
				if c.Str(1) != "" {
					document.Call("append", createNS(guestOf(c), document, c.Arg(0), c.Str(1)))
				}
				return document
			}),
		}},
		legacyConstructor("Image", "img", "HTMLImageElement", `["number","number"]`, func(c *call, e vdoc.Element) {
			for i, name := range []string{"width", "height"}[:len(c.Args)] {
				if c.Args[i] != undefined {
					lender := twin(e)
					lender.Set(name, c.Args[i])
					e.SetAttr(name, lender.Call("getAttribute", name))
				}
			}
		}),
		legacyConstructor("Audio", "audio", "HTMLAudioElement", `["string"]`, func(c *call, e vdoc.Element) {
			if e.SetAttr("preload", vtable.Of("auto")); c.Arg(0) != undefined {
				e.SetAttr("src", c.Arg(0))
			}
		}),
		legacyConstructor("Option", "option", "HTMLOptionElement", `["string","string","boolean","boolean"]`, func(c *call, e vdoc.Element) {
			if e.Set("textContent", c.Str(0)); c.Arg(1) != undefined {
				e.SetAttr("value", c.Arg(1))
			}
			if c.Arg(2).Bool() {
				e.SetAttr("selected", vtable.Of(""))
			}
			e.Set("selected", c.Arg(3).Bool())
		}),
	)
	// The kernel remembers the real name of a tag whose creation needs nothing more.
	serve("element.name", func(c *call) any {
		tag := c.Str(1)
		rule := vdoc.Schema.Element(sanitizer.Lower(tag))
		if rule.Fate != sanitizer.Real && rule.Fate != sanitizer.Unknown || len(html.Fixed(rule.Name)) > 0 || strings.Contains(tag, ":") {
			return nil
		}
		if c.Arg(0) == undefined {
			return create(guestOf(c), vdoc.Inert(), tag).Get("localName")
		}
		return createNS(guestOf(c), vdoc.Inert(), c.Arg(0), tag).Get("localName")
	})
}

// legacyConstructor is Image, Audio or Option, which go the way of createElement.
func legacyConstructor(name, tag, extends, params string, fill func(c *call, e vdoc.Element)) iface {
	return iface{Name: name, Extends: extends, Made: true, Factory: true, Members: members{
		"constructor": {Signature: "operation\t\t" + params, Call: func(c *call) any {
			g := guestOf(c)
			e := g.Element(create(g, g.Document().Factory(), tag))
			fill(c, e)
			return e.Value
		}},
	}}
}

func creationMembers() members {
	onFactory := func(c *call) any { return documentOf(c).Factory().Call(c.Member.Name, c.Rest(0)...) }
	return members{
		"constructor": method(func(c *call) any { return guestOf(c).Loosen(vtable.New("Document")) }),
		"createElement": {When: vtable.Loose, Mechanism: "createElement", Signature: oneString, Call: func(c *call) any {
			return create(guestOf(c), documentOf(c).Factory(), c.Str(0))
		}},
		"createElementNS": {
			When: vtable.Loose, Mechanism: "createElementNS", Signature: "operation\trequired=2\t[{\"nullable\":true,\"primitive\":\"string\"},\"string\"]",
			Call: func(c *call) any { return createNS(guestOf(c), documentOf(c).Factory(), c.Arg(0), c.Str(1)) },
		},
		"createTextNode createComment createDocumentFragment": {When: vtable.Loose, Mechanism: "createLeaf", Call: onFactory},
		"createCDATASection createProcessingInstruction":      method(onFactory),
		"createAttribute": method(func(c *call) any {
			factory := documentOf(c).Factory()
			return vdoc.NewAttr(factory, "", factory.Call("createAttribute", c.Arg(0)).Get("name").Str(), "")
		}),
		"createAttributeNS": method(func(c *call) any {
			vdoc.Inert().Call("createAttributeNS", c.Arg(0), c.Arg(1))
			return vdoc.NewAttr(documentOf(c).Factory(), c.Str(0), c.Str(1), "")
		}),
		"importNode": method(func(c *call) any {
			deep := c.Arg(1).Bool() || c.Arg(1).Kind() == vtable.Object && !c.Arg(1).Get("selfOnly").Bool()
			return cloneInto(c, c.Arg(0), documentOf(c).Factory(), deep)
		}),
		"adoptNode": method(func(c *call) any {
			if isDocument(c.Arg(0)) {
				throw("NotSupportedError", "a document cannot be adopted")
			} else if vdoc.Pinned(c.Arg(0)) {
				guestOf(c).RefusePinned()
			} else if owner := c.Arg(0).Get("ownerElement"); !owner.Nullish() {
				guestOf(c).Element(owner).Remove(vdoc.AttrOf(c.Arg(0)))
				return c.Arg(0)
			}
			return c.Tail(documentOf(c).Factory(), "adoptNode", c.Arg(0))
		}),
		"createEvent":                         method(createEvent),
		"createRange":                         method(func(c *call) any { return newRange(documentOf(c)) }),
		"createTreeWalker createNodeIterator": method(onFactory),
		"createVirtualDocument": {Signature: noArgs, Call: func(c *call) any {
			g := guestOf(c)
			d := vdoc.NewDocument(g.Document().Factory(), true)
			g.Watch()
			g.Furnish(d)
			guardActions(c, d)
			return d.Value
		}},
	}
}

// create vets a TAG_NAME. The browser checks the name itself on an element that
// is thrown away, in a document where it can do nothing.
func create(g vdoc.Guest, factory value, tag string) value {
	vdoc.Inert().Call("createElement", tag)
	if factory.Get("contentType").Str() == "text/html" {
		tag = sanitizer.Lower(tag)
	}
	return vdoc.Disarm(factory.Call("createElement", g.RealTag(tag)))
}

func createNS(g vdoc.Guest, factory, namespace value, name string) value {
	return g.CreateLike(factory, vdoc.Inert().Call("createElementNS", namespace, name))
}
