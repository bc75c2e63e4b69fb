package vdoc

import (
	"slices"
	"strings"

	"domita/sanitizer"
	"domita/sanitizer/css"
	"domita/vtable/js"
	"domita/vtable/seam"
)

// A style or link element is a stand-in, and its rules live in a constructed
// sheet that its shadow root adopts. No road to the element's text can
// then reach the browser's CSS parser unvetted.

var (
	elementsOf js.Note[js.Value] // the elements that give a root its sheets
	adoptedBy  js.Note[js.Value] // the sheets that a guest has had it adopt

	hasContext PageField[bool] // whether some selector has :host-context()
	sheetsAsOf PageField[int]  // the sum of the epochs that all sheets are up to date with
)

func init() {
	seam.ServeApplyStyles(Guest.applyStyles)
	OnShadow = append(OnShadow, Guest.adopt)
}

// Restyle has a document's sheets brought up to date before the next layout.
func Restyle(d Document) { RestyleRoot(d, d.Value) }

// RestyleRoot is Restyle for one of the shadow roots in a document. The document's owner does it, under its own policy.
func RestyleRoot(d Document, root js.Value) {
	if owner := d.owner(); owner.Alive() {
		owner.Styles().Stale(root)
	}
}

// restyleShadow is for a root whose host has entered a document. It has no sheets if it has been in another, and its context is new.
func restyleShadow(root js.Value) {
	if root.Nullish() {
		return
	}
	if d, inside := Containing(root); inside && root.Get("adoptedStyleSheets").Len() == 0 {
		RestyleRoot(d, root)
	} else if inside && hasContext.Get(d.owner()) {
		d.owner().StaleStyles()
	}
}

// applyStyles brings the guest's sheets up to date, and the lists of the roots that have changed.
func (g Guest) applyStyles() {
	for _, root := range g.Styles().TakeStale() {
		if d, inside := Containing(root); inside && !g.owns(d) {
			RestyleRoot(d, root)
		} else if inside || elementsOf.Has(root) {
			g.collect(root)
		}
	}
	if epoch := aliasEpoch.Get(g) + importEpoch.Get(g); epoch != sheetsAsOf.Get(g) {
		sheetsAsOf.Set(g, epoch)
		for _, sheet := range g.Styles().Sheets() {
			g.refresh(sheet)
		}
		Unsettle(g.Document(), false)
	}
	if hasContext.Get(g) {
		g.MarkContext()
	}
	g.hoistAll()
	g.reviseElements()
	if g.StylesDirty() {
		g.LaterFlushStyles()
	}
}

func (d Document) owner() Guest { return Guest{seam.Guest(ownerOf.Get(d.Value))} }

func (g Guest) owns(d Document) bool { return ownerOf.Get(d.Value).Is(g.Handle()) }

// collect finds the style and link elements of a root, and watches for their changes and their removal.
func (g Guest) collect(root js.Value) {
	observer, virtual := g.StyleObserver(), IsVirtual(root)
	var watched js.Value
	var giving []js.Value
	for _, element := range root.Call("querySelectorAll", StandInSelector("style", "link")).Items() {
		if parent := element.Get("parentNode"); !parent.Is(watched) {
			for watched = parent; !parent.Nullish(); parent = parent.Get("parentNode") {
				observer.Call("observe", parent, js.Fields{"childList": true})
			}
		}
		observer.Call("observe", element, js.Fields{"childList": true, "characterData": true, "subtree": true})
		if g.giveSheet(root, g.Element(element), !virtual) {
			giving = append(giving, element)
		}
	}
	for _, element := range elementsOf.Get(root).Items() {
		if _, inside := Containing(element); !inside {
			Sheet.Set(element, js.Null)
		}
	}
	elementsOf.Set(root, js.Of(giving))
	g.adopt(root)
}

// SheetElements lists the elements that give a root its sheets.
func SheetElements(root js.Value) js.Value {
	if _, inside := Containing(root); inside {
		return elementsOf.Get(root)
	}
	return js.Undefined
}

