// Package fonts gives a guest its part of the page's font set: the faces whose family is one of its aliases.
package fonts

import (
	"slices"
	"strings"

	"domita/sanitizer/css"
	"domita/vdoc"
	"domita/vdoc/events"
	"domita/vtable"
	"domita/vtable/js"
	"domita/vtable/seam"
)

var (
	theSet vdoc.PageField[js.Value] // the guest's FontFaceSet
	added  vdoc.PageField[js.Map]   // the faces that it has put in the page's, as keys

	ready  vdoc.PageField[js.Value] // what Ready last gave
	awaits vdoc.PageField[js.Value] // and the loads that it waits for

	writtenFamily js.Note[string] // what the guest has called the family of a face that it made
)

func init() {
	seam.ServeConstant(func(_ vdoc.Guest, result js.Value) js.Value { return result })
	seam.ServeOwnFonts(own)
	seam.ServeFontsHeard(func(g vdoc.Guest, event js.Value) {
		name, faces := event.Get("type").Str(), own(g, event.Get("fontfaces").Or([]any{}))
		if len(faces) > 0 || name == "loading" && Status(g) == "loading" {
			events.Fire(g, Set(g), "FontFaceSetLoadEvent", name, js.Fields{"fontfaces": faces})
		}
	})
}

// OfPage is the real set.
func OfPage(g vdoc.Guest) js.Value { return g.Document().Factory().Get("fonts") }

// Set is document.fonts.
func Set(g vdoc.Guest) js.Value {
	return theSet.Keep(g, func() js.Value {
		for _, name := range []string{"loading", "loadingdone", "loadingerror"} {
			events.Listen(g, OfPage(g), name, g.Callback().FontsHeard(), false)
		}
		return vtable.Make("FontFaceSet", js.New("EventTarget"))
	})
}

func realFamily(face js.Value) string { return strings.Trim(face.Get("family").Str(), `"`) }

func own(g vdoc.Guest, faces js.Value) []js.Value {
	return slices.DeleteFunc(faces.Spread(), func(face js.Value) bool { return !g.HasAlias(realFamily(face)) })
}

// Own lists the guest's faces, those of its style sheets among them.
func Own(g vdoc.Guest) []js.Value { return own(g, OfPage(g)) }

// vet returns the real descriptors of a rule for a family, or undefined if the whitelist allows none.
func vet(g vdoc.Guest, family, more string) js.Value {
	g.RequireCSSFits(family + more)
	_, rules, _ := g.CSS().Sheet("@font-face{font-family:" + css.Quote(strings.Trim(family, `"'`)) + ";" + more + "}")
	sheet := js.New("CSSStyleSheet")
	sheet.Call("replaceSync", rules)
	return sheet.Get("cssRules").Call("item", 0).Get("style")
}

// New makes a FontFace, from bytes or from URLs that pass the policy. One that is refused fails to load.
func New(g vdoc.Guest, family string, source, descriptors js.Value) js.Value {
	alias, vetted := js.Of(""), js.Of("")
	if style := vet(g, family, "src:"+source.Str()); !style.Nullish() {
		alias, vetted = style.Call("getPropertyValue", "font-family"), source
		if source.Kind() == js.KindString {
			vetted = style.Call("getPropertyValue", "src")
		}
	}
	face := js.Page.Get("FontFace").New(strings.Trim(alias.Str(), `"`), vetted, descriptors)
	face.Get("loaded").Call("catch", js.Realm.Get("Function").Get("prototype")) // or the container would hear of it
	writtenFamily.Set(face, family)
	return face
}

// Family gives a face's family as the guest knows it.
func Family(face js.Value) string {
	if writtenFamily.Has(face) {
		return writtenFamily.Get(face)
	}
	return css.Unaliased(realFamily(face))
}

// Rename sets it.
func Rename(g vdoc.Guest, face js.Value, family string) {
	if style := vet(g, family, ""); !style.Nullish() {
		face.Set("family", strings.Trim(style.Call("getPropertyValue", "font-family").Str(), `"`))
		writtenFamily.Set(face, family)
	}
}

// Add puts a face in the page's set until the guest ends.
func Add(g vdoc.Guest, face js.Value) {
	if g.HasAlias(realFamily(face)) {
		OfPage(g).Call("add", face)
		added.Get(g).Set(face, true)
	}
}

// Delete takes one out, and reports whether it was there.
func Delete(g vdoc.Guest, face js.Value) bool {
	return added.Get(g).Delete(face) && OfPage(g).Call("delete", face).Bool()
}

// Clear takes out all that Add has put in.
func Clear(g vdoc.Guest) {
	for _, face := range added.Get(g).Keys() {
		Delete(g, face)
	}
}

// Query is check or load, for a font as the guest names it.
func Query(g vdoc.Guest, method, font string, text js.Value) js.Value {
	g.RequireCSSFits(font)
	vetted, _ := g.CSS().CanvasValue("font", font)
	return OfPage(g).Call(method, vetted, text)
}

// Status is "loading" while any of the guest's faces is.
func Status(g vdoc.Guest) string {
	if slices.ContainsFunc(Own(g), func(face js.Value) bool { return face.Get("status").Str() == "loading" }) {
		return "loading"
	}
	return "loaded"
}

// Ready is the promise of that name, which is a new one only when another face has begun to load. Layout is what starts that.
func Ready(g vdoc.Guest) js.Value {
	g.Document().Host().Get("offsetWidth")
	var loads []js.Value
	for _, face := range Own(g) {
		if face.Get("status").Str() == "loading" {
			loads = append(loads, face.Get("loaded"))
		}
	}
	if known := awaits.Get(g); known.Nullish() || slices.ContainsFunc(loads, func(load js.Value) bool { return !known.Call("includes", load).Bool() }) {
		awaits.Set(g, js.Of(loads))
		ready.Set(g, js.Realm.Get("Promise").Call("allSettled", loads).Call("then", g.Callback().Constant(Set(g))))
	}
	return g.Styles().SamePromise(ready.Get(g))
}
