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

// The browser parses dropped markup, and loads its images, before any event
// that could stop it but drop itself. So every drop is held.

var (
	dragged   vdoc.PageField[js.Value] // the editable text that is being dragged, if any
	droppedOn js.Note[js.Value]        // the target of the drop whose data a DataTransfer has kept
)

func init() {
	seam.ServePlaceDrop(placeDrop)
	seam.ServeDeleteDragged(func(g vdoc.Guest, root, event js.Value) {
		if d := (vdoc.Document{Value: root}); !events.Prevented(event) && editable(activeIn(d)) {
			command(g, d, "deleteByDrag", "delete", "")
		}
	})
	seam.ServeInsertDrop(func(g vdoc.Guest, root, event js.Value) {
		if !events.Prevented(event) {
			insertTransfer(g, vdoc.Document{Value: root}, "insertFromDrop", event.Get("dataTransfer"), js.Undefined)
		}
	})
}

// MarkupOf returns the markup in a transfer. What the browser has copied from a
// guest is in real form, and is turned back.
func MarkupOf(g vdoc.Guest, transfer js.Value) js.Value {
	markup := transfer.Call("getData", "text/html")
	if js.New("RegExp", ` data--|<x_|<[^<>]+ (id|name|for)=":`).Call("test", markup).Bool() {
		return js.Of(g.HTML().Restore(markup.Str()))
	}
	return markup
}

// transferredMarkup returns the markup that stands for a transfer: its own, or that of its images.
func transferredMarkup(g vdoc.Guest, transfer js.Value) string {
	markup := MarkupOf(g, transfer).Str()
	if markup != "" {
		return markup
	}
	for _, file := range transfer.Get("files").Items() {
		if strings.HasPrefix(file.Get("type").Str(), "image/") {
			markup += "<img src=" + css.Quote(g.ObjectURL(file).Str()) + ">"
		}
	}
	return markup
}

// guardDragStart takes out of a drag what would tell of the container: its own
// address, in a link to a fragment, and its own text, in a selection that reaches into it.
func guardDragStart(g vdoc.Guest, _ vdoc.Document, event js.Value) {
	source, transfer := innermost(event), event.Get("dataTransfer")
	path := clickPath(event, source)
	ofSelection := vdoc.TypeOf(source) != vdoc.ElementNode || isTextControl(source)
	if at := slices.IndexFunc(path, isLink); at >= 0 && !ofSelection && linkTarget(g, path[at]) == samePage {
		transfer.Call("clearData")
		transfer.Call("setData", "text/plain", linkHref(g, path[at]))
	} else if ofSelection && !isTextControl(source) && vdoc.PageRange(g).Nullish() {
		transfer.Call("clearData")
	}
	if dragged.Set(g, js.Null); ofSelection && editable(source) || vdoc.Tag(source) == "img" && source.Get("isContentEditable").Bool() {
		dragged.Set(g, transfer.Call("getData", "text/plain"))
	}
}

func guardDragEnd(g vdoc.Guest, _ vdoc.Document, _ js.Value) { dragged.Set(g, js.Null) }

func editable(node js.Value) bool {
	element := vdoc.ElementAt(node)
	return !element.Nullish() && element.Call("matches", ":read-write").Bool()
}

func guardDrop(g vdoc.Guest, d vdoc.Document, event js.Value) {
	focus.Witness(g, event)
	// The event's own data cannot be read once it is over.
	given, kept := event.Get("dataTransfer"), js.New("DataTransfer")
	droppedOn.Set(kept, innermost(event))
	holdFor(event, dropping, kept)
	finishAfterListeners(g, d, event)
	for _, format := range given.Get("types").Items() {
		if format.Str() != "Files" {
			kept.Call("setData", format, given.Call("getData", format))
		}
	}
	for _, file := range given.Get("files").Items() {
		kept.Get("items").Call("add", file)
	}
}

// drop gives files to a file input, and anything else to editable content.
func drop(g vdoc.Guest, event, transfer js.Value) {
	target := droppedOn.Get(transfer)
	d, inside := vdoc.Containing(target)
	files := transfer.Get("files")
	switch {
	case !inside || !g.Reaches(target):
	case vdoc.Tag(target) == "input" && target.Get("type").Str() == "file":
		if !disabled(target) && (files.Len() == 1 || files.Len() > 1 && target.Get("multiple").Bool()) {
			target.Set("files", files)
			fireChange(g, target)
		}
	case editable(target):
		caret := d.Factory().Attempt("caretPositionFromPoint", event.Get("clientX"), event.Get("clientY"), js.Fields{"shadowRoots": []any{d.Value, target.Call("getRootNode")}})
		place := dropPlace(d, target, caret)
		moves := !event.Get("ctrlKey").Bool() && !event.Get("altKey").Bool() && dragged.Get(g).Is(transfer.Call("getData", "text/plain"))
		if dragged.Set(g, js.Null); moves && editable(activeIn(d)) {
			init := js.Fields{"bubbles": true, "cancelable": true, "composed": true, "inputType": "deleteByDrag"}
			if from := vdoc.PageRange(g); !from.Nullish() && !isTextControl(activeIn(d)) {
				init["targetRanges"] = []any{from}
			}
			g.Then().DeleteDragged(d.Value, events.Fire(g, activeIn(d), "InputEvent", "beforeinput", init))
		}
		g.Then().PlaceDrop(target, place, transfer)
	}
}

// dropPlace returns a range, which follows the removal of what is dragged. In a
// text control it returns the offset: from the start, or from -1 at the end if that
// removal comes before it.
func dropPlace(d vdoc.Document, target, caret js.Value) js.Value {
	node, offset := caret.Get("offsetNode"), caret.Get("offset")
	if isTextControl(target) {
		at := offset.Or(target.Get("value").Len()).Int()
		if at > target.Get("selectionStart").Int() {
			return js.Of(at - target.Get("value").Len() - 1)
		}
		return js.Of(at)
	}
	r := vdoc.NewRange(d)
	if node.Nullish() || !vdoc.Top(node).Is(d.Value) || !editable(node) || isTextControl(node) {
		node, offset = target, target.Get("childNodes").Get("length")
	}
	r.Call("setStart", node, offset)
	r.Call("collapse", true)
	return r
}

// placeDrop puts the caret where the user has dropped, and offers the edit to the guest.
func placeDrop(g vdoc.Guest, target, place, transfer js.Value) {
	if isTextControl(target) {
		at := place.Int()
		if at < 0 {
			at += target.Get("value").Len() + 1
		}
		js.Later(target, "focus", js.Fields{"preventScroll": true})
		js.LaterAttempt(target, "setSelectionRange", at, at)
	} else if target = vdoc.EditingHost(place.Get("startContainer")); !target.Nullish() {
		js.Later(target, "focus", js.Fields{"preventScroll": true})
		js.Later(vdoc.PageSelection(g), "collapse", place.Get("startContainer"), place.Get("startOffset"))
	}
	if target.Nullish() {
		return
	} else if d, inside := vdoc.Containing(target); inside {
		init := js.Fields{"bubbles": true, "cancelable": true, "composed": true, "inputType": "insertFromDrop", "dataTransfer": transfer}
		g.Then().InsertDrop(d.Value, events.Fire(g, target, "InputEvent", "beforeinput", init))
	}
}
