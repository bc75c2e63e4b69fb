package action

import (
	"slices"

	"domita/focus"
	"domita/sanitizer"
	"domita/vdoc"
	"domita/vdoc/events"
	"domita/vtable/js"
	"domita/vtable/seam"
)

// A click's path is fixed before its listeners run, but they can change what
// each element on it does. So whether to hold a click depends on tags alone, and
// what it does is decided after the last listener.

var clicking js.Note[bool] // whether an element's click method is under way

const (
	answering   = "a,area,button,details,input,label,select,summary,textarea"
	unclickable = ":disabled:not(fieldset,option,optgroup)"
)

var clickFields = js.Fields{"bubbles": true, "cancelable": true, "composed": true, "pointerId": -1}

// eventRules lets the kernel do as Dispatch does for most types, and as Click does for an element with none around it that answers.
func eventRules() seam.EventRules {
	rules := events.Rules()
	rules.Notes.Clicking, rules.Click, rules.Decided = int(clicking.Key()), js.Of(clickFields), []string{"", "click", "submit"}
	rules.Answering, rules.Disabled, rules.Around = answering, unclickable, answering+","+vdoc.Hosts
	rules.Toggling = "input:is([type=checkbox i],[type=radio i])"
	rules.Idle = "button:not([" + sanitizer.KeptAttr("popovertarget") + "],[" + sanitizer.KeptAttr("commandfor") + "],[popovertarget],[commandfor])"
	return rules
}

func init() {
	seam.ServeEventRules(eventRules)
	seam.ServeAnswerClick(func(g vdoc.Guest, event, element js.Value) {
		if !events.Prevented(event) {
			activate(g, event, []js.Value{element})
		}
	})
	seam.ServeClick(Click)
	seam.ServeRelayMoved(func(_ vdoc.Guest, event, from js.Value) {
		if _, inside := vdoc.Containing(from); !inside && event.Get("eventPhase").Int() != 0 {
			events.Hold(event)
		}
	})
	seam.ServeReviewClick(func(_ vdoc.Guest, event js.Value, path []js.Value) {
		if !events.Held(event) && !checkable(path[0]) {
			holdFor(event, activating, js.Of(path))
		}
	})
}

// clickPath lists the elements that could answer a click, innermost first.
func clickPath(event, target js.Value) (path []js.Value) {
	if vdoc.TypeOf(target) == 0 {
		return nil
	}
	composed, host := event.Get("composed").Bool(), target.Call("getRootNode").Get("host")
	for node := target; !node.Nullish(); {
		if vdoc.TypeOf(node) == vdoc.ElementNode && node.Call("matches", answering).Bool() {
			if !node.Is(target) && !event.Get("bubbles").Bool() {
				break
			}
			path = append(path, node)
		}
		above := vdoc.Above(node)
		if above.Nullish() && composed {
			if d, inside := vdoc.Containing(node); inside && d.Nested() {
				above = d.Box()
			}
		} else if above.Is(host) && !composed && !events.Composed.Get(event) {
			break
		}
		node = above
	}
	return path
}

func isLink(element js.Value) bool { tag := vdoc.Tag(element); return tag == "a" || tag == "area" }

func checkable(element js.Value) bool {
	kind := element.Get("type").Str()
	return vdoc.Tag(element) == "input" && (kind == "checkbox" || kind == "radio")
}

func invokes(e vdoc.Element) bool {
	return (e.Rule.Name == "input" || e.Rule.Name == "button") && (e.HasAttr("popovertarget") || e.HasAttr("commandfor"))
}

// guardClick leaves the user's click to the browser, unless it could follow a
// link or needs something that only Domita can do.
func guardClick(g vdoc.Guest, d vdoc.Document, event js.Value) {
	path := clickPath(event, innermost(event))
	if !seam.Provoked() {
		focus.Witness(g, event) // what Domita does about it may move focus
		focus.Press(g)
	}
	if at := slices.IndexFunc(path, func(element js.Value) bool { return vdoc.Tag(element) == "label" }); at >= 0 {
		watchRelay(g, event, path[at])
	}
	inner, _ := vdoc.Containing(innermost(event))
	if !inner.Is(d.Value) {
		DismissPopovers(g, d, event.Get("target"))
	}
	DismissPopovers(g, inner, innermost(event))
	if !slices.ContainsFunc(path, func(element js.Value) bool {
		e := g.Element(element)
		return isLink(element) || invokes(e) || e.Rule.Name == "details" && !e.Rule.Attr("open").Free()
	}) {
		return
	}
	if holdFor(event, activating, js.Of(path)); checkable(path[0]) {
		// The browser takes its own toggle back when the dispatch ends.
		js.Page.Call("setTimeout", g.Callback().FinishEvent(event))
	} else {
		finishAfterListeners(g, d, event)
	}
}

func guardKey(g vdoc.Guest, _ vdoc.Document, event js.Value) {
	if key := event.Get("key").Str(); key == "Enter" || key == " " && event.Get("type").Str() == "keyup" {
		watchRelay(g, event, innermost(event))
	}
}

// watchRelay is for an event after which the browser makes a click of its own. That
// would pass no guard if a listener took the element out of its document.
func watchRelay(g vdoc.Guest, event, from js.Value) {
	observer := js.New("MutationObserver", g.Callback().RelayMoved(event, from))
	for node := from; ; {
		root := node.Call("getRootNode")
		if observer.Call("observe", root, js.Fields{"subtree": true, "childList": true}); !vdoc.IsShadow(root) {
			break
		}
		node = root.Get("host")
	}
	js.Page.Call("setTimeout", observer.Get("disconnect").Call("bind", observer))
}

func guardAuxClick(g vdoc.Guest, d vdoc.Document, event js.Value) {
	const middle = 1
	if path := clickPath(event, innermost(event)); event.Get("button").Int() == middle && slices.ContainsFunc(path, isLink) {
		holdFor(event, opening, js.Of(path))
		finishAfterListeners(g, d, event)
	}
}

// Dispatch is dispatchEvent.
func Dispatch(g vdoc.Guest, target, event js.Value) js.Pending {
	event = events.Confined(g, event)
	switch name := event.Get("type").Str(); {
	case name == "click" && event.Has("button"):
		dispatchClick(g, target, event)
	case name == "submit" && holdInFirefox(event):
		events.Dispatch(g, target, event, js.Undefined)
	default:
		return events.TailDispatch(g, target, event)
	}
	return g.Tail().FinishEvent(event)
}

// dispatchClick holds every click that a guest makes, except that the browser
// may toggle a checkbox for as long as each listener leaves it one.
func dispatchClick(g vdoc.Guest, target, event js.Value) {
	path, review := clickPath(event, target), js.Undefined
	if len(path) > 0 && path[0].Is(target) && checkable(target) && event.Get("button").Int() == 0 && !slices.ContainsFunc(path, isLink) {
		review = g.Callback().ReviewClick(event, path)
	} else {
		holdFor(event, activating, js.Of(path))
	}
	events.Dispatch(g, target, event, review)
}

// Click is the method of an element.
func Click(g vdoc.Guest, element js.Value) {
	if disabled(element) || clicking.Get(element) {
		return
	}
	clicking.Set(element, true)
	init := js.Of(clickFields)
	init.Set("view", g.Window())
	event := events.New(js.Realm.Get("PointerEvent"), "click", init)
	dispatchClick(g, element, event)
	g.Then().FinishEvent(event)
	clicking.LaterSet(element, false)
}

func disabled(element js.Value) bool {
	return element.Call("matches", unclickable).Bool()
}
