package viewport

import (
	"strings"

	"domita/vdoc"
	"domita/vtable/js"
)

// The background of html, or else of body, covers the canvas, but is laid out as
// if it were on html. The host paints it if that comes to the same. Otherwise
// an easel does, behind the host: its padding box is html's, and its borders reach the edges.

var (
	source  vdoc.PageField[js.Value] // the element whose background it is, if any
	tracks  vdoc.PageField[bool]     // whether the easel must follow the scroll position
	easelOf js.Note[js.Value]        // that of a document, once it has needed one
)

const transparent = "rgba(0, 0, 0, 0)"

// chooseCanvas finds the source, and returns the mood that keeps it from painting its background too.
func chooseCanvas(g vdoc.Guest, html, body js.Value) string {
	for i, style := range []js.Value{html, body} {
		name := []string{"html", "body"}[i]
		color, image := style.Get("backgroundColor").Str(), style.Get("backgroundImage").Str()
		if color == "" || color == transparent && image == "none" {
			continue
		}
		source.Set(g, g.Document().Part(name))
		// Where only text can clip it, which is slow, an opaque colour may as well be painted twice.
		if image == "none" && strings.HasPrefix(color, "rgb(") && !js.Page.Get("CSS").Call("supports", "background-clip:border-area").Bool() {
			return " " + name + "-flat"
		}
		return " " + name + "-canvas"
	}
	source.Set(g, js.Null)
	return ""
}

func canvasMoves(g vdoc.Guest) bool {
	if from := source.Get(g); !from.Nullish() {
		for _, animation := range from.Call("getAnimations").Items() {
			if animation.Get("playState").Str() == "running" {
				return true
			}
		}
	}
	return false
}

func paintCanvas(g vdoc.Guest) {
	d, from := g.Document(), source.Get(g)
	host, html, easel := d.Host(), d.Part("html"), easelOf.Get(d.Value)
	if tracks.Set(g, false); !easel.Nullish() {
		give(easel, "display", "none")
	}
	if from.Nullish() && !given.Has(host) {
		return
	} else if from.Nullish() {
		// An opaque scroller gets the text of a page: smoothed by subpixels, and blended with the canvas.
		give(host, "background-color", "canvas")
		give(host, "background-image", "none")
		return
	}
	style := vdoc.Computed(from)
	fixed := strings.Contains(style.Get("backgroundAttachment").Str(), "fixed")
	if style.Get("backgroundImage").Str() == "none" || !fixed &&
		html.Get("clientWidth").Is(host.Get("scrollWidth")) && html.Get("clientHeight").Is(host.Get("scrollHeight")) {
		give(host, "background-attachment", "local")
		copyBackground(style, host)
		return
	}
	give(host, "background-color", transparent)
	give(host, "background-image", "none")
	easel = easelOf.Keep(d.Value, func() js.Value {
		easel := d.Frame().Call("appendChild", d.Factory().Call("createElement", "div"))
		vdoc.SetStyle(easel, "all:initial;position:absolute;z-index:-1;border:solid transparent;visibility:inherit;pointer-events:none;")
		return easel
	})
	tracks.Set(g, !fixed)
	give(easel, "display", "block")
	placeEasel(d, easel, fixed)
	copyBackground(style, easel)
}

func copyBackground(style, to js.Value) {
	for _, part := range []string{"color", "image", "position", "size", "repeat", "blend-mode"} {
		give(to, "background-"+part, style.Call("getPropertyValue", "background-"+part).Str())
	}
}

func placeEasel(d vdoc.Document, easel js.Value, fixed bool) {
	frame, html := d.Frame(), d.Part("html")
	outer, inner := frame.Call("getBoundingClientRect"), html.Call("getBoundingClientRect")
	for _, names := range [][6]string{{"left", "right", "width", "clientLeft", "clientWidth", "offsetWidth"}, {"top", "bottom", "height", "clientTop", "clientHeight", "offsetHeight"}} {
		border, start, size := frame.Get(names[3]).Float(), 0.0, frame.Get(names[4]).Float()
		if !fixed {
			start = inner.Get(names[0]).Float() + html.Get(names[3]).Float() - outer.Get(names[0]).Float() - border
			size = inner.Get(names[2]).Float() - html.Get(names[5]).Float() + html.Get(names[4]).Float()
		}
		before := max(0, start+border)
		give(easel, names[0], vdoc.Pixels(start-before))
		give(easel, names[2], vdoc.Pixels(size))
		give(easel, "border-"+names[0]+"-width", vdoc.Pixels(before))
		give(easel, "border-"+names[1]+"-width", vdoc.Pixels(max(0, outer.Get(names[2]).Float()-border-start-size+1)))
	}
}
