package dom

import (
	"cmp"
	"strings"

	"domita/sanitizer"
	"domita/sanitizer/css"
	"domita/sanitizer/html"
	. "domita/tamed/table"
	"domita/vdoc"
	"domita/vdoc/edge"
	"domita/vdoc/page"
	"domita/vtable/js"
	"domita/vtable/permit"
	"domita/vtable/seam"
)

func init() {
	Declare(
		Interface{
			Name: "Document", Made: true,
			Members: With(With(parentNode(seam.FastPathByName), creationMembers()), Members{
				elementChildren:                      {FastPath: seam.FastPathReadByName},
				"getElementById":                     {Vet: seam.VetName, FastPath: seam.FastPathByName, Call: GetElementByID},
				"getElementsByTagName":               {Vet: seam.VetTag, FastPath: seam.FastPathSearch, Call: byTagName},
				"getElementsByTagNameNS":             Method(byTagName),
				"getElementsByClassName":             {Vet: seam.VetClasses, FastPath: seam.FastPathSearch, Call: byClassName},
				"getElementsByName":                  Method(byName),
				"#named":                             Method(namedInDocument),
				"documentElement scrollingElement":   part("html"),
				"head":                               part("head"),
				"body":                               {Get: part("body").Get, Set: setBody, Lasting: true},
				"doctype":                            Get(doctype),
				"implementation":                     Made("DOMImplementation"),
				"URL documentURI":                    OfPage(func(g vdoc.Guest) any { return g.Location() }, "about:blank"),
				"defaultView":                        Lasting(0, OfPage(func(g vdoc.Guest) any { return g.Window() }, nil).Get),
				"readyState":                         OfPage(func(g vdoc.Guest) any { return cmp.Or(page.ReadyState.Get(g), "complete") }, "complete"),
				"currentScript":                      OfPage(currentScript, nil),
				"characterSet charset inputEncoding": OfPage(func(g vdoc.Guest) any { return html.EncodingName(vdoc.Charset.Get(g)) }, "UTF-8"),
				"compatMode":                         Constant("CSS1Compat"),
				"referrer":                           Constant(""),
				"designMode":                         Constant("off"),
				"contentType":                        Get(func(c *Call) any { return c.This.Get("contentType").Or("text/html") }),
				"hidden visibilityState timeline":    Get(func(c *Call) any { return DocumentOf(c).Factory().Get(c.Member.Name) }),
				"lastModified":                       Get(func(c *Call) any { return vdoc.Inert().Get("lastModified") }),
				"title":                              Property(title, setTitle),
				"dir":                                onPart("html", "dir"),
				"bgColor":                            onPart("body", "bgcolor"),
				"fgColor":                            onPart("body", "text"),
				"linkColor":                          onPart("body", "link"),
				"vlinkColor":                         onPart("body", "vlink"),
				"alinkColor":                         onPart("body", "alink"),
				"images":                             collection("img"),
				"forms":                              collection("form"),
				"links":                              collection(":is(a,area)[" + sanitizer.KeptAttr("href") + "]"),
				"anchors":                            collection("a[name]"),
				"scripts":                            collection(sanitizer.StandInTag("script")),
				"embeds plugins":                     collection("embed," + sanitizer.StandInTag("embed")),
				"applets":                            collection(":not(*)"),
				"activeElement":                      Get(func(c *Call) any { return c.This.Get("activeElement").Or(DocumentOf(c).Part("body")) }),
				"hasFocus":                           Method(hasFocus),
				"getAnimations":                      {Layout: true, Call: (*Call).Native},
				"close clear captureEvents releaseEvents": Method(Nothing),
			}),
			Withheld: Withheld{
				Unsettled:   geometryUtils + " namedFlows measureElement measureText modelContext",
				OneRegistry: "customElementRegistry",
				WholePage: "startViewTransition activeViewTransition wasDiscarded permissionsPolicy exitPictureInPicture " +
					"prerendering fragmentDirective ariaNotify",
				Devices:  "hasUnpartitionedCookieAccess hasStorageAccess requestStorageAccess hasPrivateToken hasRedemptionRecord",
				Unvetted: "parseHTML",
				Obsolete: "all rootElement",
			},
		},
		Interface{Name: "HTMLDocument", Extends: "Document", Made: true},
		Interface{Name: "XMLDocument", Made: true},
	)
}

