package tamed

import (
	"strings"

	"domita/focus"
	"domita/sanitizer"
	"domita/sanitizer/css"
	"domita/vdoc"
	"domita/vtable"
)

func init() {
	declare(iface{
		Name:  "Element",
		Plain: elementChildren + " namespaceURI prefix previousElementSibling nextElementSibling releasePointerCapture hasPointerCapture getAnimations",
		Members: with(with(with(with(parentNode(""), childNode()), attributeMembers()), geometryMembers()), members{
			"localName":                             {When: vtable.StandIn, Get: func(c *call) any { return vdoc.Tag(c.This) }},
			"tagName":                               {When: vtable.StandIn, Get: nodeName},
			"id":                                    reflects("id"),
			"className":                             reflects("class"),
			"slot":                                  reflects("slot"),
			"classList":                             tokenList("class"),
			"closest matches webkitMatchesSelector": {When: vtable.Made, Vet: "selector", Call: selects},
			"getElementsByTagName":                  method(byTagName),
			"getElementsByTagNameNS":                method(byTagName),
			"getElementsByClassName":                method(byClassName),
			"innerHTML":                             property(serialized, setInnerHTML),
			"outerHTML":                             property(serialized, setOuterHTML),
			"insertAdjacentHTML":                    method(insertAdjacentHTML),
			"insertAdjacentElement":                 method(insertAdjacent),
			"insertAdjacentText":                    method(insertAdjacent),
			"setPointerCapture":                     method(capturePointer),
			"animate":                               {Layout: true, Call: animate},
		}),
		Withheld: withheld{
			unsettled: geometryUtils + " getSpatialNavigationContainer focusableAreas spatialNavigationSearch pseudo regionOverset getRegionFlowRanges",
			shadowDOM: "attachShadow shadowRoot customElementRegistry assignedSlot part",
			wholePage: "requestFullscreen requestPointerLock startViewTransition activeViewTransition ariaNotify",
			unvetted: "setHTML setHTMLUnsafe getHTML computedStyleMap ariaActiveDescendantElement ariaControlsElements ariaDescribedByElements " +
				"ariaDetailsElements ariaErrorMessageElements ariaFlowToElements ariaLabelledByElements ariaOwnsElements",
		},
	})
	serve("selector", func(c *call) any {
		// The kernel remembers the answer, so one that must be reported is left to the member.
		var quiet quietGuest
		sanitize := guestOf(c).CSS()
		sanitize.Guest = &quiet
		if selector, err := sanitize.Selector(c.Str(0)); err == nil && !quiet.reported {
			return selector
		}
		return nil
	})
}

// capturePointer cannot take a press that began outside the guest, with the click that ends it.
func capturePointer(c *call) any {
	if g := guestOf(c); g.Document().Host().Call("matches", ":active").Bool() || focus.Granted(g, "setPointerCapture()") {
		return c.Native()
	}
	return undefined
}

type quietGuest struct{ reported bool }

func (*quietGuest) URL(string, string, sanitizer.Use) (string, bool) { return "", false }
func (q *quietGuest) Report(string, string)                          { q.reported = true }

func realSelector(c *call, text string) string {
	guestOf(c).RequireCSSFits(text)
	selector, err := guestOf(c).CSS().Selector(text)
	if err != nil {
		throw("SyntaxError", "'"+text+"' is not a valid selector.")
	}
	return selector
}

func selects(c *call) any { return c.This.Call(c.Member.Name, realSelector(c, c.Str(0))) }

// query makes a live collection for a selector in real form.
func query(name string, root value, selector string) value {
	return vtable.Make(name, vtable.Kernel().Get("LiveQuery").New(root, selector))
}

// search runs a getElementsBy method. A shadow root has none, so its html
// element does it, and leads the result if it matches too.
func search(c *call, htmlMatches bool, args ...any) any {
	if !vdoc.IsVirtual(c.This) {
		return c.This.Call(c.Member.Name, args...)
	}
	html := vdoc.Document{Value: c.This}.Part("html")
	found := html.Call(c.Member.Name, args...)
	if htmlMatches {
		return vtable.Make("HTMLCollection", vtable.Kernel().Get("Prefixed").New(html, found))
	}
	return found
}

func byTagName(c *call) any {
	args, last := c.Rest(0), len(c.Args)-1
	tag, prefix := c.Str(last), ""
	namespace := last == 0 || c.Str(0) == "*" || c.Str(0) == vdoc.XHTML
	if before, local, found := strings.Cut(tag, ":"); found && last == 0 {
		prefix, tag = before+":", local
	}
	if tag != "*" && vdoc.Schema.Element(sanitizer.Lower(tag)).Fate != sanitizer.Real {
		args[last] = prefix + sanitizer.StandInTag(tag)
	}
	return search(c, namespace && prefix == "" && (tag == "*" || tag == "html" || last == 0 && sanitizer.Lower(tag) == "html"), args...)
}

func byClassName(c *call) any {
	var selector strings.Builder
	classes := sanitizer.MapTokens(c.Str(0), func(class string) string {
		if sanitizer.Unmentionable(class) {
			class = "none___"
		}
		selector.WriteString("." + css.Escape(class))
		return class
	})
	html := c.This.Note("html")
	return search(c, !html.Nullish() && selector.Len() > 0 && html.Call("matches", selector.String()).Bool(), classes)
}
