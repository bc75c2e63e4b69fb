package tamed

import (
	"domita/focus"
	"domita/sanitizer"
	"domita/vdoc"
	"domita/vtable"
)

// reflecting declares members that reflect the attribute of their own name,
// though the IDL does not say so.
func reflecting(names ...string) members {
	m := members{}
	for _, name := range names {
		m[name] = reflects(sanitizer.Lower(name))
	}
	return m
}

func init() {
	declare(
		iface{
			Name: "HTMLElement", Plain: "isContentEditable",
			Members: with(with(with(focusAndStyle(), popoverMembers()),
				reflecting("translate", "dir", "hidden", "draggable", "spellcheck", "autocorrect", "popover", "contentEditable", "enterKeyHint", "inputMode")),
				members{
					"offsetWidth offsetHeight": measured,
					"offsetParent":             {Layout: true, Get: offsetParent},
					"offsetTop":                offset("top", "scrollTop"),
					"offsetLeft":               offset("left", "scrollLeft"),
					"click":                    method(click),
					"innerText outerText":      {Layout: true, Set: setRenderedText},
				}),
			Withheld: withheld{
				unsettled: "scrollParent editContext virtualKeyboardPolicy", shadowDOM: "attachInternals",
				wholePage: "accessKeyLabel", unvetted: "attributeStyleMap",
			},
		},
		iface{Name: "HTMLUnknownElement HTMLHtmlElement HTMLHeadElement HTMLBRElement HTMLDListElement HTMLDataElement HTMLDetailsElement " +
			"HTMLDirectoryElement HTMLDivElement HTMLFontElement HTMLHRElement HTMLHeadingElement HTMLLIElement HTMLMenuElement " +
			"HTMLModElement HTMLOListElement HTMLParagraphElement HTMLParamElement HTMLPictureElement HTMLPreElement HTMLQuoteElement " +
			"HTMLSpanElement HTMLTimeElement HTMLUListElement HTMLSourceElement HTMLAudioElement HTMLSelectedContentElement " +
			"HTMLTableCaptionElement HTMLTableColElement"},
		iface{Name: "HTMLBodyElement"},
		iface{Name: "HTMLAnchorElement", Members: with(hyperlink(), members{"text": childText}), Withheld: withheld{unsettled: "attributionSourceId"}},
		iface{Name: "HTMLAreaElement", Members: hyperlink()},
		iface{Name: "HTMLMapElement", Plain: "areas"},
		iface{Name: "HTMLMarqueeElement", Plain: "start stop", Members: reflecting("loop")},
		iface{Name: "HTMLSlotElement", Withheld: withheld{shadowDOM: "assignedNodes assignedElements assign"}},
		iface{Name: "HTMLTemplateElement", Members: members{"content": same(templateContent)}, Withheld: withheld{shadowDOM: "shadowRootMode shadowRootSlotAssignment"}},
		// A page has inert stand-ins for these, unless a custom whitelist makes them real.
		iface{Name: "HTMLIFrameElement HTMLFrameElement", Rest: otherFrames, Members: members{"contentDocument contentWindow": get(returns(nil))}},
		iface{Name: "HTMLEmbedElement HTMLFrameSetElement", Rest: otherFrames},
		iface{Name: "HTMLObjectElement", Rest: otherFrames, Members: members{
			"contentDocument contentWindow": get(returns(nil)),
			"form":                          get(func(c *call) any { return c.This.Call("closest", "form") }),
		}},
		iface{Name: "MathMLElement", Members: focusAndStyle(), Withheld: withheld{unvetted: "attributeStyleMap"}},
	)
}

func templateContent(c *call) any {
	content := c.This.Get("content")
	content.Notes().Set("template", c.This)
	return content
}

func focusAndStyle() members {
	return members{
		"style":   same(inlineStyle),
		"dataset": owned("DOMStringMap"),
		"nonce":   constant(""),
		"focus": {Layout: true, Call: func(c *call) any {
			if !focused(c.This) && focus.Granted(guestOf(c), vdoc.Tag(c.This)+".focus()") {
				focus.Move(guestOf(c), c.This, c.Arg(0))
			}
			return undefined
		}},
		"blur": method(func(c *call) any {
			if focused(c.This) && focus.Granted(guestOf(c), vdoc.Tag(c.This)+".blur()") {
				c.Later(c.This, "blur")
			}
			return undefined
		}),
	}
}

func focused(element value) bool { return element.Call("getRootNode").Get("activeElement").Is(element) }

const urlParts = "origin protocol username password host hostname port pathname search hash"

func hyperlink() members {
	parsed := func(c *call) value {
		if href := elementOf(c).Attr("href"); !href.Nullish() {
			return vtable.Realm().Get("URL").Call("parse", href, guestOf(c).Base())
		}
		return null
	}
	return members{
		"relList":        tokenList("rel"),
		"referrerPolicy": reflects("referrerpolicy"),
		"toString":       {Signature: noArgs, Call: func(c *call) any { return parsed(c).Get("href").Or(elementOf(c).Attr("href").Or("")) }},
		urlParts: property(func(c *call) any {
			if url := parsed(c); !url.Nullish() || c.Member.Name != "protocol" {
				return url.Get(c.Member.Name).Or("")
			}
			return ":"
		}, func(c *call) any {
			if url := parsed(c); !url.Nullish() {
				url.Set(c.Member.Name, c.Arg(0))
				elementOf(c).SetAttr("href", url.Get("href"))
			}
			return nil
		}),
	}
}
