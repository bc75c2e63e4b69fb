package html

import (
	"domita/sanitizer"
	. "domita/tamed/table"
	"domita/vdoc"
	"domita/vdoc/action"
	"domita/vdoc/custom"
	"domita/vtable/js"
)

func init() {
	Declare(
		Interface{
			Name: "CustomElementRegistry", Made: true,
			Withheld: Withheld{OneRegistry: "constructor initialize"},
			Members: Members{
				"define":  Method(func(c *Call) any { return c.Guest.Registry().TailDefine(c.Str(0), c.Arg(1), c.Arg(2).Get("extends")) }),
				"get":     Method(func(c *Call) any { return c.Guest.Registry().TailGet(c.Arg(0)) }),
				"getName": Method(func(c *Call) any { return c.Guest.Registry().TailGetName(c.Arg(0)) }),
				"upgrade": Method(func(c *Call) any { GuestOf(c).Upgrade(c.Arg(0)); return js.Undefined }),
				"whenDefined": Method(func(c *Call) any {
					custom.RequireName(c.Str(0))
					return c.Guest.Registry().TailWhenDefined(c.Arg(0))
				}),
			},
		},
		Interface{Name: "ElementInternals", Plain: "*", Members: Members{
			"shadowRoot":   Get(func(c *Call) any { return vdoc.ShadowOf(custom.Owner.Get(c.This)) }),
			"setFormValue": Method(setFormValue),
			"reportValidity": Method(func(c *Call) any {
				c.This.Get("form") // throws unless the element is of forms
				return action.Validate(GuestOf(c), custom.Owner.Get(c.This))
			}),
		}},
		Interface{Name: "CustomStateSet", Plain: "*", Members: Members{"#entries": Method(func(c *Call) any { return c.This.Call("entries").Spread() })}},
	)
	Extend(
		Interface{Name: "Window", Members: Members{"customElements": Made("CustomElementRegistry")}},
		Interface{Name: "HTMLElement", Members: Members{"attachInternals": Method(func(c *Call) any { return c.Guest.Registry().TailAttachInternals(c.This) })}},
	)
}

// setFormValue gives several entries the real names that controls would have.
func setFormValue(c *Call) any {
	if given := c.Arg(0); given.Kind() == js.KindObject && !given.Get("entries").Nullish() {
		c.Args[0] = js.New("FormData")
		for _, entry := range given.Spread() {
			pair := entry.Items()
			c.Args[0].Call("append", sanitizer.RealName(pair[0].Str()), pair[1])
		}
	}
	return c.Native()
}
