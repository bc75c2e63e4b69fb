package page

import (
	"slices"
	"strings"

	"domita/sanitizer"
	"domita/sanitizer/html"
	"domita/vdoc"
	"domita/vdoc/events"
	"domita/vdoc/viewport"
	"domita/vtable"
	"domita/vtable/js"
	"domita/vtable/seam"
)

var (
	// BaseURL is the option of that name, which is the URL of a page that is given as markup.
	BaseURL vdoc.LastingField[string]
	// Start is the start page of a guest that is a widget.
	Start vdoc.LastingField[js.Value]
	// WidgetFolder is its folder.
	WidgetFolder vdoc.LastingField[js.Value]
	// ReadyState is the document's, once a page has begun.
	ReadyState vdoc.PageField[string]
)

// The steps of loading a page, in the order in which the kernel's loader takes them.
func init() {
	seam.ServeAllowPage(allowPage)
	seam.ServeRequestPage(func(g vdoc.Guest, url string) js.Value {
		return g.Send(vdoc.Request{URL: url, Use: sanitizer.Use{Kind: "document"}})
	})
	seam.ServeGuessRedirect(conventionalRedirect)
	seam.ServeParseMarkup(func(g vdoc.Guest, markup js.Value) js.Value { return parsePage(g, BaseURL.Get(g), markup, "") })
	seam.ServeParseResponse(parseResponse)
	seam.ServeBeginPage(beginPage)
	seam.ServeAppendParsed(appendParsed)
	seam.ServeEndParsing(func(g vdoc.Guest) { setReadyState(g, "interactive") })
	seam.ServeAnnounceContent(func(g vdoc.Guest) js.Pending {
		events.Fire(g, g.Root(), "Event", "DOMContentLoaded", js.Fields{"bubbles": true})
		vdoc.Unsettle(g.Document(), true)
		viewport.Settle(g)
		showFragment(g)
		return js.Tail(js.Realm.Get("Array"), "from", vdoc.All(g.Root(), "img"))
	})
	seam.ServeAwaitedImages(func(_ vdoc.Guest, images []js.Value) []js.Value {
		// An img of another namespace has no such attributes, and a lazy one may never load.
		return slices.DeleteFunc(images, func(image js.Value) bool {
			return image.Get("complete") != js.False || image.Get("loading").Str() == "lazy"
		})
	})
	seam.ServeCompletePage(func(g vdoc.Guest) {
		setReadyState(g, "complete")
		events.Fire(g, g.Window(), "Event", "load", nil)
		events.Fire(g, g.Window(), "PageTransitionEvent", "pageshow", nil)
	})
}

// allowPage resolves the URL that the container loads, and allows its folder.
func allowPage(g vdoc.Guest, given js.Value) string {
	given = given.Or(Start.Get(g))
	url, ok := vdoc.Resolve(given.Str(), vdoc.ContainerBase())
	if given.Nullish() || !ok {
		js.Throw("TypeError", "load needs the URL of a page")
	}
	folder, _ := vdoc.Resolve("./", url)
	vdoc.Folder.Set(g, WidgetFolder.Get(g).Or(folder).Str())
	return url
}

// conventionalRedirect guesses where a page has moved, since a browser does not
// tell. Servers send index.html to its folder, and add a folder's last slash.
func conventionalRedirect(_ vdoc.Guest, asked string) string {
	url := js.New("URL", asked)
	path, named := strings.CutSuffix(url.Get("pathname").Str(), "/index.html")
	if named || !strings.Contains(path[strings.LastIndexByte(path, '/')+1:], ".") && !strings.HasSuffix(path, "/") {
		url.Set("pathname", path+"/")
		return url.Get("href").Str()
	}
	return ""
}

// finalURL is where a page came from, after the redirects that a proxy has followed.
func finalURL(g vdoc.Guest, asked string, response js.Value) string {
	url := response.Get("headers").Call("get", "domita-url").Str()
	if url == "" {
		return asked
	} else if _, ok := g.URL(url, "", sanitizer.Use{Kind: "document"}); !ok {
		js.Throw("TypeError", "it redirects to "+url+", which the container's policy refuses")
	}
	url, _ = g.Resolve(url) // as the policy has seen it
	return url + asked[len(vdoc.WithoutFragment(asked)):]
}

func parseResponse(g vdoc.Guest, asked string, fetched seam.Fetched, byGuest bool) js.Value {
	response := fetched.Response()
	// What a form gets back is its page, whatever the status.
	if !byGuest || redirects(response) {
		requireOK(fetched)
	}
	url := finalURL(g, asked, response)
	markup, charset := decodePage(url, fetched)
	if strings.HasPrefix(ContentTypeOf(fetched), "application/json") {
		markup = js.Of("<pre>" + strings.NewReplacer("&", "&amp;", "<", "&lt;").Replace(markup.Str()))
	}
	return parsePage(g, url, markup, charset)
}

