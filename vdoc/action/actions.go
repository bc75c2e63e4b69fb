// Package action decides what becomes of the browser's default actions, and does the
// virtual equivalent of those that would reach outside a guest.
package action

import (
	"domita/vdoc"
	"domita/vtable/js"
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
	guard        guard
}

// guard hears each trusted event in a document before any guest does.
type guard func(g vdoc.Guest, d vdoc.Document, event js.Value)

// actions are those that HTML, UI Events, Pointer Events, Input Events, the
// Clipboard API and drag and drop define. A test holds the list to @webref/events.
//
// An event that a guest dispatches has no default action in a browser, except
// for click, and in Firefox submit, which Dispatch holds.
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
	{"keydown", "move focus or the caret, scroll, fire beforeinput, run a shortcut", users, nil},
	{"keypress keyup", "click a control, or a form's default button", users, guardKey},
	{"keydown", "run an access key", impossible, nil},
	{"keydown cancel beforetoggle command", "close or open a dialog or popover in the top layer", impossible, nil},
	{"compositionstart textInput", "compose and insert text", inside, nil},
	{"select", "none, after the text of a control is selected", inside, nil},
	{"beforeinput", "edit: see editVerdicts, which has a verdict for each inputType", replaced, guardEdit},
	{"input", "none, after an edit, whose result must fit the whitelists", inside, guardInput},
	{"copy cut", "put the selection, or what a listener has set, on the clipboard", users, nil},
	{"paste", "fire beforeinput", inside, nil},
	{"dragstart", "carry an element, a selection or a link's real address", replaced, guardDragStart},
	{"drag dragenter dragover", "go on with a drag, and choose its operation", users, nil},
	{"dragend", "remove what has been moved", inside, guardDragEnd},
	{"drop", "insert markup, text or files, or open what was dropped in place of the container", replaced, guardDrop},
	{"submit", "navigate the container", replaced, guardSubmit},
	{"invalid", "focus and show a control; for a guest's own call, see Validate", users, nil},
	{"reset", "reset a form's controls", inside, nil},
	{"beforematch", "reveal what the user has searched for", users, nil},
	{"contextlost", "restore a canvas", inside, nil},
	{"error unhandledrejection", "report to the console", inside, nil},
	{"beforeunload navigate", "ask the user about leaving, or navigate the container", impossible, nil},
}
