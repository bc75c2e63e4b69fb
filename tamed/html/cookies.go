package html

import (
	"slices"
	"strings"

	"domita/sanitizer"
	. "domita/tamed/table"
	"domita/vdoc"
	"domita/vtable/js"
)

// A guest's cookies live in memory until it is disposed, and no request carries them.
const (
	mostCookies   = 180
	longestCookie = 4096
)

func cookies(c *Call) any {
	var pairs []string
	for _, pair := range vdoc.Cookies.Get(GuestOf(c)).Handle().Call("values").Spread() {
		pairs = append(pairs, pair.Str())
	}
	return strings.Join(pairs, "; ")
}

func setCookie(c *Call) any {
	jar := vdoc.Cookies.Get(GuestOf(c))
	parts := strings.Split(c.Str(0), ";")
	name, _, _ := strings.Cut(strings.TrimSpace(parts[0]), "=")
	date := js.Realm.Get("Date")
	expired := slices.ContainsFunc(parts[1:], func(part string) bool {
		key, text, _ := strings.Cut(strings.TrimSpace(part), "=")
		return sanitizer.Lower(key) == "max-age" && (text == "0" || strings.HasPrefix(text, "-")) ||
			sanitizer.Lower(key) == "expires" && date.Call("parse", text).Float() <= date.Call("now").Float()
	})
	if expired {
		jar.Delete(name)
	} else if len(parts[0]) <= longestCookie && (jar.Size() < mostCookies || jar.Has(name)) {
		jar.Set(name, strings.TrimSpace(parts[0]))
	}
	return nil
}
