package viewport

import (
	"domita/sanitizer"
	"domita/vdoc"
	"domita/vtable/js"
)

// A modal dialog is not in the top layer, so the browser draws no ::backdrop for
// it. It does compute the style of one, which the host's ::after takes on.

const (
	modal    = "[" + sanitizer.ModalMarker + "]"
	overlays = modal + ",[" + sanitizer.PopoverMarker + "]"
)

var hadOverlay js.Note[bool] // whether a document has ever shown a modal dialog or a popover

// Lift is for when an element has become a modal dialog or a popover that is shown, or ceased to be one.
func Lift(g vdoc.Guest, element js.Value) {
	d, inside := vdoc.Containing(element)
	if !inside {
		return
	}
	hadOverlay.Set(d.Value, true)
	spare(g, d)
	drawBackdrop(d)
	if vdoc.Unsettle(d, false); d.Is(g.Root()) {
		Settle(g)
		fitPopups(g, true)
	}
}

func last(d vdoc.Document, selector string) js.Value {
	all := append([]js.Value{js.Null}, vdoc.All(d.Value, selector)...)
	return all[len(all)-1]
}

func drawBackdrop(d vdoc.Document) {
	if !hadOverlay.Get(d.Value) {
		return
	}
	loosen(d)
	dialog := last(d, modal)
	top, mood, role := dialog.Or(last(d, overlays)), "", "dialog"
	free := release(d, top, !dialog.Nullish())
	if style := js.Page.Attempt("getComputedStyle", top, "::backdrop"); !style.Nullish() && style.Get("display").Str() != "none" {
		if free && !vdoc.InFirefox() { // where :has() never holds for a host
			mood = " backdrop"
			give(d.Frame(), "--backdrop___", style.Get("background").Str())
			give(d.Frame(), "--backdrop-filter___", style.Get("backdropFilter").Str())
			give(d.Frame(), "--backdrop-opacity___", style.Get("opacity").Str())
			give(d.Frame(), "--backdrop-animation___", style.Get("animation").Str())
		} else {
			// It would lie over the dialog too, so the dialog draws its colour as an outline.
			role = "outlined"
			give(d.Frame(), "--backdrop-color___",
				"color-mix(in srgb,"+style.Get("backgroundColor").Str()+" calc(100%*"+style.Get("opacity").Str()+"),transparent)")
		}
	}
	if !dialog.Nullish() && dialog.Call("getAttribute", sanitizer.SparedMarker).Str() != role {
		dialog.Call("setAttribute", sanitizer.SparedMarker, role)
	}
	lifting.Set(d.Value, mood)
	showMoods(d, false)
}

// release reports whether an overlay is in no stacking context. For a modal one, it undoes those
// that are only a z-index. If there are others, it raises them all above the page instead.
func release(d vdoc.Document, overlay js.Value, isModal bool) (free bool) {
	for _, raised := range vdoc.All(d.Value, "["+sanitizer.RaisedMarker+"]") {
		if !isModal || !vdoc.Encloses(raised, overlay) {
			raised.Call("removeAttribute", sanitizer.RaisedMarker)
		}
	}
	var contexts []js.Value
	how := "level"
	for node := vdoc.Above(overlay); !node.Nullish(); node = vdoc.Above(node) {
		style := vdoc.Computed(node)
		position := style.Get("position").Str()
		if position == "fixed" || position == "sticky" || style.Get("opacity").Str() != "1" || style.Get("isolation").Str() == "isolate" || vdoc.HoldsFixed(style) {
			contexts, how = append(contexts, node), "top"
		} else if style.Get("zIndex").Str() != "auto" {
			contexts = append(contexts, node)
		}
	}
	for _, context := range contexts {
		if isModal && context.Call("getAttribute", sanitizer.RaisedMarker).Str() != how {
			context.Call("setAttribute", sanitizer.RaisedMarker, how)
		}
	}
	return len(contexts) == 0 || isModal && how == "level"
}
