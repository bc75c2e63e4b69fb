package action

import (
	"domita/focus"
	"domita/vdoc"
	"domita/vdoc/events"
	"domita/vdoc/selection"
	"domita/vtable/js"
	"domita/vtable/permit"
	"domita/vtable/seam"
)

func init() {
	seam.ServeEndCopy(func(_ vdoc.Guest, event js.Value) {
		text, clipboard := event.Get("clipboardData").Call("getData", "text/plain"), js.Page.Get("navigator").Get("clipboard")
		if events.Prevented(event) && text.Len() > 0 && !clipboard.Nullish() {
			clipboard.Call("writeText", text).Call("catch", js.Realm.Get("Function").Get("prototype"))
		}
	})
}

// mayCopy is true during a user's event, for an app or by the rule for the clipboard.
func mayCopy(g vdoc.Guest) bool { return focus.During(g) && permit.Of(g).MayCopy() }

func copySelection(g vdoc.Guest, name string) any {
	if !focus.During(g) {
		g.Report("Clipboard.writeText", name+" ignored: it works only while handling a user's click or key press")
		return false
	} else if !permit.Of(g).Copy() {
		return false
	}
	if page, host := g.Document().Factory(), editedHost(g); selection.Shown(g) && (name == "copy" || !host.Nullish()) {
		if name == "cut" {
			watchEdit(g, host)
		}
		g.Still(g.Root(), func() { g.TailProvoke(page, "execCommand", js.List(name)) })
		return js.Pending{}
	}
	// The page's selection is not the guest's, so only the text that its listeners set can be copied.
	transfer := js.New("DataTransfer")
	init := js.Fields{"bubbles": true, "cancelable": true, "composed": true, "clipboardData": transfer}
	event := events.Fire(g, vdoc.Active(g.Root()).Or(g.Document().Part("body")), "ClipboardEvent", name, init)
	g.Then().EndCopy(event)
	return true
}
