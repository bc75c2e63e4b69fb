package vdoc

import (
	"strconv"
	"strings"

	"domita/vtable/js"
)

// ScrollIntoView is Reveal, as smoothly as the scrollers' styles say.
func ScrollIntoView(element js.Value, block, inline string) {
	Reveal(element, block, inline, "auto", false)
}

// Reveal is scrollIntoView within an element's box. The browser's own would go on to scroll the container.
func Reveal(element js.Value, block, inline, behavior string, nearestOnly bool) {
	if d, inside := Containing(element); inside {
		d.Outermost().owner().SetScrolled(js.Null)
	}
	if element.Call("getClientRects").Len() == 0 {
		return
	}
	style, rect := Computed(element), element.Call("getBoundingClientRect")
	across, down := alignments(style, block, inline)
	x := span{rect.Get("left").Float() - Length(style.Get("scrollMarginLeft")), rect.Get("right").Float() + Length(style.Get("scrollMarginRight"))}
	y := span{rect.Get("top").Float() - Length(style.Get("scrollMarginTop")), rect.Get("bottom").Float() + Length(style.Get("scrollMarginBottom"))}
	for _, scroller := range scrollersAround(element) {
		style, rect := Computed(scroller), scroller.Call("getBoundingClientRect")
		leftward, upward := alignments(style, "start", "start")
		left := x.reveal(scroller, style, rect, [...]string{"left", "clientLeft", "clientWidth", "scrollLeft", "scrollWidth", "scrollPaddingLeft", "scrollPaddingRight"}, across, leftward == "end")
		top := y.reveal(scroller, style, rect, [...]string{"top", "clientTop", "clientHeight", "scrollTop", "scrollHeight", "scrollPaddingTop", "scrollPaddingBottom"}, down, upward == "end")
		if scroller.Call("scrollTo", js.Fields{"left": left, "top": top, "behavior": behavior}); nearestOnly {
			return
		}
	}
}

// alignments turns logical alignments into physical ones, where start is left or top.
func alignments(style js.Value, block, inline string) (across, down string) {
	flip := strings.NewReplacer("start", "end", "end", "start").Replace
	mode := style.Get("writingMode").Str()
	if (style.Get("direction").Str() == "rtl") != (mode == "sideways-lr") {
		inline = flip(inline)
	}
	if strings.HasSuffix(mode, "-tb") {
		return inline, block
	} else if strings.HasSuffix(mode, "-rl") {
		block = flip(block)
	}
	return block, inline
}

// scrollersAround lists the scroll containers that move an element, from the nearest to its document's host.
func scrollersAround(element js.Value) (scrollers []js.Value) {
	for node := element; ; {
		position := Computed(node).Get("position").Str()
		for held := false; !held; {
			parent := node.Get("assignedSlot").Or(node.Get("parentNode"))
			if IsVirtual(parent) && position != "fixed" {
				return append(scrollers, parent.Get("host"))
			} else if node = parent; TypeOf(parent) == FragmentNode && !IsVirtual(parent) {
				node = parent.Get("host")
			}
			if TypeOf(node) != ElementNode {
				return scrollers
			}
			style := Computed(node)
			held = position != "fixed" && (position != "absolute" || style.Get("position").Str() != "static") || HoldsFixed(style)
		}
		if overflow := Computed(node).Get("overflowY").Str(); overflow != "visible" && overflow != "clip" {
			scrollers = append(scrollers, node)
		}
	}
}

// HoldsFixed reports whether a computed style makes the containing block of fixed positions.
func HoldsFixed(style js.Value) bool {
	for _, name := range []string{"transform", "translate", "scale", "rotate", "perspective", "filter", "backdropFilter"} {
		if value := style.Get(name).Str(); value != "none" && value != "" {
			return true
		}
	}
	hints := style.Get("contain").Str() + style.Get("willChange").Str()
	return strings.Contains(hints, "transform") || strings.Contains(hints, "layout") || strings.Contains(hints, "paint") || hints == "strictauto" || hints == "contentauto"
}

// span is where something lies on one axis.
type span struct{ from, to float64 }

// reveal returns the scroll position that aligns a span, and moves the span to where it will then be seen.
func (s *span) reveal(scroller, style, rect js.Value, names [7]string, alignment string, backward bool) float64 {
	start, size := rect.Get(names[0]).Float()+scroller.Get(names[1]).Float(), scroller.Get(names[2]).Float()
	padding := func(name string) float64 {
		if share, relative := strings.CutSuffix(style.Get(name).Str(), "%"); relative {
			n, _ := strconv.ParseFloat(share, 64)
			return n * size / 100
		}
		return Length(style.Get(name))
	}
	now, room := scroller.Get(names[3]).Float(), span{0, scroller.Get(names[4]).Float() - size}
	if backward {
		room = span{-room.to, 0}
	}
	position := max(room.from, min(room.to, now+s.distance(span{start + padding(names[5]), start + size - padding(names[6])}, alignment)))
	*s = span{s.from + now - position, s.to + now - position}
	if s.from < start+size && s.to > start {
		*s = span{max(s.from, start), min(s.to, start+size)}
	}
	return position
}

// distance is how far a scroller must move for a span to be aligned in its port.
func (s *span) distance(port span, alignment string) float64 {
	toStart, toEnd := s.from-port.from, s.to-port.to
	switch {
	case alignment == "start":
		return toStart
	case alignment == "end":
		return toEnd
	case alignment == "center":
		return (toStart + toEnd) / 2
	case toStart > 0 && toEnd > 0:
		return min(toStart, toEnd)
	case toStart < 0 && toEnd < 0:
		return max(toStart, toEnd)
	}
	return 0
}
