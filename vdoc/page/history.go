package page

import (
	"strings"

	"domita/sanitizer"
	"domita/vdoc"
	"domita/vdoc/events"
	"domita/vtable/js"
	"domita/vtable/seam"
)

// mostEntries is how long the history may grow, as in browsers.
const mostEntries = 50

var (
	historyEntries vdoc.PageField[js.Value] // a list of pairs: the URL and the state of each entry
	historyIndex   vdoc.PageField[int]      // the place of the current one
	historyState   vdoc.PageField[js.Value] // the guest's copy of its state
)

func init() {
	seam.ServeTraverseHistory(func(g vdoc.Guest, delta int) {
		if length, to := HistoryLength(g), historyIndex.Get(g)+delta; delta != 0 && to >= 0 && to < length {
			from := g.Location()
			historyIndex.Set(g, to)
			enter(g, entriesOf(g).Index(to))
			arrive(g, from)
		}
	})
}

func entriesOf(g vdoc.Guest) js.Value {
	return historyEntries.Keep(g, func() js.Value {
		historyIndex.Set(g, 0)
		return js.List(js.List(g.Location(), nil))
	})
}

// HistoryLength counts the entries of the guest's history.
func HistoryLength(g vdoc.Guest) int { return entriesOf(g).Len() }

// HistoryState returns the state of the current one.
func HistoryState(g vdoc.Guest) js.Value { return historyState.Get(g).Or(nil) }

func enter(g vdoc.Guest, entry js.Value) {
	vdoc.PageURL.Set(g, entry.Index(0))
	historyState.Set(g, g.Received(js.Realm.Call("structuredClone", entry.Index(1))))
}

// AddEntry makes a URL the guest's location, in a new entry or in place of the current one.
func AddEntry(g vdoc.Guest, url string, state js.Value, replace bool) {
	list := entriesOf(g)
	at, entry := historyIndex.Get(g), js.List(url, state)
	enter(g, entry)
	if replace {
		list.Call("splice", at, 1, entry)
		return
	}
	if list.Call("splice", at+1, mostEntries, entry); list.Len() > mostEntries {
		list.Call("shift")
	}
	historyIndex.Set(g, list.Len()-1)
}

// arrive says that the guest's location has changed.
func arrive(g vdoc.Guest, from string) {
	to := g.Location()
	showFragment(g)
	events.Fire(g, g.Window(), "PopStateEvent", "popstate", js.Fields{"state": HistoryState(g)})
	if from != to && vdoc.WithoutFragment(from) == vdoc.WithoutFragment(to) {
		events.FireSoon(g, g.Window(), events.Prepared("HashChangeEvent", "hashchange", js.Fields{"oldURL": from, "newURL": to}))
	}
}

// showFragment moves :target, and scrolls the box to it.
func showFragment(g vdoc.Guest) {
	d := g.Document()
	if old := d.Find("[" + sanitizer.TargetMarker + "]"); !old.Nullish() {
		old.Call("removeAttribute", sanitizer.TargetMarker)
	}
	_, fragment, _ := strings.Cut(g.Location(), "#")
	name := sanitizer.RealName(js.Realm.Attempt("decodeURIComponent", fragment).Or(fragment).Str())
	if target := d.Call("getElementById", name); !target.Nullish() {
		target.Call("setAttribute", sanitizer.TargetMarker, "")
		vdoc.ScrollIntoView(target, "start", "nearest")
	}
}

// GoToFragment goes to a URL of the same page.
func GoToFragment(g vdoc.Guest, url string, replace bool) {
	from := g.Location()
	if url == from {
		showFragment(g)
		return
	}
	AddEntry(g, url, js.Null, replace)
	arrive(g, from)
}

// Navigate goes to a URL: within the page, or by a visit.
func Navigate(g vdoc.Guest, ref string, replace bool) any {
	url, ok := g.Resolve(ref)
	if !ok {
		js.Throw("SyntaxError", "'"+ref+"' is not a valid URL")
	} else if strings.Contains(url, "#") && vdoc.WithoutFragment(url) == vdoc.WithoutFragment(g.Location()) {
		GoToFragment(g, url, replace)
		return js.Undefined
	}
	return Visit(g, url)
}

// Visit replaces the guest's page by another, if the policy allows it.
func Visit(g vdoc.Guest, url string) any {
	if response := g.TrySend(vdoc.Request{URL: url, Use: sanitizer.Use{Kind: "document"}}); !response.Nullish() {
		g.Attachment().LaterNavigate(url, response)
	}
	return js.Undefined
}
