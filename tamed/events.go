package tamed

import (
	"slices"

	"domita/vdoc"
	"domita/vtable"
)

// An event that a guest makes is really never composed, so it stops at the
// virtual document, and always cancelable, so Domita can stop what the browser
// would do about it. Its notes hold what the guest asked for.

const (
	listenerParams = `["string",{"any":true},{"primitive":"boolean","dictionaries":["AddEventListenerOptions"]}]`
	removalParams  = `["string",{"any":true},{"primitive":"boolean","dictionaries":["EventListenerOptions"]}]`
)

func init() {
	event := func(names string, more members, kept withheld) iface {
		return iface{Name: names, Plain: "*", Members: with(members{"constructor": method(constructEvent)}, more), Withheld: kept}
	}
	initializer := method(initEvent)
	related := get(func(c *call) any { return guestOf(c).Inside(c.This.Get(c.Member.Name)) })
	declare(
		iface{Name: "EventTarget", Plain: "constructor", Withheld: withheld{unsettled: "when"}, Members: members{
			"addEventListener":    {Mechanism: "addListener", Signature: "operation\trequired=2\t" + listenerParams},
			"removeEventListener": {Mechanism: "removeListener", Signature: "operation\trequired=2\t" + removalParams},
			"dispatchEvent":       method(func(c *call) any { return dispatch(c, c.This, c.Arg(0)) }),
		}},
		event("Event", members{
			"target srcElement":   {Mechanism: "target"},
			"currentTarget":       {Mechanism: "currentTarget"},
			"composedPath":        method(composedPath),
			"cancelable composed": get(func(c *call) any { return c.This.Note(c.Member.Name).Or(c.This.Get(c.Member.Name)) }),
			"isTrusted":           get(func(c *call) any { return c.This.Note("trusted").Or(c.This.Get("isTrusted")) }),
			"timeStamp":           get(timeStamp),
			"defaultPrevented":    get(func(c *call) any { return prevented(c.This) }),
			"preventDefault":      method(preventDefault),
			"returnValue": property(func(c *call) any { return !prevented(c.This) }, func(c *call) any {
				if !c.Arg(0).Bool() {
					preventDefault(c)
				}
				return nil
			}),
			"initEvent": initializer,
		}, nil),
		event("CustomEvent", members{"detail": {Data: true}, "initCustomEvent": initializer}, nil),
		event("UIEvent", members{"initUIEvent": initializer, "view": get(func(c *call) any {
			if c.This.Note("view").Or(c.This.Get("view")).Nullish() {
				return nil
			}
			return guestOf(c).Window()
		})}, withheld{devices: "sourceCapabilities"}),
		event("MouseEvent", with(pointMembers("clientX x", "clientY y"), members{"relatedTarget": related, "initMouseEvent": initializer}),
			withheld{wholePage: "layerX layerY"}),
		event("FocusEvent", members{"relatedTarget": related}, nil),
		event("KeyboardEvent", members{"initKeyboardEvent": initializer}, nil),
		event("CompositionEvent", members{"initCompositionEvent": initializer}, nil),
		event("InputEvent", members{"inputType": get(func(c *call) any { return c.This.Note("inputType").Or(c.This.Get("inputType")) })}, nil),
		event("PointerEvent", nil, withheld{devices: "persistentDeviceId"}),
		event("WheelEvent DragEvent TouchEvent ClipboardEvent SubmitEvent ToggleEvent AnimationEvent TransitionEvent "+
			"HashChangeEvent ProgressEvent MediaQueryListEvent PageTransitionEvent AnimationPlaybackEvent", nil, nil),
		event("ErrorEvent", members{"error": {Data: true}}, nil),
		event("PopStateEvent", members{"state": {Data: true, Same: true}}, nil),
		event("PromiseRejectionEvent", members{"reason": {Data: true, Same: true}}, withheld{"a rejection does not say whose promise it is": "promise"}),
		event("MessageEvent", members{
			"data":   {Data: true, Same: true},
			"source": get(func(c *call) any { return c.This.Note("source").Or(nil) }),
		}, withheld{obsolete: "initMessageEvent"}),
		event("StorageEvent", nil, withheld{obsolete: "initStorageEvent"}),
		iface{Name: "Touch", Plain: "*", Members: with(pointMembers("clientX", "clientY"), members{"target": related})},
		iface{Name: "TouchList FileList", Plain: "*", Indexed: true, Members: members{"item": itemByIndex}},
	)
	serve("event.dispatch", func(c *call) any { return c.Tail(c.Guest, "dispatch", c.This, c.Arg(0)) })
	serve("handler.target", func(c *call) any { return guestOf(c).HandlerTarget(c.This, c.Str(0)) })
	serve("event.fire", func(c *call) any { return fire(c, c.This, "Event", c.Str(0), nil) })
}

