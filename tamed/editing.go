package tamed

import (
	"slices"
	"strings"

	"domita/vdoc"
	"domita/vtable"
)

// editVerdicts has a verdict for each inputType of Input Events. An edit of any
// other type does not happen.
var editVerdicts = map[verdict]string{
	inside: "insertText insertReplacementText insertLineBreak insertParagraph insertOrderedList insertUnorderedList insertHorizontalRule " +
		"insertFromYank insertTranspose insertCompositionText insertFromComposition deleteCompositionText deleteByComposition " +
		"deleteWordBackward deleteWordForward deleteSoftLineBackward deleteSoftLineForward deleteEntireSoftLine deleteHardLineBackward " +
		"deleteHardLineForward deleteByDrag deleteByCut deleteContent deleteContentBackward deleteContentForward formatBold formatItalic " +
		"formatUnderline formatStrikeThrough formatSuperscript formatSubscript formatJustifyFull formatJustifyCenter formatJustifyRight " +
		"formatJustifyLeft formatIndent formatOutdent formatRemove formatSetBlockTextDirection formatSetInlineTextDirection " +
		"formatBackColor formatFontColor formatFontName",
	users:    "historyUndo historyRedo",
	replaced: "insertFromPaste insertFromPasteAsQuotation insertFromDrop",
}

func editIs(v verdict, inputType string) bool {
	return slices.Contains(strings.Split(editVerdicts[v], " "), inputType)
}

func init() {
	serve("edit.judge", judgeEdit)
	serve("edit.command", runCommand)
	serve("edit.made", func(c *call) any { revet(guestOf(c), c.Arg(0)); return nil })
}

// guardEdit gives the guest a copy of an event that would insert foreign markup.
// The listeners and their microtasks have then all run before judgeEdit, the
// next listener, so none can move the caret after it has looked.
func guardEdit(c *call, event value) {
	inputType := event.Get("inputType").Str()
	switch {
	case editIs(replaced, inputType):
		guestOf(c).Get("trusted").Call("set", "beforeinput", event)
		event.Notes().Set("copy", fire(c, innermost(event), "InputEvent", "beforeinput", fields{
			"bubbles": true, "cancelable": true, "composed": true, "inputType": inputType, "data": event.Get("data"),
			"dataTransfer": event.Get("dataTransfer"), "targetRanges": event.Call("getTargetRanges"),
		}))
	case inputType == "" && isTextControl(innermost(event)): // a number's arrows
	case editIs(inside, inputType) || editIs(users, inputType):
		watchEdit(c, innermost(event))
	default:
		hold(event)
		guestOf(c).Report("element", "an edit of the type "+inputType+" was ignored: what it makes cannot be vetted")
	}
}

// judgeEdit lets the browser paste into a text control, where it takes only text.
func judgeEdit(c *call) any {
	event := c.Arg(0)
	copied := event.Note("copy")
	if copied.Nullish() {
		return nil
	}
	event.Call("stopImmediatePropagation")
	d := documentOf(c)
	target := activeIn(d)
	if !prevented(copied) && isTextControl(target) && !d.Factory().Call("queryCommandEnabled", "bold").Bool() {
		return nil
	}
	if event.Call("preventDefault"); !prevented(copied) {
		insertTransfer(c, d, event.Get("inputType").Str(), event.Get("dataTransfer"), event.Get("data"))
	}
	return nil
}

// activeIn returns the element that has focus in a document or one nested in it, or null.
func activeIn(d vdoc.Document) value {
	active := d.Get("activeElement")
	if nested, ok := vdoc.Nested(active); ok {
		return activeIn(nested)
	}
	return active
}

func isTextControl(element value) bool {
	tag := vdoc.Tag(element)
	return tag == "input" || tag == "textarea"
}

