package vdoc

import (
	"strings"

	"domita/sanitizer"
	"domita/vtable/js"
	"domita/vtable/seam"
)

// A style or link element is a stand-in, and its rules live in a constructed
// sheet that its virtual document adopts. No road to the element's text can
// then reach the browser's CSS parser unvetted.

var (
	// Sheet is the constructed sheet of a style or link element, while it has one.
	Sheet js.Note[js.Value]
	// SheetOwner is that element.
	SheetOwner js.Note[js.Value]
	// SheetURL is where the sheet came from.
	SheetURL js.Note[string]

	vettedText  js.Note[js.Value] // what an element's sheet was last made from
	vettedMedia js.Note[string]   // and the media attribute that it has
	announced   js.Note[string]   // the URL for which a link has fired load or error

	sheetTexts PageField[js.Map] // see sheetText
	imported   PageField[js.Map] // the URLs that some sheet imports
	styled     PageField[js.Map] // the guest's documents that have sheets
)

func init() {
	seam.ServeApplyStyles(Guest.applyStyles)
	seam.ServeSheetArrived(Guest.sheetArrived)
}

// Import is part of css.Page.
func (g *window) Import(ref, base string) (text, url string, ok bool) {
	if base == "" {
		base = g.Base()
	}
	url, _ = Resolve(ref, base)
	fetched := g.sheetText(url, true)
	return fetched.Str(), url, fetched.Kind() == js.KindString
}

// sheetText returns the text at a URL: undefined until it arrives, null if it failed.
func (g Guest) sheetText(url string, isImport bool) js.Value {
	texts := sheetTexts.Get(g)
	if !texts.Has(url) {
		texts.Set(url, js.Undefined)
		g.Loader().LaterStyle(url, g.Callback().SheetArrived(url))
	}
	if isImport {
		imported.Get(g).Set(url, true)
	}
	return texts.Get(url)
}

// sheetArrived stores the text of a fetched sheet, or null, and applies it.
func (g Guest) sheetArrived(url string, text js.Value) {
	sheetTexts.Get(g).Set(url, text)
	if imported.Get(g).Has(url) {
		importEpoch.Set(g, importEpoch.Get(g)+1)
	}
	g.StaleStyles()
	g.LaterFlushStyles()
}

// Restyle has a document's sheets brought up to date before the next layout.
// The document's owner does it, under its own policy.
func Restyle(d Document) {
	if owner := (Guest{seam.Guest(ownerOf.Get(d.Value))}); owner.Alive() {
		styled.Get(owner).Set(d.Value, true)
		owner.StaleStyles()
	}
}

// applyStyles brings the sheets of the guest's documents up to date.
func (g Guest) applyStyles() {
	observer := g.StyleObserver()
	observer.Call("disconnect")
	var hoisted []string
	for _, root := range styled.Get(g).Keys() {
		d := Document{root}
		sheets := []any{baseSheet(d)}
		elements := d.Call("querySelectorAll", StandInSelector("style", "link")).Items()
		var watched js.Value
		for _, element := range elements {
			if parent := element.Get("parentNode"); !parent.Is(watched) {
				for watched = parent; !parent.Nullish(); parent = parent.Get("parentNode") {
					observer.Call("observe", parent, js.Fields{"childList": true})
				}
			}
			observer.Call("observe", element, js.Fields{"childList": true, "characterData": true, "subtree": true})
			if sheet := g.sheetOf(d, g.Element(element)); !sheet.Nullish() {
				sheets, hoisted = append(sheets, sheet), append(hoisted, hoistedRules(sheet))
			}
		}
		if d.Set("adoptedStyleSheets", sheets); len(elements) == 0 {
			styled.Get(g).Delete(root)
		}
		Unsettle(d, false)
	}
	g.hoist(registered.Get(g) + strings.Join(hoisted, ""))
	g.reviseElements()
	if g.StylesDirty() {
		g.LaterFlushStyles()
	}
}

// source returns the text and URL of the sheet that an element gives, if any.
func (g Guest) source(e Element) (text js.Value, url string) {
	if kind := sanitizer.Lower(e.Attr("type").Str()); kind != "" && kind != "text/css" {
		return js.Undefined, ""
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
		return js.False, url // nothing is fetched, but loaders wait for the event
	}
	return js.Undefined, ""
}

func (g Guest) sheetOf(d Document, e Element) js.Value {
	text, url := g.source(e)
	if url != "" && text != js.Undefined && announced.Get(e.Value) != url {
		announced.Set(e.Value, url)
		event := "load"
		if text == js.Null {
			event = "error"
		}
		js.Realm.Call("queueMicrotask", g.Callback().FireEvent(e.Value, event))
	}
	if text.Kind() != js.KindString {
		Sheet.Set(e.Value, js.Null)
		return js.Null
	}
	sheet := Sheet.Keep(e.Value, func() js.Value {
		vettedText.Set(e.Value, js.Null)
		return NewSheet(d)
	})
	// A sheet that the guest holds may have rules that are in no text, so it is revised in place.
	if !text.Is(vettedText.Get(e.Value)) || g.outdated(sheet) && !g.Holds(sheet) {
		SheetOwner.Set(sheet, e.Value)
		SheetURL.Set(sheet, url)
		vettedText.Set(e.Value, text)
		g.fill(sheet, text.Str())
	} else if g.outdated(sheet) {
		g.revise(sheet)
	}
	if media := e.Attr("media").Str(); media != vettedMedia.Get(e.Value) {
		g.SetMedia(sheet.Get("media"), media)
		vettedMedia.Set(e.Value, media)
	}
	return sheet
}

// DropStyles takes the guest's sheets out of the page. The browser's caches can
// keep a sheet for a while, and must not keep the guest with it.
func (g Guest) DropStyles() {
	g.hoist("")
	for _, root := range styled.Get(g).Keys() {
		for _, sheet := range root.Get("adoptedStyleSheets").Items() {
			SheetOwner.Set(sheet, js.Null)
		}
		root.Set("adoptedStyleSheets", []any{})
	}
}
