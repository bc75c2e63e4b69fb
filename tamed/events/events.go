// Package events declares events, their targets and the data that they carry.
package events

import (
	. "domita/tamed/table"
	"domita/vdoc"
	"domita/vdoc/action"
	"domita/vdoc/events"
	"domita/vtable"
	"domita/vtable/js"
	"domita/vtable/seam"
)

func init() {
	family := func(names string, more Members, kept Withheld) Interface {
		return Interface{Name: names, Plain: "*", Members: With(Members{"constructor": EventConstructor}, more), Withheld: kept}
	}
	initializer := Method(initEvent)
	related := Member{FastPath: seam.FastPathRelatedTarget, Get: func(c *Call) any { return events.Related(GuestOf(c), c.This) }}
	Declare(
		Interface{Name: "EventTarget", Plain: "constructor", Withheld: Withheld{Unsettled: "when"}, Members: Members{
			"addEventListener":    {FastPath: seam.FastPathAddListener},
			"removeEventListener": {FastPath: seam.FastPathRemoveListener},
			"dispatchEvent":       {FastPath: seam.FastPathDispatch, Call: func(c *Call) any { return action.Dispatch(GuestOf(c), c.This, c.Arg(0)) }},
		}},
		family("Event", Members{
			"target srcElement": {FastPath: seam.FastPathTarget},
			"currentTarget":     {FastPath: seam.FastPathCurrentTarget},
			"composedPath":      {FastPath: seam.FastPathComposedPath, Call: composedPath},
			"cancelable":        asAsked(&events.Cancelable),
			"composed":          asAsked(&events.Composed),
			"isTrusted":         unless(events.Trusted.Key(), Returns(true)),
			"timeStamp":         {FastPath: seam.FastPathTimeStamp},
			"defaultPrevented":  unless(events.HeldKey(), func(c *Call) any { return events.Prevented(c.This) }),
			"preventDefault":    Method(func(c *Call) any { events.Cancel(GuestOf(c), c.This); return js.Undefined }),
			"returnValue": Property(func(c *Call) any { return !events.Prevented(c.This) }, func(c *Call) any {
				if !c.Arg(0).Bool() {
					events.Cancel(GuestOf(c), c.This)
				}
				return nil
			}),
			"initEvent": initializer,
		}, nil),
		family("CustomEvent", Members{"detail": {Data: true}, "initCustomEvent": initializer}, nil),
		family("UIEvent", Members{"initUIEvent": initializer, "view": {FastPath: seam.FastPathView, Note: events.View.Key()}}, Withheld{Devices: "sourceCapabilities"}),
		family("MouseEvent", With(pointMembers("clientX x", "clientY y"), Members{
			"relatedTarget": related, "initMouseEvent": initializer,
			"offsetX": offset(0), "offsetY": offset(1), "layerX": inLayer(0), "layerY": inLayer(1),
		}), nil),
		family("FocusEvent", Members{"relatedTarget": related}, nil),
		family("KeyboardEvent", Members{"initKeyboardEvent": initializer}, nil),
		family("CompositionEvent", Members{"initCompositionEvent": initializer}, nil),
		family("InputEvent", Members{"inputType": Get(func(c *Call) any { return events.InputType.Get(c.This).Or(c.This.Get("inputType")) })}, nil),
		family("PointerEvent", nil, Withheld{Devices: "persistentDeviceId"}),
		family("WheelEvent DragEvent TouchEvent ClipboardEvent SubmitEvent ToggleEvent AnimationEvent TransitionEvent "+
			"HashChangeEvent ProgressEvent MediaQueryListEvent PageTransitionEvent AnimationPlaybackEvent", nil, nil),
		family("ErrorEvent", Members{"error": {Data: true}}, nil),
		family("PopStateEvent", Members{"state": {Data: true, Same: true}}, nil),
		family("PromiseRejectionEvent", Members{
			"reason":  {Data: true, Same: true},
			"promise": {Data: true, Get: func(c *Call) any { return events.Rejected.Get(c.This).Or(nil) }},
		}, nil),
		family("StorageEvent", Members{"initStorageEvent": initializer}, nil),
		Interface{Name: "Touch", Plain: "*", Members: With(pointMembers("clientX", "clientY"), Members{
			"target": Get(func(c *Call) any { return GuestOf(c).Inside(c.This.Get("target")) }),
		})},
		Interface{Name: "TouchList FileList", Plain: "*", Indexed: true, Members: Members{"item": ItemByIndex}},
	)
	Extend(Interface{Name: "Document", Members: Members{"createEvent": Method(createEvent)}})
}

// asAsked is an attribute of which a note holds what the guest asked for.
func asAsked(note *js.Note[bool]) Member {
	return Member{FastPath: seam.FastPathNoted, Note: note.Key()}
}

// unless is an attribute that is the browser's, except on events of which a note is true.
func unless(note js.Key, get vtable.Handler) Member {
	return Member{FastPath: seam.FastPathUnlessNoted, Note: note, Get: get}
}

func createEvent(c *Call) any {
	blank := vdoc.Inert().Call("createEvent", c.Arg(0))
	events.Cancelable.Set(blank, false)
	events.InBox.Set(blank, true)
	return blank
}

func initEvent(c *Call) any {
	if c.This.Get("eventPhase").Int() != 0 {
		return js.Undefined
	}
	args := append(c.Rest(0), false, false)[:max(3, len(c.Args))]
	events.Cancelable.Set(c.This, c.Arg(2).Bool())
	events.InBox.Set(c.This, events.InBox.Get(c.This) || c.Member.Name == "initMouseEvent")
	events.Release(c.This)
	if args[2] = true; len(args) > 3 && c.This.Has("view") {
		events.View.Set(c.This, c.Arg(3))
		args[3] = nil
	}
	return c.This.Call(c.Member.Name, args...)
}
