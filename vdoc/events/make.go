// Package events makes, holds and fires the real events that a guest hears.
package events

import (
	"domita/sanitizer/jsontext"
	"domita/vdoc"
	"domita/vtable"
	"domita/vtable/js"
	"domita/vtable/seam"
)

// An event that a guest makes is really never composed, so it stops at the
// virtual document, and always cancelable, so Domita can stop what the browser
// would do about it. These hold what the guest is to see.
var (
	// Cancelable is set for every event that was not made by the browser.
	Cancelable js.Note[bool]
	// Composed and View are what the guest asked for.
	Composed js.Note[bool]
	View     js.Note[js.Value]
	// Trusted is true for one that Domita fires in the browser's place.
	Trusted js.Note[bool]
	// InBox is true for one whose coordinates are the guest's, and not the container's. A copy of the browser's has the latter.
	InBox js.Note[bool]
	// Source is the window that has posted a message to itself.
	Source js.Note[js.Value]
	// Rejected is the promise that an app has left unhandled.
	Rejected js.Note[js.Value]
	// InputType replaces that of an edit which Domita has made for the user.
	InputType js.Note[js.Value]
)

var imposed = seam.Imposed{Cancelable: true, Composed: false}

// Rules gives the kernel what it needs to make events as New does, and to know those that Confined would leave as they are.
func Rules() seam.EventRules {
	return seam.EventRules{Imposed: imposed, Notes: seam.EventNotes{
		Cancelable: int(Cancelable.Key()), Composed: int(Composed.Key()), View: int(View.Key()), InBox: int(InBox.Key()),
		Trusted: int(Trusted.Key()), Held: int(held.Key()),
	}}
}

func init() {
	seam.ServeFireEvent(func(g vdoc.Guest, target js.Value, name string) { Fire(g, target, "Event", name, nil) })
	seam.ServeDispatchEvent(func(g vdoc.Guest, target, event js.Value) { Dispatch(g, target, event, js.Undefined) })
}

// New makes an event of a constructor from a dictionary, which it changes.
func New(constructor js.Value, name any, init js.Value) js.Value {
	cancelable, composed, view := init.Get("cancelable").Bool(), init.Get("composed").Bool(), init.Get("view")
	init.Set("cancelable", imposed.Cancelable)
	init.Set("composed", imposed.Composed)
	init.Set("view", nil)
	event := constructor.New(name, init)
	Cancelable.Set(event, cancelable)
	InBox.Set(event, true)
	Composed.Set(event, composed)
	View.Set(event, view)
	return event
}

// Confined returns an event that is safe to dispatch: itself if the guest made
// it, and otherwise a copy, which takes over its wrapper.
func Confined(g vdoc.Guest, event js.Value) js.Value {
	if event.Get("eventPhase").Int() != 0 {
		js.Throw("InvalidStateError", "the event is already being dispatched")
	}
	if !event.Get("composed").Bool() && (event.Get("cancelable").Bool() || event.Get("type").Str() == "") && Cancelable.Has(event) && !Held(event) {
		Trusted.Set(event, false)
		return event
	}
	copied := Copy(g, event)
	g.Rebind(event, copied)
	return copied
}

// Copy makes an event like another, which tells of no node outside the guest.
func Copy(g vdoc.Guest, event js.Value) js.Value {
	name := event.Interface()
	if vtable.Find(name) == nil {
		name = "Event"
	}
	dictionary, _ := jsontext.ParseObject(vtable.Dictionary(name + "Init"))
	init := js.Fields{}
	for field := range dictionary {
		init[field] = event.Get(field)
	}
	init["relatedTarget"] = Related(g, event)
	if Cancelable.Has(event) {
		init["cancelable"], init["composed"], init["view"] = Cancelable.Get(event), Composed.Get(event), View.Get(event)
	}
	copied := New(js.Realm.Get(name), event.Get("type"), js.Of(init))
	InBox.Set(copied, InBox.Get(event))
	return copied
}

// Related returns an event's relatedTarget, if the guest can know of it.
func Related(g vdoc.Guest, event js.Value) js.Value {
	related := event.Get("relatedTarget")
	if kept := g.RelatedTarget(event); kept != js.Undefined && event.Get("eventPhase").Int() == 0 {
		related = kept
	}
	if related.Is(g.Document().Host()) && event.Has("button") {
		return g.Document().Part("html") // blank space
	}
	return g.Inside(related)
}

// Prepared makes an event that the browser would have fired.
func Prepared(constructor, name string, init js.Fields) js.Value {
	event := New(js.Realm.Get(constructor), name, js.Of(init))
	Trusted.Set(event, true)
	return event
}

// Fire has such an event dispatched, and returns it.
func Fire(g vdoc.Guest, target js.Value, constructor, name string, init js.Fields) js.Value {
	event := Prepared(constructor, name, init)
	Dispatch(g, target, event, js.Undefined)
	return event
}

// FireSoon is Fire in a task of its own.
func FireSoon(g vdoc.Guest, target, event js.Value) {
	js.Page.Call("setTimeout", g.Callback().DispatchEvent(target, event))
}

// Listen adds a listener that ends with the guest.
func Listen(g vdoc.Guest, target js.Value, name string, listener js.Value, capture bool) {
	target.Call("addEventListener", name, listener, js.Fields{"capture": capture, "signal": g.Signal()})
}
