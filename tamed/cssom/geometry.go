package cssom

import (
	"slices"
	"strings"

	. "domita/tamed/table"
	"domita/vdoc"
	"domita/vdoc/viewport"
	"domita/vtable"
	"domita/vtable/js"
	"domita/vtable/seam"
)

func init() {
	Declare(
		Interface{Name: "DOMRectReadOnly DOMRect DOMPointReadOnly DOMPoint DOMMatrixReadOnly DOMMatrix DOMQuad", Plain: "*"},
		Interface{Name: "DOMRectList", Indexed: true, Members: ListMembers()},
	)
	Extend(
		Interface{Name: "Element", Members: geometryMembers()},
		Interface{Name: "Range", Members: Members{"getBoundingClientRect": boundingRect, "getClientRects": clientRects}},
		Interface{Name: "HTMLElement", Members: Members{
			"offsetWidth offsetHeight": Measured,
			"offsetParent":             {Layout: true, Get: offsetParent},
			"offsetTop offsetLeft":     {Layout: true, When: vtable.Root, Get: rootOffset},
		}},
		Interface{Name: "Document ShadowRoot", Members: Members{
			"elementFromPoint":  {Layout: true, Call: func(c *Call) any { return append(elementsAt(c), js.Null)[0] }},
			"elementsFromPoint": {Layout: true, Call: func(c *Call) any { return elementsAt(c) }},
		}},
	)
}

var (
	boundingRect = Member{Layout: true, Call: func(c *Call) any { return GuestOf(c).Rects(c.This.Call("getBoundingClientRect"))[0] }}
	clientRects  = Member{Layout: true, Call: func(c *Call) any {
		return List("DOMRectList", GuestOf(c).Rects(c.This.Call("getClientRects").Items()...))
	}}
)

func geometryMembers() Members {
	return Members{
		"getBoundingClientRect": {Layout: true, FastPath: seam.FastPathBoundingRect},
		"getClientRects":        clientRects,
		"checkVisibility clientTop clientLeft currentCSSZoom": Measured,
		"scrollTop scrollLeft scrollWidth scrollHeight clientWidth clientHeight": {
			Layout: true, When: vtable.Root,
			Get: func(c *Call) any {
				if c.Member.Name == "clientHeight" && c.This.Is(GuestOf(c).Document().Part("html")) {
					return windowHeight(c, "clientHeight")
				}
				return scrollerOf(c).Get(c.Member.Name)
			},
			Set: func(c *Call) any { scrollerOf(c).Set(c.Member.Name, c.Arg(0)); return nil },
		},
		"scroll scrollTo scrollBy": {Layout: true, Call: func(c *Call) any { return scroll(c, scrollerOf(c)) }},
		"scrollIntoView":           {Layout: true, Call: scrollIntoView},
	}
}

func scrollerOf(c *Call) js.Value {
	viewport.Settle(GuestOf(c))
	GuestOf(c).SetScrolled(js.Null)
	return vdoc.Scroller(c.This)
}

func scrollIntoView(c *Call) any {
	options, block := c.Arg(0), "start"
	if options.Kind() != js.KindObject {
		if !options.Nullish() && !js.Realm.Call("Boolean", options).Bool() {
			block = "end"
		}
		options = js.Undefined
	}
	choice := func(name, fallback, others string) string {
		given := options.Get(name).Or(fallback).Str()
		if !slices.Contains(strings.Fields(fallback+" "+others), given) {
			js.Throw("TypeError", "'"+given+"' is not a value of "+name)
		}
		return given
	}
	const alignments = "start center end nearest"
	viewport.Settle(GuestOf(c))
	vdoc.Reveal(c.This, choice("block", block, alignments), choice("inline", "nearest", alignments),
		choice("behavior", "auto", "instant smooth"), choice("container", "all", "nearest") == "nearest")
	return js.Undefined
}

func scroll(c *Call, scroller js.Value) any {
	scroller.Call(c.Member.Name, c.Rest(0)...)
	return js.Undefined
}

// offsetParent gives the body where the real one is the box or beyond.
func offsetParent(c *Call) any {
	parent := c.This.Get("offsetParent")
	if d, inside := vdoc.Containing(c.This); inside && !parent.Nullish() && !vdoc.Top(parent).Is(d.Value) {
		if vdoc.Pinned(c.This) || vdoc.Computed(c.This).Get("position").Str() == "fixed" {
			return nil
		}
		return d.Part("body")
	}
	return parent
}

// rootOffset is 0 for html and body, which the browser would measure from the container's page.
func rootOffset(c *Call) any {
	if vdoc.Pinned(c.This) {
		return 0
	}
	return c.Native()
}

func elementsAt(c *Call) []js.Value {
	found := []js.Value{}
	d, inside := vdoc.Containing(c.This)
	if !inside {
		return found
	}
	left, top := GuestOf(c).Origin()
	x, y, html := c.Arg(0).Float(), c.Arg(1).Float(), d.Part("html")
	for _, element := range c.This.Call("elementsFromPoint", x+left, y+top).Items() {
		if vdoc.Top(element).Is(d.Value) && !element.Is(html) {
			found = append(found, element)
		}
	}
	// The rest of the viewport is html's.
	if host := d.Host(); len(found) > 0 || d.Is(GuestOf(c).Root()) && x >= 0 && y >= 0 && x < host.Get("clientWidth").Float() &&
		y < max(host.Get("clientHeight").Float(), windowHeight(c, "clientHeight")) {
		found = append(found, html)
	}
	return found
}
