package vdoc

import (
	"domita/sanitizer/html"
	"domita/vtable/js"
)

// probe is an element of the container's document while that may be given markup as a string, and otherwise false.
var probe js.Global[js.Value]

// fill has the page's own parser set sanitized markup, which spares moving each node from the
// private realm. It reports whether it could: the markup must leave nothing to do or to count.
func (g Guest) fill(parent, owner js.Value, result html.Result) bool {
	left := g.Allowance() - result.MostNodes
	if result.MostNodes == 0 || left < 0 || Custom || g.HasCustomElements() || !takesMarkup(owner) {
		return false
	}
	g.SetAllowance(left)
	js.LaterSet(parent, "innerHTML", result.Markup)
	return true
}

// takesMarkup reports whether a document is the container's, parses as the realm's do, and asks for no Trusted Types.
// A realm with no file has the page's policy of its time, so only a policy that came later can make the probe fail.
func takesMarkup(document js.Value) bool {
	element := probe.Keep(func() js.Value {
		page := js.Page.Get("document")
		if js.Realm.Get("location").Get("protocol").Str() != "about:" || page.Get("compatMode").Str() != "CSS1Compat" ||
			page.Get("contentType").Str() != "text/html" {
			return js.False
		}
		return page.Call("createElement", "p")
	})
	if element == js.False || !element.Get("ownerDocument").Is(document) || !js.Page.Get("trustedTypes").Get("defaultPolicy").Nullish() {
		return false
	} else if js.Try(func() js.Value { element.Set("innerHTML", ""); return js.True }).Nullish() {
		probe.Set(js.False)
		return false
	}
	return true
}
