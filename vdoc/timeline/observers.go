package timeline

import (
	"domita/vdoc"
	"domita/vtable"
	"domita/vtable/js"
	"domita/vtable/seam"
)

var (
	observers vdoc.PageField[js.Map] // maps each observer that is observing to a Set of its types

	callbackOf js.Note[js.Value] // an observer's callback
	waiting    js.Note[js.Value] // the entries that it has not been given, if any
	formOf     js.Note[string]   // the option by which it observes, which cannot change
)

func init() {
	seam.ServeDeliverEntries(func(_ vdoc.Guest, observer js.Value) {
		if list := Take(observer); list.Len() > 0 {
			js.Later(callbackOf.Get(observer), "call", observer, vtable.Make("PerformanceObserverEntryList", list), observer, js.Fields{})
		}
	})
}

// NewObserver makes a PerformanceObserver.
func NewObserver(callback js.Value) js.Value {
	observer := vtable.Make("PerformanceObserver", js.Blank())
	callbackOf.Set(observer, callback)
	return observer
}

// Observe is its method.
func Observe(g vdoc.Guest, observer, options js.Value) {
	kind, kinds, form := options.Get("type"), options.Get("entryTypes"), "type"
	if kind.Nullish() == kinds.Nullish() {
		js.Throw("TypeError", "observe needs either type or entryTypes")
	} else if kind.Nullish() {
		form = "entryTypes"
	}
	if formOf.Keep(observer, func() string { return form }) != form {
		js.Throw("InvalidModificationError", "an observer cannot change between type and entryTypes")
	}
	if kind.Nullish() {
		observers.Get(g).Set(observer, js.New("Set", kinds))
		return
	}
	observers.Get(g).Set(observer, js.New("Set", observers.Get(g).Get(observer)).Call("add", kind))
	if options.Get("buffered").Bool() {
		for _, entry := range Select(Entries(g), js.Undefined, kind) {
			queue(g, observer, entry)
		}
	}
}

// Disconnect is its method.
func Disconnect(g vdoc.Guest, observer js.Value) {
	observers.Get(g).Delete(observer)
	Take(observer)
}

// Take is takeRecords.
func Take(observer js.Value) js.Value {
	defer waiting.Set(observer, js.Null)
	return waiting.Get(observer).Or([]any{})
}

func offer(g vdoc.Guest, entry js.Value) {
	for _, observer := range observers.Get(g).Keys() {
		if observers.Get(g).Get(observer).Call("has", entry.Get("entryType")).Bool() {
			queue(g, observer, entry)
		}
	}
}

func queue(g vdoc.Guest, observer, entry js.Value) {
	waiting.Keep(observer, func() js.Value {
		js.Page.Call("setTimeout", g.Callback().DeliverEntries(observer))
		return js.List()
	}).Call("push", entry)
}
