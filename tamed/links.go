package tamed

import (
	"strings"

	"domita/focus"
	"domita/sanitizer"
	"domita/sanitizer/html"
	"domita/vdoc"
	"domita/vtable"
)

type destination int

const (
	nowhere destination = iota
	samePage
	script
	newTab
)

func linkHref(g vdoc.Guest, link value) string {
	e := g.Element(link)
	return e.Attr("href").Or(e.Attr("xlink:href")).Str()
}

func linkTarget(g vdoc.Guest, link value) destination {
	written := linkHref(g, link)
	url, _ := vdoc.Resolve(written, g.Base())
	vetted := link.Call("getAttribute", "href").Or(link.Call("getAttribute", "xlink:href")).Str()
	switch {
	case sanitizer.Scheme(written) == "javascript":
		return script
	case vetted != "" && vetted[0] == '#', url != vdoc.WithoutFragment(url) && vdoc.WithoutFragment(url) == vdoc.WithoutFragment(g.Location()):
		return samePage
	case vetted == "":
		return nowhere
	}
	return newTab
}

func followLink(c *call, link value, byUser bool) {
	g := guestOf(c)
	d, _ := vdoc.Containing(link)
	url := vtable.Realm().Get("URL").Call("parse", linkHref(g, link), g.Base())
	switch linkTarget(g, link) {
	case samePage:
		if d.Is(g.Document().Value) {
			_, fragment, _ := strings.Cut(url.Get("href").Str(), "#")
			goToFragment(c, vdoc.WithoutFragment(g.Location())+"#"+fragment, false)
		}
	case script:
		if g.Private(d) {
			source := strings.TrimPrefix(url.Get("href").Str(), "javascript:")
			runSource(c, vtable.Realm().Attempt("decodeURIComponent", source).Or(source))
		}
	case newTab:
		if !byUser && !focus.Granted(g, "a click on a link") {
			return
		}
		opener := g.Document().Factory().Call("createElement", "a")
		opener.Set("href", link.Call("getAttribute", "href").Or(link.Call("getAttribute", "xlink:href")))
		opener.Set("target", html.NewTab)
		if name := link.Call("getAttribute", "download"); !name.Nullish() {
			opener.Set("download", name)
		}
		opener.Call("click")
	}
}
