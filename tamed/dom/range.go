package dom

import (
	. "domita/tamed/table"
	"domita/vdoc"
	"domita/vdoc/page"
	"domita/vtable/js"
)

func init() {
	Declare(
		Interface{Name: "NodeFilter", Made: true, Withheld: Withheld{"a guest supplies it": "acceptNode"}},
		Interface{Name: "NodeIterator TreeWalker", Plain: "*", Tie: TiedTo("root")},
		Interface{Name: "AbstractRange", Plain: "*"},
		Interface{Name: "StaticRange", Plain: "*"},
		Interface{Name: "Range", Plain: "*", Tie: TiedTo("startContainer"), Members: Members{
			"constructor":                        Method(func(c *Call) any { return vdoc.NewRange(GuestOf(c).Document()) }),
			"deleteContents":                     Method(func(c *Call) any { requireUnpinned(c, c.This); return c.Native() }),
			"extractContents":                    Method(func(c *Call) any { requireUnpinned(c, c.This); return c.Guest.Registry().TailExtract(c.This) }),
			"setStart setEnd selectNodeContents": notInDoctype(false),
			"isPointInRange comparePoint":        notInDoctype(true),
			"insertNode surroundContents":        Method(insertIntoRange),
			"cloneContents": Method(func(c *Call) any {
				fragment := c.This.Call("cloneContents")
				GuestOf(c).ReviveHandlers(fragment)
				page.CopyScriptStates(GuestOf(c), c.This, fragment)
				cloneShadowsIn(c, c.This, fragment)
				GuestOf(c).Upgrade(fragment)
				return fragment
			}),
			"createContextualFragment": Method(contextualFragment),
		}},
	)
}

func rangeParent(r js.Value) js.Value {
	start := r.Get("startContainer")
	if kind := vdoc.TypeOf(start); kind != vdoc.ElementNode && kind != vdoc.FragmentNode && kind != vdoc.DocumentNode {
		return start.Get("parentNode").Or(start)
	}
	return start
}

// requireUnpinned refuses to take out the content of a range that holds head or body whole.
func requireUnpinned(c *Call, r js.Value) {
	if vdoc.Frame(r.Get("commonAncestorContainer")) && !r.Get("collapsed").Bool() {
		GuestOf(c).RefusePinned()
	}
}

func insertIntoRange(c *Call) any {
	surrounds := c.Member.Name == "surroundContents"
	if surrounds {
		requireUnpinned(c, c.This)
	}
	if IsDocument(c.Arg(0)) && surrounds {
		js.Throw("InvalidNodeTypeError", "a document cannot surround a range")
	}
	c.Args[0] = vdoc.ToInsert(c.Arg(0))
	what := vdoc.Change{Parent: rangeParent(c.This), Added: c.Args}
	if !what.Parent.Is(c.This.Get("startContainer")) {
		what.Made = 1 // the text is split
	}
	GuestOf(c).Apply(what, func() { c.Native() })
	return js.Undefined
}
