package action

import (
	"slices"
	"strings"

	"domita/sanitizer"
	"domita/sanitizer/html"
	"domita/vdoc"
	"domita/vdoc/page"
	"domita/vtable/js"
)

type destination int

const (
	nowhere destination = iota
	samePage
	script
	newTab
	download
)

func linkHref(g vdoc.Guest, link js.Value) string {
	e := g.Element(link)
	return e.Attr("href").Or(e.Attr("xlink:href")).Str()
}

// hasLink reports whether a click on an a or an area leads anywhere. In editable content none does.
func hasLink(e vdoc.Element) bool {
	return (e.HasAttr("href") || e.HasAttr("xlink:href")) && !e.Get("isContentEditable").Bool()
}

// openInTab answers the middle button. A guest's page has no address that a tab could show.
func openInTab(g vdoc.Guest, event js.Value, path []js.Value) {
	at := slices.IndexFunc(path, func(element js.Value) bool { return isLink(element) && hasLink(g.Element(element)) })
	if at >= 0 && linkTarget(g, path[at]) == newTab {
		followLink(g, path[at], event)
	}
}

func linkTarget(g vdoc.Guest, link js.Value) destination {
	written := linkHref(g, link)
	url, _ := g.Resolve(written)
	vetted := link.Call("getAttribute", "href").Or(link.Call("getAttribute", "xlink:href")).Str()
	switch {
	case sanitizer.Scheme(written) == "javascript":
		return script
	case vdoc.IsApp.Get(g) && (strings.HasPrefix(vetted, "blob:") || strings.HasPrefix(url, "data:") && g.Element(link).Rule.Attr("href").Kind == "link") &&
		link.Call("hasAttribute", "download").Bool():
		return download
	case strings.HasPrefix(url, "data:"):
		return nowhere
	case vetted != "" && vetted[0] == '#', url != vdoc.WithoutFragment(url) && vdoc.WithoutFragment(url) == vdoc.WithoutFragment(g.Location()):
		return samePage
	case vetted == "":
		return nowhere
	}
	return newTab
}

func followLink(g vdoc.Guest, link, event js.Value) {
	d, _ := vdoc.Containing(link)
	url := js.Realm.Get("URL").Call("parse", linkHref(g, link), g.Base())
	switch linkTarget(g, link) {
	case samePage:
		if d.Is(g.Document().Value) {
			_, fragment, _ := strings.Cut(url.Get("href").Str(), "#")
			page.GoToFragment(g, vdoc.WithoutFragment(g.Location())+"#"+fragment, false)
		}
	case script:
		if g.Private(d) {
			source := strings.TrimPrefix(url.Get("href").Str(), "javascript:")
			page.RunSource(g, js.Realm.Attempt("decodeURIComponent", source).Or(source))
		}
	case download:
		save(g, link, event, url.Get("href"))
	case newTab:
		if !byUser(g, event, "a click on a link") {
			return
		}
		opener := g.Document().Factory().Call("createElement", "a")
		opener.Set("href", link.Call("getAttribute", "href").Or(link.Call("getAttribute", "xlink:href")))
		opener.Set("target", html.NewTab)
		if name := link.Call("getAttribute", "download"); !name.Nullish() {
			opener.Set("download", name)
		}
		// The user's button and keys choose between a tab, a background tab and a window.
		init := js.Fields{}
		if event.Get("isTrusted").Bool() {
			init = js.Fields{"button": event.Get("button"), "ctrlKey": event.Get("ctrlKey"), "metaKey": event.Get("metaKey"), "shiftKey": event.Get("shiftKey")}
		}
		opener.Call("dispatchEvent", js.Page.Get("MouseEvent").New("click", init))
	}
}
