package dom

import (
	"strings"

	"domita/sanitizer"
	"domita/sanitizer/html"
	. "domita/tamed/table"
	"domita/vdoc"
	"domita/vdoc/action"
	"domita/vdoc/custom"
	"domita/vtable"
	"domita/vtable/js"
	"domita/vtable/seam"
)

func init() {
	Declare(
		Interface{Name: "DOMImplementation", Made: true, Members: Members{
			"hasFeature":         Method(Returns(true)),
			"createDocumentType": Method(func(c *Call) any { return vdoc.Implementation().Call("createDocumentType", c.Rest(0)...) }),
			"createHTMLDocument": Method(func(c *Call) any {
				document := GuestOf(c).Loosen(vdoc.Implementation().Call("createHTMLDocument"))
				if c.Arg(0) == js.Undefined {
					return document
				}
				if title := makeTitle(GuestOf(c), vdoc.Document{Value: document}); !title.Nullish() {
					title.Call("append", c.Arg(0)) // even an empty title has its text node
				}
				return document
			}),
			"createDocument": Method(func(c *Call) any {
				document := GuestOf(c).Loosen(vdoc.Implementation().Call("createDocument", c.Arg(0), "", c.Arg(2)))
				if c.Str(1) != "" {
					document.Call("append", createNS(GuestOf(c), document, c.Arg(0), c.Str(1)))
				}
				return document
			}),
		}},
		legacyConstructor("Image", "img", "HTMLImageElement", func(c *Call, e vdoc.Element) {
			for i, name := range []string{"width", "height"}[:len(c.Args)] {
				if c.Args[i] != js.Undefined {
					lender := Twin(e)
					lender.Set(name, c.Args[i])
					e.SetAttr(name, lender.Call("getAttribute", name))
				}
			}
		}),
		legacyConstructor("Audio", "audio", "HTMLAudioElement", func(c *Call, e vdoc.Element) {
			if e.SetAttr("preload", js.Of("auto")); c.Arg(0) != js.Undefined {
				e.SetAttr("src", c.Arg(0))
			}
		}),
		legacyConstructor("Option", "option", "HTMLOptionElement", func(c *Call, e vdoc.Element) {
			if e.Set("textContent", c.Str(0)); c.Arg(1) != js.Undefined {
				e.SetAttr("value", c.Arg(1))
			}
			if c.Arg(2).Bool() {
				e.SetAttr("selected", js.Of(""))
			}
			e.Set("selected", c.Arg(3).Bool())
		}),
	)
	seam.ServeRealTag(realTag)
}

// realTag gives the real name of a tag whose creation needs nothing more, or "".
func realTag(g vdoc.Guest, namespace js.Value, tag string) string {
	rule := vdoc.Schema.Element(sanitizer.Lower(tag))
	if rule.Fate != sanitizer.Real && rule.Fate != sanitizer.Unknown || len(html.Fixed(rule.Name)) > 0 || strings.Contains(tag, ":") {
		return ""
	} else if namespace == js.Undefined {
		return create(g, vdoc.Inert(), tag).Get("localName").Str()
	}
	return createNS(g, vdoc.Inert(), namespace, tag).Get("localName").Str()
}

// legacyConstructor is Image, Audio or Option, which go the way of createElement.
func legacyConstructor(name, tag, extends string, fill func(c *Call, e vdoc.Element)) Interface {
	return Interface{Name: name, Extends: extends, Made: true, Factory: true, Members: Members{
		"constructor": {Call: func(c *Call) any {
			g := GuestOf(c)
			e := g.Element(create(g, g.Document().Factory(), tag))
			fill(c, e)
			return e.Value
		}},
	}}
}

func creationMembers() Members {
	onFactory := func(c *Call) any { return DocumentOf(c).Factory().Call(c.Member.Name, c.Rest(0)...) }
	return Members{
		"constructor": Method(func(c *Call) any { return GuestOf(c).Loosen(js.New("Document")) }),
		"createElement": {When: vtable.Loose, FastPath: seam.FastPathCreateElement, Call: func(c *Call) any {
			return custom.Create(GuestOf(c), create(GuestOf(c), DocumentOf(c).Factory(), c.Str(0)), c.Arg(1))
		}},
		"createElementNS": {
			When: vtable.Loose, FastPath: seam.FastPathCreateElementNS,
			Call: func(c *Call) any {
				return custom.Create(GuestOf(c), createNS(GuestOf(c), DocumentOf(c).Factory(), c.Arg(0), c.Str(1)), c.Arg(2))
			},
		},
		"createTextNode createComment createDocumentFragment": {When: vtable.Loose, FastPath: seam.FastPathCreateLeaf, Call: onFactory},
		"createCDATASection createProcessingInstruction":      Method(onFactory),
		"createAttribute": Method(func(c *Call) any {
			factory := DocumentOf(c).Factory()
			return vdoc.NewAttr(factory, "", factory.Call("createAttribute", c.Arg(0)).Get("name").Str(), "")
		}),
		"createAttributeNS": Method(func(c *Call) any {
			vdoc.Inert().Call("createAttributeNS", c.Arg(0), c.Arg(1))
			return vdoc.NewAttr(DocumentOf(c).Factory(), c.Str(0), c.Str(1), "")
		}),
		"importNode": copying(func(c *Call) any {
			deep := c.Arg(1).Bool() || c.Arg(1).Kind() == js.KindObject && !c.Arg(1).Get("selfOnly").Bool()
			return cloneInto(c, c.Arg(0), DocumentOf(c).Factory(), deep)
		}),
		"adoptNode": Method(func(c *Call) any {
			if IsDocument(c.Arg(0)) {
				js.Throw("NotSupportedError", "a document cannot be adopted")
			} else if vdoc.Pinned(c.Arg(0)) {
				GuestOf(c).RefusePinned()
			} else if owner := c.Arg(0).Get("ownerElement"); !owner.Nullish() {
				GuestOf(c).Element(owner).Remove(vdoc.AttrOf(c.Arg(0)))
				return c.Arg(0)
			}
			return js.Tail(DocumentOf(c).Factory(), "adoptNode", c.Arg(0))
		}),
		"createRange":                         Method(func(c *Call) any { return vdoc.NewRange(DocumentOf(c)) }),
		"createTreeWalker createNodeIterator": Method(onFactory),
		"createVirtualDocument": {Call: func(c *Call) any {
			g := GuestOf(c)
			d := vdoc.NewDocument(g.Document().Factory(), true)
			g.Watch()
			g.Furnish(d)
			action.Guard(GuestOf(c), d)
			return d.Value
		}},
	}
}

// create vets a TAG_NAME. The browser checks the name itself on an element that
// is thrown away, in a document where it can do nothing.
func create(g vdoc.Guest, factory js.Value, tag string) js.Value {
	vdoc.Inert().Call("createElement", tag)
	if factory.Get("contentType").Str() == "text/html" {
		tag = sanitizer.Lower(tag)
	}
	return vdoc.Disarm(factory.Call("createElement", g.RealTag(tag)))
}

func createNS(g vdoc.Guest, factory, namespace js.Value, name string) js.Value {
	return g.CreateLike(factory, vdoc.Inert().Call("createElementNS", namespace, name))
}
