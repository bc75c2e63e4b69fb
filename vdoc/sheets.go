package vdoc

import (
	"slices"
	"strings"

	"domita/sanitizer"
	"domita/vtable/js"
	"domita/vtable/seam"
)

var (
	// Sheet is the sheet of a style or link element, while it has one.
	Sheet js.Note[js.Value]
	// SheetOwner is the element that a sheet was made for, unless many share it.
	SheetOwner js.Note[js.Value]
	// SheetURL is where the sheet came from, or the base of one that is Constructed.
	SheetURL js.Note[string]
	// Constructed is true of a sheet that a guest has made itself.
	Constructed js.Note[bool]

	makerOf     js.Note[int]      // the key of the guest whose policy has vetted a sheet
	vettedText  js.Note[js.Value] // what an element's sheet was made from
	vettedMedia js.Note[string]   // and the media attribute that it has
	sharedAt    js.Note[string]   // the base URL of a sheet that elements share
	announced   js.Note[string]   // the URL for which a link has fired load or error, and anything on the sheet of a style that has

	sheetTexts PageField[js.Map] // see sheetText
	imported   PageField[js.Map] // the URLs that some sheet imports
	waiting    PageField[js.Map] // the roots in which an element waits for a text
	byText     PageField[js.Map] // the sheets that elements share
)

func init() { seam.ServeSheetArrived(Guest.sheetArrived) }

// Import is part of css.Page.
func (g *window) Import(ref, base string) (text, url string, ok bool) {
	if base == "" {
		base = g.Base()
	}
	url, _ = Resolve(ref, base)
	g.inheritEncoding(url, base)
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
	for _, root := range waiting.Get(g).Keys() {
		g.Styles().Stale(root)
	}
	waiting.Set(g, js.Map(js.Null))
	g.StaleStyles()
	g.LaterFlushStyles()
}

// source returns the text and URL of the sheet that an element gives, if any.
func (g Guest) source(e Element) (text js.Value, url string) {
	if kind := sanitizer.Lower(e.Attr("type").Str()); kind != "" && kind != "text/css" {
		return js.Undefined, ""
	} else if e.Rule.Name == "style" {
		return e.Get("textContent"), ""
	}
	rel, href := " "+sanitizer.Lower(e.Attr("rel").Str())+" ", e.Attr("href").Str()
	url, _ = g.Resolve(href)
	switch {
	case href == "" || e.HasAttr("disabled") || strings.Contains(rel, " alternate "):
	case strings.Contains(rel, " stylesheet "):
		return g.sheetText(url, false), url
	case strings.Contains(rel, "preload "):
		return js.False, url // nothing is fetched, but loaders wait for the event
	}
	return js.Undefined, ""
}

// MakeSheet makes an empty sheet for the guest's rules.
func (g Guest) MakeSheet(url string) js.Value {
	sheet := NewSheet(g.Document())
	makerOf.Set(sheet, g.Key())
	SheetURL.Set(sheet, url)
	aliasesAsOf.Set(sheet, aliasEpoch.Get(g))
	g.Styles().AddSheet(sheet)
	return sheet
}

func (g Guest) made(sheet js.Value) bool { return makerOf.Get(sheet) == g.Key() }

// Giver returns the element whose Sheet a sheet still is, or null.
func Giver(sheet js.Value) js.Value {
	if element := SheetOwner.Get(sheet); Sheet.Get(element).Is(sheet) {
		return element
	}
	return js.Null
}

// giveSheet brings an element's Sheet up to date, and reports whether it has one.
func (g Guest) giveSheet(root js.Value, e Element, mayShare bool) bool {
	text, url := g.source(e)
	defer g.announce(root, e.Value, text, url)
	if text.Kind() != js.KindString {
		Sheet.Set(e.Value, js.Null)
		return false
	}
	sheet, media := Sheet.Get(e.Value), e.Attr("media").Str()
	mayShare = mayShare && media == ""
	if !text.Is(vettedText.Get(sheet)) || !g.made(sheet) || url != SheetURL.Get(sheet) || sharedAt.Has(sheet) && !mayShare {
		if mayShare {
			sheet = g.sharedSheet(text, url)
		} else {
			sheet = g.sheetFrom(text, url)
			SheetOwner.Set(sheet, e.Value)
		}
		Sheet.Set(e.Value, sheet)
	}
	if media != vettedMedia.Get(sheet) {
		g.SetMedia(sheet.Get("media"), media)
		vettedMedia.Set(sheet, media)
	}
	return true
}

// announce fires load or error at a link, and load at a style of a document, once what it imports has arrived too.
func (g Guest) announce(root, element, text js.Value, url string) {
	sheet, event := Sheet.Get(element), "load"
	if url == "" && (!IsVirtual(root) || sheet.Nullish() || announced.Has(sheet)) || url != "" && announced.Get(element) == url {
		return
	}
	pending := text == js.Undefined
	if HasImports.Get(sheet) {
		g.refresh(sheet)
		pending = slices.ContainsFunc(imported.Get(g).Keys(), func(url js.Value) bool { return sheetTexts.Get(g).Get(url) == js.Undefined })
	}
	if text == js.Null {
		event = "error"
	}
	switch {
	case pending:
		waiting.Get(g).Set(root, true)
	case url == "":
		announced.Set(sheet, event)
		js.Page.Call("setTimeout", g.Callback().FireEvent(element, event))
	default:
		announced.Set(element, url)
		js.Realm.Call("queueMicrotask", g.Callback().FireEvent(element, event))
	}
}

func (g Guest) sheetFrom(text js.Value, url string) js.Value {
	sheet := g.MakeSheet(url)
	vettedText.Set(sheet, text)
	g.Fill(sheet, text.Str())
	return sheet
}

const mostShared = 1000

// sharedSheet gives one sheet for all shadow trees that have the same text. No guest ever holds it.
func (g Guest) sharedSheet(text js.Value, url string) js.Value {
	known, base := byText.Get(g), g.Base()
	sheet := known.Get(text)
	if sheet.Nullish() || SheetURL.Get(sheet) != url || sharedAt.Get(sheet) != base {
		if known.Size() >= mostShared {
			known.Delete(known.Oldest())
		}
		sheet = g.sheetFrom(text, url)
		sharedAt.Set(sheet, base)
		known.Set(text, sheet)
	}
	return sheet
}

// SheetOf gives an element's sheet, or null, for a guest to hold. From then on it is the element's alone.
func SheetOf(element js.Value) js.Value {
	d, inside := Containing(element)
	if !inside {
		return js.Null
	} else if owner := d.owner(); sharedAt.Has(Sheet.Get(element)) {
		if !owner.Alive() {
			return js.Null
		}
		root := element.Call("getRootNode")
		owner.giveSheet(root, owner.Element(element), false)
		owner.adopt(root)
	}
	return Sheet.Get(element).Or(nil)
}
