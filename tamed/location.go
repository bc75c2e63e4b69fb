package tamed

import (
	"strings"

	"domita/sanitizer"
	"domita/vdoc"
	"domita/vtable"
)

// A guest's location and history are its own. The container's never change.

// mostEntries is how long the history may grow, as in browsers.
const mostEntries = 50

func init() {
	href := func(c *call) any { return guestOf(c).Location() }
	goes := func(replace bool) vtable.Handler {
		return func(c *call) any { return navigate(c, c.Str(0), replace) }
	}
	step := func(delta int) member {
		return method(func(c *call) any {
			vtable.Page().Call("setTimeout", c.Callback("history.go", undefined, c.Arg(0).Or(delta)))
			return undefined
		})
	}
	saves := member{Signature: "operation\trequired=2\t[{\"data\":true},\"string\",{\"nullable\":true,\"primitive\":\"string\"}]", Call: saveState}
	declare(
		iface{Name: "Location", Made: true, Withheld: withheld{otherFrames: "ancestorOrigins"}, Members: members{
			"href":     property(href, goes(false)),
			"toString": {Signature: noArgs, Call: href},
			"assign":   method(goes(false)),
			"replace":  method(goes(true)),
			"reload":   method(func(c *call) any { return visit(c, guestOf(c).Location()) }),
			"origin protocol host hostname port pathname search hash": property(
				func(c *call) any { return locationURL(c).Get(c.Member.Name) },
				func(c *call) any {
					url := locationURL(c)
					if c.Member.Name == "hash" {
						return navigate(c, vdoc.WithoutFragment(guestOf(c).Location())+"#"+strings.TrimPrefix(c.Str(0), "#"), false)
					}
					url.Set(c.Member.Name, c.Arg(0))
					return navigate(c, url.Get("href").Str(), false)
				}),
		}},
		iface{Name: "History", Made: true, Members: members{
			"length":                 get(func(c *call) any { return historyOf(c).Get("entries").Len() }),
			"scrollRestoration":      constant("manual"),
			"state":                  get(func(c *call) any { return currentEntry(c).Get("state") }),
			"go":                     step(0),
			"back":                   step(-1),
			"forward":                step(1),
			"pushState replaceState": saves,
		}},
	)
	serve("history.go", func(c *call) any {
		history := historyOf(c)
		if to := history.Get("at").Int() + c.Arg(0).Int(); c.Arg(0).Int() != 0 && to >= 0 && to < history.Get("entries").Len() {
			history.Set("at", to)
			arrive(c)
		}
		return nil
	})
}

func location(g vdoc.Guest) any {
	return g.State().Keep("location", func() any { return vtable.Make("Location", fields{}) })
}

func locationURL(c *call) value { return vtable.New("URL", guestOf(c).Location()) }

func historyOf(c *call) value {
	g := guestOf(c)
	return g.State().Keep("history", func() any { return fields{"at": 0, "entries": []any{fields{"url": g.Location(), "state": nil}}} })
}

func currentEntry(c *call) value {
	return historyOf(c).Get("entries").Index(historyOf(c).Get("at").Int())
}

func addEntry(c *call, url string, state value, replace bool) {
	history := historyOf(c)
	entries, at := history.Get("entries"), history.Get("at").Int()
	entry := fields{"url": url, "state": state}
	if state.Kind() == vtable.Object {
		c.Guest.Get("own").Call("add", state) // it is the copy that the kernel made
	}
	if replace {
		entries.Call("splice", at, 1, entry)
		return
	}
	if entries.Call("splice", at+1, mostEntries, entry); entries.Len() > mostEntries {
		entries.Call("shift")
	}
	history.Set("at", entries.Len()-1)
}

func saveState(c *call) any {
	g := guestOf(c)
	url, ok := g.Location(), true
	if c.Str(2) != "" {
		url, ok = vdoc.Resolve(c.Str(2), g.Base())
	}
	if !ok || !vtable.New("URL", url).Get("origin").Is(locationURL(c).Get("origin")) || sanitizer.Scheme(url) != sanitizer.Scheme(g.Location()) {
		throw("SecurityError", "a history entry cannot have the URL "+c.Str(2))
	}
	addEntry(c, url, c.Arg(0).Or(nil), c.Member.Name == "replaceState")
	g.Lasting().Set("url", url)
	return undefined
}

// arrive makes the current entry the guest's location, and says so.
func arrive(c *call) {
	g, entry := guestOf(c), currentEntry(c)
	from, to := g.Location(), entry.Get("url").Str()
	g.Lasting().Set("url", to)
	showFragment(g)
	fire(c, g.Window(), "PopStateEvent", "popstate", fields{"state": entry.Get("state")})
	if from != to && vdoc.WithoutFragment(from) == vdoc.WithoutFragment(to) {
		fireSoon(c, g.Window(), prepared("HashChangeEvent", "hashchange", fields{"oldURL": from, "newURL": to}))
	}
}

// showFragment moves :target, and scrolls the box to it.
func showFragment(g vdoc.Guest) {
	d := g.Document()
	if old := d.Find("[" + sanitizer.TargetMarker + "]"); !old.Nullish() {
		old.Call("removeAttribute", sanitizer.TargetMarker)
	}
	_, fragment, _ := strings.Cut(g.Location(), "#")
	name := sanitizer.RealName(vtable.Realm().Attempt("decodeURIComponent", fragment).Or(fragment).Str())
	if target := d.Call("getElementById", name); !target.Nullish() {
		target.Call("setAttribute", sanitizer.TargetMarker, "")
		vdoc.ScrollIntoView(target, "start", "nearest")
	}
}

func goToFragment(c *call, url string, replace bool) {
	if url == guestOf(c).Location() {
		showFragment(guestOf(c))
		return
	}
	addEntry(c, url, null, replace)
	arrive(c)
}

func navigate(c *call, ref string, replace bool) any {
	g := guestOf(c)
	url, ok := vdoc.Resolve(ref, g.Base())
	if !ok {
		throw("SyntaxError", "'"+ref+"' is not a valid URL")
	} else if strings.Contains(url, "#") && vdoc.WithoutFragment(url) == vdoc.WithoutFragment(g.Location()) {
		goToFragment(c, url, replace)
		return undefined
	}
	return visit(c, url)
}

// visit replaces the guest's page by another, if the policy allows it.
func visit(c *call, url string) any {
	g := guestOf(c)
	if response := g.TrySend(vdoc.Request{URL: url, Use: sanitizer.Use{Kind: "document"}}); !response.Nullish() {
		c.Later(g.Get("residence"), "navigate", url, response)
	}
	return undefined
}
