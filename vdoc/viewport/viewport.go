// Package viewport makes a guest's box behave as a window: it takes on what html
// and body give to one, and tells the guest when it is scrolled or resized.
package viewport

import (
	"domita/vdoc"
	"domita/vdoc/events"
	"domita/vtable/js"
	"domita/vtable/seam"
)

var (
	// Visual is the guest's visualViewport, once it has asked for that.
	Visual vdoc.PageField[js.Value]

	observer vdoc.PageField[js.Value] // hears when the host or html changes its size
	paused   vdoc.PageField[bool]     // whether it waits for the next frame
	armed    vdoc.PageField[bool]     // whether the listeners that can wait for the first frame are there
	stirred  vdoc.PageField[bool]     // whether something has happened that often shows a popup

	// The size of the box and the height of the viewport as the guest last heard them. The last may be unknown.
	heardWidth, heardHeight, heardViewport vdoc.PageField[float64]
)

func init() {
	seam.ServeSettleViewport(Settle)
	seam.ServeBoxResized(resized)
	seam.ServeNextFrame(nextFrame)
	seam.ServeRootChanged(func(g vdoc.Guest) {
		relations.Get(g).Attempt("disconnect")
		vdoc.Unsettle(g.Document(), false)
	})
	seam.ServeBoxStirred(func(g vdoc.Guest, event js.Value) {
		if stirred.Set(g, true); vdoc.Relational.Get(g) || vdoc.Pinned(event.Get("target")) {
			vdoc.Unsettle(g.Document(), false)
		}
		g.AskFrame()
	})
	seam.ServeBoxScrolled(func(g vdoc.Guest, root, event js.Value) {
		if g.SetScrolled(js.Null); tracks.Get(g) {
			paintCanvas(g)
		}
		scrollLoose(vdoc.Document{Value: root})
		events.Fire(g, root, "Event", event.Get("type").Str(), js.Fields{"bubbles": true})
	})
}

// Begin starts to watch the box for a new page.
func Begin(g vdoc.Guest) {
	g.SetFollowsBox(g.Follows())
	observer.Set(g, js.Page.Get("ResizeObserver").New(g.Callback().BoxResized()))
	observe(g)
}

// End stops that, and takes from the box what the page had given it.
func End(g vdoc.Guest) {
	observer.Get(g).Attempt("disconnect")
	relations.Get(g).Attempt("disconnect")
	vdoc.SetProperty(g.Document().Host(), "min-height", "0")
}

// Show readies the viewport for a page that has been parsed.
func Show(g vdoc.Guest) {
	Remeasure(g)
	if armed.Get(g) {
		hear(g)
	}
	vdoc.Unsettle(g.Document(), true)
}

// Remeasure has a guest's styles follow a box that may have changed since the last frame.
func Remeasure(g vdoc.Guest) {
	if g.SetUnmeasured(false); g.Follows() {
		g.Measure()
	}
}

// Settle brings up to date all of the viewport that layout depends on.
func Settle(g vdoc.Guest) {
	if g.Unmeasured() {
		Remeasure(g)
	}
	if g.SetUnsettled(false); vdoc.Stale.Get(g) {
		vdoc.Stale.Set(g, false)
		propagate(g)
	}
}

// HearScrolling fires the scroll events of a document's host at the document.
func HearScrolling(g vdoc.Guest, d vdoc.Document) {
	scrolled := g.Callback().BoxScrolled(d.Value)
	events.Listen(g, d.Host(), "scroll", scrolled, false)
	events.Listen(g, d.Host(), "scrollend", scrolled, false)
}

func observe(g vdoc.Guest) {
	observer.Get(g).Call("observe", g.Document().Host())
	observer.Get(g).Call("observe", g.Document().Part("html"), js.Fields{"box": "border-box"})
}

func nextFrame(g vdoc.Guest) {
	g.BeginFrame()
	Settle(g)
	if paused.Get(g) {
		paused.Set(g, false)
		observe(g)
	}
	fitPopups(g, stirred.Get(g))
	stirred.Set(g, false)
	insetFrame(g)
	paintCanvas(g)
	drawBackdrop(g.Document())
	watchRelations(g)
	if canvasMoves(g) {
		g.AskFrame()
	}
}

func resized(g vdoc.Guest) {
	first := !armed.Get(g)
	if first {
		arm(g)
	}
	if changed := hear(g); changed || first && g.Follows() {
		// What follows can change the box's height, which the browser would report to the container as a loop.
		observer.Get(g).Call("disconnect")
		paused.Set(g, true)
		g.AskFrame()
		if !first {
			events.Fire(g, g.Window(), "Event", "resize", nil)
			if visual := Visual.Get(g); !visual.Nullish() {
				events.Fire(g, visual, "Event", "resize", nil)
			}
		}
		reviewLists(g)
	}
	if paused.Get(g) {
		Settle(g)
	}
	insetFrame(g)
	paintCanvas(g)
	hearWheel(g)
	if grown.Get(g) {
		g.AskFrame()
	}
}

// hear reports whether the viewport's size has changed. The height that a box takes from its content is no such change.
func hear(g vdoc.Guest) (changed bool) {
	w, h := g.Document().BoxSize()
	oldWidth, oldHeight, known := heardWidth.Get(g), heardHeight.Get(g), heardViewport.Get(g)
	heardWidth.Set(g, w)
	heardHeight.Set(g, h)
	// Measuring can cost a layout, which a guest that is never resized is spared.
	if known == 0 && !g.Follows() && (oldWidth == 0 || h == oldHeight) && g.Document().MayHaveHeight() {
		return w != oldWidth
	}
	v := g.Measure()
	heardViewport.Set(g, v.Height)
	return w != oldWidth || known != 0 && v.Height != known || known == 0 && v.Height == h && h != oldHeight
}

func arm(g vdoc.Guest) {
	armed.Set(g, true)
	events.Listen(g, js.Page, "resize", g.Callback().BoxResized(), false)
	events.Listen(g, js.Page.Call("matchMedia", "(prefers-color-scheme:dark)"), "change", g.Callback().RootChanged(), false)
	listener := g.Callback().BoxStirred()
	for _, name := range []string{"click", "keyup", "focusin"} {
		events.Listen(g, g.Document().Host(), name, listener, true)
	}
	for _, name := range []string{"transitionrun", "transitionend", "animationstart", "animationend"} {
		events.Listen(g, g.Root(), name, listener, true)
	}
}
