package tamed

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"domita/sanitizer"
	"domita/sanitizer/html"
	"domita/vdoc"
	"domita/vtable"
)

// The steps of loading a page, in the order in which the kernel's loader takes them.
func init() {
	serve("page.allow", allowPage)
	serve("page.request", func(c *call) any {
		return guestOf(c).Send(vdoc.Request{URL: c.Str(0), Use: sanitizer.Use{Kind: "document"}})
	})
	serve("page.redirected", conventionalRedirect)
	serve("page.parse", parsePage)
	serve("page.begin", beginPage)
	serve("page.append", appendParsed)
	serve("page.parsed", func(c *call) any { return setReadyState(c, "interactive") })
	serve("page.interactive", func(c *call) any {
		d := guestOf(c).Document()
		fire(c, d.Value, "Event", "DOMContentLoaded", fields{"bubbles": true})
		showFragment(guestOf(c))
		return c.Tail(d.Value, "querySelectorAll", "img")
	})
	serve("page.awaited", func(c *call) any {
		// An img of another namespace has no such attributes, and a lazy one may never load.
		return slices.DeleteFunc(c.This.Items(), func(image value) bool {
			return image.Get("complete") != vtable.False || image.Get("loading").Str() == "lazy"
		})
	})
	serve("page.complete", func(c *call) any {
		setReadyState(c, "complete")
		fire(c, guestOf(c).Window(), "Event", "load", nil)
		return fire(c, guestOf(c).Window(), "PageTransitionEvent", "pageshow", nil)
	})
	serve("resource.request", func(c *call) any {
		element := map[string]string{"script": "script", "style": "link"}[c.Str(1)]
		attribute := map[string]string{"script": "src", "style": "href"}[c.Str(1)]
		return guestOf(c).Send(vdoc.Request{URL: c.Str(0), Use: sanitizer.Use{Kind: c.Str(1), Element: element, Attribute: attribute}})
	})
	serve("resource.decode", func(c *call) any {
		requireOK(c.This.Get("response"))
		text, _ := decode(c.This, c.Str(0), cmp.Or(c.Str(1), guestOf(c).Lasting().Get("charset").Str()))
		return text
	})
}

func requireOK(response value) {
	if !response.Get("ok").Bool() {
		throw("TypeError", "status "+strconv.Itoa(response.Get("status").Int()))
	}
}

// decode returns the text of what was fetched, and the name of its encoding.
func decode(fetched value, kind, fallback string) (text, encoding value) {
	data, contentType := fetched.Get("bytes"), fetched.Get("response").Get("headers").Call("get", "content-type").Str()
	for _, label := range html.Encodings(data.Bytes(), contentType, kind, fallback) {
		if decoder := vtable.Kernel().Attempt("construct", vtable.Realm().Get("TextDecoder"), label); !decoder.Nullish() {
			return decoder.Call("decode", data), decoder.Get("encoding")
		}
	}
	return undefined, undefined
}

// allowPage resolves the URL that the container loads, and allows its folder.
func allowPage(c *call) any {
	lasting := guestOf(c).Lasting()
	given := c.Arg(0).Or(lasting.Get("start"))
	url, ok := vdoc.Resolve(given.Str(), vdoc.ContainerBase())
	if given.Nullish() || !ok {
		throw("TypeError", "load needs the URL of a page")
	}
	folder, _ := vdoc.Resolve("./", url)
	lasting.Set("folder", lasting.Get("widgetFolder").Or(folder))
	return url
}

// conventionalRedirect guesses where a page has moved, since a browser does not
// tell. Servers send index.html to its folder, and add a folder's last slash.
func conventionalRedirect(c *call) any {
	url := vtable.New("URL", c.Arg(0))
	path, named := strings.CutSuffix(url.Get("pathname").Str(), "/index.html")
	if named || !strings.Contains(path[strings.LastIndexByte(path, '/')+1:], ".") && !strings.HasSuffix(path, "/") {
		url.Set("pathname", path+"/")
		return url.Get("href")
	}
	return nil
}

// finalURL is where a page came from, after the redirects that a proxy has followed.
func finalURL(g vdoc.Guest, asked string, response value) string {
	url := response.Get("headers").Call("get", "domita-url").Str()
	if url == "" {
		return asked
	} else if _, ok := g.URL(url, "", sanitizer.Use{Kind: "document"}); !ok {
		throw("TypeError", "it redirects to "+url+", which the container's policy refuses")
	}
	return url + asked[len(vdoc.WithoutFragment(asked)):]
}

