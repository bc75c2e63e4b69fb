package viewport

import (
	"slices"

	"domita/sanitizer/css"
	"domita/vdoc"
	"domita/vdoc/events"
	"domita/vtable/js"
	"domita/vtable/seam"
)

// For a query that depends on the box, a guest gets a real list that never
// changes, which the browser keeps alive while it has listeners. Its events
// come from a second one, of the query as it is decided now.

var (
	// Query is what such a list stands for.
	Query js.Note[string]

	watches vdoc.PageField[js.Map] // that second list, for each query
	decided js.Note[string]        // what it was made of
	matched js.Note[bool]          // what its lists last heard
	listsOf js.Note[js.Value]      // WeakRefs to them
	ending  js.Note[js.Value]      // the listener that it has
)

func init() { seam.ServeReviewMediaLists(reviewLists) }

// MatchMedia is that method.
func MatchMedia(g vdoc.Guest, text string) js.Value {
	if vdoc.PageViewport.Get(g) || !css.DependsOnBox(text) {
		return js.Page.Call("matchMedia", text)
	}
	list, query := js.Page.Call("matchMedia", "all"), js.Page.Call("matchMedia", text).Get("media").Str()
	Query.Set(list, query)
	watch := watches.Get(g).Get(query)
	if watch.Nullish() {
		// A guest that tries many queries must not leave a watch for each.
		if watches.Get(g).Size()%256 == 255 {
			reviewLists(g)
		}
		Remeasure(g)
		watch = newWatch(g, query, js.List())
		matched.Set(watch, watch.Get("matches").Bool())
	}
	if listsOf.Get(watch).Call("push", js.New("WeakRef", list)).Int()%256 == 0 {
		living(watch)
	}
	return list
}

// Matches reports whether a Query holds now.
func Matches(g vdoc.Guest, query string) js.Value {
	return js.Page.Call("matchMedia", g.Viewport().Media(query)).Get("matches")
}

func newWatch(g vdoc.Guest, query string, lists js.Value) js.Value {
	text, listener := g.Viewport().Media(query), g.Callback().ReviewMediaLists()
	watch := js.Page.Call("matchMedia", text)
	events.Listen(g, watch, "change", listener, false)
	decided.Set(watch, text)
	listsOf.Set(watch, lists)
	ending.Set(watch, listener)
	watches.Get(g).Set(query, watch)
	return watch
}

// living returns a watch's lists, and forgets those that have been collected.
func living(watch js.Value) (lists []js.Value) {
	references := slices.DeleteFunc(listsOf.Get(watch).Items(), func(reference js.Value) bool { return reference.Call("deref").Nullish() })
	listsOf.Set(watch, js.Of(references))
	for _, reference := range references {
		lists = append(lists, reference.Call("deref"))
	}
	return lists
}

// reviewLists fires change at each list whose query has changed its truth.
func reviewLists(g vdoc.Guest) {
	for _, key := range watches.Get(g).Keys() {
		query, watch := key.Str(), watches.Get(g).Get(key)
		lists, before := living(watch), matched.Get(watch)
		if len(lists) == 0 || decided.Get(watch) != g.Viewport().Media(query) {
			watch.Call("removeEventListener", "change", ending.Get(watch))
			if len(lists) == 0 {
				watches.Get(g).Delete(key)
				continue
			}
			watch = newWatch(g, query, listsOf.Get(watch))
		}
		now := watch.Get("matches").Bool()
		if matched.Set(watch, now); now == before {
			continue
		}
		for _, list := range lists {
			events.Fire(g, list, "MediaQueryListEvent", "change", js.Fields{"media": query, "matches": now})
		}
	}
}
