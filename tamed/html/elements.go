// Package html declares the elements of HTML and MathML, with forms, media and the canvas.
package html

import (
	"domita/focus"
	"domita/tamed/dom"
	. "domita/tamed/table"
	"domita/vdoc"
	"domita/vdoc/action"
	"domita/vtable/js"
	"domita/vtable/seam"
)

func init() {
	Declare(
		Interface{
			Name: "HTMLElement", Plain: "isContentEditable",
			Members: With(With(With(FocusAndStyle(), popoverMembers()),
				Reflecting("translate", "dir", "hidden", "draggable", "spellcheck", "autocorrect", "popover", "contentEditable", "enterKeyHint", "inputMode")),
				Members{
					"click":               {FastPath: seam.FastPathClick, Call: func(c *Call) any { action.Click(GuestOf(c), c.This); return js.Undefined }},
					"innerText outerText": {Layout: true, Set: setRenderedText},
				}),
			Withheld: Withheld{
				Unsettled: "scrollParent editContext virtualKeyboardPolicy",
				WholePage: "accessKeyLabel", Unvetted: "attributeStyleMap",
			},
		},
		Interface{Name: "HTMLUnknownElement HTMLHtmlElement HTMLHeadElement HTMLBRElement HTMLDListElement HTMLDataElement HTMLDetailsElement " +
			"HTMLDirectoryElement HTMLDivElement HTMLFontElement HTMLHRElement HTMLHeadingElement HTMLLIElement HTMLMenuElement " +
			"HTMLModElement HTMLOListElement HTMLParagraphElement HTMLParamElement HTMLPictureElement HTMLPreElement HTMLQuoteElement " +
			"HTMLSpanElement HTMLTimeElement HTMLUListElement HTMLSourceElement HTMLAudioElement HTMLSelectedContentElement " +
			"HTMLTableCaptionElement HTMLTableColElement"},
		Interface{Name: "HTMLBodyElement"},
		Interface{Name: "HTMLAnchorElement", Members: With(hyperlink(), Members{"text": childText}), Withheld: Withheld{Unsettled: "attributionSourceId"}},
		Interface{Name: "HTMLAreaElement", Members: hyperlink()},
		Interface{Name: "HTMLMapElement", Plain: "areas"},
		Interface{Name: "HTMLMarqueeElement", Plain: "start stop", Members: Reflecting("loop")},
		Interface{Name: "HTMLTemplateElement", Members: With(Reflecting("shadowRootMode", "shadowRootSlotAssignment"), Members{"content": Same(templateContent)})},
		// A page has inert stand-ins for these, unless a custom whitelist makes them real.
		Interface{Name: "HTMLIFrameElement HTMLFrameElement", Rest: OtherFrames, Members: Members{"contentDocument contentWindow": Get(Returns(nil))}},
		Interface{Name: "HTMLEmbedElement HTMLFrameSetElement", Rest: OtherFrames},
		Interface{Name: "HTMLObjectElement", Rest: OtherFrames, Members: Members{
			"contentDocument contentWindow": Get(Returns(nil)),
			"form":                          Get(func(c *Call) any { return c.This.Call("closest", "form") }),
		}},
		Interface{Name: "MathMLElement", Members: FocusAndStyle(), Withheld: Withheld{Unvetted: "attributeStyleMap"}},
	)
	Extend(Interface{Name: "Document", Members: Members{
		"cookie":        Property(cookies, setCookie),
		"open":          Method(openDocument),
		"write writeln": Method(write),
	}})
}

func templateContent(c *Call) any {
	content := c.This.Get("content")
	vdoc.Template.Set(content, c.This)
	return content
}

// FocusAndStyle gives the members that HTML, SVG and MathML elements share.
func FocusAndStyle() Members {
	return Members{
		"dataset": Quickly(seam.FastPathOwnData, Owned("DOMStringMap", "")),
		"nonce":   Constant(""),
		"focus": {Layout: true, Call: func(c *Call) any {
			if !vdoc.Active(c.This.Call("getRootNode")).Is(c.This) && focus.Granted(GuestOf(c), vdoc.Tag(c.This)+".focus()") {
				focus.Move(GuestOf(c), c.This, c.Arg(0))
			}
			return js.Undefined
		}},
		"blur": Method(func(c *Call) any {
			if vdoc.HasFocus(c.This) && focus.Granted(GuestOf(c), vdoc.Tag(c.This)+".blur()") {
				js.Later(c.This, "blur")
			}
			return js.Undefined
		}),
	}
}

const urlParts = "origin protocol username password host hostname port pathname search hash"

func hyperlink() Members {
	parsed := func(c *Call) js.Value {
		if href := ElementOf(c).Attr("href"); !href.Nullish() {
			url, _ := GuestOf(c).Resolve(href.Str())
			return js.Realm.Get("URL").Call("parse", url)
		}
		return js.Null
	}
	return Members{
		"relList":        dom.TokenList("rel"),
		"referrerPolicy": Reflects("referrerpolicy"),
		"toString":       {Call: func(c *Call) any { return parsed(c).Get("href").Or(ElementOf(c).Attr("href").Or("")) }},
		urlParts: Property(func(c *Call) any {
			if url := parsed(c); !url.Nullish() || c.Member.Name != "protocol" {
				return url.Get(c.Member.Name).Or("")
			}
			return ":"
		}, func(c *Call) any {
			if url := parsed(c); !url.Nullish() {
				url.Set(c.Member.Name, c.Arg(0))
				ElementOf(c).SetAttr("href", url.Get("href"))
			}
			return nil
		}),
	}
}
