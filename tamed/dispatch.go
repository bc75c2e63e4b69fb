package tamed

import (
	"strings"

	"domita/sanitizer/jsontext"
	"domita/vtable"
)

// confined returns an event that is safe to dispatch: itself if the guest made
// it, and otherwise a copy, which takes over its wrapper.
func confined(c *call, event value) value {
	if event.Get("eventPhase").Int() != 0 {
		throw("InvalidStateError", "the event is already being dispatched")
	}
	if !event.Get("composed").Bool() && (event.Get("cancelable").Bool() || event.Get("type").Str() == "") && !event.Note("cancelable").Nullish() {
		event.Notes().Set("trusted", nil)
		return event
	}
	name := interfaceOf(event)
	if vtable.Find(name) == nil {
		name = "Event"
	}
	dictionary, _ := jsontext.ParseObject(vtable.Dictionary(name + "Init"))
	init := fields{}
	for field := range dictionary {
		init[field] = event.Get(field)
	}
	init["relatedTarget"] = guestOf(c).Inside(event.Get("relatedTarget"))
	copied := newEvent(vtable.Realm().Get(name), event.Get("type"), vtable.Of(init))
	c.Guest.Call("rebind", event, copied)
	return copied
}

// interfaceOf returns the name of a real object's interface.
func interfaceOf(object value) string {
	return strings.TrimSuffix(strings.TrimPrefix(vtable.Realm().Get("Object").Get("prototype").Get("toString").Call("call", object).Str(), "[object "), "]")
}

func dispatch(c *call, target, event value) any {
	event = confined(c, event)
	if event.Get("type").Str() == "click" && event.Has("button") {
		return dispatchClick(c, target, event)
	}
	return c.Tail(c.Guest, "dispatch", target, event)
}

// prepared makes an event that the browser would have fired.
func prepared(constructor, name string, init fields) value {
	event := newEvent(vtable.Realm().Get(constructor), name, vtable.Of(init))
	event.Notes().Set("trusted", true)
	return event
}

// fire has such an event dispatched, and returns it.
func fire(c *call, target value, constructor, name string, init fields) value {
	event := prepared(constructor, name, init)
	c.Later(c.Guest, "dispatch", target, event)
	return event
}

// fireSoon is fire in a task of its own.
func fireSoon(c *call, target, event value) {
	vtable.Page().Call("setTimeout", c.Callback("event.dispatch", target, event))
}
