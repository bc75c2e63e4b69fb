package viewport

import (
	"domita/vdoc"
	"domita/vdoc/events"
	"domita/vtable/js"
	"domita/vtable/seam"
)

// Fixed elements belong to the frame, which lies around the scroller.

var (
	insetBy    js.Note[string]      // the widths of a frame's borders
	hearsWheel vdoc.PageField[bool] // see hearWheel
)

func init() {
	seam.ServeBoxWheeled(wheeled)
	seam.ServeBoxKeyed(func(g vdoc.Guest, event js.Value) { Keyed(g, event, event.Call("composedPath").Index(0)) })
}

// insetFrame keeps fixed elements off the scroll bars, and within the part of the box that an overlay
// is confined to. The frame gets borders there, and the host reaches under them.
func insetFrame(g vdoc.Guest) {
	host, frame := g.Document().Host(), g.Document().Frame()
	left := host.Get("clientLeft").Float()
	right := host.Get("offsetWidth").Float() - host.Get("clientWidth").Float() - left
	bar := host.Get("offsetHeight").Float() - host.Get("clientHeight").Float()
	var borders, margins string
	for _, side := range []float64{above.Get(g), right, below.Get(g) + bar, left} {
		borders, margins = borders+" "+vdoc.Pixels(side), margins+" "+vdoc.Pixels(-side)
	}
	const none = " 0px 0px 0px 0px"
	if known := insetBy.Get(frame); borders == known || known == "" && borders == none ||
		!js.Page.Get("CSS").Call("supports", "overflow-clip-margin:border-box").Bool() {
		return
	}
	insetBy.Set(frame, borders)
	for _, declaration := range [][2]string{
		{"box-sizing", "border-box"}, {"overflow-clip-margin", "border-box"}, {"border", "solid transparent"}, {"border-width", borders},
		{"--cut-above___", vdoc.Pixels(above.Get(g))}, {"--cut-below___", vdoc.Pixels(below.Get(g))},
	} {
		vdoc.SetProperty(frame, declaration[0], declaration[1])
	}
	vdoc.SetProperty(host, "margin", margins)
}

// hearWheel listens once the box can scroll, and no sooner: the browser must wait for such a listener.
func hearWheel(g vdoc.Guest) {
	if d := g.Document(); !hearsWheel.Get(g) && d.MayHaveHeight() {
		hearsWheel.Set(g, true)
		events.Listen(g, d.Host(), "wheel", g.Callback().BoxWheeled(), false)
		events.Listen(g, d.Host(), "keydown", g.Callback().BoxKeyed(), false)
	}
}

// wheeled scrolls the box for a wheel over a fixed element, which the browser would pass to the container.
func wheeled(g vdoc.Guest, event js.Value) {
	if event.Get("defaultPrevented").Bool() || event.Get("ctrlKey").Bool() || !event.Get("cancelable").Bool() {
		return
	}
	unit := []float64{1, 16, g.Document().Host().Get("clientHeight").Float()}[event.Get("deltaMode").Int()]
	x, y := event.Get("deltaX").Float()*unit, event.Get("deltaY").Float()*unit
	if event.Get("shiftKey").Bool() && x == 0 {
		x, y = y, 0
	}
	scrollPast(g, event, event.Call("composedPath").Index(0), x, y)
}

// Keyed is wheeled for a key, which scrolls from the element that has focus or was last pressed.
func Keyed(g vdoc.Guest, event, from js.Value) {
	const line, pageShare = 40, 0.875
	host, key, owners := g.Document().Host(), event.Get("key").Str(), ":read-write,input,select,audio,video"
	if len(key) == 1 && key != " " || !hearsWheel.Get(g) {
		return // without measuring
	}
	page, whole := host.Get("clientHeight").Float()*pageShare, host.Get("scrollHeight").Float()
	if key == " " {
		if key, owners = "PageDown", owners+",button,summary"; event.Get("shiftKey").Bool() {
			key = "PageUp"
		}
	}
	y := map[string]float64{"ArrowUp": -line, "ArrowDown": line, "PageUp": -page, "PageDown": page, "Home": -whole, "End": whole}[key]
	held := event.Get("ctrlKey").Bool() || event.Get("altKey").Bool() || event.Get("metaKey").Bool()
	if y != 0 && !held && !event.Get("defaultPrevented").Bool() && vdoc.TypeOf(from) == vdoc.ElementNode && !from.Call("matches", owners).Bool() {
		scrollPast(g, event, from, 0, y)
	}
}

// scrollPast scrolls the box if the browser's way up from an element would miss it.
func scrollPast(g vdoc.Guest, event, from js.Value, x, y float64) {
	host, fixed := g.Document().Host(), false
	for node := from; !node.Nullish(); node = vdoc.Above(node).Or(node.Get("parentNode").Get("host")) {
		style := vdoc.Computed(node)
		moves := canScroll(node, style, x, y)
		if node.Is(host) && fixed && moves {
			event.Call("preventDefault")
			host.Call("scrollBy", js.Fields{"left": x, "top": y, "behavior": "instant"})
		}
		if node.Is(host) || moves || scrolls(style.Get("overflowY")) && style.Get("overscrollBehaviorY").Str() != "auto" {
			return
		}
		fixed = fixed || style.Get("position").Str() == "fixed"
	}
}

func scrolls(overflow js.Value) bool { return overflow.Str() == "auto" || overflow.Str() == "scroll" }

// canScroll reports whether the user can move an element's content any further in a direction.
func canScroll(element, style js.Value, x, y float64) bool {
	along := func(delta float64, backward bool, overflow, position, whole, seen string) bool {
		if delta == 0 || !scrolls(style.Get(overflow)) {
			return false
		}
		room, at := element.Get(whole).Float()-element.Get(seen).Float(), element.Get(position).Float()
		if backward || at < 0 {
			at += room
		}
		return delta < 0 && at >= 1 || delta > 0 && at <= room-1
	}
	return along(y, false, "overflowY", "scrollTop", "scrollHeight", "clientHeight") ||
		along(x, style.Get("direction").Str() == "rtl", "overflowX", "scrollLeft", "scrollWidth", "clientWidth")
}
