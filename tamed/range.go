package tamed

import "domita/vdoc"

func init() {
	// Browsers are moving these from AbstractRange to its heirs.
	containers := member{Signature: "attribute\treadonly\t[]"}
	declare(
		iface{Name: "NodeFilter", Made: true, Withheld: withheld{"a guest supplies it": "acceptNode"}},
		iface{Name: "NodeIterator TreeWalker", Plain: "*", Tie: tiedTo("root")},
		iface{Name: "AbstractRange", Plain: "*"},
		iface{Name: "StaticRange", Plain: "*", Members: members{"startContainer endContainer": containers}},
		iface{Name: "Range", Plain: "*", Tie: tiedTo("startContainer"), Members: members{
			"constructor":                        method(func(c *call) any { return newRange(guestOf(c).Document()) }),
			"startContainer endContainer":        containers,
			"toString":                           {Signature: noArgs},
			"getBoundingClientRect":              boundingRect,
			"getClientRects":                     clientRects,
			"deleteContents extractContents":     method(func(c *call) any { requireUnpinned(c, c.This); return c.Native() }),
			"setStart setEnd selectNodeContents": notInDoctype(false),
			"isPointInRange comparePoint":        notInDoctype(true),
			"insertNode surroundContents":        method(insertIntoRange),
			"cloneContents": method(func(c *call) any {
				fragment := c.This.Call("cloneContents")
				guestOf(c).ReviveHandlers(fragment)
				return fragment
			}),
			"createContextualFragment": method(func(c *call) any { return parseFor(c, rangeParent(c.This), c.Arg(0)) }),
		}},
	)
}

// newRange starts in the guest's document, where a real one would start in the container's.
func newRange(d vdoc.Document) value {
	r := d.Factory().Call("createRange")
	r.Call("setStart", d.Value, 0)
	r.Call("collapse", true)
	return r
}

func rangeParent(r value) value {
	start := r.Get("startContainer")
	if kind := vdoc.TypeOf(start); kind != vdoc.ElementNode && kind != vdoc.FragmentNode && kind != vdoc.DocumentNode {
		return start.Get("parentNode").Or(start)
	}
	return start
}

// requireUnpinned refuses to take out the content of a range that holds head or body whole.
func requireUnpinned(c *call, r value) {
	if vdoc.Frame(r.Get("commonAncestorContainer")) && !r.Get("collapsed").Bool() {
		guestOf(c).RefusePinned()
	}
}

func insertIntoRange(c *call) any {
	surrounds := c.Member.Name == "surroundContents"
	if surrounds {
		requireUnpinned(c, c.This)
	}
	if isDocument(c.Arg(0)) && surrounds {
		throw("InvalidNodeTypeError", "a document cannot surround a range")
	}
	c.Args[0] = vdoc.ToInsert(c.Arg(0))
	what := vdoc.Change{Parent: rangeParent(c.This), Added: c.Args}
	if !what.Parent.Is(c.This.Get("startContainer")) {
		what.Made = 1 // the text is split
	}
	change(c, what, func() { c.Native() })
	return undefined
}
