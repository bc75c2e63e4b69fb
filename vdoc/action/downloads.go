package action

import (
	"domita/sanitizer/html"
	"domita/vdoc"
	"domita/vtable/js"
	"domita/vtable/permit"
)

const downloadRule = "Window.download"

func init() { permit.ForApps(downloadRule, "", "") }

// save downloads what an app has made itself: a data: URL, or one of its own blobs.
func save(g vdoc.Guest, link, event, url js.Value) {
	if !url.Call("startsWith", "data:").Bool() {
		url = link.Call("getAttribute", "href")
	}
	if byUser(g, event, "a download") && permit.Of(g).UseOrReport(downloadRule) {
		saving := js.Fields{"href": url, "download": link.Call("getAttribute", "download"), "target": html.NewTab}
		js.Realm.Get("Object").Call("assign", g.Document().Factory().Call("createElement", "a"), saving).Call("click")
	}
}
