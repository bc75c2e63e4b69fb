package tamed

import (
	"strings"

	"domita/focus"
	"domita/sanitizer"
	"domita/sanitizer/css"
	"domita/vdoc"
)

func init() {
	declare(
		iface{
			Name: "Document", Made: true,
			Members: with(with(parentNode("byName"), creationMembers()), members{
				elementChildren:                      {Mechanism: "readByName"},
				"getElementById":                     {Vet: "name", Mechanism: "byName", Call: getElementByID},
				"getElementsByTagName":               method(byTagName),
				"getElementsByTagNameNS":             method(byTagName),
				"getElementsByClassName":             method(byClassName),
				"getElementsByName":                  method(byName),
				"documentElement scrollingElement":   part("html"),
				"head":                               part("head"),
				"body":                               property(part("body").Get, setBody),
				"doctype":                            get(doctype),
				"implementation":                     made("DOMImplementation"),
				"URL documentURI":                    ofPage(func(g vdoc.Guest) any { return g.Location() }, "about:blank"),
				"domain":                             property(func(c *call) any { return locationURL(c).Get("hostname") }, nothing),
				"location":                           ofPage(location, nil),
				"defaultView":                        ofPage(func(g vdoc.Guest) any { return g.Window() }, nil),
				"readyState":                         ofPage(func(g vdoc.Guest) any { return g.State().Get("readyState").Or("complete") }, "complete"),
				"currentScript":                      ofPage(func(g vdoc.Guest) any { return g.Get("loader").Get("currentScript") }, nil),
				"characterSet charset inputEncoding": ofPage(func(g vdoc.Guest) any { return sanitizer.Upper(g.Lasting().Get("charset").Or("utf-8").Str()) }, "UTF-8"),
				"compatMode":                         constant("CSS1Compat"),
				"referrer":                           constant(""),
				"designMode":                         constant("off"),
				"contentType":                        get(func(c *call) any { return c.This.Get("contentType").Or("text/html") }),
				"hidden visibilityState timeline":    get(func(c *call) any { return documentOf(c).Factory().Get(c.Member.Name) }),
				"lastModified":                       get(func(c *call) any { return vdoc.Inert().Get("lastModified") }),
				"title":                              property(title, setTitle),
				"dir":                                onPart("html", "dir"),
				"bgColor":                            onPart("body", "bgcolor"),
				"fgColor":                            onPart("body", "text"),
				"linkColor":                          onPart("body", "link"),
				"vlinkColor":                         onPart("body", "vlink"),
				"alinkColor":                         onPart("body", "alink"),
				"cookie":                             property(cookies, setCookie),
				"images":                             collection("img"),
				"forms":                              collection("form"),
				"links":                              collection(":is(a,area)[" + sanitizer.KeptAttr("href") + "]"),
				"anchors":                            collection("a[name]"),
				"scripts":                            collection(sanitizer.StandInTag("script")),
				"embeds plugins":                     collection("embed," + sanitizer.StandInTag("embed")),
				"applets":                            collection(":not(*)"),
				"activeElement":                      get(func(c *call) any { return c.This.Get("activeElement").Or(documentOf(c).Part("body")) }),
				"hasFocus":                           method(hasFocus),
				"getSelection":                       method(selection),
				"getAnimations":                      {Layout: true, Call: (*call).Native},
				"styleSheets":                        {Layout: true, Get: styleSheets},
				"elementFromPoint":                   {Layout: true, Call: func(c *call) any { return append(elementsAt(c), null)[0] }},
				"elementsFromPoint":                  {Layout: true, Call: func(c *call) any { return elementsAt(c) }},
				"open":                               {Signature: noArgs, Call: openDocument},
				"close clear captureEvents releaseEvents": method(nothing),
				"write writeln": method(write),
			}),
			Withheld: withheld{
				unsettled: geometryUtils + " namedFlows measureElement measureText modelContext",
				shadowDOM: "customElementRegistry",
				wholePage: "startViewTransition activeViewTransition caretPositionFromPoint fullscreenEnabled fullscreen exitFullscreen fullscreenElement " +
					"execCommand queryCommandEnabled queryCommandIndeterm queryCommandState queryCommandSupported queryCommandValue wasDiscarded " +
					"permissionsPolicy pictureInPictureEnabled exitPictureInPicture pictureInPictureElement exitPointerLock pointerLockElement " +
					"prerendering fragmentDirective fonts ariaNotify",
				devices:  "hasUnpartitionedCookieAccess hasStorageAccess requestStorageAccess hasPrivateToken hasRedemptionRecord",
				unvetted: "parseHTMLUnsafe parseHTML adoptedStyleSheets",
				obsolete: "all rootElement",
				"XPath would see the real names of ids and tags": "createExpression createNSResolver evaluate",
			},
		},
		iface{Name: "HTMLDocument", Extends: "Document", Made: true},
		iface{Name: "XMLDocument", Made: true},
	)
}

