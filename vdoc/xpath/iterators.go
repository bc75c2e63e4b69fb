package xpath

import (
	"domita/vdoc"
	"domita/vtable/js"
	"domita/vtable/seam"
)

// An iterator becomes invalid when its document changes, so a change of the real tree is passed on to each likeness.

var (
	watcher  vdoc.PageField[js.Value] // observes the trees that iterators are over
	iterated vdoc.PageField[js.Map]   // has weak references to the documents of those iterators as its keys
)

func init() { seam.ServeXpathOutdated(outdate) }

func watch(g vdoc.Guest, context, document js.Value) {
	Refresh(g)
	observer := watcher.Keep(g, func() js.Value { return js.New("MutationObserver", g.Callback().XpathOutdated()) })
	observer.Call("observe", context.Call("getRootNode"), js.Fields{"subtree": true, "childList": true, "attributes": true, "characterData": true})
	iterated.Get(g).Set(js.New("WeakRef", document), true)
}

// Refresh makes the guest's iterators invalid if their trees have changed.
func Refresh(g vdoc.Guest) {
	if observer := watcher.Get(g); !observer.Nullish() && observer.Call("takeRecords").Len() > 0 {
		outdate(g)
	}
}

func outdate(g vdoc.Guest) {
	watcher.Get(g).Call("disconnect")
	for _, reference := range iterated.Get(g).Keys() {
		iterated.Get(g).Delete(reference)
		if document := reference.Call("deref"); !document.Nullish() {
			document.Call("appendChild", document.Call("createComment", ""))
		}
	}
}
