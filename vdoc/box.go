package vdoc

import (
	"strconv"
	"strings"

	"domita/sanitizer"
	"domita/sanitizer/css"
	"domita/vtable/js"
	"domita/vtable/seam"
)

// A box is three elements. A guest's rules can match the innermost, the shadow
// host, and an important one then beats its inline style. So the defence lies
// in the two around it, which no rule of the guest can match:
//
//   - The outer one is a scroll container, so snap areas and scroll targets
//     inside it never speak to one of the container's.
//   - The middle one clips all that is drawn, which leaves the outer one nothing
//     to scroll, and is the containing block of fixed positions. It is called the frame.
//
// The container's fonts and colours stop here, as they would at a frame.
const (
	layerStyle  = "all:initial;position:relative;flex:auto;min-width:0;height:100%;visibility:inherit;pointer-events:inherit;"
	columnStyle = layerStyle + "display:flex;flex-direction:column;"
	outerStyle  = columnStyle + "overflow:hidden;max-height:inherit;isolation:isolate;"
	middleStyle = columnStyle + "min-height:0;contain:layout paint style;"
	hostStyle   = layerStyle + "display:block;overflow:auto;isolation:isolate;"

	// A guest's own box is a window: it has a canvas, and its units are the container's until it has been measured.
	windowStyle = "min-height:inherit;--vw___:1vw;--vh___:1vh;--vi___:1vi;--vb___:1vb;--vmin___:1vmin;--vmax___:1vmax;"
	canvasStyle = "background:canvas;color-scheme:light;"
	gaugeStyle  = "all:initial;display:block;position:relative;flex:none;bottom:100%;"
)

func newBox(owner js.Value, nested bool) (box, host js.Value) {
	layer := func(class, style string) js.Value {
		element := owner.Call("createElement", "div")
		if class != "" {
			element.Set("className", class)
		}
		SetStyle(element, style)
		return element
	}
	if nested {
		box, middle, host := layer(sanitizer.BoxClass, outerStyle), layer("", middleStyle), layer(sanitizer.DocClass, hostStyle)
		middle.Call("append", host)
		// The guest around it must meet one node, not three.
		box.Call("attachShadow", js.Fields{"mode": "open"}).Call("append", middle)
		return box, host
	}
	box, middle := layer(sanitizer.BoxClass, outerStyle+windowStyle), layer("", middleStyle+canvasStyle)
	host = layer(sanitizer.DocClass, hostStyle+canvasStyle+"scroll-timeline-name:"+css.RootTimeline+","+css.NearestTimeline+";")
	middle.Set("dir", "ltr")
	middle.Call("append", host, layer("", gaugeStyle))
	box.Call("append", middle)
	return box, host
}

// SetStyle gives one of a box's elements its whole style, which no rule of the container can then change.
func SetStyle(element js.Value, declarations string) {
	element.Get("style").Set("cssText", strings.ReplaceAll(declarations, ";", "!important;"))
}

// SetProperty changes one property of such an element. An empty value removes it.
func SetProperty(element js.Value, name, value string) {
	element.Get("style").Call("setProperty", name, value, "important")
}

// Pixels writes a length.
func Pixels(n float64) string { return strconv.FormatFloat(n, 'f', -1, 32) + "px" }

// Computed returns the computed style of a real element.
func Computed(element js.Value) js.Value { return js.Page.Call("getComputedStyle", element) }

// Length reads a computed length in pixels, and gives 0 for a keyword.
func Length(value js.Value) float64 {
	n, _ := strconv.ParseFloat(strings.TrimSuffix(value.Str(), "px"), 64)
	return n
}

// Frame is the element around the host.
func (d Document) Frame() js.Value { return d.Host().Get("parentNode") }

// Nested returns the virtual document whose box an element is, if any.
func Nested(box js.Value) (Document, bool) {
	root := box.Get("shadowRoot").Get("firstChild").Get("firstChild").Get("shadowRoot")
	return Document{root}, IsVirtual(root)
}

// Outermost returns the virtual document that holds all others around this one.
func (d Document) Outermost() Document {
	if outer, inside := Containing(d.Box()); inside && isNested.Get(d.Value) {
		return outer.Outermost()
	}
	return d
}

// The guest's box is its viewport: coordinates start at its corner, so they
// agree with fixed and absolute positions.

// Origin returns the corner of the guest's box in the container's viewport.
func (g Guest) Origin() (x, y float64) {
	corner := seam.OriginOf(g.Document().Host())
	return corner.Get("x").Float(), corner.Get("y").Float()
}

// Rects moves real rectangles into the guest's coordinates.
func (g Guest) Rects(rects ...js.Value) []js.Value {
	for i, rect := range rects {
		rects[i] = seam.InBox(g.Document().Host(), rect)
	}
	return rects
}
