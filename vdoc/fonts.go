package vdoc

import (
	"strconv"

	"domita/sanitizer"
)

// aliases is a copy of one guest's table of fonts, which every declaration of a
// font or a custom property consults. It can be rebuilt, so Go may keep it.
var aliases struct {
	of       string
	byFamily map[string]string
}

// DeclareFont is part of css.Page.
func (g Guest) DeclareFont(family string) string {
	table, key := Table(g.State(), "fonts"), sanitizer.Lower(family)
	alias := key + "-" + strconv.Itoa(g.Lasting().Get("serial").Int()) + "___"
	if known := g.Fonts(); known[key] == "" {
		table.Call("set", key, alias)
		known[key] = alias
		g.outdate()
	}
	return alias
}

// Fonts is part of css.Page.
func (g Guest) Fonts() map[string]string {
	table := g.State().Get("fonts")
	if table.Nullish() {
		return nil
	}
	if aliases.of != g.Key() {
		byFamily := map[string]string{}
		for _, pair := range table.Spread() {
			byFamily[pair.Index(0).Str()] = pair.Index(1).Str()
		}
		aliases.of, aliases.byFamily = g.Key(), byFamily
	}
	return aliases.byFamily
}

// InsertFonts adds @font-face rules that are in no element's text.
func (g Guest) InsertFonts(rules string) {
	g.State().Keep("insertedFonts", func() any { return []any{} }).Call("push", rules)
	Restyle(g.Document())
}

// Hoist gives the container's page the guest's @font-face rules, which do not
// work in a shadow tree.
func (g Guest) Hoist(rules string) {
	state, page := g.State(), g.Document().Factory()
	if rules == state.Get("hoisted").Str() {
		return
	}
	state.Set("hoisted", rules)
	sheet := state.Keep("fontSheet", func() any { return NewSheet(g.Document()) })
	sheet.Call("replaceSync", rules)
	adopted := page.Get("adoptedStyleSheets")
	if at := adopted.Call("indexOf", sheet).Int(); rules == "" && at >= 0 {
		adopted.Call("splice", at, 1)
	} else if rules != "" && at < 0 {
		adopted.Call("push", sheet)
	}
}
