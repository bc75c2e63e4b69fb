package tamed

import (
	"strings"

	"domita/vdoc"
	"domita/vtable"
)

// verdict says what becomes of something that the browser does by default.
type verdict int

const (
	// inside: the browser does it, and it ends at the guest's box.
	inside verdict = iota
	// users: the browser does it, as the user's own command to it. A guest can
	// cancel it in its own box, and can never start it.
	users
	// replaced: a guard holds the event before any listener sees it. Domita
	// looks again after the last listener, and does the virtual equivalent.
	replaced
	// impossible: the real DOM never has what would start it.
	impossible
)

// action is one default action of some events.
type action struct {
	events, what string
	verdict      verdict
	// guard hears each trusted event before any guest does.
	guard func(c *call, event value)
}

// actions are those that HTML, UI Events, Pointer Events, Input Events, the
// Clipboard API and drag and drop define. A test holds the list to @webref/events.
//
// An event that a guest dispatches has no default action in a browser, except
// for click, which dispatch holds.
var actions = []action{
	{"click", "follow a link", replaced, guardClick},
	{"click", "run a button's command, or toggle or dismiss a popover", replaced, nil},
	{"click DOMActivate", "toggle a checkbox, a radio button or details; reset a form; play or pause media", inside, nil},
	{"click", "open a file or colour picker; focus and click a label's control; validate a form and show the control at fault", users, nil},
	{"auxclick", "open a link in a new tab", replaced, guardAuxClick},
	{"auxclick", "scroll with the middle button, or go back and forward", users, nil},
	{"dblclick", "select a word", inside, nil},
	{"dblclick", "show a video in full screen", replaced, guardDoubleClick},
	{"fullscreenchange enterpictureinpicture", "show a video outside its box, from the browser's own menu", replaced, guardEnlargement},
	{"contextmenu", "show the browser's menu", users, nil},
	{"mousedown pointerdown touchstart", "move focus, start a selection or a drag, open the list of a select", users, nil},
	{"mouseup pointerup touchend", "end a selection or a drag, and fire click", inside, nil},
	{"mousemove pointermove touchmove wheel", "extend a selection, scroll or zoom", users, nil},
	{"mouseover pointerover mouseout pointerout", "show or hide a tooltip or a link's address", users, nil},
	{"mouseover focus", "show the target of an interest invoker", impossible, nil},
	{"keydown keypress keyup", "move focus or the caret, scroll, fire click or beforeinput, submit a form, run a shortcut", users, nil},
	{"keydown", "run an access key", impossible, nil},
	{"keydown cancel beforetoggle command", "close or open a dialog or popover in the top layer", impossible, nil},
	{"compositionstart textInput", "compose and insert text", inside, nil},
	{"select", "none, after the text of a control is selected", inside, nil},
	{"beforeinput", "edit: see edits, which has a verdict for each inputType", replaced, guardEdit},
	{"input", "none, after an edit, whose result must fit the whitelists", inside, guardInput},
	{"copy cut", "put the selection, or what a listener has set, on the clipboard", users, nil},
	{"paste", "fire beforeinput", inside, nil},
	{"dragstart", "carry an element, a selection or a link's real address", replaced, guardDragStart},
	{"drag dragenter dragover dragend", "go on with a drag, and choose its operation", users, nil},
	{"drop", "insert markup, text or files, or open what was dropped in place of the container", replaced, guardDrop},
	{"submit", "navigate the container", replaced, guardSubmit},
	{"invalid", "focus and show a control; for a guest's own call, see validate", users, guardInvalid},
	{"reset", "reset a form's controls", inside, nil},
	{"beforematch", "reveal what the user has searched for", users, nil},
	{"contextlost", "restore a canvas", inside, nil},
	{"error unhandledrejection", "report to the console", inside, nil},
	{"beforeunload navigate", "ask the user about leaving, or navigate the container", impossible, nil},
}

