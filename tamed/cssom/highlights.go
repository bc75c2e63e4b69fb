package cssom

import (
	. "domita/tamed/table"
	"domita/vdoc"
	"domita/vtable"
	"domita/vtable/js"
)

var registry vdoc.PageField[js.Value] // CSS.highlights

func init() {
	named := func(c *Call) js.Value { return vdoc.Highlights.Get(GuestOf(c)).Handle() }
	Declare(
		Interface{Name: "Highlight", Plain: "*", Members: Members{
			"constructor": Method(func(c *Call) any { return js.Page.Get("Highlight").New(c.Rest(0)...) }),
			"#entries":    Method(func(c *Call) any { return c.This.Call("entries").Spread() }),
		}},
		Interface{Name: "HighlightRegistry", Made: true, Withheld: Withheld{Unsettled: "highlightsFromPoint"}, Members: Members{
			"size":     Get(func(c *Call) any { return named(c).Get("size") }),
			"get has":  Method(func(c *Call) any { return c.On(named(c)) }),
			"#entries": Method(func(c *Call) any { return named(c).Spread() }),
			"set":      Method(func(c *Call) any { GuestOf(c).SetHighlight(c.Str(0), c.Arg(1)); return c.This }),
			"delete":   Method(func(c *Call) any { return GuestOf(c).DeleteHighlight(c.Str(0)) }),
			"clear":    Method(func(c *Call) any { GuestOf(c).ClearHighlights(); return js.Undefined }),
		}},
	)
	Extend(Interface{Name: "CSS", Members: Members{"highlights": Get(func(c *Call) any {
		return registry.Keep(GuestOf(c), func() js.Value { return vtable.Make("HighlightRegistry", js.Blank()) })
	})}})
}
