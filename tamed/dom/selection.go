package dom

import (
	. "domita/tamed/table"
	"domita/vdoc"
	"domita/vdoc/action"
	"domita/vdoc/selection"
	"domita/vtable"
	"domita/vtable/js"
)

var theSelection vdoc.PageField[js.Value] // the one Selection of the window and its documents

func init() {
	end := func(part int, fallback any) Member {
		return Get(func(c *Call) any { return selection.EndsOf(GuestOf(c))[part].Or(fallback) })
	}
	collapseTo := func(side string) Member {
		return Method(func(c *Call) any {
			r := requireSelected(c)
			node, offset := r.Get(side+"Container"), r.Get(side+"Offset")
			return selectBetween(c, node, offset, node, offset)
		})
	}
	removes := Method(func(c *Call) any { selection.Select(GuestOf(c), js.Null, false); return js.Undefined })
	Declare(Interface{Name: "Selection", Made: true, Members: Members{
		"anchorNode": end(0, nil), "anchorOffset": end(1, 0), "focusNode": end(2, nil), "focusOffset": end(3, 0),
		"isCollapsed": Get(func(c *Call) any { return selected(c).Get("collapsed").Or(true) }),
		"rangeCount":  describesSelection(0, 1, 1, 1),
		"type":        describesSelection("None", "Caret", "Range", "Range"),
		"direction":   describesSelection("none", "none", "forward", "backward"),
		"toString":    {Layout: true, Call: func(c *Call) any { return selection.Text(GuestOf(c)) }},
		"modify":      {Layout: true, Call: func(c *Call) any { selection.Modify(GuestOf(c), c.Rest(0)); return js.Undefined }},
		"getRangeAt": Method(func(c *Call) any {
			if selected(c).Nullish() || c.Arg(0).Int() != 0 {
				js.Throw("IndexSizeError", "the selection has no such range")
			}
			return selected(c)
		}),
		"getComposedRanges": Method(composedRanges),
		"addRange": Method(func(c *Call) any {
			if selected(c).Nullish() {
				selection.Select(GuestOf(c), c.Arg(0), false)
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
			ends := selection.EndsOf(GuestOf(c))
			return selectBetween(c, ends[0], ends[1], c.Arg(0), c.Arg(1).Or(0))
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
	Extend(
		Interface{Name: "Document Window", Members: Members{"getSelection": Method(func(c *Call) any {
			return theSelection.Keep(GuestOf(c), func() js.Value { return vtable.Make("Selection", js.Blank()) })
		})}},
		Interface{Name: "Document", Members: Members{
			"execCommand": {Layout: true, Call: func(c *Call) any {
				return action.Exec(GuestOf(c), DocumentOf(c), c.Str(0), c.Str(2))
			}},
			"queryCommandEnabled queryCommandIndeterm queryCommandState queryCommandSupported queryCommandValue": {Layout: true, Call: func(c *Call) any {
				return action.Query(GuestOf(c), DocumentOf(c), c.Member.Name, c.Str(0))
			}},
		}},
	)
}

// composedRanges gives a host in place of an end in a shadow tree that the caller has not named.
func composedRanges(c *Call) any {
	r, ends := selected(c), js.Fields{}
	if r.Nullish() {
		return js.List()
	} else if selection.Shown(GuestOf(c)) {
		_, r = vdoc.PageRanges(GuestOf(c))
	}
	named := func(root js.Value) bool {
		for _, given := range c.Arg(0).Get("shadowRoots").Items() {
			for ; vdoc.IsShadow(given); given = given.Get("host").Call("getRootNode") {
				if given.Is(root) {
					return true
				}
			}
		}
		return false
	}
	for _, side := range []string{"start", "end"} {
		at := r
		for root := at.Get(side + "Container").Call("getRootNode"); vdoc.IsShadow(root) && !named(root); root = root.Get("host").Call("getRootNode") {
			at = vdoc.NewRange(GuestOf(c).Document())
			at.Call("selectNode", root.Get("host"))
		}
		ends[side+"Container"], ends[side+"Offset"] = at.Get(side+"Container"), at.Get(side+"Offset")
	}
	return js.List(js.New("StaticRange", ends))
}

func describesSelection(none, caret, forward, backward any) Member {
	return Get(func(c *Call) any {
		switch r := selected(c); {
		case r.Nullish():
			return none
		case r.Get("collapsed").Bool():
			return caret
		case selection.Backward(GuestOf(c)):
			return backward
		}
		return forward
	})
}

func selected(c *Call) js.Value { return selection.Range(GuestOf(c)) }

func requireSelected(c *Call) js.Value {
	r := selected(c)
	if r.Nullish() {
		js.Throw("InvalidStateError", "there is no selection")
	}
	return r
}

func selectBetween(c *Call, anchor, anchorOffset, end, endOffset js.Value) any {
	selection.Between(GuestOf(c), selection.Ends{anchor, anchorOffset, end, endOffset})
	return js.Undefined
}
