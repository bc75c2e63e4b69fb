package vdoc

import (
	"strconv"

	"domita/sanitizer"
	"domita/vtable/js"
)

var (
	fontAliases   PageField[js.Map]   // maps each family that the guest has declared to its page-wide name
	insertedFonts PageField[js.Value] // a list of the rules that InsertFonts has been given
	hoisted       PageField[string]   // the rules that the container's page has now
	fontSheet     PageField[js.Value] // the sheet that holds them
)

// aliases is a copy of one guest's table of fonts, which every declaration of a
// font or a custom property consults. It can be rebuilt, so Go may keep it.
var aliases struct {
	of       int
	byFamily map[string]string
}

// DeclareFont is part of css.Page.
func (g Guest) DeclareFont(family string) string {
	key := sanitizer.Lower(family)
	alias := key + "-" + strconv.Itoa(Serial.Get(g)) + "___"
	if known := g.Fonts(); known[key] == "" {
		fontAliases.Get(g).Set(key, alias)
		known[key] = alias
		g.outdate()
	}
	return alias
}

// Fonts is part of css.Page.
func (g Guest) Fonts() map[string]string {
	if aliases.of != g.Key() {
		byFamily := map[string]string{}
		for _, pair := range fontAliases.Get(g).Handle().Spread() {
			byFamily[pair.Index(0).Str()] = pair.Index(1).Str()
		}
		aliases.of, aliases.byFamily = g.Key(), byFamily
	}
	return aliases.byFamily
}

// InsertFonts adds @font-face rules that are in no element's text.
func (g Guest) InsertFonts(rules string) {
	insertedFonts.Keep(g, func() js.Value { return js.List() }).Call("push", rules)
	Restyle(g.Document())
}

// Hoist gives the container's page the guest's @font-face rules, which do not
// work in a shadow tree.
func (g Guest) Hoist(rules string) {
	page := g.Document().Factory()
	if rules == hoisted.Get(g) {
		return
	}
	hoisted.Set(g, rules)
	sheet := fontSheet.Keep(g, func() js.Value { return NewSheet(g.Document()) })
	sheet.Call("replaceSync", rules)
	adopted := page.Get("adoptedStyleSheets")
	if at := adopted.Call("indexOf", sheet).Int(); rules == "" && at >= 0 {
		adopted.Call("splice", at, 1)
	} else if rules != "" && at < 0 {
		adopted.Call("push", sheet)
	}
}
