package cssom

import (
	. "domita/tamed/table"
	"domita/vtable/js"
	"domita/vtable/seam"
)

func init() {
	ofBox := func(name string) Member {
		return Member{Layout: true, Get: func(c *Call) any { return GuestOf(c).Document().Host().Get(name) }}
	}
	Declare(
		Interface{Name: "MediaQueryList", Plain: "media matches", Members: Members{
			"addListener":    {FastPath: seam.FastPathAddChangeListener},
			"removeListener": {FastPath: seam.FastPathRemoveChangeListener},
		}},
	)
	Extend(Interface{Name: "Window", Members: Members{
		"innerWidth outerWidth":    ofBox("offsetWidth"),
		"innerHeight outerHeight":  ofBox("offsetHeight"),
		"scrollX pageXOffset":      ofBox("scrollLeft"),
		"scrollY pageYOffset":      ofBox("scrollTop"),
		"scroll scrollTo scrollBy": {Layout: true, Call: func(c *Call) any { return scroll(c, GuestOf(c).Document().Host()) }},
		"matchMedia":               Method(func(c *Call) any { return js.Page.Call("matchMedia", c.Arg(0)) }),
	}})
}
