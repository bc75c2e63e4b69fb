package viewport

import (
	"domita/sanitizer"
	"domita/vdoc"
)

// In the top layer, what is not fixed is placed against the page, whatever lies around it. Where an
// ancestor would hold such an overlay, the base sheet makes it fixed and moves it as the page scrolls.

// loosen marks those overlays. Each stays marked until it closes, since the mark hides its own position.
func loosen(d vdoc.Document) {
	for _, marker := range []string{sanitizer.ModalMarker, sanitizer.PopoverMarker} {
		for _, overlay := range vdoc.All(d.Value, "["+marker+"='']") {
			position := vdoc.Computed(overlay).Get("position").Str()
			held := position != "absolute"
			for node := vdoc.Above(overlay); !held && !node.Nullish(); node = vdoc.Above(node) {
				held = vdoc.Computed(node).Get("position").Str() != "static"
			}
			if held && position != "fixed" {
				overlay.Call("setAttribute", marker, "loose")
			}
		}
	}
	scrollLoose(d)
}

func scrollLoose(d vdoc.Document) {
	if !hadOverlay.Get(d.Value) {
		return
	}
	by, host := "", d.Host()
	if !last(d, vdoc.LooseOverlays).Nullish() {
		by = vdoc.Pixels(-host.Get("scrollLeft").Float()) + " " + vdoc.Pixels(-host.Get("scrollTop").Float())
	}
	give(d.Frame(), "--scrolled___", by)
}
