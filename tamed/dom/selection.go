package dom

import (
	"domita/focus"
	. "domita/tamed/table"
	"domita/vdoc"
	"domita/vtable"
	"domita/vtable/js"
)

// A guest's selection is a range of its own. It follows the page's while that
// lies in the guest, and becomes the page's only when the guest has the user's
// attention, since selecting editable text moves focus.

var (
	theSelection vdoc.PageField[js.Value] // the one Selection of the window and its documents
	rangeOf      js.Note[js.Value]        // its range, or null
	isBackward   js.Note[bool]            // whether its focus comes before its anchor
	lastSeen     js.Note[js.Value]        // the page's selection within the guest when it last looked
)

func init() {
	point := func(anchor bool, part string, fallback any) Member {
		return Get(func(c *Call) any {
			r, side := selected(c), "end"
			if r.Nullish() {
				return fallback
			} else if anchor != isBackward.Get(c.This) {
				side = "start"
			}
			return r.Get(side + part)
		})
	}
	collapseTo := func(side string) Member {
		return Method(func(c *Call) any {
			r := requireSelected(c)
			node, offset := r.Get(side+"Container"), r.Get(side+"Offset")
			return selectBetween(c, node, offset, node, offset)
		})
	}
	removes := Method(func(c *Call) any { return selectRange(c, js.Null, false) })
	Declare(Interface{Name: "Selection", Made: true, Withheld: Withheld{ShadowDOM: "getComposedRanges", WholePage: "modify"}, Members: Members{
		"anchorNode": point(true, "Container", nil), "anchorOffset": point(true, "Offset", 0),
		"focusNode": point(false, "Container", nil), "focusOffset": point(false, "Offset", 0),
		"isCollapsed": Get(func(c *Call) any { return selected(c).Get("collapsed").Or(true) }),
		"rangeCount":  describesSelection(0, 1, 1, 1),
		"type":        describesSelection("None", "Caret", "Range", "Range"),
		"direction":   describesSelection("none", "none", "forward", "backward"),
		"toString":    {Call: func(c *Call) any { return selected(c).Or("").Call("toString") }},
		"getRangeAt": Method(func(c *Call) any {
			if selected(c).Nullish() || c.Arg(0).Int() != 0 {
				js.Throw("IndexSizeError", "the selection has no such range")
			}
			return selected(c)
		}),
		"addRange": Method(func(c *Call) any {
			if selected(c).Nullish() {
				selectRange(c, c.Arg(0), false)
			}
			return js.Undefined
		}),
		"removeRange removeAllRanges empty": removes,
		"collapse setPosition": Method(func(c *Call) any {
			if c.Arg(0).Nullish() {
				return removes.Call(c)
			}
			return selectBetween(c, c.Arg(0), c.Arg(1).Or(0), c.Arg(0), c.Arg(1).Or(0))
		}),
		"collapseToStart": collapseTo("start"),
		"collapseToEnd":   collapseTo("end"),
		"extend": Method(func(c *Call) any {
			requireSelected(c)
			return selectBetween(c, js.Of(point(true, "Container", nil).Get(c)), js.Of(point(true, "Offset", 0).Get(c)), c.Arg(0), c.Arg(1).Or(0))
		}),
		"setBaseAndExtent": Method(func(c *Call) any { return selectBetween(c, c.Arg(0), c.Arg(1), c.Arg(2), c.Arg(3)) }),
		"selectAllChildren": Method(func(c *Call) any {
			return selectBetween(c, c.Arg(0), js.Of(0), c.Arg(0), c.Arg(0).Get("childNodes").Get("length"))
		}),
		"deleteFromDocument": Method(func(c *Call) any {
			if r := selected(c); !r.Nullish() {
				requireUnpinned(c, r)
				js.Later(r, "deleteContents")
			}
			return js.Undefined
		}),
		"containsNode": Method(func(c *Call) any {
			r, node := selected(c), c.Arg(0)
			if r.Nullish() || c.Arg(1).Bool() {
				return !r.Nullish() && r.Call("intersectsNode", node).Bool()
			}
			end := node.Get("data").Or(node.Get("childNodes")).Len()
			return r.Call("isPointInRange", node, 0).Bool() && r.Call("isPointInRange", node, end).Bool()
		}),
	}})
	Extend(Interface{Name: "Document Window", Members: Members{"getSelection": Method(selection)}})
}

func selection(c *Call) any {
	return theSelection.Keep(GuestOf(c), func() js.Value { return vtable.Make("Selection", js.Blank()) })
}

func describesSelection(none, caret, forward, backward any) Member {
	return Get(func(c *Call) any {
		switch r := selected(c); {
		case r.Nullish():
			return none
		case r.Get("collapsed").Bool():
			return caret
		case isBackward.Get(c.This):
			return backward
		}
		return forward
	})
}

func sameRange(a, b js.Value) bool {
	for _, part := range []string{"startContainer", "startOffset", "endContainer", "endOffset"} {
		if !a.Get(part).Is(b.Get(part)) {
			return false
		}
	}
	return true
}

// keepsFocus reports whether a range lies wholly in the editable element that has focus already.
func keepsFocus(g vdoc.Guest, r js.Value) bool {
	active := g.Document().Get("activeElement")
	return !active.Nullish() && vdoc.EditingHost(r.Get("startContainer")).Is(active) && vdoc.EditingHost(r.Get("endContainer")).Is(active)
}

// selected returns the guest's range, after taking over any change that the user has made.
func selected(c *Call) js.Value {
	g := GuestOf(c)
	if now := vdoc.PageRange(g); !sameRange(now, lastSeen.Get(c.This)) {
		lastSeen.Set(c.This, now)
		isBackward.Set(c.This, vdoc.PageSelection(g).Get("direction").Str() == "backward")
		if now.Nullish() {
			rangeOf.Set(c.This, js.Null)
		} else if !sameRange(now, rangeOf.Get(c.This)) {
			rangeOf.Set(c.This, vdoc.LiveRange(g, now))
		}
	}
	if r := rangeOf.Get(c.This); !r.Nullish() && !r.Get("startContainer").Call("getRootNode").Is(g.Document().Value) {
		rangeOf.Set(c.This, js.Null) // the guest has taken the range itself elsewhere
	}
	return rangeOf.Get(c.This).Or(nil)
}

func requireSelected(c *Call) js.Value {
	r := selected(c)
	if r.Nullish() {
		js.Throw("InvalidStateError", "there is no selection")
	}
	return r
}

func selectBetween(c *Call, anchor, anchorOffset, end, endOffset js.Value) any {
	r := vdoc.NewRange(GuestOf(c).Document())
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

func selectRange(c *Call, r js.Value, backward bool) any {
	g := GuestOf(c)
	if !r.Nullish() && !r.Get("startContainer").Call("getRootNode").Is(g.Document().Value) {
		return js.Undefined
	}
	shown := vdoc.PageRange(g)
	lastSeen.Set(c.This, shown)
	rangeOf.Set(c.This, r)
	isBackward.Set(c.This, backward)
	switch from, to := "start", "end"; {
	case r.Nullish() && !shown.Nullish():
		js.Later(vdoc.PageSelection(g), "removeAllRanges")
	case !r.Nullish() && (focus.Open(g) || keepsFocus(g, r)):
		if backward {
			from, to = to, from
		}
		g.Still(r.Get("startContainer"), func() {
			js.Later(vdoc.PageSelection(g), "setBaseAndExtent", r.Get(from+"Container"), r.Get(from+"Offset"), r.Get(to+"Container"), r.Get(to+"Offset"))
		})
	}
	return js.Undefined
}