// insertTransfer puts what was pasted or dropped at the caret: as sanitized markup if that is wanted, and else as text.
func insertTransfer(c *call, d vdoc.Document, inputType string, transfer, text value) {
	g, target := guestOf(c), activeIn(d)
	markup := ""
	if !transfer.Nullish() {
		markup, text = transferredMarkup(g, transfer), transfer.Call("getData", "text/plain")
	}
	switch rich := target.Get("isContentEditable").Bool() && !isTextControl(target); {
	case rich && markup != "" && target.Get("contentEditable").Str() != "plaintext-only":
		insertMarkup(c, d, inputType, vtable.Of(markup))
	case text.Str() == "":
	case vdoc.Tag(target) == "input":
		command(c, d, inputType, "insertText", strings.Join(strings.FieldsFunc(text.Str(), func(r rune) bool { return r == '\n' || r == '\r' }), " "))
	case rich || isTextControl(target):
		command(c, d, inputType, "insertText", text)
	}
}

// insertMarkup puts markup at the caret, vetted, and with nothing in it that would run or apply to the whole document.
func insertMarkup(c *call, d vdoc.Document, inputType string, markup value) {
	g := guestOf(c)
	body := g.ParseInert(markup)
	g.Allow(vdoc.Change{Parent: activeIn(d), Added: body.Get("childNodes").Items()})
	c.Then("edit.command", d.Value, inputType, "insertHTML", body.Get("innerHTML"), body)
}

// command has the browser edit at the caret, which keeps its history of undoing.
func command(c *call, d vdoc.Document, inputType, name string, argument any) {
	c.Then("edit.command", d.Value, inputType, name, argument)
}

func runCommand(c *call) any {
	d := documentOf(c)
	target := activeIn(d)
	if target.Nullish() {
		return nil // the caret may be the container's by now
	}
	watchEdit(c, target)
	state := d.Outermost().Notes()
	state.Set("inputType", c.Arg(0))
	c.Later(vtable.Kernel(), "attempt", d.Factory(), "execCommand", c.Arg(1), false, c.Arg(2))
	if body := c.Arg(3); !body.Nullish() {
		c.Then("edit.insert", c.This, body)
	}
	c.LaterSet(state, "inputType", nil)
	return nil
}

func init() {
	// The container's Trusted Types refuse markup as a string. No input event has then taken the inputType.
	serve("edit.insert", func(c *call) any {
		g, d := guestOf(c), documentOf(c)
		inputType, target, caret := d.Outermost().Note("inputType"), activeIn(d), pageRange(g)
		nodes := c.Arg(0).Get("childNodes").Items()
		if inputType.Nullish() || caret.Nullish() || len(nodes) == 0 || !target.Call("contains", caret.Get("startContainer")).Bool() {
			return nil
		}
		r := liveRange(g, caret)
		r.Call("deleteContents")
		for _, node := range nodes {
			r.Call("insertNode", node)
			r.Call("collapse", false)
		}
		c.Later(pageSelection(g), "collapse", r.Get("endContainer"), r.Get("endOffset"))
		fire(c, target, "InputEvent", "input", fields{"bubbles": true, "composed": true, "inputType": inputType})
		return nil
	})
}

// watchEdit notes what the browser's next edit makes, if a whitelist could refuse it.
func watchEdit(c *call, target value) {
	if !vdoc.Custom || isTextControl(target) {
		return
	}
	observer := guestOf(c).State().Keep("editObserver", func() any { return vtable.New("MutationObserver", c.Callback("edit.made", undefined)) })
	observer.Call("observe", target, fields{"subtree": true, "childList": true, "attributes": true})
}

func revet(g vdoc.Guest, records value) {
	for _, record := range records.Items() {
		if record.Get("type").Str() == "attributes" {
			g.Revet(record.Get("target"))
		}
		for _, node := range record.Get("addedNodes").Items() {
			if vdoc.TypeOf(node) == vdoc.ElementNode {
				vdoc.Each(node, "*", g.Revet)
			}
		}
	}
	g.State().Get("editObserver").Call("takeRecords") // those of this very work
}

// guardInput vets the result of an edit before any guest sees it.
func guardInput(c *call, event value) {
	g := guestOf(c)
	if inputType := c.This.Note("inputType"); !inputType.Nullish() {
		event.Notes().Set("inputType", inputType)
		c.This.Notes().Set("inputType", nil)
	}
	if observer := g.State().Get("editObserver"); !observer.Nullish() {
		revet(g, observer.Call("takeRecords"))
		observer.Call("disconnect")
	}
}
