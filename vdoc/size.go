package vdoc

import (
	"domita/sanitizer/css"
	"domita/vtable/js"
	"domita/vtable/seam"
)

// The viewport is as wide as the box, and as high as the box can become. If that
// has no bound, it is as high as the container's window. So its height never
// depends on the content, which may depend on it.

var (
	// PageViewport is true if media queries and viewport units are left to the container's window.
	PageViewport LastingField[bool]
	// Stale is true from when the style of html or body may have changed until the viewport has followed it.
	Stale PageField[bool]

	follows                 LastingField[bool]    // whether the guest has used the viewport's size
	width, tall             LastingField[float64] // that size, when it was last measured
	initialEm               LastingField[float64] // the browser's default font size
	grows                   LastingField[bool]    // whether the box could then have been higher
	greatest                LastingField[float64] // what the last trial gave
	triedWidth, triedHeight LastingField[float64] // and the box's size at the time
	frameIsAsked            PageField[bool]       // whether NextFrame is to come
)

// Unsettle has a document's viewport follow its html and body before the next paint. If
// they are likely to have changed, it does so before the guest next reads its layout too.
func Unsettle(d Document, likely bool) {
	if owner := (Guest{seam.Guest(ownerOf.Get(d.Value))}); owner.Alive() {
		if Stale.Set(owner, true); likely {
			owner.SetUnsettled(true)
		}
		owner.AskFrame()
	}
}

// AskFrame has the service NextFrame run once before the next paint.
func (g Guest) AskFrame() {
	if !frameIsAsked.Get(g) {
		frameIsAsked.Set(g, true)
		js.Page.Call("requestAnimationFrame", g.Callback().NextFrame())
	}
}

// BeginFrame is for that service to call.
func (g Guest) BeginFrame() { frameIsAsked.Set(g, false) }

// Follows reports whether anything of the guest's depends on the viewport's size.
func (g Guest) Follows() bool { return follows.Get(g) }

// Grows reports whether the box could be higher than it was when last measured.
func (g Guest) Grows() bool { return grows.Get(g) }

// Viewport returns the size that the guest's styles have now, and keeps them in step from here on.
func (g Guest) Viewport() css.Viewport {
	if !follows.Get(g) {
		follows.Set(g, true)
		g.SetFollowsBox(true)
		initialEm.Set(g, max(1, Length(Computed(g.Document().Frame()).Get("fontSize"))))
		return g.Measure()
	}
	return css.Viewport{Width: width.Get(g), Height: tall.Get(g), Em: initialEm.Get(g)}
}

// Measure takes the viewport's size anew, and has all that depends on it follow.
func (g Guest) Measure() css.Viewport {
	d := g.Document()
	w, h := d.BoxSize()
	most := g.greatestHeight(w, h)
	grows.Set(g, most > h)
	if most >= unbounded {
		most = js.Page.Get("innerHeight").Float()
	}
	if follows.Get(g) && (w != width.Get(g) || most != tall.Get(g)) {
		width.Set(g, w)
		tall.Set(g, most)
		g.follow()
	}
	return css.Viewport{Width: w, Height: most, Em: initialEm.Get(g)}
}

// Bounded reports whether the box has a height or a greatest one, and so scrolls where another would grow.
func (g Guest) Bounded() bool { return g.greatestHeight(g.Document().BoxSize()) < unbounded }

// BoxSize is the size of the box with its scroll bars. It is nothing while the box is not rendered.
func (d Document) BoxSize() (width, height float64) {
	if style := Computed(d.Box()); d.Host().Get("offsetWidth").Int()+d.Host().Get("offsetHeight").Int() > 0 {
		return Length(style.Get("width")), Length(style.Get("height"))
	}
	return 0, 0
}

// gauge is an empty element after the host, moved up by all of the frame's height if that is definite.
func (d Document) gauge() js.Value { return d.Host().Get("nextSibling") }

// MayHaveHeight is false if the box is sure to grow with its content.
func (d Document) MayHaveHeight() bool {
	return d.gauge().Get("offsetTop").Int() < d.Frame().Get("clientHeight").Int()-1 || Computed(d.Box()).Get("maxHeight").Str() != "none"
}

const unbounded = 1e5

// greatestHeight finds how high the box can become. A stretched flex or grid item has
// a definite height and yet grows, so only a trial with more content can tell.
func (g Guest) greatestHeight(w, h float64) float64 {
	d := g.Document()
	if !d.MayHaveHeight() {
		triedWidth.Set(g, 0)
		return unbounded
	} else if known := greatest.Get(g); w == triedWidth.Get(g) && (h == triedHeight.Get(g) || known >= unbounded && d.hugs()) {
		return known
	}
	host, gauge := d.Host(), d.gauge()
	pin := func(flex, height, more string) {
		SetProperty(host, "flex", flex)
		SetProperty(host, "height", height)
		SetProperty(gauge, "height", more)
	}
	pin("none", Pixels(h), Pixels(2*unbounded))
	_, most := d.BoxSize()
	pin("auto", "100%", "0")
	greatest.Set(g, most)
	triedWidth.Set(g, w)
	triedHeight.Set(g, h)
	return most
}

// hugs reports whether the box is as high as html, as one is that has grown with it.
func (d Document) hugs() bool {
	return d.Part("html").Get("offsetHeight").Int() == d.Host().Get("offsetHeight").Int()
}
