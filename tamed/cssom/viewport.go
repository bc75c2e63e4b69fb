package cssom

import (
	. "domita/tamed/table"
	"domita/vdoc"
	"domita/vdoc/viewport"
	"domita/vtable"
	"domita/vtable/js"
	"domita/vtable/seam"
)

var fullHeight vdoc.PageField[float64] // a height at which the box was found not to grow

func init() {
	ofBox := func(name string) Member {
		return Member{Layout: true, Get: func(c *Call) any { return settledHost(c).Get(name) }}
	}
	Declare(
		Interface{Name: "MediaQueryList", Members: Members{
			"media":          Get(func(c *Call) any { return js.Of(js.OrNull(viewport.Query.Get(c.This))).Or(c.This.Get("media")) }),
			"matches":        {Layout: true, Get: matches},
			"addListener":    {FastPath: seam.FastPathAddChangeListener},
			"removeListener": {FastPath: seam.FastPathRemoveChangeListener},
		}},
		Interface{Name: "VisualViewport", Made: true, Members: Members{
			"offsetLeft offsetTop": Constant(0),
			"scale":                Constant(1),
			"pageLeft":             ofBox("scrollLeft"),
			"pageTop":              ofBox("scrollTop"),
			"width":                ofBox("clientWidth"),
			// Libraries keep popups within this, so it takes in all of a box that has grown.
			"height": {Layout: true, Get: func(c *Call) any {
				return max(windowHeight(c, "clientHeight"), settledHost(c).Get("clientHeight").Float())
			}},
		}},
	)
	Extend(Interface{Name: "Window", Members: Members{
		"innerWidth outerWidth": {Layout: true, Get: func(c *Call) any {
			viewport.Remeasure(GuestOf(c))
			return settledHost(c).Get("offsetWidth")
		}},
		"innerHeight outerHeight":  {Layout: true, Get: func(c *Call) any { return windowHeight(c, "offsetHeight") }},
		"scrollX pageXOffset":      ofBox("scrollLeft"),
		"scrollY pageYOffset":      ofBox("scrollTop"),
		"scroll scrollTo scrollBy": {Layout: true, Call: func(c *Call) any { return scroll(c, settledHost(c)) }},
		"matchMedia": Method(func(c *Call) any {
			GuestOf(c).RequireCSSFits(c.Str(0))
			return viewport.MatchMedia(GuestOf(c), c.Str(0))
		}),
		"visualViewport": Same(func(c *Call) any {
			return viewport.Visual.Keep(GuestOf(c), func() js.Value { return vtable.Make("VisualViewport", js.New("EventTarget")) })
		}),
	}})
}

func settledHost(c *Call) js.Value {
	viewport.Settle(GuestOf(c))
	return GuestOf(c).Document().Host()
}

// windowHeight is one of the host's heights, or the viewport's if the box grows with its content.
func windowHeight(c *Call, name string) float64 {
	g := GuestOf(c)
	height := settledHost(c).Get(name).Float()
	if height == 0 || height != fullHeight.Get(g) && !vdoc.PageViewport.Get(g) {
		if v := g.Measure(); g.Grows() && !vdoc.PageViewport.Get(g) {
			return float64(int(v.Height + .5))
		}
		fullHeight.Set(g, height)
	}
	return height
}

func matches(c *Call) any {
	if query := viewport.Query.Get(c.This); query != "" {
		return viewport.Matches(GuestOf(c), query)
	}
	return c.Native()
}