func currentScript(g vdoc.Guest) any {
	if script := g.Loader().CurrentScript(); !vdoc.InShadow(script) {
		return script
	}
	return nil
}

func part(name string) Member {
	return Lasting(0, func(c *Call) any { return DocumentOf(c).Part(name) })
}

func onPart(name, attribute string) Member {
	return Property(func(c *Call) any {
		if element := DocumentOf(c).Part(name); !element.Nullish() {
			return GuestOf(c).Element(element).Attr(attribute).Or("")
		}
		return ""
	}, func(c *Call) any {
		if element := DocumentOf(c).Part(name); !element.Nullish() {
			GuestOf(c).Element(element).SetAttr(attribute, c.Arg(0))
		}
		return nil
	})
}

func collection(selector string) Member {
	return Same(func(c *Call) any { return Query("HTMLCollection", c.This, selector) })
}

func byName(c *Call) any {
	return Query("NodeList", c.This, "[name="+css.Quote(sanitizer.RealName(c.Str(0)))+"]")
}

// namedInDocument serves an app's document.name.
func namedInDocument(c *Call) any {
	if c.Str(0) == "" {
		return nil
	}
	name, empty := css.Quote(sanitizer.RealName(c.Str(0))), css.Quote(sanitizer.RealName(""))
	object := ":is(object," + sanitizer.StandInTag("object") + ")"
	selector := ":is(form,img,embed,iframe," + sanitizer.StandInTag("embed") + "," + sanitizer.StandInTag("iframe") + "," + object + ")[name=" + name + "]," +
		":is(img[name]:not([name=" + empty + "])," + object + ")[id=" + name + "]"
	switch found := c.This.Call("querySelectorAll", selector); found.Len() {
	case 0:
		permit.Missed(GuestOf(c), "Document", c.Str(0), js.Page.Get("document"))
		return nil
	case 1:
		return found.Index(0)
	default:
		return Query("HTMLCollection", c.This, selector)
	}
}

func setBody(c *Call) any {
	if DocumentOf(c).Virtual() || vdoc.Pinned(c.Arg(0)) {
		GuestOf(c).RefusePinned()
	}
	return c.Native()
}

func titleElement(d vdoc.Document) js.Value {
	return d.Find(sanitizer.StandInTag("title") + ":not(svg *)")
}

func title(c *Call) any {
	words := strings.FieldsFunc(titleElement(DocumentOf(c)).Get("textContent").Str(), func(r rune) bool { return r < 128 && sanitizer.IsSpace(byte(r)) })
	return strings.Join(words, " ")
}

func setTitle(c *Call) any {
	if element := makeTitle(GuestOf(c), DocumentOf(c)); !element.Nullish() {
		SetText(c, element, c.Arg(0))
	}
	return nil
}

// makeTitle returns a document's title element, and adds one if it has a head but none.
func makeTitle(g vdoc.Guest, d vdoc.Document) js.Value {
	element := titleElement(d)
	if head := d.Part("head"); element.Nullish() && !head.Nullish() && g.Permits("title") {
		g.Allow(vdoc.Change{Parent: head, Made: 1})
		element = head.Call("appendChild", d.Factory().Call("createElementNS", vdoc.XHTML, sanitizer.StandInTag("title")))
	}
	return element
}

func hasFocus(c *Call) any {
	return DocumentOf(c).Virtual() && (!c.This.Get("activeElement").Nullish() || edge.Attended(GuestOf(c))) && DocumentOf(c).Factory().Call("hasFocus").Bool()
}
