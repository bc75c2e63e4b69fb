package cssom

import (
	"cmp"
	"slices"
	"strings"

	"domita/sanitizer/css"
	. "domita/tamed/table"
	"domita/vdoc"
	"domita/vtable"
	"domita/vtable/js"
)

// The real form of an @import is a @media rule that holds the imported rules, inside
// one rule for each of its conditions. Their sheet is made, and stands for the innermost.

var (
	importedBy js.Note[js.Value] // the real rule whose sheet or MediaList a made one is
	sheetOf    js.Note[js.Value] // that sheet
	mediaOf    js.Note[js.Value] // and that list
)

func init() {
	Declare(Interface{Name: "CSSImportRule", Made: true, Members: Members{
		"href":         Get(func(c *Call) any { return importOf(c.This).Ref }),
		"supportsText": Get(func(c *Call) any { return js.OrNull(importOf(c.This).Supports) }),
		"media":        Get(func(c *Call) any { return importMedia(c.This) }),
		"styleSheet":   Get(func(c *Call) any { return importedSheet(GuestOf(c), c.This) }),
		"layerName": Get(func(c *Call) any {
			if rule := importOf(c.This); rule.Layered {
				return rule.Layer
			}
			return nil
		}),
	}})
}

func importOf(rule js.Value) css.Import { return css.ParseImport(vdoc.ImportOf(rule)) }

// importAround returns the nearest import that is or holds a real rule.
func importAround(rule js.Value) js.Value {
	if !vdoc.HasImports.Get(rule.Get("parentStyleSheet")) {
		return js.Null
	}
	for !rule.Nullish() && vdoc.ImportOf(rule) == "" {
		rule = rule.Get("parentRule")
	}
	return rule
}

func importedSheet(g vdoc.Guest, rule js.Value) js.Value {
	if !sheetOf.Has(rule) {
		sheet := vtable.Make("CSSStyleSheet", js.Blank())
		url, _ := vdoc.Resolve(importOf(rule).Ref, cmp.Or(vdoc.SheetURL.Get(parentSheet(g, rule)), g.Base()))
		vdoc.SheetURL.Set(sheet, url)
		importedBy.Set(sheet, rule)
		sheetOf.Set(rule, sheet)
	}
	return sheetOf.Get(rule)
}

// innermost returns the real rule that holds the rules of an import.
func innermost(rule js.Value) js.Value {
	for range importOf(rule).Conditions() {
		rule = rule.Get("cssRules").Index(0).Or(rule)
	}
	return rule
}

// holderOf returns the real sheet or rule that has the receiver's rules.
func holderOf(c *Call) js.Value {
	if rule := importedBy.Get(c.This); !rule.Nullish() {
		return innermost(rule)
	}
	return c.This
}

func parentSheet(g vdoc.Guest, rule js.Value) js.Value {
	if around := importAround(rule.Get("parentRule")); !around.Nullish() {
		return importedSheet(g, around)
	}
	return rule.Get("parentStyleSheet").Or(nil)
}

func parentRule(c *Call) any {
	parent := c.This.Get("parentRule")
	if around := importAround(parent); !around.Nullish() && innermost(around).Is(parent) {
		return nil
	}
	return parent
}

func ruleText(c *Call) any {
	if vdoc.ImportOf(c.This) == "" {
		return restored(c)
	}
	rule := importOf(c.This)
	rule.Media = mediaList(rule.Media).Get("mediaText").Str()
	return rule.String()
}

func importMedia(rule js.Value) js.Value {
	if !mediaOf.Has(rule) {
		mediaOf.Set(rule, mediaList(importOf(rule).Media))
		importedBy.Set(mediaOf.Get(rule), rule)
	}
	return mediaOf.Get(rule)
}

// setImportMedia has the rule of such a list imported again. One in an imported sheet keeps the media that it came with.
func setImportMedia(c *Call, text string) {
	c.This.Set("mediaText", text)
	old := importedBy.Get(c.This)
	rule, sheet := importOf(old), old.Get("parentStyleSheet")
	rule.Media = c.This.Get("mediaText").Str()
	if at := slices.IndexFunc(sheet.Get("cssRules").Items(), old.Is); at >= 0 {
		GuestOf(c).Reimport(sheet, at, rule.String())
		importedBy.Set(c.This, sheet.Get("cssRules").Index(at))
		mediaOf.Set(importedBy.Get(c.This), c.This)
	}
}

// requireOrder throws unless a real rule may stand at an index: only statements of layers come before an import.
func requireOrder(c *Call, sheet js.Value, index int, isImport bool, text string) {
	rules := holderOf(c).Get("cssRules")
	if !isImport && !vdoc.HasImports.Get(sheet) || index < 0 || index > rules.Len() {
		return
	}
	fits := index == rules.Len() || vdoc.ImportOf(rules.Index(index)) == "" || strings.HasPrefix(text, "@layer") && strings.HasSuffix(text, ";")
	if isImport {
		fits = (c.This.Is(sheet) || importedBy.Has(c.This)) &&
			!slices.ContainsFunc(rules.Items()[:index], func(rule js.Value) bool { return vdoc.ImportOf(rule) == "" && rule.Get("nameList").Nullish() })
	}
	if !fits {
		js.Throw("HierarchyRequestError", "an @import must come before all other rules of a sheet")
	}
}
