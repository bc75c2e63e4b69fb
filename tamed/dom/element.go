package dom

import (
	"strings"

	"domita/focus"
	"domita/sanitizer"
	"domita/sanitizer/css"
	. "domita/tamed/table"
	"domita/vdoc"
	"domita/vtable"
	"domita/vtable/js"
	"domita/vtable/seam"
)

func init() {
	Declare(Interface{
		Name:  "Element",
		Plain: elementChildren + " namespaceURI prefix previousElementSibling nextElementSibling releasePointerCapture hasPointerCapture getAnimations",
		Members: With(With(With(parentNode(""), childNode()), attributeMembers()), Members{
			"localName":                             Lasting(vtable.StandIn, func(c *Call) any { return vdoc.Tag(c.This) }),
			"tagName":                               Lasting(vtable.StandIn, nodeName),
			"id":                                    Reflects("id"),
			"className":                             Reflects("class"),
			"slot":                                  Reflects("slot"),
			"classList":                             Quickly(seam.FastPathOwnTokens, TokenList("class")),
			"closest matches webkitMatchesSelector": {When: vtable.Made, Vet: seam.VetSelector, Call: selects},
			"getElementsByTagName":                  {When: vtable.Made, Vet: seam.VetTag, Call: byTagName},
			"getElementsByTagNameNS":                Method(byTagName),
			"getElementsByClassName":                {When: vtable.Made, Vet: seam.VetClasses, Call: byClassName},
			"innerHTML":                             innerMarkup,
			"outerHTML":                             {FastPath: seam.FastPathMarkup, Get: outerHTML, Set: setOuterHTML},
			"insertAdjacentHTML":                    {FastPath: seam.FastPathAddMarkup, Call: insertAdjacentHTML},
			"insertAdjacentElement":                 Method(insertAdjacent),
			"insertAdjacentText":                    Method(insertAdjacent),
			"setPointerCapture":                     Method(capturePointer),
		}),
		Withheld: Withheld{
			Unsettled:   geometryUtils + " getSpatialNavigationContainer focusableAreas spatialNavigationSearch pseudo regionOverset getRegionFlowRanges",
			OneRegistry: "customElementRegistry",
			WholePage:   "startViewTransition activeViewTransition ariaNotify",
			Unvetted:    "setHTML computedStyleMap",
		},
	})
	seam.ServeSoughtTag(func(name string) string { return soughtTag(name, true) })
	seam.ServeRealSelector(func(g vdoc.Guest, text string) string {
		// The kernel remembers the answer, so one that must be reported, or that needs marks, is left to the member.
		var quiet vdoc.Quiet
		sanitize := g.CSS()
		sanitize.Guest = &quiet
		if selector, err := sanitize.Selector(text); err == nil && !quiet.Asked && !sanitize.Found.Context {
			return selector
		}
		return ""
	})
}

// capturePointer cannot take a press that began outside the guest, with the click that ends it.
func capturePointer(c *Call) any {
	if g := GuestOf(c); g.Document().Host().Call("matches", ":active").Bool() || focus.Granted(g, "setPointerCapture()") {
		return c.Native()
	}
	return js.Undefined
}

func realSelector(c *Call, text string) string {
	GuestOf(c).RequireCSSFits(text)
	sanitize := GuestOf(c).CSS()
	selector, err := sanitize.Selector(text)
	if err != nil {
		js.Throw("SyntaxError", "'"+text+"' is not a valid selector.")
	} else if sanitize.Found.Context {
		GuestOf(c).MarkContext()
	}
	return selector
}

func selects(c *Call) any { return c.This.Call(c.Member.Name, realSelector(c, c.Str(0))) }

// search runs a getElementsBy method. A shadow root has none, so its html
// element does it, and leads the result if it matches too.
func search(c *Call, htmlMatches bool, args ...any) any {
	if !vdoc.IsVirtual(c.This) {
		return c.This.Call(c.Member.Name, args...)
	}
	html := vdoc.Document{Value: c.This}.Part("html")
	found := html.Call(c.Member.Name, args...)
	if htmlMatches {
		return vtable.Make("HTMLCollection", seam.Prefixed(html, found))
	}
	return found
}

// soughtTag gives the real form of the name that a search is for, which may have a prefix if it is qualified.
func soughtTag(name string, qualified bool) string {
	tag, prefix := name, ""
	if before, local, found := strings.Cut(name, ":"); found && qualified {
		prefix, tag = before+":", local
	}
	if tag != "*" && vdoc.Schema.Element(sanitizer.Lower(tag)).Fate != sanitizer.Real {
		return prefix + vdoc.Schema.Hosts.StandInTag(tag)
	}
	return name
}

func byTagName(c *Call) any {
	args, last := c.Rest(0), len(c.Args)-1
	tag := c.Str(last)
	namespace := last == 0 || c.Str(0) == "*" || c.Str(0) == vdoc.XHTML
	args[last] = soughtTag(tag, last == 0)
	return search(c, namespace && (tag == "*" || tag == "html" || last == 0 && sanitizer.Lower(tag) == "html"), args...)
}

func byClassName(c *Call) any {
	var selector strings.Builder
	classes := sanitizer.MapTokens(c.Str(0), func(class string) string {
		if sanitizer.Unmentionable(class) {
			class = "none___"
		}
		selector.WriteString("." + css.Escape(class))
		return class
	})
	return search(c, vdoc.IsVirtual(c.This) && selector.Len() > 0 && DocumentOf(c).Part("html").Call("matches", selector.String()).Bool(), classes)
}
