package cssom

import (
	. "domita/tamed/table"
	"domita/vdoc"
	"domita/vtable"
	"domita/vtable/js"
)

func init() {
	Declare(
		Interface{Name: "DOMRectReadOnly DOMRect DOMPointReadOnly DOMPoint DOMMatrixReadOnly DOMMatrix", Plain: "*"},
		Interface{Name: "DOMRectList", Indexed: true, Members: ListMembers()},
	)
	Extend(
		Interface{Name: "Element", Members: geometryMembers()},
		Interface{Name: "Range", Members: Members{"getBoundingClientRect": boundingRect, "getClientRects": clientRects}},
		Interface{Name: "HTMLElement", Members: Members{
			"offsetWidth offsetHeight": Measured,
			"offsetParent":             {Layout: true, Get: offsetParent},
			"offsetTop":                offset("top", "scrollTop"),
			"offsetLeft":               offset("left", "scrollLeft"),
		}},
		Interface{Name: "Document", Members: Members{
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
		"getBoundingClientRect": boundingRect,
		"getClientRects":        clientRects,
		"checkVisibility clientTop clientLeft currentCSSZoom": Measured,
		"scrollTop scrollLeft scrollWidth scrollHeight clientWidth clientHeight": {
			Layout: true, When: vtable.Root,
			Get: func(c *Call) any { return vdoc.Scroller(c.This).Get(c.Member.Name) },
			Set: func(c *Call) any { vdoc.Scroller(c.This).Set(c.Member.Name, c.Arg(0)); return nil },
		},
		"scroll scrollTo scrollBy": {Layout: true, Call: func(c *Call) any { return scroll(c, vdoc.Scroller(c.This)) }},
		"scrollIntoView": {Layout: true, Call: func(c *Call) any {
			options, block := c.Arg(0), "start"
			if options == js.False {
				block = "end"
			}
			vdoc.ScrollIntoView(c.This, options.Get("block").Or(block).Str(), options.Get("inline").Or("nearest").Str())
			return js.Undefined
		}},
	}
}

func scroll(c *Call, scroller js.Value) any {
	scroller.Call(c.Member.Name, c.Rest(0)...)
	return js.Undefined
}

// offsetParent gives the body where the real one is the box or beyond.
func offsetParent(c *Call) any {
	parent := c.This.Get("offsetParent")
	if d, inside := vdoc.Containing(c.This); inside && !parent.Nullish() && !parent.Call("getRootNode").Is(d.Value) {
		if vdoc.Pinned(c.This) || js.Page.Call("getComputedStyle", c.This).Get("position").Str() == "fixed" {
			return nil
		}
		return d.Part("body")
	}
	return parent
}

// offset measures from the box where the browser would measure from its page.
func offset(side, scrolled string) Member {
	return Member{Layout: true, Get: func(c *Call) any {
		d, inside := vdoc.Containing(c.This)
		parent := c.This.Get("offsetParent")
		if !inside || c.This.Call("getClientRects").Len() == 0 || !parent.Nullish() && !vdoc.Pinned(parent) && parent.Call("getRootNode").Is(d.Value) {
			return c.Native()
		} else if vdoc.Pinned(c.This) {
			return 0
		}
		from := c.This.Call("getBoundingClientRect").Get(side).Float() - d.Host().Call("getBoundingClientRect").Get(side).Float()
		return js.Realm.Get("Math").Call("round", from+d.Host().Get(scrolled).Float())
	}}
}

func elementsAt(c *Call) []js.Value {
	found := []js.Value{}
	if !DocumentOf(c).Virtual() {
		return found
	}
	left, top := GuestOf(c).Origin()
	for _, element := range c.This.Call("elementsFromPoint", c.Arg(0).Float()+left, c.Arg(1).Float()+top).Items() {
		if element.Call("getRootNode").Is(c.This) {
			found = append(found, element)
		}
	}
	return found
}
