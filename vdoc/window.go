package vdoc

import (
	"cmp"
	"strings"

	"domita/sanitizer"
	"domita/sanitizer/css"
	"domita/vtable/js"
)

var (
	// Quirks is true while the guest's page is one that a browser would show in quirks mode.
	Quirks LastingField[bool]

	cssURLs  LastingField[js.Map] // what the guest wrote for each real URL
	cssBases LastingField[js.Map] // and the URL of the sheet that it wrote it in
	scratch  js.Global[js.Value]  // see Scratch
)

// window is the css.Window of a guest, for the span of one call.
type window struct {
	Guest
	measured, own bool
	viewport      css.Viewport
	known         *aliases
}

var _ css.Window = &window{}

// mostRemembered bounds the memories of URLs and longhands.
const mostRemembered = 10000

func remember(memory js.Map, key, text string) {
	if memory.Size() >= mostRemembered {
		memory.Delete(memory.Oldest())
	}
	memory.Set(key, text)
}

func (g *window) RememberURL(realURL, written string) {
	remember(cssURLs.Get(g.Guest), realURL, written)
}
func (g *window) RememberBase(realURL, base string) { remember(cssBases.Get(g.Guest), realURL, base) }

// WrittenURL returns what the guest wrote in CSS for a real URL.
func (g Guest) WrittenURL(realURL string) string {
	return cssURLs.Get(g).Get(realURL).Or(realURL).Str()
}

// ComputedURL is WrittenURL, resolved against the sheet that it was written in.
func (g Guest) ComputedURL(realURL string) string {
	written := g.WrittenURL(realURL)
	absolute, _ := Resolve(written, cmp.Or(cssBases.Get(g).Get(realURL).Str(), g.Base()))
	return cmp.Or(absolute, written)
}

func (g *window) Local(ref, base string) (string, bool) {
	if !strings.Contains(ref, "#") {
		return "", false
	}
	url, _ := Resolve(ref, cmp.Or(base, g.Base()))
	page, id, _ := strings.Cut(url, "#")
	return js.Realm.Attempt("decodeURIComponent", id).Or(id).Str(), page == WithoutFragment(g.Location()) && ref[0] != '#'
}

func (g *window) Quirks() bool { return Quirks.Get(g.Guest) }

func (g *window) Viewport() (css.Viewport, bool) {
	if !g.measured {
		if g.measured, g.own = true, !PageViewport.Get(g.Guest); g.own {
			g.viewport = g.Guest.Viewport()
		}
	}
	return g.viewport, g.own
}

func (g *window) names() *aliases {
	if g.known == nil {
		g.known = g.aliases()
	}
	return g.known
}

func (g *window) Fonts() map[string]string      { return g.names().fonts }
func (g *window) Properties() map[string]string { return g.names().properties }
func (g *window) DeclareProperty(name string)   { g.known = nil; g.declare(name) }

func (g *window) DeclareFont(family string) string {
	g.known = nil
	return g.declare(" " + sanitizer.Lower(family))
}

// Scratch returns a declaration block that has some text, and no effect.
func Scratch(declarations string) js.Value {
	style := scratch.Keep(func() js.Value { return Inert().Call("createElement", "span").Get("style") })
	style.Set("cssText", declarations)
	return style
}

func (g *window) Shorten(declarations string) string {
	return Scratch(declarations).Get("cssText").Str()
}

// longhands remembers the browser's answers, which depend on no guest.
var longhands = map[css.Declaration][]css.Declaration{}

func (g *window) Longhands(property, value string) []css.Declaration {
	given := css.Declaration{Property: property, Value: value}
	all, known := longhands[given]
	if known {
		return all
	}
	style := Scratch("")
	style.Call("setProperty", property, value)
	var text strings.Builder
	for _, name := range style.Items() {
		d := css.Declaration{Property: name.Str(), Value: style.Call("getPropertyValue", name).Str()}
		all = append(all, d)
		text.WriteString(d.Property + ":" + d.Value + ";")
	}
	// Some shorthands cannot be written as their longhands: those with var(), and in Chromium a list of backgrounds.
	if len(all) > 1 && style.Get("cssText").Str() != g.Shorten(text.String()) {
		all = []css.Declaration{given}
	}
	if len(longhands) >= mostRemembered/10 {
		clear(longhands)
	}
	if len(value) < 100 {
		longhands[css.Declaration{Property: strings.Clone(property), Value: value}] = all
	}
	return all
}

func (g *window) Rem() float64 {
	fixesLengths.Set(g.Guest, true)
	return Length(Computed(g.Document().Part("html")).Get("fontSize"))
}

// emptyUse matches a use element that may be waiting for a sprite.
const emptyUse = "use:not([*|href])"

// ExpectSprite is part of html.SpriteLoader.
func (g Guest) ExpectSprite() { g.Watch() }
