package vdoc

import (
	"bytes"

	"domita/sanitizer"
	"domita/sanitizer/css"
	"domita/sanitizer/html"
	"domita/vtable"
	"domita/vtable/js"
	"domita/vtable/seam"
)

var parsesAlike js.Global[bool] // whether the container's document parses as those of the private realm do

func init() {
	seam.ServePlainMarkup(plainMarkup)
	seam.ServeMarkupRules(func() seam.MarkupRules {
		return seam.MarkupRules{
			RealForms: realForms, Doubtful: `<!|<s(?:cript|tyle)|\s(?:src|style|on\w+)=|href="[^#]`,
			Longest: 4000, Namespace: XHTML, AllowedGuards: int(vtable.StandIn | vtable.Root),
		}
	})
}

// plainMarkup gives the real form of markup that the page's own parser may set as the content of an element of HTML, whenever it is given.
func plainMarkup(realTag string, markup js.Value) js.Value {
	tag, _ := sanitizer.GuestTag(realTag)
	rule := Schema.Element(sanitizer.Lower(tag))
	if rule.Fate > sanitizer.Unknown || rule.Name == "textarea" || rule.Name == "template" || rule.Name == "html" || !fillsPage() {
		return js.Null
	}
	var quiet Quiet
	sanitize := &html.Sanitizer{Schema: Schema, CSS: &css.Sanitizer{Schema: CSSSchema, Guest: &quiet}}
	written, result, err := sanitizeInPlace(sanitize, markup, html.Options{Scripts: true, Context: realTag, Namespace: XHTML})
	switch {
	case err != nil || quiet.Asked || result.MostNodes == 0 || result.Custom:
		return js.Null
	case bytes.Equal(result.Markup, written):
		return js.True
	}
	return js.Of(result.Markup)
}

// fill has the page's own parser set sanitized markup, which spares moving each node from the
// private realm. It reports whether it could: the markup must leave nothing to do or to count.
func (g Guest) fill(parent, owner js.Value, result html.Result) bool {
	left := g.Allowance() - result.MostNodes
	if result.MostNodes == 0 || left < 0 || g.HasCustomElements() && result.Custom ||
		!fillsPage() || !owner.Is(js.Page.Get("document")) || !seam.TakesMarkup() {
		return false
	}
	g.SetAllowance(left)
	js.LaterSet(parent, "innerHTML", result.Markup)
	return true
}

// fillsPage reports whether the page's parser may ever be given markup. A realm
// with no file has the page's policy of its time, which then had no Trusted Types.
func fillsPage() bool {
	return !Custom && parsesAlike.Keep(func() bool {
		page := js.Page.Get("document")
		return js.Realm.Get("location").Get("protocol").Str() == "about:" && page.Get("compatMode").Str() == "CSS1Compat" &&
			page.Get("contentType").Str() == "text/html"
	})
}
