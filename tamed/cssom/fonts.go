package cssom

import (
	. "domita/tamed/table"
	"domita/vdoc/fonts"
	"domita/vtable/js"
)

func init() {
	querying := func(c *Call) js.Value { return fonts.Query(GuestOf(c), c.Member.Name, c.Str(0), c.Arg(1)) }
	Declare(
		Interface{
			Name: "FontFace", Plain: "style weight stretch unicodeRange featureSettings variationSettings display " +
				"ascentOverride descentOverride lineGapOverride status load",
			Rest: Unsettled,
			Members: Members{
				"constructor": Method(func(c *Call) any { return fonts.New(GuestOf(c), c.Str(0), c.Arg(1), c.Arg(2)) }),
				"family":      Property(func(c *Call) any { return fonts.Family(c.This) }, func(c *Call) any { fonts.Rename(GuestOf(c), c.This, c.Str(0)); return nil }),
				"loaded":      {Same: true},
			},
		},
		Interface{Name: "FontFaceSet", Made: true, Members: Members{
			"add":    Method(func(c *Call) any { fonts.Add(GuestOf(c), c.Arg(0)); return c.This }),
			"delete": Method(func(c *Call) any { return fonts.Delete(GuestOf(c), c.Arg(0)) }),
			"clear":  Method(func(c *Call) any { fonts.Clear(GuestOf(c)); return js.Undefined }),
			"has":    {Layout: true, Call: func(c *Call) any { return c.On(fonts.OfPage(GuestOf(c))) }},
			"size":   {Layout: true, Get: func(c *Call) any { return len(fonts.Own(GuestOf(c))) }},
			"#entries": {Layout: true, Call: func(c *Call) any {
				pairs := []any{}
				for _, face := range fonts.Own(GuestOf(c)) {
					pairs = append(pairs, []any{face, face})
				}
				return pairs
			}},
			"check":  {Layout: true, Call: func(c *Call) any { return querying(c) }},
			"load":   {Layout: true, Call: func(c *Call) any { return querying(c).Call("then", c.Guest.Callback().OwnFonts()) }},
			"ready":  {Layout: true, Get: func(c *Call) any { return fonts.Ready(GuestOf(c)) }},
			"status": {Layout: true, Get: func(c *Call) any { return fonts.Status(GuestOf(c)) }},
		}},
		Interface{Name: "FontFaceSetLoadEvent", Plain: "fontfaces", Withheld: Withheld{"only the browser fires it": "constructor"}},
	)
	Extend(Interface{Name: "Document", Members: Members{"fonts": Get(func(c *Call) any { return fonts.Set(GuestOf(c)) })}})
}
