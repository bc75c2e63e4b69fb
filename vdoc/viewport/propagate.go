package viewport

import (
	"slices"
	"strings"

	"domita/sanitizer"
	"domita/vdoc"
	"domita/vtable/js"
)

var (
	// The vdoc.Moods of a document: those that hide a value which has gone to the viewport, those of its overlay, and the rest.
	hiding, lifting, shaping js.Note[string]

	given     js.Note[js.Map]          // what has been set on one of the box's elements
	relations vdoc.PageField[js.Value] // hears what could change a :has() of html or body
)

func showMoods(d vdoc.Document, natural bool) {
	moods := shaping.Get(d.Value) + lifting.Get(d.Value)
	if !natural {
		moods += hiding.Get(d.Value)
	}
	if host := d.Host(); moods != host.Call("getAttribute", vdoc.Moods).Str() {
		host.Call("setAttribute", vdoc.Moods, moods)
	}
}

// give sets a property of one of the box's elements, and reports whether that changed it.
func give(element js.Value, name, value string) bool {
	known := given.Get(element)
	changed := known.Get(name).Str() != value
	if changed {
		known.Set(name, value)
		vdoc.SetProperty(element, name, value)
	}
	return changed
}

// Natural calls read while html and body have the computed values that the viewport has taken from them.
func Natural(d vdoc.Document, read func()) {
	if hiding.Get(d.Value) == "" {
		read()
		return
	}
	showMoods(d, true)
	read()
	showMoods(d, false)
}

// propagate gives the viewport what CSS says that it takes from html and body.
func propagate(g vdoc.Guest) {
	d := g.Document()
	host, html, body := d.Host(), vdoc.Computed(d.Part("html")), vdoc.Computed(d.Part("body"))
	read := func(style js.Value, name string) string { return style.Call("getPropertyValue", name).Str() }

	hides, overflow, filter := chooseCanvas(g, html, body), "", ""
	readHidden := func() {
		// A reference would be looked for among the container's elements.
		if filter = read(html, "filter"); filter == "none" || strings.Contains(filter, "url(") {
			filter = ""
		}
		if overflow = read(html, "overflow"); overflow != "visible" {
			hides += " html-overflow"
		} else if overflow = read(body, "overflow"); overflow != "visible" {
			hides += " body-overflow"
		}
	}
	if hidden := hiding.Get(d.Value); strings.Contains(hidden, "overflow") || strings.Contains(hidden, "filter") {
		Natural(d, readHidden)
	} else {
		readHidden()
	}
	give(host, "overflow", strings.NewReplacer("visible", "auto", "clip", "hidden").Replace(overflow))
	for _, name := range []string{
		"scroll-behavior", "scroll-snap-type", "scroll-padding", "scrollbar-width", "scrollbar-color", "scrollbar-gutter", "cursor",
	} {
		give(host, name, read(html, name))
	}
	if give(host, "writing-mode", read(html, "writing-mode")) && g.Follows() && !vdoc.PageViewport.Get(g) {
		g.SetUnits()
	}
	direction := read(body, "direction")
	give(host, "direction", direction)
	giveScheme(g, read(html, "color-scheme"))

	g.RefixLengths()

	shapes := " " + direction
	if read(html, "display") == "block" {
		shapes += " block"
	}
	// A filter on a root covers the canvas, and holds no fixed element. Hiding it must start no transition.
	if give(d.Frame(), "filter", filter); filter != "" {
		hides, shapes = hides+" html-filter", shapes+" still"
	}
	if vdoc.Quirks.Get(g) {
		shapes += " quirks"
		g.ExpectQuirks()
	}
	hiding.Set(d.Value, hides)
	shaping.Set(d.Value, shapes)
	showMoods(d, false)
}

// giveScheme gives the canvas its colour scheme. To the browser, normal means what the container's page asks for.
func giveScheme(g vdoc.Guest, scheme string) {
	d, normal := g.Document(), ""
	metas := d.Call("querySelectorAll", sanitizer.StandInTag("meta")).Items()
	if at := slices.IndexFunc(metas, func(meta js.Value) bool { return sanitizer.Lower(g.Element(meta).Attr("name").Str()) == "color-scheme" }); at >= 0 {
		// The browser's own serialization is only words.
		style := vdoc.Scratch("")
		style.Set("colorScheme", g.Element(metas[at]).Attr("content").Str())
		if normal = style.Get("colorScheme").Str(); strings.Contains(normal, "(") {
			normal = ""
		}
	} else if !d.Factory().Call("querySelector", "meta[name=color-scheme i]").Nullish() {
		normal = "light"
	}
	if give(d.Frame(), "--scheme___", normal) {
		scheme = vdoc.Computed(d.Part("html")).Get("colorScheme").Str()
	}
	if scheme == "normal" || scheme == "" {
		scheme = "light"
	}
	give(d.Frame(), "color-scheme", scheme)
	give(d.Host(), "color-scheme", scheme)
}

// watchRelations hears the first change of the tree after a frame, if html or body may be styled by it.
func watchRelations(g vdoc.Guest) {
	if vdoc.Relational.Get(g) {
		relations.Keep(g, func() js.Value { return js.New("MutationObserver", g.Callback().RootChanged()) }).
			Call("observe", g.Root(), js.Fields{"subtree": true, "childList": true, "attributes": true})
	}
}