func init() {
	guards := map[string]func(*call, value){}
	for _, a := range actions {
		for name := range strings.FieldsSeq(a.events) {
			if a.guard != nil {
				guards[name], guarded = a.guard, append(guarded, name)
			}
		}
	}
	serve("action.guard", func(c *call) any {
		// Of nested documents the outermost hears first, and answers for all.
		if event := c.Arg(0); event.Get("isTrusted").Bool() && !event.Note("guarded").Bool() {
			event.Notes().Set("guarded", true)
			guards[event.Get("type").Str()](c, event)
		}
		return nil
	})
	// A synthetic click on a checkbox makes the browser fire a composed input.
	serve("action.leaving", func(c *call) any {
		if !vtable.Kernel().Get("provocation").Get("by").Nullish() {
			c.Arg(0).Call("stopPropagation")
		}
		return nil
	})
	serve("event.finish", finish)
}

// guarded are the types of the events that have a guard.
var guarded []string

func listen(c *call, target value, name string, listener value, capture bool) {
	target.Call("addEventListener", name, listener, fields{"capture": capture, "signal": c.Guest.Get("signal")})
}

// guardActions listens before any guest can.
func guardActions(c *call, d vdoc.Document) {
	guard, options := c.Callback("action.guard", d.Value), vtable.Of(fields{"capture": true, "signal": c.Guest.Get("signal")})
	for _, name := range guarded {
		d.Call("addEventListener", name, guard, options)
	}
	d.Call("addEventListener", "beforeinput", c.Callback("edit.judge", d.Value), options)
	listen(c, d.Host(), "input", c.Callback("action.leaving", d.Value), false)
	listen(c, d.Host(), "scroll", c.Callback("window.scrolled", d.Value), false)
}

// innermost returns the real target of an event, in whichever nested document.
func innermost(event value) value { return event.Call("composedPath").Index(0) }

func guardDoubleClick(_ *call, event value) {
	if vdoc.Tag(innermost(event)) == "video" {
		hold(event)
	}
}

// guardEnlargement ends what a real video's attributes do not prevent in every browser.
func guardEnlargement(c *call, event value) {
	page, shown, exit := documentOf(c).Factory(), "fullscreenElement", "exitFullscreen"
	if event.Get("type").Str() == "enterpictureinpicture" {
		shown, exit = "pictureInPictureElement", "exitPictureInPicture"
	}
	if event.Call("stopImmediatePropagation"); !c.This.Get(shown).Nullish() {
		page.Call(exit).Call("catch", vtable.Kernel().Get("nothing"))
		guestOf(c).Report("element", "a video was taken back into its box: a guest cannot be shown outside it")
	}
}

// holdFor holds an event, and notes what is to be done in its place and to what.
func holdFor(event value, deed string, subject value) {
	hold(event)
	event.Notes().Set("deed", deed)
	event.Notes().Set("subject", subject)
}

// finishAfterListeners falls back on a timer, for a listener that stops propagation.
func finishAfterListeners(c *call, event value) {
	finisher := c.Callback("event.finish", event)
	event.Notes().Set("finisher", finisher)
	event.Notes().Set("finishAt", c.This)
	c.This.Call("addEventListener", event.Get("type"), finisher)
	vtable.Page().Call("setTimeout", finisher)
}

// finish does what a held event was for, once, and returns whether it was not cancelled.
func finish(c *call) any {
	event, notes := c.This, c.This.Notes()
	if heard := c.Arg(0); heard.Kind() == vtable.Object && !heard.Is(event) {
		return nil // a listener has dispatched another of the type
	} else if at := notes.Get("finishAt"); !at.Nullish() {
		at.Call("removeEventListener", event.Get("type"), notes.Get("finisher"))
	}
	deed, subject := notes.Get("deed").Str(), notes.Get("subject")
	if notes.Set("deed", nil); prevented(event) {
		return false
	}
	switch deed {
	case "submit":
		submitForm(c, subject, event.Get("submitter"))
	case "activate":
		activate(c, event, subject.Items())
	case "open":
		openInTab(c, event, subject.Items())
	case "drop":
		drop(c, event, subject)
	}
	return true
}
