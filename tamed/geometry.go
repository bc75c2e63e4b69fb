package tamed

import (
	"domita/vdoc"
	"domita/vtable"
)

func init() {
	declare(
		iface{Name: "DOMRectReadOnly DOMRect DOMPointReadOnly DOMPoint DOMMatrixReadOnly DOMMatrix", Plain: "*", Each: lent},
		iface{Name: "DOMRectList", Indexed: true, Members: listMembers()},
	)
}

var (
	boundingRect = member{Layout: true, Call: func(c *call) any { return guestOf(c).Rects(c.This.Call("getBoundingClientRect"))[0] }}
	clientRects  = member{Layout: true, Call: func(c *call) any {
		return list("DOMRectList", guestOf(c).Rects(c.This.Call("getClientRects").Items()...))
	}}
)

func geometryMembers() members {
	return members{
		"getBoundingClientRect": boundingRect,
		"getClientRects":        clientRects,
		"checkVisibility clientTop clientLeft currentCSSZoom": measured,
		"scrollTop scrollLeft scrollWidth scrollHeight clientWidth clientHeight": {
			Layout: true, When: vtable.Root,
			Get: func(c *call) any { return vdoc.Scroller(c.This).Get(c.Member.Name) },
			Set: func(c *call) any { vdoc.Scroller(c.This).Set(c.Member.Name, c.Arg(0)); return nil },
		},
		"scroll scrollTo scrollBy": {Layout: true, Call: func(c *call) any { return scroll(c, vdoc.Scroller(c.This)) }},
		"scrollIntoView": {Layout: true, Call: func(c *call) any {
			options, block := c.Arg(0), "start"
			if options == vtable.False {
				block = "end"
			}
			vdoc.ScrollIntoView(c.This, options.Get("block").Or(block).Str(), options.Get("inline").Or("nearest").Str())
			return undefined
		}},
	}
}

func scroll(c *call, scroller value) any {
	scroller.Call(c.Member.Name, c.Rest(0)...)
	return undefined
}

// offsetParent gives the body where the real one is the box or beyond.
func offsetParent(c *call) any {
	parent := c.This.Get("offsetParent")
	if d, inside := vdoc.Containing(c.This); inside && !parent.Nullish() && !parent.Call("getRootNode").Is(d.Value) {
		if vdoc.Pinned(c.This) || vtable.Page().Call("getComputedStyle", c.This).Get("position").Str() == "fixed" {
			return nil
		}
		return d.Part("body")
	}
	return parent
}

// offset measures from the box where the browser would measure from its page.
func offset(side, scrolled string) member {
	return member{Layout: true, Get: func(c *call) any {
		d, inside := vdoc.Containing(c.This)
		parent := c.This.Get("offsetParent")
		if !inside || c.This.Call("getClientRects").Len() == 0 || !parent.Nullish() && !vdoc.Pinned(parent) && parent.Call("getRootNode").Is(d.Value) {
			return c.Native()
		} else if vdoc.Pinned(c.This) {
			return 0
		}
		from := c.This.Call("getBoundingClientRect").Get(side).Float() - d.Host().Call("getBoundingClientRect").Get(side).Float()
		return vtable.Realm().Get("Math").Call("round", from+d.Host().Get(scrolled).Float())
	}}
}