// sheetsOf lists the guest's sheets that a root has, in the order of the cascade.
func (g Guest) sheetsOf(root js.Value) []js.Value {
	sheets := elementsOf.Get(root).Items()
	for i, element := range sheets {
		sheets[i] = Sheet.Get(element)
	}
	if mayHaveSheets() {
		sheets = append(sheets, adoptedBy.Get(root).Items()...)
	}
	return slices.DeleteFunc(sheets, js.Value.Nullish)
}

// mayHaveSheets is false if the whitelist denies style, for which a constructed sheet would stand in.
func mayHaveSheets() bool { return Schema.Element("style").Fate == sanitizer.Emulated }

// adopt gives a real root its sheets. One in a document that has no window can have none.
func (g Guest) adopt(root js.Value) {
	d := g.Document()
	if g.Styles().AddRoot(root); root.Get("ownerDocument").Is(d.Factory()) {
		root.Set("adoptedStyleSheets", append([]js.Value{baseSheet(d)}, g.sheetsOf(root)...))
	}
	if IsVirtual(root) {
		documents.Get(g).Set(root, true)
		Unsettle(Document{root}, false)
	} else if hasContext.Get(g) {
		g.StaleStyles()
	}
}

// Adopted is adoptedStyleSheets. Another guest's sheets are not among them.
func (g Guest) Adopted(root js.Value) []js.Value {
	return slices.DeleteFunc(adoptedBy.Get(root).Items(), func(sheet js.Value) bool { return !g.made(sheet) })
}

// Adopt sets them. A guest's sheets serve no document of another, which could never take them away.
func (g Guest) Adopt(root, sheets js.Value) {
	d := g.Owner(root)
	for _, sheet := range sheets.Items() {
		if !Constructed.Get(sheet) || !g.owns(d) {
			js.Throw("NotAllowedError", "only a constructed sheet can be adopted, and only in the document that it was made for")
		}
	}
	if !g.owns(d) {
		return
	} else if sheets.Len() > 0 && !mayHaveSheets() {
		g.Report("element", "an adopted style sheet has no effect: the whitelist denies <style>")
	}
	adoptedBy.Set(root, sheets)
	if g.adopt(root); IsVirtual(root) {
		g.StaleStyles()
	}
}

// disownLost takes the guest's sheets out of the roots that it can no longer reach.
func (g Guest) disownLost() {
	for _, root := range g.Styles().Roots() {
		if len(g.Adopted(root)) > 0 && !g.Reaches(root) {
			adoptedBy.Set(root, js.Null)
			g.adopt(root)
		}
	}
}

// MarkContext lets :host-context() see what is around each host now.
func (g Guest) MarkContext() { g.Styles().MarkHosts(css.ContextMarker, sanitizer.DocClass) }

// documents has as its keys the guest's virtual documents that have sheets.
var documents PageField[js.Map]

// hoistAll hoists the fonts and properties of those. A browser ignores them in any other shadow tree.
func (g Guest) hoistAll() {
	var rules strings.Builder
	for _, root := range documents.Get(g).Keys() {
		sheets := g.sheetsOf(root)
		for _, sheet := range sheets {
			rules.WriteString(g.hoistedRules(sheet))
		}
		if len(sheets) == 0 {
			documents.Get(g).Delete(root)
		}
	}
	g.hoist(rules.String() + registered.Get(g))
}

// DropStyles takes the guest's sheets out of the page. The browser's caches can
// keep a sheet for a while, and must not keep the guest with it.
func (g Guest) DropStyles() {
	g.hoist("")
	for _, sheet := range g.Styles().Sheets() {
		if SheetOwner.Set(sheet, js.Null); Constructed.Get(sheet) {
			sheet.Call("replaceSync", "") // a root that another guest has taken may still have it
		}
	}
	for _, root := range append(documents.Get(g).Keys(), g.Root()) {
		root.Set("adoptedStyleSheets", []any{})
		elementsOf.Set(root, js.Null)
		adoptedBy.Set(root, js.Null)
	}
}
