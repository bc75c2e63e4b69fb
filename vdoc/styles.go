package vdoc

import (
	"strings"

	"domita/sanitizer"
	"domita/sanitizer/css"
	"domita/vtable"
)

// A style or link element is a stand-in, and its rules live in a constructed
// sheet that its virtual document adopts. No road to the element's text can
// then reach the browser's CSS parser unvetted.

// mostURLs bounds the memory of what a guest wrote for real URLs.
const mostURLs = 10000

// RememberURL is part of css.Page.
func (g Guest) RememberURL(realURL, written string) {
	urls := Table(g.Lasting(), "cssURLs")
	if urls.Get("size").Int() >= mostURLs {
		urls.Call("delete", urls.Call("keys").Call("next").Get("value"))
	}
	urls.Call("set", realURL, written)
}

// WrittenURL is part of css.Page.
func (g Guest) WrittenURL(realURL string) string {
	return Table(g.Lasting(), "cssURLs").Call("get", realURL).Or(realURL).Str()
}

// outdate has every sheet vetted again, since a font or an import has arrived.
func (g Guest) outdate() {
	g.State().Set("styleEpoch", g.State().Get("styleEpoch").Int()+1)
	g.Call("staleStyles")
}

// Import is part of css.Page.
func (g Guest) Import(ref, base string) (text, url string, ok bool) {
	if base == "" {
		base = g.Base()
	}
	url, _ = Resolve(ref, base)
	fetched := g.sheetText(url, true)
	return fetched.Str(), url, fetched.Kind() == vtable.String
}

// sheetText returns the text at a URL: undefined until it arrives, null if it failed.
func (g Guest) sheetText(url string, imported bool) vtable.Value {
	texts := Table(g.State(), "sheetTexts")
	if !texts.Call("has", url).Bool() {
		texts.Call("set", url, vtable.Undefined)
		g.Now.Later(g.Get("loader"), "style", url, g.Now.Callback("styles.arrived", vtable.Undefined, url))
	}
	if imported {
		Table(g.State(), "imported").Call("set", url, true)
	}
	return texts.Call("get", url)
}

// SheetArrived stores the text of a fetched sheet, or null, and applies it.
func (g Guest) SheetArrived(url, text vtable.Value) {
	Table(g.State(), "sheetTexts").Call("set", url, text)
	if Table(g.State(), "imported").Call("has", url).Bool() {
		g.outdate()
	}
	g.Call("staleStyles")
	g.Now.Later(g.Value, "flushStyles")
}

// Restyle has a document's sheets brought up to date before the next layout.
// The document's owner does it, under its own policy.
func Restyle(d Document) {
	if owner := d.Note("owner"); owner.Get("alive").Bool() {
		Table(owner.Get("state"), "styled").Call("set", d.Value, true)
		owner.Call("staleStyles")
	}
}

// ApplyStyles brings the sheets of the guest's documents up to date.
func (g Guest) ApplyStyles() {
	observer, styled := g.Get("styleObserver"), Table(g.State(), "styled")
	observer.Call("disconnect")
	fonts := []string{g.State().Get("insertedFonts").Or([]any{}).Call("join", "").Str()}
	for _, root := range styled.Call("keys").Spread() {
		d := Document{root}
		sheets := []any{baseSheet(d)}
		elements := d.Call("querySelectorAll", StandInSelector("style", "link")).Items()
		var watched vtable.Value
		for _, element := range elements {
			if parent := element.Get("parentNode"); !parent.Is(watched) {
				for watched = parent; !parent.Nullish(); parent = parent.Get("parentNode") {
					observer.Call("observe", parent, vtable.Fields{"childList": true})
				}
			}
			observer.Call("observe", element, vtable.Fields{"childList": true, "characterData": true, "subtree": true})
			if sheet := g.sheetOf(d, g.Element(element)); !sheet.Nullish() {
				sheets, fonts = append(sheets, sheet), append(fonts, element.Note("fonts").Str())
			}
		}
		if d.Set("adoptedStyleSheets", sheets); len(elements) == 0 {
			styled.Call("delete", root)
		}
	}
	g.Hoist(strings.Join(fonts, ""))
	if g.Get("stylesDirty").Bool() {
		g.Now.Later(g.Value, "flushStyles")
	}
}

// source returns the text and URL of the sheet that an element gives, if any.
func (g Guest) source(e Element) (text vtable.Value, url string) {
	if kind := sanitizer.Lower(e.Attr("type").Str()); kind != "" && kind != "text/css" {
		return vtable.Undefined, ""
	} else if e.Rule.Name == "style" {
		return e.Get("textContent"), ""
	}
	rel, href := " "+sanitizer.Lower(e.Attr("rel").Str())+" ", e.Attr("href").Str()
	url, _ = Resolve(href, g.Base())
	switch {
	case href == "" || e.HasAttr("disabled") || strings.Contains(rel, " alternate "):
	case strings.Contains(rel, " stylesheet "):
		return g.sheetText(url, false), url
	case strings.Contains(rel, "preload "):
		return vtable.False, url // nothing is fetched, but loaders wait for the event
	}
	return vtable.Undefined, ""
}

func (g Guest) sheetOf(d Document, e Element) vtable.Value {
	text, url := g.source(e)
	notes, epoch := e.Notes(), g.State().Get("styleEpoch").Int()
	if url != "" && text != vtable.Undefined && notes.Get("announced").Str() != url {
		notes.Set("announced", url)
		event := "load"
		if text == vtable.Null {
			event = "error"
		}
		vtable.Realm().Call("queueMicrotask", g.Now.Callback("event.fire", e.Value, event))
	}
	if text.Kind() != vtable.String {
		notes.Set("sheet", nil)
		return vtable.Null
	}
	sheet := notes.Keep("sheet", func() any {
		notes.Set("text", nil)
		return NewSheet(d)
	})
	// A sheet with no text is filled by insertRule, whose work must stay.
	if !text.Is(notes.Get("text")) || notes.Get("epoch").Int() != epoch && text.Len() > 0 {
		sanitize := g.CSS()
		sanitize.Base, sanitize.Element = url, e.Rule.Name
		rules, fonts, err := sanitize.Sheet(text.Str())
		if err != nil {
			g.Report("limit", "a style sheet was ignored: "+err.Error())
			rules, fonts = "", ""
		}
		sheet.Call("replaceSync", rules)
		sheet.Notes().Set("owner", e.Value)
		sheet.Notes().Set("url", url)
		notes.Set("text", text)
		notes.Set("epoch", epoch)
		notes.Set("fonts", fonts)
	}
	if media := e.Attr("media").Str(); media != notes.Get("media").Str() {
		sheet.Get("media").Set("mediaText", media)
		notes.Set("media", media)
	}
	return sheet
}

// DropStyles takes the guest's sheets out of the page. The browser's caches can
// keep a sheet for a while, and must not keep the guest with it.
func (g Guest) DropStyles() {
	g.Hoist("")
	for _, root := range Table(g.State(), "styled").Call("keys").Spread() {
		for _, sheet := range root.Get("adoptedStyleSheets").Items() {
			sheet.Notes().Set("owner", nil)
		}
		root.Set("adoptedStyleSheets", []any{})
	}
}

var _ css.Page = Guest{}
