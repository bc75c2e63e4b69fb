package tamed

import (
	"slices"
	"strings"

	"domita/sanitizer"
	"domita/vdoc"
	"domita/vtable"
)

// A guest's cookies live in memory until it is disposed, and no request carries them.
const (
	mostCookies   = 180
	longestCookie = 4096
)

func cookies(c *call) any {
	var pairs []string
	for _, pair := range vdoc.Table(guestOf(c).Lasting(), "cookies").Call("values").Spread() {
		pairs = append(pairs, pair.Str())
	}
	return strings.Join(pairs, "; ")
}

func setCookie(c *call) any {
	jar := vdoc.Table(guestOf(c).Lasting(), "cookies")
	parts := strings.Split(c.Str(0), ";")
	name, _, _ := strings.Cut(strings.TrimSpace(parts[0]), "=")
	date := vtable.Realm().Get("Date")
	expired := slices.ContainsFunc(parts[1:], func(part string) bool {
		key, text, _ := strings.Cut(strings.TrimSpace(part), "=")
		return sanitizer.Lower(key) == "max-age" && (text == "0" || strings.HasPrefix(text, "-")) ||
			sanitizer.Lower(key) == "expires" && date.Call("parse", text).Float() <= date.Call("now").Float()
	})
	if expired {
		jar.Call("delete", name)
	} else if len(parts[0]) <= longestCookie && (jar.Get("size").Int() < mostCookies || jar.Call("has", name).Bool()) {
		jar.Call("set", name, strings.TrimSpace(parts[0]))
	}
	return nil
}