// longestProlog is how far into a page its doctype is looked for.
const longestProlog = 1 << 14

func parsePage(g vdoc.Guest, url string, markup js.Value, charset string) js.Value {
	oldURL, oldBase, oldMode, parsed := vdoc.PageURL.Get(g), vdoc.BaseHref.Get(g), vdoc.Quirks.Get(g), false
	oldCharset := vdoc.Charset.Get(g)
	defer func() {
		if !parsed {
			vdoc.Charset.Set(g, oldCharset)
			vdoc.PageURL.Set(g, oldURL)
			vdoc.BaseHref.Set(g, oldBase)
			vdoc.Quirks.Set(g, oldMode)
		}
	}()
	vdoc.PageURL.Set(g, js.Of(url))
	vdoc.BaseHref.Set(g, js.Null)
	vdoc.Charset.Set(g, charset)
	// The mode and the viewport's size bear on how styles are vetted, so they are needed first.
	doctype := DoctypeOf(markup.Call("slice", 0, longestProlog).Str())
	vdoc.Quirks.Set(g, js.New("DOMParser").Call("parseFromString", doctype, "text/html").Get("compatMode").Str() == "BackCompat")
	viewport.Remeasure(g)
	var lines []int
	document := g.ParseDocument(markup, html.Options{
		Scripts: true, OnScript: func(line int) { lines = append(lines, line) },
		OnBase: func(href string) {
			if vdoc.BaseHref.Get(g).Nullish() {
				setBase(g, href)
			}
		},
	})
	parsed = true
	scripts := document.Call("querySelectorAll", sanitizer.StandInTag("script")).Items()
	for i, script := range scripts {
		if len(lines) == len(scripts) {
			lineOf.Set(script, lines[i])
		}
	}
	return document
}

func beginPage(g vdoc.Guest, parsed js.Value) seam.PageParts {
	d := g.Document()
	g.Watch()
	viewport.Show(g)
	ReadyState.Set(g, "loading")
	historyEntries.Set(g, js.Null)
	addDoctype(d, parsed.Get("doctype"))
	vdoc.Loose.Set(parsed, true) // its nodes may be wrapped before they are moved
	g.ReviveHandlers(parsed)
	// The parsed body is never inserted, so a root that it declares waits for the real one. Its scripts then run in their order.
	vdoc.Each(parsed, sanitizer.StandInTag("script"), func(script js.Value) { Ordered.Set(script, true) })
	g.AttachDeclared(parsed, parsed.Get("body"))
	scripts := vdoc.All(parsed, sanitizer.StandInTag("script"))
	for _, name := range []string{"html", "head", "body"} {
		from, to := g.Element(vdoc.Document{Value: parsed}.Part(name)), g.Element(d.Part(name))
		for _, a := range from.Attrs() {
			// Handlers are not attributes of the real page, so they need no rootAttributes.
			if kind, isHandler := strings.CutPrefix(a.Name, "on"); isHandler && from.Rule.Attr(a.Name).Type == sanitizer.Script {
				to.Handle(kind, a.Get("value"))
			} else if name == "head" || vdoc.RootAttributes.Get(g) {
				to.SetAttr(a.Name, g.AttrValue(a))
			}
		}
	}
	spare := vdoc.RequestLimit.Of(g) / 2
	for _, script := range scripts {
		isParsed.Set(script, true)
		e := g.Element(script)
		url, ok := g.Resolve(e.Attr("src").Str())
		if ok && e.Attr("src").Str() != "" && html.ScriptKind(e.Attr("type").Str()) == "classic" && !e.HasAttr("nomodule") && spare > 0 {
			spare--
			g.Loader().LaterPreload(url, e.Attr("charset").Str())
		}
	}
	js.Later(d.Part("head"), "replaceChildren")
	js.Later(d.Part("body"), "replaceChildren")
	return seam.PageParts{Head: d.Part("head"), Body: d.Part("body"), Scripts: scripts}
}

func addDoctype(d vdoc.Document, original js.Value) {
	if !original.Nullish() {
		comment := vtable.Make("DocumentType", d.Factory().Call("createComment", "doctype"))
		vdoc.Doctype.Set(comment, original.Call("cloneNode"))
		d.Call("prepend", comment)
	}
}

func appendParsed(g vdoc.Guest, parent, node js.Value) *seam.ScriptPlan {
	what := vdoc.Change{Parent: parent, Added: []js.Value{node}}
	if parent.Is(g.Document().Part("body")) && g.Declares(parent, node) {
		return nil
	} else if !isParsed.Get(node) {
		g.Apply(what, func() { js.Later(parent, "appendChild", node) })
		return nil
	}
	g.Allow(what)
	parent.Call("appendChild", node)
	defer isParsed.Set(node, false)
	return settle(g, node)
}

func setReadyState(g vdoc.Guest, state string) {
	ReadyState.Set(g, state)
	events.Fire(g, g.Root(), "Event", "readystatechange", nil)
}
