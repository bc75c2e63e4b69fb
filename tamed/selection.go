package tamed

import (
	"domita/focus"
	"domita/vdoc"
	"domita/vtable"
)

// A guest's selection is a range of its own. It follows the page's while that
// lies in the guest, and becomes the page's only when the guest has the user's
// attention, since selecting editable text moves focus.

func init() {
	point := func(anchor bool, part string, fallback any) member {
		return get(func(c *call) any {
			r, side := selected(c), "end"
			if r.Nullish() {
				return fallback
			} else if anchor != c.This.Get("backward").Bool() {
				side = "start"
			}
			return r.Get(side + part)
		})
	}
	collapseTo := func(side string) member {
		return method(func(c *call) any {
			r := requireSelected(c)
			node, offset := r.Get(side+"Container"), r.Get(side+"Offset")
			return selectBetween(c, node, offset, node, offset)
		})
	}
	removes := method(func(c *call) any { return selectRange(c, null, false) })
	declare(iface{Name: "Selection", Made: true, Withheld: withheld{shadowDOM: "getComposedRanges", wholePage: "modify"}, Members: members{
		"anchorNode": point(true, "Container", nil), "anchorOffset": point(true, "Offset", 0),
		"focusNode": point(false, "Container", nil), "focusOffset": point(false, "Offset", 0),
		"isCollapsed": get(func(c *call) any { return selected(c).Get("collapsed").Or(true) }),
		"rangeCount":  describesSelection(0, 1, 1, 1),
		"type":        describesSelection("None", "Caret", "Range", "Range"),
		"direction":   describesSelection("none", "none", "forward", "backward"),
		"toString":    {Signature: noArgs, Call: func(c *call) any { return selected(c).Or("").Call("toString") }},
		"getRangeAt": method(func(c *call) any {
			if selected(c).Nullish() || c.Arg(0).Int() != 0 {
				throw("IndexSizeError", "the selection has no such range")
			}
			return selected(c)
		}),
		"addRange": method(func(c *call) any {
			if selected(c).Nullish() {
				selectRange(c, c.Arg(0), false)
			}
			return undefined
		}),
		"removeRange removeAllRanges empty": removes,
		"collapse setPosition": method(func(c *call) any {
			if c.Arg(0).Nullish() {
				return removes.Call(c)
			}
			return selectBetween(c, c.Arg(0), c.Arg(1).Or(0), c.Arg(0), c.Arg(1).Or(0))
		}),
		"collapseToStart": collapseTo("start"),
		"collapseToEnd":   collapseTo("end"),
		"extend": method(func(c *call) any {
			requireSelected(c)
			return selectBetween(c, vtable.Of(point(true, "Container", nil).Get(c)), vtable.Of(point(true, "Offset", 0).Get(c)), c.Arg(0), c.Arg(1).Or(0))
		}),
		"setBaseAndExtent": method(func(c *call) any { return selectBetween(c, c.Arg(0), c.Arg(1), c.Arg(2), c.Arg(3)) }),
		"selectAllChildren": method(func(c *call) any {
			return selectBetween(c, c.Arg(0), vtable.Of(0), c.Arg(0), c.Arg(0).Get("childNodes").Get("length"))
		}),
		"deleteFromDocument": method(func(c *call) any {
			if r := selected(c); !r.Nullish() {
				requireUnpinned(c, r)
				c.Later(r, "deleteContents")
			}
			return undefined
		}),
		"containsNode": method(func(c *call) any {
			r, node := selected(c), c.Arg(0)
			if r.Nullish() || c.Arg(1).Bool() {
				return !r.Nullish() && r.Call("intersectsNode", node).Bool()
			}
			end := node.Get("data").Or(node.Get("childNodes")).Len()
			return r.Call("isPointInRange", node, 0).Bool() && r.Call("isPointInRange", node, end).Bool()
		}),
	}})
}

func selection(c *call) any {
	return guestOf(c).State().Keep("selection", func() any { return vtable.Make("Selection", fields{}) })
}