func parsePage(c *call) any {
	g, markup := guestOf(c), c.Arg(1)
	lasting, url, charset := g.Lasting(), g.Lasting().Get("baseURL").Str(), undefined
	if markup.Kind() == vtable.Object {
		response := markup.Get("response")
		if response.Get("type").Str() == "opaqueredirect" {
			throw("TypeError", "it redirects, and the policy cannot see where to; use its final URL, or the proxy")
		}
		// What a form gets back is its page, whatever the status.
		if !c.Arg(2).Bool() {
			requireOK(response)
		}
		url = finalURL(g, c.Str(0), response)
		markup, charset = decode(markup, "document", "")
		if strings.HasPrefix(response.Get("headers").Call("get", "content-type").Str(), "application/json") {
			markup = vtable.Of("<pre>" + strings.NewReplacer("&", "&amp;", "<", "&lt;").Replace(markup.Str()))
		}
	}
	oldURL, oldBase, parsed := lasting.Get("url"), lasting.Get("base"), false
	defer func() {
		if !parsed {
			lasting.Set("url", oldURL)
			lasting.Set("base", oldBase)
		}
	}()
	lasting.Set("url", url)
	lasting.Set("base", nil)
	var lines []int
	document := g.ParseDocument(markup, html.Options{
		Scripts: true, OnScript: func(line int) { lines = append(lines, line) },
		OnBase: func(href string) {
			if lasting.Get("base").Nullish() {
				setBase(g, href)
			}
		},
	})
	parsed = true
	lasting.Set("charset", charset)
	scripts := document.Call("querySelectorAll", sanitizer.StandInTag("script")).Items()
	for i, script := range scripts {
		script.Notes().Set("parsed", true)
		if script.Notes().Set("ordered", true); len(lines) == len(scripts) {
			script.Notes().Set("line", lines[i])
		}
	}
	return document
}

func beginPage(c *call) any {
	g, d := guestOf(c), guestOf(c).Document()
	g.Watch()
	g.State().Set("readyState", "loading")
	g.State().Set("history", nil)
	addDoctype(d, c.This.Get("doctype"))
	c.This.Notes().Set("loose", true) // its nodes may be wrapped before they are moved
	g.ReviveHandlers(c.This)
	for _, name := range []string{"html", "head", "body"} {
		from, to := g.Element(vdoc.Document{Value: c.This}.Part(name)), g.Element(d.Part(name))
		for _, a := range from.Attrs() {
			// Handlers are not attributes of the real page, so they need no rootAttributes.
			if event, isHandler := strings.CutPrefix(a.Name, "on"); isHandler && from.Rule.Attr(a.Name).Type == sanitizer.Script {
				to.Handle(event, a.Get("value"))
			} else if name == "head" || g.Lasting().Get("rootAttributes").Bool() {
				to.SetAttr(a.Name, g.AttrValue(a))
			}
		}
	}
	for _, script := range c.This.Call("querySelectorAll", sanitizer.StandInTag("script")).Items() {
		e := g.Element(script)
		url, ok := vdoc.Resolve(e.Attr("src").Str(), g.Base())
		early := g.State().Get("preloaded").Int()
		if ok && e.Attr("src").Str() != "" && html.ScriptKind(e.Attr("type").Str()) == "classic" && !e.HasAttr("nomodule") && early < g.Limit("requests")/2 {
			g.State().Set("preloaded", early+1)
			c.Later(g.Get("loader"), "preload", url, e.Attr("charset").Str())
		}
	}
	c.Later(d.Part("head"), "replaceChildren")
	c.Later(d.Part("body"), "replaceChildren")
	return fields{"head": d.Part("head"), "body": d.Part("body"), "scripts": sanitizer.StandInTag("script")}
}

// appendParsed adds a parsed node to the page. If it is a script that is to run, it returns its plan.
func appendParsed(c *call) any {
	node := c.Arg(0)
	if !node.Note("parsed").Bool() {
		change(c, vdoc.Change{Parent: c.This, Added: c.Args}, func() { c.Later(c.This, "appendChild", node) })
		return nil
	}
	guestOf(c).Allow(vdoc.Change{Parent: c.This, Added: c.Args})
	c.This.Call("appendChild", node)
	plan := settle(c, node)
	if node.Notes().Set("parsed", false); plan == nil {
		return nil
	}
	return plan
}

func setReadyState(c *call, state string) any {
	guestOf(c).State().Set("readyState", state)
	return fire(c, guestOf(c).Document().Value, "Event", "readystatechange", nil)
}
