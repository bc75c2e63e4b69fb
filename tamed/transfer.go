package tamed

import (
	"slices"
	"strings"

	"domita/sanitizer"
	"domita/sanitizer/css"
	"domita/vdoc"
	"domita/vtable"
)

// The browser parses dropped markup, and loads its images, before any event
// that could stop it but drop itself. So every drop is held.

func init() {
	declare(
		iface{Name: "DataTransfer", Plain: "*", Members: members{
			"setData": storesFormat(0),
			"getData": method(func(c *call) any {
				if sanitizer.Lower(c.Str(0)) == "text/html" {
					return markupOf(guestOf(c), c.This)
				}
				return c.Native()
			}),
		}},
		iface{Name: "DataTransferItemList", Plain: "*", Indexed: true, Members: members{"item": itemByIndex, "add": storesFormat(1)}},
		iface{Name: "DataTransferItem", Plain: "*", Withheld: withheld{devices: "webkitGetAsEntry getAsFileSystemHandle"}},
	)
	serve("drop.insert", func(c *call) any {
		if event := c.Arg(0); !prevented(event) {
			insertTransfer(c, documentOf(c), "insertFromDrop", event.Get("dataTransfer"), undefined)
		}
		return nil
	})
	serve("drop.place", placeDrop)
}

// storesFormat is a method that stores data under the format in one of its
// arguments. Chromium downloads, with cookies, a URL that is dropped under a format of its own.
func storesFormat(argument int) member {
	return method(func(c *call) any {
		if strings.HasPrefix(sanitizer.Lower(strings.TrimSpace(c.Str(argument))), "downloadurl") {
			guestOf(c).Report("url", "the drag format DownloadURL was ignored: it makes a request that the policy does not see")
			return undefined
		}
		return c.Native()
	})
}

// markupOf returns the markup in a transfer. What the browser has copied from a
// guest is in real form, and is turned back.
func markupOf(g vdoc.Guest, transfer value) value {
	markup := transfer.Call("getData", "text/html")
	if vtable.New("RegExp", ` data--|<x_|<[^<>]+ (id|name|for)=":`).Call("test", markup).Bool() {
		return vtable.Of(g.HTML().Restore(markup.Str()))
	}
	return markup
}

// transferredMarkup returns the markup that stands for a transfer: its own, or that of its images.
func transferredMarkup(g vdoc.Guest, transfer value) string {
	markup := markupOf(g, transfer).Str()
	if markup != "" {
		return markup
	}
	for _, file := range transfer.Get("files").Items() {
		if strings.HasPrefix(file.Get("type").Str(), "image/") {
			markup += "<img src=" + css.Quote(objectURL(g, file).Str()) + ">"
		}
	}
	return markup
}

// guardDragStart takes out of a drag what would tell of the container: its own
// address, in a link to a fragment, and its own text, in a selection that reaches into it.
func guardDragStart(c *call, event value) {
	g, source, transfer := guestOf(c), innermost(event), event.Get("dataTransfer")
	path := clickPath(event, source)
	ofSelection := vdoc.TypeOf(source) != vdoc.ElementNode || isTextControl(source)
	if at := slices.IndexFunc(path, isLink); at >= 0 && !ofSelection && linkTarget(g, path[at]) == samePage {
		transfer.Call("clearData")
		transfer.Call("setData", "text/plain", linkHref(g, path[at]))
	} else if ofSelection && !isTextControl(source) && pageRange(g).Nullish() {
		transfer.Call("clearData")
	}
	if g.State().Set("dragged", nil); ofSelection && editable(source) {
		g.State().Set("dragged", transfer.Call("getData", "text/plain"))
	}
}

func editable(node value) bool {
	element := elementAt(node)
	return !element.Nullish() && element.Call("matches", ":read-write").Bool()
}

func guardDrop(c *call, event value) {
	c.Guest.Get("trusted").Call("set", "drop", event)
	// The event's own data cannot be read once it is over.
	given, kept := event.Get("dataTransfer"), vtable.New("DataTransfer")
	holdFor(event, "drop", vtable.Of(fields{"transfer": kept, "target": innermost(event)}))
	finishAfterListeners(c, event)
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
func drop(c *call, event, dropped value) {
	g, target, transfer := guestOf(c), dropped.Get("target"), dropped.Get("transfer")
	d, inside := vdoc.Containing(target)
	files := transfer.Get("files")
	switch {
	case !inside || !g.Reaches(target):
	case vdoc.Tag(target) == "input" && target.Get("type").Str() == "file":
		if !disabled(target) && (files.Len() == 1 || files.Len() > 1 && target.Get("multiple").Bool()) {
			target.Set("files", files)
			fireChange(c, target)
		}
	case editable(target):
		caret := d.Factory().Attempt("caretPositionFromPoint", event.Get("clientX"), event.Get("clientY"), fields{"shadowRoots": []any{d.Value}})
		place := dropPlace(d, target, caret)
		moves := !event.Get("ctrlKey").Bool() && !event.Get("altKey").Bool() && g.State().Get("dragged").Is(transfer.Call("getData", "text/plain"))
		if g.State().Set("dragged", nil); moves && editable(activeIn(d)) {
			command(c, d, "deleteByDrag", "delete", "")
		}
		c.Then("drop.place", target, place, transfer)
	}
}

// dropPlace returns a range, which follows the removal of what is dragged. In a
// text control it returns how far the place is from the start or the end,
// whichever that removal leaves as it is.
func dropPlace(d vdoc.Document, target, caret value) any {
	node, offset := caret.Get("offsetNode"), caret.Get("offset")
	if isTextControl(target) {
		at := offset.Or(target.Get("value").Len()).Int()
		if at > target.Get("selectionStart").Int() {
			return fields{"fromEnd": target.Get("value").Len() - at}
		}
		return fields{"fromStart": at}
	}
	r := newRange(d)
	if node.Nullish() || !node.Call("getRootNode").Is(d.Value) || !editable(node) || isTextControl(node) {
		node, offset = target, target.Get("childNodes").Get("length")
	}
	r.Call("setStart", node, offset)
	r.Call("collapse", true)
	return r
}

// placeDrop puts the caret where the user has dropped, and offers the edit to the guest.
func placeDrop(c *call) any {
	target, place := c.This, c.Arg(0)
	if isTextControl(target) {
		at := place.Get("fromStart").Or(target.Get("value").Len() - place.Get("fromEnd").Int())
		c.Later(target, "focus", fields{"preventScroll": true})
		c.Later(vtable.Kernel(), "attempt", target, "setSelectionRange", at, at)
	} else if target = editingHost(place.Get("startContainer")); !target.Nullish() {
		c.Later(target, "focus", fields{"preventScroll": true})
		c.Later(pageSelection(guestOf(c)), "collapse", place.Get("startContainer"), place.Get("startOffset"))
	}
	if target.Nullish() {
		return nil
	} else if d, inside := vdoc.Containing(target); inside {
		init := fields{"bubbles": true, "cancelable": true, "composed": true, "inputType": "insertFromDrop", "dataTransfer": c.Arg(1)}
		c.Then("drop.insert", d.Value, fire(c, target, "InputEvent", "beforeinput", init))
	}
	return nil
}

// editingHost returns the outermost element of the editable content around a node, or null.
func editingHost(node value) value {
	host := null
	for element := elementAt(node); element.Get("isContentEditable").Bool(); element = element.Get("parentElement") {
		host = element
	}
	return host
}
