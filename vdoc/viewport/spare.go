package viewport

import (
	"domita/sanitizer"
	"domita/vdoc"
	"domita/vtable/js"
	"domita/vtable/seam"
)

// The base sheet's :has() tells when a modal dialog or a popover has been removed, but sees into no
// shadow tree. So what is around one in another tree has other marks, which an observer takes off.

var modalObserver js.Note[js.Value] // that of a document

func init() {
	seam.ServeShadedModalMoved(func(g vdoc.Guest, root, dialog js.Value) {
		d, node := vdoc.Document{Value: root}, dialog
		if !dialog.Call("matches", modal).Bool() && vdoc.Top(dialog).Is(root) {
			return // a popover that is still there
		}
		for !node.Nullish() && !node.Is(d.Part("html")) && node.Call("hasAttribute", sanitizer.SparedMarker).Bool() {
			node = vdoc.Above(node)
		}
		if !node.Is(d.Part("html")) {
			spare(g, d)
			drawBackdrop(d)
		}
	})
}

// spare leaves only the last modal dialog within reach of Tab, which then goes on to the container.
func spare(g vdoc.Guest, d vdoc.Document) {
	for _, marked := range vdoc.All(d.Value, "["+sanitizer.SparedMarker+"]") {
		marked.Call("removeAttribute", sanitizer.SparedMarker)
	}
	dialog := last(d, modal)
	if old := modalObserver.Get(d.Value); !old.Nullish() {
		old.Call("disconnect")
	}
	top := dialog.Or(last(d, overlays))
	observer := js.New("MutationObserver", g.Callback().ShadedModalMoved(d.Value, top))
	modalObserver.Set(d.Value, observer)
	follow := func(node js.Value) {
		observer.Call("observe", node.Call("getRootNode"), js.Fields{"subtree": true, "childList": true})
	}
	if dialog.Nullish() && vdoc.InShadow(top) {
		d.Part("html").Call("setAttribute", sanitizer.SparedMarker, "aloft")
		for node := top; !node.Nullish(); node = vdoc.Above(node) {
			follow(node)
		}
	}
	for node := dialog; !node.Nullish(); node = vdoc.Above(node) {
		role := "beyond"
		switch {
		case node.Is(dialog):
			role = "dialog"
		case node.Call("contains", dialog).Bool():
			role = "around"
		case !vdoc.ShadowOf(node).Nullish():
			role = "host" // whose children may be shown in the dialog
		}
		if node.Call("setAttribute", sanitizer.SparedMarker, role); vdoc.InShadow(node) || role == "beyond" {
			follow(node)
		}
	}
}
