package action

import (
	"slices"
	"strings"

	"domita/focus"
	"domita/sanitizer/css"
	"domita/vdoc"
	"domita/vdoc/events"
	"domita/vtable/js"
	"domita/vtable/seam"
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

var (
	copyOf       js.Note[js.Value]        // the copy of a beforeinput event that the guest has heard
	editing      js.Note[js.Value]        // the inputType of the command that is under way in a document
	editObserver vdoc.PageField[js.Value] // see watchEdit
)

func init() {
	seam.ServeJudgeEdit(judgeEdit)
	seam.ServeRunCommand(runCommand)
	seam.ServeInsertByRange(insertByRange)
	seam.ServeRevetEdit(revet)
}

// guardEdit gives the guest a copy of an event that would insert foreign markup.
// The listeners and their microtasks have then all run before judgeEdit, the
// next listener, so none can move the caret after it has looked.
func guardEdit(g vdoc.Guest, _ vdoc.Document, event js.Value) {
	inputType := event.Get("inputType").Str()
	switch {
	case editIs(replaced, inputType):
		focus.Witness(g, event)
		copyOf.Set(event, events.Fire(g, innermost(event), "InputEvent", "beforeinput", js.Fields{
			"bubbles": true, "cancelable": true, "composed": true, "inputType": inputType, "data": event.Get("data"),
			"dataTransfer": event.Get("dataTransfer"), "targetRanges": event.Call("getTargetRanges"),
		}))
	case inputType == "" && isTextControl(innermost(event)): // a number's arrows
	case editIs(inside, inputType) || editIs(users, inputType):
		watchEdit(g, innermost(event))
	default:
		events.Hold(event)
		g.Report("element", "an edit of the type "+inputType+" was ignored: what it makes cannot be vetted")
	}
}

// judgeEdit lets the browser paste where it takes only text, or has only that to take.
func judgeEdit(g vdoc.Guest, root, event js.Value) {
	copied := copyOf.Get(event)
	if copied.Nullish() {
		return
	}
	event.Call("stopImmediatePropagation")
	d := vdoc.Document{Value: root}
	target := activeIn(d)
	if !events.Prevented(copied) && !target.Nullish() && (!d.Factory().Call("queryCommandEnabled", "bold").Bool() || onlyText(event.Get("dataTransfer"))) {
		watchEdit(g, target)
		return
	}
	if event.Call("preventDefault"); !events.Prevented(copied) {
		insertTransfer(g, d, event.Get("inputType").Str(), event.Get("dataTransfer"), event.Get("data"))
	}
}

// onlyText is false once the clipboard has changed, since its text then reads as empty.
func onlyText(transfer js.Value) bool {
	formats := transfer.Get("types")
	return formats.Len() == 1 && formats.Index(0).Str() == "text/plain" && transfer.Call("getData", "text/plain").Len() > 0
}

// activeIn returns the element that has focus in a document or one nested in it, or null.
func activeIn(d vdoc.Document) js.Value {
	active := vdoc.Active(d.Value)
	if nested, ok := vdoc.Nested(active); ok {
		return activeIn(nested)
	}
	return active
}

func isTextControl(element js.Value) bool {
	tag := vdoc.Tag(element)
	return tag == "input" || tag == "textarea"
}

// insertTransfer puts what was pasted or dropped at the caret: as sanitized markup if that is wanted, and else as text.
func insertTransfer(g vdoc.Guest, d vdoc.Document, inputType string, transfer, text js.Value) {
	target := activeIn(d)
	markup := ""
	if !transfer.Nullish() {
		markup, text = transferredMarkup(g, transfer), transfer.Call("getData", "text/plain")
	}
	switch rich := target.Get("isContentEditable").Bool() && !isTextControl(target); {
	case rich && markup != "" && target.Get("contentEditable").Str() != "plaintext-only":
		insertMarkup(g, d, inputType, js.Of(markup))
	case text.Str() == "":
	case vdoc.Tag(target) == "input":
		command(g, d, inputType, "insertText", strings.Join(strings.FieldsFunc(text.Str(), func(r rune) bool { return r == '\n' || r == '\r' }), " "))
	case rich || isTextControl(target):
		command(g, d, inputType, "insertText", text)
	}
}

// insertMarkup puts markup at the caret, vetted, and with nothing in it that would run or apply to the whole document.
func insertMarkup(g vdoc.Guest, d vdoc.Document, inputType string, markup js.Value) {
	body := g.ParseInert(markup)
	g.Allow(vdoc.Change{Parent: activeIn(d), Added: body.Get("childNodes").Items()})
	g.Then().RunCommand(d.Value, inputType, "insertHTML", body.Get("innerHTML"), body)
}

// command has the browser edit at the caret, which keeps its history of undoing.
func command(g vdoc.Guest, d vdoc.Document, inputType, name string, argument any) {
	g.Then().RunCommand(d.Value, inputType, name, js.Of(argument), js.Undefined)
}

// runCommand gets no inputType for a guest's own command.
func runCommand(g vdoc.Guest, root js.Value, inputType, name string, argument, body js.Value) {
	d := vdoc.Document{Value: root}
	target := activeIn(d)
	if target.Nullish() {
		return // the caret may be the container's by now
	}
	watchEdit(g, target)
	editing.Set(d.Outermost().Value, js.Of(inputType))
	if inputType == "" {
		g.LaterTryProvoke(d.Factory(), "execCommand", js.List(name, false, argument))
	} else {
		js.LaterAttempt(d.Factory(), "execCommand", name, false, argument)
	}
	if !body.Nullish() {
		g.Then().InsertByRange(root, body)
	}
	editing.LaterSet(d.Outermost().Value, js.Null)
}

// insertByRange serves a container whose Trusted Types refuse markup as a
// string. No input event has then taken the inputType.
func insertByRange(g vdoc.Guest, root, body js.Value) {
	d := vdoc.Document{Value: root}
	inputType, target, caret := editing.Get(d.Outermost().Value), activeIn(d), vdoc.PageRange(g)
	nodes := body.Get("childNodes").Items()
	if inputType.Nullish() || caret.Nullish() || target.Nullish() || len(nodes) == 0 || !target.Call("contains", caret.Get("startContainer")).Bool() {
		return
	}
	r := vdoc.LiveRange(g, caret)
	r.Call("deleteContents")
	for _, node := range nodes {
		r.Call("insertNode", node)
		r.Call("collapse", false)
	}
	js.Later(vdoc.PageSelection(g), "collapse", r.Get("endContainer"), r.Get("endOffset"))
	events.Fire(g, target, "InputEvent", "input", js.Fields{"bubbles": true, "composed": true, "inputType": inputType})
}

// watchEdit notes what the browser's next edit makes.
func watchEdit(g vdoc.Guest, target js.Value) {
	if isTextControl(target) {
		return
	}
	observer := editObserver.Keep(g, func() js.Value { return js.New("MutationObserver", g.Callback().RevetEdit()) })
	observer.Call("observe", target, js.Fields{"subtree": true, "childList": true, "attributes": true})
}

func revet(g vdoc.Guest, records js.Value) {
	suspects, vet := "[face],[style*=font]", vetFonts
	if vdoc.Custom {
		suspects, vet = "*", func(element js.Value) { vetFonts(element); g.Revet(element) }
	}
	for _, record := range records.Items() {
		if record.Get("type").Str() == "attributes" {
			vet(record.Get("target"))
		}
		for _, node := range record.Get("addedNodes").Items() {
			if vdoc.TypeOf(node) == vdoc.ElementNode {
				vdoc.Each(node, suspects, vet)
			}
		}
	}
	editObserver.Get(g).Call("takeRecords") // those of this very work
}

// vetFonts takes away a name that the editor has copied from a computed style, and could make code of in its next edit.
func vetFonts(element js.Value) {
	if vdoc.Tag(element) == "font" && !css.InertFace(element.Call("getAttribute", "face").Str()) {
		element.Call("removeAttribute", "face")
	}
	if style := element.Get("style"); !css.InertFamilies(style.Get("fontFamily").Str()) {
		style.Call("removeProperty", "font-family")
	}
}

// guardInput vets the result of an edit before any guest sees it.
func guardInput(g vdoc.Guest, d vdoc.Document, event js.Value) {
	if inputType := editing.Get(d.Value); !inputType.Nullish() {
		events.InputType.Set(event, inputType)
		editing.Set(d.Value, js.Null)
	}
	finishLinks(g, d.Value)
	vetEdit(g)
}

func vetEdit(g vdoc.Guest) {
	if observer := editObserver.Get(g); !observer.Nullish() {
		revet(g, observer.Call("takeRecords"))
		observer.Call("disconnect")
	}
}