func documentOf(c *call) vdoc.Document { return vdoc.Document{Value: c.This} }

func part(name string) member { return get(func(c *call) any { return documentOf(c).Part(name) }) }

// ofPage is an attribute that only the guest's own document has a value for.
func ofPage(read func(g vdoc.Guest) any, otherwise any) member {
	return get(func(c *call) any {
		if g := guestOf(c); c.This.Is(g.Document().Value) {
			return read(g)
		}
		return otherwise
	})
}

func onPart(name, attribute string) member {
	return property(func(c *call) any {
		if element := documentOf(c).Part(name); !element.Nullish() {
			return guestOf(c).Element(element).Attr(attribute).Or("")
		}
		return ""
	}, func(c *call) any {
		if element := documentOf(c).Part(name); !element.Nullish() {
			guestOf(c).Element(element).SetAttr(attribute, c.Arg(0))
		}
		return nil
	})
}

func collection(selector string) member {
	return same(func(c *call) any { return query("HTMLCollection", c.This, selector) })
}

func byName(c *call) any {
	return query("NodeList", c.This, "[name="+css.Quote(sanitizer.RealName(c.Str(0)))+"]")
}

func setBody(c *call) any {
	if documentOf(c).Virtual() || vdoc.Pinned(c.Arg(0)) {
		guestOf(c).RefusePinned()
	}
	return c.Native()
}

func titleElement(d vdoc.Document) value {
	return d.Find(sanitizer.StandInTag("title") + ":not(svg *)")
}

func title(c *call) any {
	words := strings.FieldsFunc(titleElement(documentOf(c)).Get("textContent").Str(), func(r rune) bool { return r < 128 && sanitizer.IsSpace(byte(r)) })
	return strings.Join(words, " ")
}

func setTitle(c *call) any {
	if element := makeTitle(guestOf(c), documentOf(c)); !element.Nullish() {
		setText(c, element, c.Arg(0))
	}
	return nil
}

// makeTitle returns a document's title element, and adds one if it has a head but none.
func makeTitle(g vdoc.Guest, d vdoc.Document) value {
	element := titleElement(d)
	if head := d.Part("head"); element.Nullish() && !head.Nullish() && g.Permits("title") {
		g.Allow(vdoc.Change{Parent: head, Made: 1})
		element = head.Call("appendChild", d.Factory().Call("createElementNS", vdoc.XHTML, sanitizer.StandInTag("title")))
	}
	return element
}

func hasFocus(c *call) any {
	return documentOf(c).Virtual() && (!c.This.Get("activeElement").Nullish() || focus.Open(guestOf(c))) && documentOf(c).Factory().Call("hasFocus").Bool()
}

func elementsAt(c *call) []value {
	found := []value{}
	if !documentOf(c).Virtual() {
		return found
	}
	left, top := guestOf(c).Origin()
	for _, element := range c.This.Call("elementsFromPoint", c.Arg(0).Float()+left, c.Arg(1).Float()+top).Items() {
		if element.Call("getRootNode").Is(c.This) {
			found = append(found, element)
		}
	}
	return found
}
