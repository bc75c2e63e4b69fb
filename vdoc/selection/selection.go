// Package selection keeps a guest's selection, which is a range of its own. It
// follows the page's while that lies in the guest, and becomes the page's only when
// the guest has the user's attention, since selecting editable text moves focus.
package selection

import (
	"domita/focus"
	"domita/vdoc"
	"domita/vdoc/events"
	"domita/vtable/js"
	"domita/vtable/seam"
)

var (
	rangeOf    vdoc.PageField[js.Value] // the guest's range, or null
	isBackward vdoc.PageField[bool]     // whether its focus comes before its anchor
	lastSeen   vdoc.PageField[js.Value] // the page's selection within the guest when it last looked, which changes to the tree move alike
	announced  vdoc.PageField[js.Value] // and when it last heard selectionchange
	announcing vdoc.PageField[bool]     // whether that event is due
)

func init() {
	seam.ServePageSelectionChanged(func(g vdoc.Guest) {
		if !sameRange(vdoc.PageRange(g), announced.Get(g)) {
			announce(g)
		}
	})
	seam.ServeAnnounceSelection(func(g vdoc.Guest) {
		if announcing.Get(g) {
			announce(g)
		}
	})
}

// Watch fires selectionchange for the changes to the page's selection that concern the guest.
func Watch(g vdoc.Guest) {
	announced.Set(g, vdoc.PageRange(g))
	events.Listen(g, g.Document().Factory(), "selectionchange", g.Callback().PageSelectionChanged(), false)
}

func announce(g vdoc.Guest) {
	announcing.Set(g, false)
	announced.Set(g, vdoc.PageRange(g))
	events.Fire(g, g.Root(), "Event", "selectionchange", nil)
}

func sameRange(a, b js.Value) bool {
	for _, part := range []string{"startContainer", "startOffset", "endContainer", "endOffset"} {
		if !a.Get(part).Is(b.Get(part)) {
			return false
		}
	}
	return true
}

// Range returns the guest's range or null, after taking over any change that the user has made.
func Range(g vdoc.Guest) js.Value {
	if now := vdoc.PageRange(g); !sameRange(now, lastSeen.Get(g)) {
		isBackward.Set(g, vdoc.PageSelection(g).Get("direction").Str() == "backward")
		if now.Nullish() {
			lastSeen.Set(g, js.Null)
			rangeOf.Set(g, js.Null)
		} else if lastSeen.Set(g, vdoc.LiveRange(g, now)); !sameRange(now, rangeOf.Get(g)) {
			rangeOf.Set(g, vdoc.LiveRange(g, now))
		}
	}
	if r := rangeOf.Get(g); !r.Nullish() && !within(g, r) {
		rangeOf.Set(g, js.Null) // the guest has taken the range itself elsewhere
	}
	return rangeOf.Get(g).Or(nil)
}

func within(g vdoc.Guest, r js.Value) bool {
	return vdoc.Top(r.Get("startContainer")).Is(g.Root())
}

// Backward reports whether the focus of the Range comes before its anchor.
func Backward(g vdoc.Guest) bool { return isBackward.Get(g) }

// Shown reports whether the guest's selection is the page's. One in a text control shows as a range at that control.
func Shown(g vdoc.Guest) bool {
	r := Range(g)
	return !r.Nullish() && sameRange(r, vdoc.PageRange(g))
}

// Ends are the anchor and the focus of a selection, each a node and an offset.
type Ends [4]js.Value

func endsOf(r js.Value, backward bool) Ends {
	from, to := "start", "end"
	if backward {
		from, to = to, from
	}
	return Ends{r.Get(from + "Container"), r.Get(from + "Offset"), r.Get(to + "Container"), r.Get(to + "Offset")}
}

// EndsOf returns those of the guest's selection, which are undefined if it has none.
func EndsOf(g vdoc.Guest) Ends {
	r := Range(g)
	return endsOf(r, Backward(g))
}

// Between selects from an anchor to a focus.
func Between(g vdoc.Guest, ends Ends) {
	r := vdoc.NewRange(g.Document())
	r.Call("setStart", ends[0], ends[1])
	r.Call("collapse", true)
	backward := r.Attempt("comparePoint", ends[2], ends[3]).Int() < 0
	if backward {
		r.Call("setStart", ends[2], ends[3])
	} else {
		r.Call("setEnd", ends[2], ends[3])
	}
	Select(g, r, backward)
}

// Select makes a range the guest's selection, or null.
func Select(g vdoc.Guest, r js.Value, backward bool) {
	if !r.Nullish() && !within(g, r) {
		return
	}
	if changed := !sameRange(r, Range(g)); changed && !announcing.Get(g) {
		announcing.Set(g, true)
		js.Page.Call("setTimeout", g.Callback().AnnounceSelection())
	}
	rangeOf.Set(g, r)
	isBackward.Set(g, backward)
	switch {
	case r.Nullish() && !lastSeen.Get(g).Nullish():
		js.Later(vdoc.PageSelection(g), "removeAllRanges")
	case !r.Nullish() && (focus.Open(g) || keepsFocus(g, r)):
		ends := endsOf(r, backward)
		g.Still(ends[0], func() { js.Later(vdoc.PageSelection(g), "setBaseAndExtent", ends[0], ends[1], ends[2], ends[3]) })
	}
}

// keepsFocus reports whether a range lies wholly in the editable element that has focus already.
func keepsFocus(g vdoc.Guest, r js.Value) bool {
	active := vdoc.Active(g.Root())
	return !active.Nullish() && vdoc.EditingHost(r.Get("startContainer")).Is(active) && vdoc.EditingHost(r.Get("endContainer")).Is(active)
}

// Editing reports whether the page's selection is the guest's, in the editable element that has focus.
// The browser must agree, since it holds the selection within no element that is hidden, inert or styled as read-only.
func Editing(g vdoc.Guest) bool {
	active := vdoc.Active(g.Root())
	if active.Nullish() || !Shown(g) || !g.Document().Factory().Call("queryCommandEnabled", "insertText").Bool() {
		return false
	} else if active.Call("matches", "input,textarea").Bool() {
		return Range(g).Get("commonAncestorContainer").Is(active.Get("parentNode"))
	}
	return keepsFocus(g, Range(g))
}

// Text is toString, with the line breaks of the layout.
func Text(g vdoc.Guest) js.Value {
	switch r := Range(g); {
	case Shown(g):
		return vdoc.PageSelection(g).Call("toString")
	case r.Nullish() || r.Get("collapsed").Bool():
		return js.Of("")
	default:
		b := Mirror(g, vdoc.ElementAt(r.Get("commonAncestorContainer")))
		defer b.Close()
		return b.Selection.Call("toString")
	}
}

// Modify is the method of that name. Only editable content holds the page's selection within the guest.
func Modify(g vdoc.Guest, args []any) {
	r := Range(g)
	if r.Nullish() {
		return
	} else if Editing(g) {
		g.Still(g.Root(), func() { js.Later(vdoc.PageSelection(g), "modify", args...) })
		return
	}
	b := Mirror(g, vdoc.EditingHost(r.Get("commonAncestorContainer")))
	defer b.Close()
	b.Selection.Call("modify", args...)
	if ends, ok := b.Ends(); ok {
		Between(g, ends)
	}
}
