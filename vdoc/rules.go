package vdoc

import (
	"strings"

	"domita/sanitizer/css"
	"domita/vtable/js"
)

var (
	// Relational is true once the style of html or body may depend on what is in them.
	Relational PageField[bool]

	importEpoch PageField[int]    // rises when an imported sheet arrives
	features    PageField[js.Map] // each media feature that depends on the box, and how the sheets have decided it

	hoistedBy   js.Note[js.Map] // the rules that a sheet hoists: under each @import, and its own under ""
	hasImports  js.Note[bool]
	importsAsOf js.Note[int] // the epochs that a sheet is up to date with
	aliasesAsOf js.Note[int]
)

// SanitizerFor returns a sanitizer for rules that go into a sheet.
func (g Guest) SanitizerFor(sheet js.Value) *css.Sanitizer {
	sanitize := g.CSS()
	if sanitize.Base, sanitize.Element = SheetURL.Get(sheet), "style"; sanitize.Base != "" {
		sanitize.Element = "link"
	}
	return sanitize
}

// VetRules vets rules for a sheet. The function that it returns is to be called once they are in it.
func (g Guest) VetRules(sheet js.Value, text string) (rules string, added func(), err error) {
	sanitize := g.SanitizerFor(sheet)
	rules, hoisted, err := sanitize.Sheet(text)
	return rules, func() {
		if hoisted != "" {
			hoistedBy.Get(sheet).Set("", hoistedBy.Get(sheet).Get("").Str()+hoisted)
		}
		for rule, hoisted := range sanitize.Found.Imports {
			hasImports.Set(sheet, true)
			hoistedBy.Get(sheet).Set(rule, hoisted)
		}
		if hoisted != "" || len(sanitize.Found.Imports) > 0 {
			g.StaleStyles()
		}
		g.note(sanitize.Found)
	}, err
}

func (g Guest) note(found css.Findings) {
	for _, feature := range found.Features {
		features.Get(g).Set(feature, g.Viewport().Media(feature))
	}
	if found.Containers {
		containersAt.Set(g, "")
		fixesContainers.Set(g, true)
	}
	if found.Relational {
		Relational.Set(g, true)
	}
	if found.Root || !Stale.Get(g) {
		Unsettle(g.Document(), found.Root)
	}
}

func hoistedRules(sheet js.Value) string {
	if !hoistedBy.Has(sheet) {
		return ""
	}
	var imports strings.Builder
	for _, rule := range hoistedBy.Get(sheet).Keys() {
		if rule.Len() > 0 {
			imports.WriteString(hoistedBy.Get(sheet).Get(rule).Str())
		}
	}
	return imports.String() + hoistedBy.Get(sheet).Get("").Str()
}

// fill replaces the rules of a sheet.
func (g Guest) fill(sheet js.Value, text string) {
	before := aliasEpoch.Get(g)
	hasImports.Set(sheet, false)
	hoistedBy.Set(sheet, js.Map(js.Null))
	rules, added, err := g.VetRules(sheet, text)
	if err != nil {
		g.Report("limit", "a style sheet was ignored: "+err.Error())
		rules, added = "", func() {}
	}
	sheet.Call("replaceSync", rules)
	// A sheet declares its own names before it uses them, but one import can use those of the next.
	if added(); !hasImports.Get(sheet) {
		before = aliasEpoch.Get(g)
	}
	importsAsOf.Set(sheet, importEpoch.Get(g))
	aliasesAsOf.Set(sheet, before)
}

// outdated reports whether an import, a font or a registered property has arrived since a sheet was vetted.
func (g Guest) outdated(sheet js.Value) bool {
	return aliasesAsOf.Get(sheet) != aliasEpoch.Get(g) || hasImports.Get(sheet) && importsAsOf.Get(sheet) != importEpoch.Get(g)
}

// revise brings an outdated sheet up to date, and keeps its rules.
func (g Guest) revise(sheet js.Value) {
	if hasImports.Get(sheet) && importsAsOf.Get(sheet) != importEpoch.Get(g) {
		for i, rule := range sheet.Get("cssRules").Items() {
			if text := css.ImportOf(rule.Get("media").Get("mediaText").Str()); text != "" {
				if rules, added, err := g.VetRules(sheet, text); err == nil && !sheet.Attempt("insertRule", rules, i).Nullish() {
					sheet.Call("deleteRule", i+1)
					added()
				}
			}
		}
	}
	importsAsOf.Set(sheet, importEpoch.Get(g))
	if aliasesAsOf.Get(sheet) != aliasEpoch.Get(g) {
		aliasesAsOf.Set(sheet, aliasEpoch.Get(g))
		sanitize := g.CSS()
		eachRule(sheet, func(rule js.Value) { reviseStyle(sanitize, rule.Get("style")) })
	}
}

// eachRule calls f with a sheet or rule, and with every rule in it.
func eachRule(holder js.Value, f func(rule js.Value)) {
	f(holder)
	for _, rule := range holder.Get("cssRules").Items() {
		eachRule(rule, f)
	}
}

// SetMedia gives a real MediaList what a guest has written.
func (g Guest) SetMedia(list js.Value, text string) {
	sanitize := g.CSS()
	list.Set("mediaText", sanitize.Media(text))
	g.note(sanitize.Found)
}

// decideMedia decides every media query again, if the viewport's size has changed any.
func (g Guest) decideMedia() {
	v, known, changed := g.Viewport(), features.Get(g), false
	for _, feature := range known.Keys() {
		if decided := v.Media(feature.Str()); decided != known.Get(feature).Str() {
			known.Set(feature, decided)
			changed = true
		}
	}
	if changed {
		g.everyRule(func(rule js.Value) {
			list := rule.Get("media")
			if text := list.Get("mediaText").Str(); css.DependsOnBox(text) && v.Media(text) != text {
				list.Set("mediaText", v.Media(text))
			}
		})
	}
}

// everyRule is eachRule for all the sheets of the guest's documents.
func (g Guest) everyRule(f func(rule js.Value)) {
	for _, root := range styled.Get(g).Keys() {
		for _, sheet := range root.Get("adoptedStyleSheets").Items() {
			eachRule(sheet, f)
		}
	}
}