func describesSelection(none, caret, forward, backward any) member {
	return get(func(c *call) any {
		switch r := selected(c); {
		case r.Nullish():
			return none
		case r.Get("collapsed").Bool():
			return caret
		case c.This.Get("backward").Bool():
			return backward
		}
		return forward
	})
}

func pageSelection(g vdoc.Guest) value { return g.Document().Factory().Call("getSelection") }

// pageRange returns the page's selection if it lies wholly in the guest.
func pageRange(g vdoc.Guest) value {
	root, shown := g.Document().Value, pageSelection(g)
	var r value
	if shown.Has("getComposedRanges") {
		r = shown.Call("getComposedRanges", fields{"shadowRoots": []any{root}}).Index(0)
	} else {
		r = shown.Attempt("getRangeAt", 0)
	}
	if r.Nullish() || !r.Get("startContainer").Call("getRootNode").Is(root) || !r.Get("endContainer").Call("getRootNode").Is(root) {
		return null
	}
	return r
}

func sameRange(a, b value) bool {
	for _, part := range []string{"startContainer", "startOffset", "endContainer", "endOffset"} {
		if !a.Get(part).Is(b.Get(part)) {
			return false
		}
	}
	return true
}

func liveRange(g vdoc.Guest, static value) value {
	r := newRange(g.Document())
	r.Call("setStart", static.Get("startContainer"), static.Get("startOffset"))
	r.Call("setEnd", static.Get("endContainer"), static.Get("endOffset"))
	return r
}

// keepsFocus reports whether a range lies wholly in the editable element that has focus already.
func keepsFocus(g vdoc.Guest, r value) bool {
	active := g.Document().Get("activeElement")
	return !active.Nullish() && editingHost(r.Get("startContainer")).Is(active) && editingHost(r.Get("endContainer")).Is(active)
}

// selected returns the guest's range, after taking over any change that the user has made.
func selected(c *call) value {
	g := guestOf(c)
	if now := pageRange(g); !sameRange(now, c.This.Get("seen")) {
		c.This.Set("seen", now)
		c.This.Set("backward", pageSelection(g).Get("direction").Str() == "backward")
		if now.Nullish() {
			c.This.Set("range", nil)
		} else if !sameRange(now, c.This.Get("range")) {
			c.This.Set("range", liveRange(g, now))
		}
	}
	if r := c.This.Get("range"); !r.Nullish() && !r.Get("startContainer").Call("getRootNode").Is(g.Document().Value) {
		c.This.Set("range", nil) // the guest has taken the range itself elsewhere
	}
	return c.This.Get("range").Or(nil)
}

func requireSelected(c *call) value {
	r := selected(c)
	if r.Nullish() {
		throw("InvalidStateError", "there is no selection")
	}
	return r
}

func selectBetween(c *call, anchor, anchorOffset, end, endOffset value) any {
	r := newRange(guestOf(c).Document())
	r.Call("setStart", anchor, anchorOffset)
	r.Call("collapse", true)
	backward := r.Attempt("comparePoint", end, endOffset).Int() < 0
	if backward {
		r.Call("setStart", end, endOffset)
	} else {
		r.Call("setEnd", end, endOffset)
	}
	return selectRange(c, r, backward)
}

func selectRange(c *call, r value, backward bool) any {
	g := guestOf(c)
	if !r.Nullish() && !r.Get("startContainer").Call("getRootNode").Is(g.Document().Value) {
		return undefined
	}
	shown := pageRange(g)
	c.This.Set("seen", shown)
	c.This.Set("range", r)
	c.This.Set("backward", backward)
	switch from, to := "start", "end"; {
	case r.Nullish() && !shown.Nullish():
		c.Later(pageSelection(g), "removeAllRanges")
	case !r.Nullish() && (focus.Open(g) || keepsFocus(g, r)):
		if backward {
			from, to = to, from
		}
		g.Still(r.Get("startContainer"), func() {
			c.Later(pageSelection(g), "setBaseAndExtent", r.Get(from+"Container"), r.Get(from+"Offset"), r.Get(to+"Container"), r.Get(to+"Offset"))
		})
	}
	return undefined
}
