package html

import (
	"domita/tamed/dom"
	. "domita/tamed/table"
	"domita/vdoc"
	"domita/vdoc/page"
	"domita/vtable/js"
)

func init() {
	text := Property(func(c *Call) any { return c.This.Get("textContent") }, func(c *Call) any { dom.SetText(c, c.This, c.Arg(0)); return nil })
	sheet := Member{Layout: true, Get: func(c *Call) any { return vdoc.SheetOf(c.This) }}
	fetching := func(more Members) Members {
		return With(With(Reflecting("crossOrigin", "referrerPolicy", "fetchPriority"), Members{"blocking": dom.TokenList("blocking")}), more)
	}
	Declare(
		Interface{Name: "HTMLScriptElement", Members: fetching(Members{
			"text":     text,
			"supports": Method(func(c *Call) any { return c.Str(0) == "classic" || c.Str(0) == "module" || c.Str(0) == "importmap" }),
			"async": Property(func(c *Call) any { return page.IsAsync(ElementOf(c)) }, func(c *Call) any {
				if page.Ordered.Set(c.This, true); c.Arg(0).Bool() {
					ElementOf(c).SetAttr("async", js.Of(""))
				} else {
					ElementOf(c).RemoveAttr("async")
				}
				return nil
			}),
		})},
		Interface{Name: "HTMLLinkElement", Members: fetching(Members{"as": Reflects("as"), "relList": dom.TokenList("rel"), "sizes": dom.TokenList("sizes"), "sheet": sheet})},
		Interface{Name: "HTMLStyleElement", Members: Members{
			"sheet": sheet, "blocking": dom.TokenList("blocking"),
			"disabled": {Layout: true, Get: func(c *Call) any { return vdoc.Sheet.Get(c.This).Get("disabled").Bool() }, Set: func(c *Call) any {
				if sheet := vdoc.SheetOf(c.This); !sheet.Nullish() {
					sheet.Set("disabled", c.Arg(0))
					GuestOf(c).Changing(sheet)
				}
				return nil
			}},
		}},
		Interface{Name: "HTMLTitleElement", Members: Members{"text": text}},
		Interface{Name: "HTMLMetaElement HTMLBaseElement"},
	)
}
