package page

import (
	"strings"

	"domita/sanitizer"
	"domita/vdoc"
	"domita/vtable/js"
	"domita/vtable/seam"
)

// The browser would clone the elements of a sprite file unvetted, with their links
// and images. So the file is fetched and sanitized, and use elements get a copy.

// sprites has, for each file, the URL of its copy, or a list of the elements that wait for it.
var sprites vdoc.PageField[js.Map]

func init() { seam.ServeSpriteArrived(spriteArrived) }

// showSprite gives a use element that names another file its real reference, or has it wait.
func showSprite(g vdoc.Guest, e vdoc.Element) {
	if e.Rule.Name != "use" || e.Rule.Attr("href").Type != sanitizer.Fragment || e.Call("matches", "[*|href]").Bool() {
		return
	}
	ref := strings.TrimSpace(e.Attr("href").Or(e.Attr("xlink:href")).Str())
	url, ok := vdoc.Resolve(ref, g.Base())
	file, id, _ := strings.Cut(url, "#")
	if !ok || ref == "" || ref[0] == '#' || strings.HasPrefix(url, "data:") {
		return
	}
	switch known := sprites.Get(g).Get(file); known.Kind() {
	case js.KindString:
		if e.HasAttr("href") {
			e.Call("setAttribute", "href", known.Str()+"#"+sanitizer.RealName(id))
		} else {
			e.Call("setAttributeNS", vdoc.XLink, "xlink:href", known.Str()+"#"+sanitizer.RealName(id))
		}
	case js.KindObject:
		known.Call("push", e.Value)
	default:
		if known == js.Undefined {
			fetchSprite(g, file, e.Value)
		}
	}
}

func fetchSprite(g vdoc.Guest, file string, first js.Value) {
	response := g.TrySend(vdoc.Request{URL: file, Use: sanitizer.Use{Kind: "image", Element: "use", Attribute: "href"}})
	if response.Nullish() {
		sprites.Get(g).Set(file, nil)
		return
	}
	sprites.Get(g).Set(file, js.List(first))
	arrived := g.Callback().SpriteArrived(file)
	g.Network().Read(response).Call("then", arrived, arrived)
}

func spriteArrived(g vdoc.Guest, file string, fetched seam.Fetched) {
	waiting := sprites.Get(g).Get(file).Items()
	sprites.Get(g).Set(file, nil)
	if !fetched.Response().Get("ok").Bool() {
		return
	}
	text, _ := Decode(fetched.Bytes(), ContentTypeOf(fetched), "style", "")
	copied := js.Try(func() js.Value { return copySprite(g, file, text) })
	if copied.Nullish() {
		return
	}
	url := js.Realm.Get("URL").Call("createObjectURL", copied)
	vdoc.Blobs.Get(g).Set(url, copied)
	sprites.Get(g).Set(file, url)
	for _, use := range waiting {
		if g.Reaches(use) {
			showSprite(g, g.Element(use))
		}
	}
}

// copySprite returns a blob of the file's SVG, sanitized, with nothing in it that a click could follow.
func copySprite(g vdoc.Guest, file string, text js.Value) js.Value {
	// The file's URLs are relative to itself.
	defer vdoc.BaseHref.Set(g, vdoc.BaseHref.Get(g))
	vdoc.BaseHref.Set(g, js.Of(file))
	svg := g.ParseInert(text).Call("querySelector", "svg")
	if svg.Nullish() {
		return js.Null
	}
	vdoc.Each(svg, "foreignObject", func(element js.Value) { element.Call("remove") })
	vdoc.Each(svg, "a", func(link js.Value) { g.Element(link).RemoveAttr("href"); g.Element(link).RemoveAttr("xlink:href") })
	if vdoc.Schema.Element("style").Fate == sanitizer.Emulated {
		for _, original := range js.New("DOMParser").Call("parseFromString", text, "image/svg+xml").Call("querySelectorAll", "style").Items() {
			sanitize := g.CSS()
			sanitize.Base, sanitize.Element = file, "style"
			rules, _, _ := sanitize.Sheet(original.Get("textContent").Str())
			svg.Call("appendChild", svg.Get("ownerDocument").Call("createElementNS", vdoc.SVG, "style")).Set("textContent", rules)
		}
	}
	return js.New("Blob", js.List(js.New("XMLSerializer").Call("serializeToString", svg)), js.Fields{"type": "image/svg+xml"})
}
