package vdoc

import "domita/vtable"

// The guest's box is its viewport: coordinates start at its corner, so they
// agree with fixed and absolute positions.

// Origin returns the corner of the guest's box in the container's viewport.
func (g Guest) Origin() (x, y float64) {
	box := g.Document().Host().Call("getBoundingClientRect")
	return box.Get("left").Float(), box.Get("top").Float()
}

// Rects moves real rectangles into the guest's coordinates. One of no size at
// the origin means "not rendered", and stays there.
func (g Guest) Rects(rects ...vtable.Value) []vtable.Value {
	left, top := g.Origin()
	for i, rect := range rects {
		x, y, width, height := rect.Get("x").Float(), rect.Get("y").Float(), rect.Get("width").Float(), rect.Get("height").Float()
		if x != 0 || y != 0 || width != 0 || height != 0 {
			rects[i] = vtable.New("DOMRect", x-left, y-top, width, height)
		}
	}
	return rects
}

// Scroller returns the real element that scrolls when the guest scrolls one of
// its own: the box in place of html.
func Scroller(element vtable.Value) vtable.Value {
	if Frame(element) {
		return element.Get("parentNode").Get("host").Or(element)
	}
	return element
}

// ScrollIntoView shows an element within its box, and leaves the container's
// page and scrollers where they are.
func ScrollIntoView(element vtable.Value, block, inline string) {
	d, inside := Containing(element)
	if !inside {
		return
	}
	var back [][3]vtable.Value
	for outer := d.Host().Get("parentNode"); !outer.Nullish(); outer = outer.Get("parentNode").Or(outer.Get("host")) {
		if TypeOf(outer) == ElementNode {
			back = append(back, [3]vtable.Value{outer, outer.Get("scrollLeft"), outer.Get("scrollTop")})
		} else if TypeOf(outer) == DocumentNode {
			break
		}
	}
	element.Call("scrollIntoView", vtable.Fields{"block": block, "inline": inline, "behavior": "instant", "container": "nearest"})
	for _, b := range back {
		if !b[0].Get("scrollLeft").Is(b[1]) || !b[0].Get("scrollTop").Is(b[2]) {
			b[0].Call("scrollTo", vtable.Fields{"left": b[1], "top": b[2], "behavior": "instant"})
		}
	}
}
