package viewport

import (
	"domita/sanitizer"
	"domita/vdoc"
	"domita/vtable/js"
)

// A box that grows with its content knows nothing of what is out of the flow. So
// it is given room for popups while they show, and an overlay that covers it is
// confined to the part that was in the container's window when it came.

var (
	grown   vdoc.PageField[bool]    // whether the box has been given such room
	covered vdoc.PageField[bool]    // whether an overlay is there
	above   vdoc.PageField[float64] // how much of the box lies above that overlay
	below   vdoc.PageField[float64] // and how much below
)

// fitPopups is thorough after what often shows one. Otherwise it heeds only a box that is sure to grow.
func fitPopups(g vdoc.Guest, thorough bool) {
	d := g.Document()
	if vdoc.PageViewport.Get(g) || !grown.Get(g) && !covered.Get(g) && !thorough && d.MayHaveHeight() {
		return
	}
	v, host := g.Measure(), d.Host()
	if !g.Grows() && !grown.Get(g) && !covered.Get(g) {
		return
	}
	least := overlayHeight(d, v.Height)
	if least > 0 && covered.Get(g) {
		return
	}
	covered.Set(g, least > 0)
	cut(g, 0, 0)
	natural, needed := naturalHeights(g)
	if v.Height == js.Page.Get("innerHeight").Float() {
		v.Height += natural
	}
	room := min(max(needed, least), v.Height)
	if grown.Set(g, room > natural); room <= natural {
		room = 0
	}
	vdoc.SetProperty(host, "min-height", vdoc.Pixels(room))
	vdoc.SetProperty(d.Box(), "min-height", "inherit")
	if least > 0 {
		top, bottom := unseen(d, least)
		cut(g, top, bottom)
	}
	centrePopovers(d)
}

// naturalHeights measures the box without its room, and what overflows it then.
func naturalHeights(g vdoc.Guest) (natural, needed float64) {
	d := g.Document()
	host, frame := d.Host(), d.Frame()
	if grown.Get(g) {
		// The container must not become shorter meanwhile, or it could lose its scroll position.
		vdoc.SetProperty(d.Box(), "min-height", vdoc.Pixels(host.Get("offsetHeight").Float()))
		vdoc.SetProperty(frame, "flex", "none")
		vdoc.SetProperty(host, "min-height", "0")
		defer vdoc.SetProperty(frame, "flex", "auto")
	}
	natural, needed = host.Get("offsetHeight").Float(), frame.Get("scrollHeight").Float()
	if scrolls(vdoc.Computed(host).Get("overflowY")) {
		needed = max(needed, host.Get("scrollHeight").Float())
	}
	if popover := last(d, "["+sanitizer.PopoverMarker+"]"); !popover.Nullish() {
		needed = max(needed, popover.Get("scrollHeight").Float()+margins)
	}
	return natural, needed
}

// margins is the room that a dialog or popover gets around its content.
const margins = 48

// overlayHeight is the height that a modal dialog needs, or a fixed element that covers the box. With neither it is 0.
func overlayHeight(d vdoc.Document, viewport float64) float64 {
	if dialog := last(d, modal); !dialog.Nullish() {
		return min(viewport, dialog.Get("scrollHeight").Float()+margins)
	}
	frame := d.Frame()
	rect, height := frame.Call("getBoundingClientRect"), frame.Get("clientHeight").Float()
	top := rect.Get("top").Float() + frame.Get("clientTop").Float()
	x, y := rect.Get("left").Float()+rect.Get("width").Float()/2, (max(0, top)+min(top+height, js.Page.Get("innerHeight").Float()))/2
	hit := d.Call("elementFromPoint", x, y)
	for outer := js.Null; !hit.Is(outer) && !vdoc.ShadowOf(hit).Nullish(); {
		outer, hit = hit, vdoc.ShadowOf(hit).Call("elementFromPoint", x, y)
	}
	for node := hit; !node.Nullish() && vdoc.Top(node).Is(d.Value); node = vdoc.Above(node) {
		if node.Get("offsetHeight").Float() >= height-1 && node.Get("offsetWidth").Int() >= frame.Get("clientWidth").Int()-1 &&
			vdoc.Computed(node).Get("position").Str() == "fixed" {
			return viewport / 2
		}
	}
	return 0
}

// unseen returns how much of the box lies above and below the container's window, but leaves some height between.
func unseen(d vdoc.Document, least float64) (top, bottom float64) {
	rect := d.Frame().Call("getBoundingClientRect")
	spare := max(0, rect.Get("height").Float()-least)
	top = min(spare, max(0, -rect.Get("top").Float()))
	return top, min(spare-top, max(0, rect.Get("bottom").Float()-js.Page.Get("innerHeight").Float()))
}

func cut(g vdoc.Guest, top, bottom float64) {
	above.Set(g, float64(int(top)))
	below.Set(g, float64(int(bottom)))
	insetFrame(g)
}

// The base sheet takes the insets of a popover from these.
const abovePopovers, belowPopovers = "--above___", "--below___"

// centrePopovers keeps those that have no position of their own in the part of the box that was seen when the first came.
func centrePopovers(d vdoc.Document) {
	frame, popover := d.Frame(), last(d, "["+sanitizer.PopoverMarker+"]")
	if popover.Nullish() || !last(d, modal).Nullish() {
		give(frame, abovePopovers, "")
		give(frame, belowPopovers, "")
	} else if known := given.Get(frame); known.Get(abovePopovers).Len() == 0 {
		top, bottom := unseen(d, popover.Get("offsetHeight").Float())
		give(frame, abovePopovers, vdoc.Pixels(top))
		give(frame, belowPopovers, vdoc.Pixels(bottom))
	}
}
