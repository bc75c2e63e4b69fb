package tamed

import (
	"domita/focus"
	"domita/sanitizer"
	"domita/vdoc"
	"domita/vtable"
)

// Where the browser's own answer to an event would reach outside the guest,
// Domita holds the event before any listener sees it, and afterwards does the
// virtual equivalent unless a listener has cancelled it.

func init() {
	serve("default.click", func(c *call) any {
		if event := c.Arg(0); event.Get("isTrusted").Bool() {
			if provoker(c).Nullish() {
				c.Guest.Get("trusted").Call("set", "click", event) // what Domita does about it may move focus
			}
			dismissPopovers(c, vdoc.Document{Value: c.This}, event.Get("target"))
			if holdClick(c, event, event.Get("target")) {
				finishAfterListeners(c, event)
			}
		}
		return nil
	})
	serve("default.submit", func(c *call) any {
		if event := c.Arg(0); event.Get("isTrusted").Bool() {
			holdFor(event, "submit", event.Get("target"))
			finishAfterListeners(c, event)
		}
		return nil
	})
	// A form that fails validation focuses the control at fault.
	serve("default.invalid", func(c *call) any {
		if by := provoker(c); !by.Nullish() && !focus.Granted(by, "the message of a form that is not valid") {
			hold(c.Arg(0))
		}
		return nil
	})
	// A listener can change what a synthetic click activates after Domita has looked.
	serve("default.focus", func(c *call) any {
		by, from := provoker(c), c.Arg(0).Get("relatedTarget")
		if !by.Nullish() && !from.Or(c.This.Get("host")).Call("getRootNode").Is(c.This) && !focus.Granted(by, "the focus of a clicked element") {
			c.Later(c.Arg(0).Get("target"), "blur")
			c.Later(from.Or(c.This.Get("host")), "focus")
		}
		return nil
	})
	// A synthetic click on a checkbox makes the browser fire a composed input.
	serve("default.input", func(c *call) any {
		if !provoker(c).Nullish() {
			c.Arg(0).Call("stopPropagation")
		}
		return nil
	})
	serve("event.finish", finish)
	serve("element.click", click)
}

// needStack fails a call that would leave too little stack for the listeners above to run.
func needStack(c *call) { c.Later(vtable.Kernel(), "needStack") }

func provoker(c *call) vdoc.Guest {
	return vdoc.Guest{Value: vtable.Kernel().Get("provocation").Get("by"), Now: c}
}

func listen(c *call, target value, name string, listener value, capture bool) {
	target.Call("addEventListener", name, listener, fields{"capture": capture, "signal": c.Guest.Get("signal")})
}

// watchDefaults listens before any guest can.
func watchDefaults(c *call, d vdoc.Document) {
	for _, name := range []string{"click", "submit", "invalid", "focus"} {
		listen(c, d.Value, name, c.Callback("default."+name, d.Value), true)
	}
	listen(c, d.Host(), "input", c.Callback("default.input", d.Value), false)
	listen(c, d.Host(), "scroll", c.Callback("window.scrolled", d.Value), false)
}

func holdFor(event value, action string, element value) {
	hold(event)
	event.Notes().Set("action", action)
	event.Notes().Set("element", element)
}

// finishAfterListeners falls back on a timer, for a listener that stops propagation.
func finishAfterListeners(c *call, event value) {
	finisher := c.Callback("event.finish", event)
	c.This.Call("addEventListener", event.Get("type"), finisher, fields{"once": true})
	vtable.Page().Call("setTimeout", finisher)
}

// holdClick holds a click if Domita must answer it, and reports whether it did.
func holdClick(c *call, event, target value) bool {
	if vdoc.TypeOf(target) != vdoc.ElementNode {
		target = target.Get("parentElement")
	}
	if target.Nullish() || event.Note("held").Bool() && !event.Note("action").Nullish() {
		return false
	}
	g, byUser := guestOf(c), event.Get("isTrusted").Bool()
	near := target.Call("closest", "input,button,select,textarea,summary,label,a,area")
	if near.Nullish() || !near.Is(target) && !event.Get("bubbles").Bool() {
		return false
	}
	e, kind := g.Element(near), near.Get("type").Str()
	hrefs := "[" + sanitizer.KeptAttr("href") + "],[" + sanitizer.KeptAttr("xlink:href") + "]"
	link, label := near.Call("closest", ":is(a,area):is("+hrefs+")"), near.Call("closest", "label")
	switch input := e.Rule.Name == "input"; {
	case input && (kind == "checkbox" || kind == "radio"), (kind == "submit" || kind == "image" || kind == "reset") && !near.Get("form").Nullish():
		return false
	case input && (kind == "file" || kind == "color"):
		if byUser || focus.Granted(g, "a click on <input type="+kind+">") {
			return false
		}
		holdFor(event, "none", near)
	case (input || e.Rule.Name == "button") && (e.HasAttr("popovertarget") || e.HasAttr("commandfor")):
		holdFor(event, "invoke", near)
	case !link.Nullish() && (!byUser || linkTarget(g, link) != newTab):
		holdFor(event, "link", link)
	case !label.Nullish() && !byUser && (near.Is(label) || e.Rule.Name == "a" || e.Rule.Name == "summary" || kind == "hidden"):
		holdFor(event, "label", label)
	default:
		return false
	}
	return true
}

func click(c *call) any {
	if c.This.Call("matches", ":disabled:not(fieldset,option,optgroup)").Bool() || c.This.Note("clicking").Bool() {
		return undefined
	}
	notes := c.This.Notes()
	notes.Set("clicking", true)
	dispatch(c, c.This, newEvent(vtable.Realm().Get("PointerEvent"), "click",
		vtable.Of(fields{"bubbles": true, "cancelable": true, "composed": true, "pointerId": -1, "view": guestOf(c).Window()})))
	c.LaterSet(notes, "clicking", false)
	return c.Tail(vtable.Kernel(), "nothing")
}

// finish does what a held event was for, once, and returns whether it was not cancelled.
func finish(c *call) any {
	notes := c.This.Notes()
	action, element := notes.Get("action").Str(), notes.Get("element")
	notes.Set("action", nil)
	if prevented(c.This) {
		return false
	}
	switch g := guestOf(c); action {
	case "submit":
		submitForm(c, element, c.This.Get("submitter"))
	case "invoke":
		invoke(c, g.Element(element))
	case "link":
		followLink(c, element, c.This.Get("isTrusted").Bool())
	case "label":
		if control := element.Get("control"); !control.Nullish() {
			if focus.Granted(g, "the focus of a clicked label") {
				c.Later(control, "focus")
			}
			c.Then("element.click", control)
		}
	}
	return true
}
