package tamed

import (
	"slices"

	"domita/focus"
	"domita/sanitizer"
	"domita/vdoc"
	"domita/vtable"
)

// A click's path is fixed before its listeners run, but they can change what
// each element on it does. So whether to hold a click depends on tags alone, and
// what it does is decided after the last listener.

func init() {
	serve("element.click", click)
	serve("click.review", func(c *call) any {
		if path := c.Arg(0); !c.This.Note("held").Bool() && !checkable(path.Index(0)) {
			holdFor(c.This, "activate", path)
		}
		return nil
	})
}

// clickPath lists the elements that could answer a click, innermost first.
func clickPath(event, target value) (path []value) {
	const answering = "a,area,button,details,input,label,select,summary,textarea"
	for from := target; vdoc.TypeOf(from) != 0; {
		near := null
		if element := elementAt(from); !element.Nullish() {
			near = element.Call("closest", answering)
		}
		switch d, inside := vdoc.Containing(from); {
		case !near.Nullish() && (near.Is(target) || event.Get("bubbles").Bool()):
			path, from = append(path, near), near.Get("parentNode")
		case near.Nullish() && inside && d.Note("nested").Bool() && event.Get("composed").Bool():
			from = d.Box()
		default:
			return path
		}
	}
	return path
}

// elementAt returns a node if it is an element, and otherwise the element around it.
func elementAt(node value) value {
	if vdoc.TypeOf(node) == vdoc.ElementNode {
		return node
	}
	return node.Get("parentElement")
}

func isLink(element value) bool { tag := vdoc.Tag(element); return tag == "a" || tag == "area" }

func checkable(element value) bool {
	kind := element.Get("type").Str()
	return vdoc.Tag(element) == "input" && (kind == "checkbox" || kind == "radio")
}

func invokes(e vdoc.Element) bool {
	return (e.Rule.Name == "input" || e.Rule.Name == "button") && (e.HasAttr("popovertarget") || e.HasAttr("commandfor"))
}

// guardClick leaves the user's click to the browser, unless it could follow a
// link or needs something that only Domita can do.
func guardClick(c *call, event value) {
	g, path := guestOf(c), clickPath(event, innermost(event))
	g.Get("trusted").Call("set", "click", event) // what Domita does about it may move focus
	dismissPopovers(c, documentOf(c), event.Get("target"))
	if d, _ := vdoc.Containing(innermost(event)); !d.Is(c.This) {
		dismissPopovers(c, d, innermost(event))
	}
	if !slices.ContainsFunc(path, func(element value) bool {
		e := g.Element(element)
		return isLink(element) || invokes(e) || e.Rule.Name == "details" && !e.Rule.Attr("open").Free()
	}) {
		return
	}
	if holdFor(event, "activate", vtable.Of(path)); checkable(path[0]) {
		// The browser takes its own toggle back when the dispatch ends.
		vtable.Page().Call("setTimeout", c.Callback("event.finish", event))
	} else {
		finishAfterListeners(c, event)
	}
}

func guardAuxClick(c *call, event value) {
	const middle = 1
	if path := clickPath(event, innermost(event)); event.Get("button").Int() == middle && slices.ContainsFunc(path, isLink) {
		holdFor(event, "open", vtable.Of(path))
		finishAfterListeners(c, event)
	}
}

// dispatchClick holds every click that a guest makes, except that the browser
// may toggle a checkbox for as long as each listener leaves it one.
func dispatchClick(c *call, target, event value) any {
	path, review := clickPath(event, target), undefined
	if len(path) > 0 && path[0].Is(target) && checkable(target) && event.Get("button").Int() == 0 && !slices.ContainsFunc(path, isLink) {
		review = c.Callback("click.review", event, path)
		c.Later(vtable.Kernel(), "needStack")
	} else {
		holdFor(event, "activate", vtable.Of(path))
	}
	c.Later(c.Guest, "dispatch", target, event, review)
	return c.Tail(c.Guest, "service", "event.finish", event)
}

func click(c *call) any {
	if disabled(c.This) || c.This.Note("clicking").Bool() {
		return undefined
	}
	notes := c.This.Notes()
	notes.Set("clicking", true)
	dispatch(c, c.This, newEvent(vtable.Realm().Get("PointerEvent"), "click",
		vtable.Of(fields{"bubbles": true, "cancelable": true, "composed": true, "pointerId": -1, "view": guestOf(c).Window()})))
	c.LaterSet(notes, "clicking", false)
	return c.Tail(vtable.Kernel(), "nothing")
}

func disabled(element value) bool {
	return element.Call("matches", ":disabled:not(fieldset,option,optgroup)").Bool()
}

// activate does what the first element on a click's path that has something to do would do.
func activate(c *call, event value, path []value) {
	g, inControl := guestOf(c), false
	for _, element := range path {
		switch e := g.Element(element); e.Rule.Name {
		case "a", "area":
			if hasLink(e) {
				followLink(c, element, event)
				return
			}
		case "label":
			if control := element.Get("control"); !inControl && !control.Nullish() && !control.Is(path[0]) {
				if !disabled(control) && byUser(c, event, "the focus of a clicked label") {
					focus.Move(g, control, undefined)
				}
				c.Then("element.click", control)
				return
			}
		case "summary":
			if details := element.Get("parentElement"); !inControl && summaryOf(details).Is(element) {
				toggleDetails(g.Element(details))
				return
			}
		default:
			if disabled(element) || activateControl(c, event, e) {
				return
			}
			inControl = inControl || element.Get("type").Str() != "hidden"
		}
	}
}

// byUser reports whether the user made a click, or the gate is open for one that the guest made.
func byUser(c *call, event value, what string) bool {
	return event.Get("isTrusted").Bool() || focus.Granted(guestOf(c), what)
}

func summaryOf(details value) value {
	if details.Nullish() || vdoc.Tag(details) != "details" {
		return null
	}
	return details.Call("querySelector", ":scope>summary")
}

func toggleDetails(details vdoc.Element) {
	if details.HasAttr("open") {
		details.RemoveAttr("open")
	} else {
		details.SetAttr("open", vtable.Of(""))
	}
}

// activateControl reports whether a form control had something to do about a click.
func activateControl(c *call, event value, e vdoc.Element) bool {
	kind, form := sanitizer.Lower(e.Get("type").Str()), e.Get("form")
	switch {
	case checkable(e.Value):
		if was := e.Get("checked").Bool(); event.Get("button").Int() == 0 && (kind == "checkbox" || !was) {
			e.Set("checked", !was)
			e.Set("indeterminate", false)
			fireChange(c, e.Value)
		}
	case kind == "file" || kind == "color":
		if byUser(c, event, "a click on <input type="+kind+">") {
			e.Attempt("showPicker")
		}
	case submits(e.Value) && !form.Nullish():
		startSubmit(c, form, e.Value)
	case kind == "reset" && !form.Nullish():
		c.Later(form, "reset")
	case invokes(e):
		invoke(c, e)
	default:
		return false
	}
	return true
}

// fireChange says that the user has changed a control.
func fireChange(c *call, control value) {
	if _, inside := vdoc.Containing(control); inside {
		fire(c, control, "Event", "input", fields{"bubbles": true, "composed": true})
		fire(c, control, "Event", "change", fields{"bubbles": true})
	}
}