// pointMembers give a point in the guest's coordinates. An event that the guest
// made has them already.
func pointMembers(clientX, clientY string) members {
	axis := func(client, scroll string, vertical bool) member {
		return get(func(c *call) any {
			g, at := guestOf(c), c.This.Get(client).Float()
			if c.This.Note("cancelable").Nullish() {
				left, top := g.Origin()
				if vertical {
					left = top
				}
				at -= left
			}
			if scroll != "" {
				at += g.Document().Host().Get(scroll).Float()
			}
			return at
		})
	}
	return members{
		clientX: axis("clientX", "", false), clientY: axis("clientY", "", true),
		"pageX": axis("clientX", "scrollLeft", false), "pageY": axis("clientY", "scrollTop", true),
	}
}

// newEvent makes an event of a constructor from a dictionary, which it changes.
func newEvent(constructor value, name any, init value) value {
	cancelable, composed, view := init.Get("cancelable").Bool(), init.Get("composed").Bool(), init.Get("view")
	init.Set("cancelable", true)
	init.Set("composed", false)
	init.Set("view", nil)
	event := constructor.New(name, init)
	notes := event.Notes()
	notes.Set("cancelable", cancelable)
	notes.Set("composed", composed)
	notes.Set("view", view)
	return event
}

func constructEvent(c *call) any { return newEvent(c.This, c.Arg(0), c.Arg(1).Or(fields{})) }

func createEvent(c *call) any {
	event := vdoc.Inert().Call("createEvent", c.Arg(0))
	event.Notes().Set("cancelable", false)
	return event
}

func initEvent(c *call) any {
	if c.This.Get("eventPhase").Int() != 0 {
		return undefined
	}
	notes := c.This.Notes()
	args := append(c.Rest(0), false, false)[:max(3, len(c.Args))]
	notes.Set("cancelable", c.Arg(2).Bool())
	notes.Set("held", nil)
	notes.Set("deed", nil)
	if args[2] = true; len(args) > 3 && c.Member.Name != "initCustomEvent" {
		notes.Set("view", args[3])
		args[3] = nil
	}
	return c.This.Call(c.Member.Name, args...)
}

// timeStamp is on the container's clock, like performance.now(), also for an event of the private realm.
func timeStamp(c *call) any {
	at := c.This.Get("timeStamp").Float()
	if vtable.Realm().Get("Event").Get("prototype").Call("isPrototypeOf", c.This).Bool() {
		at += vtable.Realm().Get("performance").Get("timeOrigin").Float() - vtable.Page().Get("performance").Get("timeOrigin").Float()
	}
	return min(at, vdoc.Now())
}

// hold stops what the browser would do about an event, unseen by its listeners.
func hold(event value) {
	notes := event.Notes()
	notes.Set("prevented", prevented(event))
	notes.Set("held", true)
	event.Call("preventDefault")
}

func prevented(event value) bool {
	if event.Note("held").Bool() {
		return event.Note("prevented").Bool()
	}
	return event.Get("defaultPrevented").Bool()
}

func preventDefault(c *call) any {
	if c.This.Note("cancelable") == vtable.False {
		return undefined
	} else if c.This.Note("held").Bool() {
		c.This.Notes().Set("prevented", true)
	}
	return c.This.Call("preventDefault")
}

// composedPath ends at the guest's window, where the real one goes on.
func composedPath(c *call) any {
	g, path := guestOf(c), []value{}
	targets := c.This.Call("composedPath").Items()
	for i := 0; i < len(targets); i++ {
		path = append(path, targets[i])
		if d := (vdoc.Document{Value: targets[i]}); d.Is(g.Document().Value) {
			return append(path, g.Window())
		} else if d.Virtual() {
			// The box is the same node to a guest, and what is around it may not be the guest's.
			if i = slices.IndexFunc(targets, d.Box().Is); i < 0 || !d.Note("nested").Bool() || !g.Reaches(d.Box()) {
				break
			}
		}
	}
	return path
}
