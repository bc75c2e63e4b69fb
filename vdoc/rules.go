package vdoc

import (
	"strings"

	"domita/sanitizer/css"
	"domita/vtable"
	"domita/vtable/js"
)

var (
	// Relational is true once the style of html or body may depend on what is in them.
	Relational PageField[bool]

	importEpoch PageField[int]    // rises when an imported sheet arrives
	features    PageField[js.Map] // each media feature that depends on the box, and how the sheets have decided it

	// HasImports is true of a sheet that may have an @import.
	HasImports js.Note[bool]

	hoists      js.Note[bool]     // whether a sheet may have rules to hoist
	hoistedBy   js.Note[js.Value] // their text, until they change
	importsAsOf js.Note[int]      // the epochs that a sheet is up to date with
	aliasesAsOf js.Note[int]
)

// SanitizerFor returns a sanitizer for rules that go into a sheet.
func (g Guest) SanitizerFor(sheet js.Value) *css.Sanitizer {
	sanitize := g.CSS()
	sanitize.Base, sanitize.Element, sanitize.Constructed = SheetURL.Get(sheet), "style", Constructed.Get(sheet)
	if sanitize.Base != "" && !sanitize.Constructed {
		sanitize.Element = "link"
	}
	return sanitize
}

// Added is to be called once the rules that a sanitizer has vetted are in a sheet.
func (g Guest) Added(sheet js.Value, sanitize *css.Sanitizer, hoisted string) {
	if len(sanitize.Found.Imports) > 0 {
		HasImports.Set(sheet, true)
		for _, rule := range g.Styles().RulesOf(sheet, []string{"CSSMediaRule"}) {
			if ImportOf(rule) != "" {
				vtable.Make("CSSImportRule", rule)
			}
		}
	}
	if hoisted != "" || len(sanitize.Found.Imports) > 0 {
		hoists.Set(sheet, true)
		g.Changing(sheet)
	} else if Shares.Get(g) {
		g.disownLost()
	}
	g.note(sanitize.Found)
}

// Changing is for any other change of a sheet's rules, which can change the fonts, and the style of html and body.
func (g Guest) Changing(sheet js.Value) {
	if hoists.Get(sheet) {
		hoistedBy.Set(sheet, js.Null)
		g.StaleStyles()
	}
	if Shares.Get(g) {
		g.disownLost()
	}
	Unsettle(g.Document(), false)
}

// Hoisting says that a rule of a sheet may have become one to hoist.
func Hoisting(sheet js.Value) { hoists.Set(sheet, true) }

// ImportOf returns the @import whose place a real rule takes, or "".
func ImportOf(rule js.Value) string { return css.ImportOf(rule.Get("media").Get("mediaText").Str()) }

func (g Guest) note(found css.Findings) {
	for _, feature := range found.Features {
		features.Get(g).Set(feature, g.Viewport().Media(feature))
	}
	if found.Containers {
		containersAt.Set(g, "")
		fixesContainers.Set(g, true)
	}
	if found.Context {
		hasContext.Set(g, true)
		g.StaleStyles()
	}
	if found.Relational {
		Relational.Set(g, true)
	}
	if found.Root || !Stale.Get(g) {
		Unsettle(g.Document(), found.Root)
	}
}

// hoistedRules gives the text of a sheet's fonts and properties, all of which have aliases.
func (g Guest) hoistedRules(sheet js.Value) string {
	if !hoists.Get(sheet) || sheet.Get("disabled").Bool() {
		return ""
	} else if !hoistedBy.Has(sheet) {
		var text strings.Builder
		for _, rule := range g.Styles().RulesOf(sheet, []string{"CSSFontFaceRule", "CSSPropertyRule"}) {
			text.WriteString(rule.Get("cssText").Str())
		}
		hoistedBy.Set(sheet, js.Of(text.String()))
	}
	return hoistedBy.Get(sheet).Str()
}

// Fill replaces the rules of a sheet.
func (g Guest) Fill(sheet js.Value, text string) {
	before, sanitize := aliasEpoch.Get(g), g.SanitizerFor(sheet)
	g.Changing(sheet)
	HasImports.Set(sheet, false)
	hoists.Set(sheet, false)
	rules, hoisted, err := sanitize.Sheet(text)
	if err != nil {
		g.Report("limit", "a style sheet was ignored: "+err.Error())
		rules = ""
	}
	sheet.Call("replaceSync", rules)
	// A sheet declares its own names before it uses them, but one import can use those of the next.
	if g.Added(sheet, sanitize, hoisted); !HasImports.Get(sheet) {
		before = aliasEpoch.Get(g)
	}
	importsAsOf.Set(sheet, importEpoch.Get(g))
	aliasesAsOf.Set(sheet, before)
}

// refresh brings a sheet up to date if an import, a font or a registered property has arrived since it was vetted.
func (g Guest) refresh(sheet js.Value) {
	switch {
	case aliasesAsOf.Get(sheet) == aliasEpoch.Get(g) && (!HasImports.Get(sheet) || importsAsOf.Get(sheet) == importEpoch.Get(g)):
	case !HasImports.Get(sheet) && !g.Holds(sheet) && vettedText.Has(sheet) && !g.aliases().mayBeIn(vettedText.Get(sheet).Str()):
		aliasesAsOf.Set(sheet, aliasEpoch.Get(g))
	case g.Holds(sheet) || Constructed.Get(sheet): // it may have rules that are in no text
		g.revise(sheet)
	case !Giver(sheet).Nullish() || sharedAt.Has(sheet):
		g.Fill(sheet, vettedText.Get(sheet).Str())
	}
}

// Reimport puts an @import, vetted anew, in the place of one of a sheet's rules. A guest that holds that rule then holds the new one.
func (g Guest) Reimport(sheet js.Value, index int, text string) {
	sanitize, list := g.SanitizerFor(sheet), sheet.Get("cssRules")
	if rules, hoisted, err := sanitize.Sheet(text); err == nil && !sheet.Attempt("insertRule", rules, index).Nullish() {
		g.Rebind(list.Index(index+1), list.Index(index))
		sheet.Call("deleteRule", index+1)
		g.Added(sheet, sanitize, hoisted)
	}
}

// revise brings an outdated sheet up to date, and keeps its rules.
func (g Guest) revise(sheet js.Value) {
	if HasImports.Get(sheet) && importsAsOf.Get(sheet) != importEpoch.Get(g) {
		for i, rule := range sheet.Get("cssRules").Items() {
			if text := ImportOf(rule); text != "" {
				g.Reimport(sheet, i, text)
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

// everyRule is eachRule for all the guest's sheets.
func (g Guest) everyRule(f func(rule js.Value)) {
	for _, sheet := range g.Styles().Sheets() {
		eachRule(sheet, f)
	}
}
