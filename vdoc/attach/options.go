package attach

import (
	"fmt"
	"math"

	"domita/focus"
	"domita/sanitizer/jsontext"
	"domita/vdoc"
	"domita/vdoc/page"
	"domita/vtable/api"
	"domita/vtable/js"
	"domita/vtable/permit"
	"domita/vtable/seam"
	"domita/vtable/trust"
	"domita/vtable/widget"
)

// options are those that are still to be read.
type options jsontext.Object

// option takes an option of one type, or gives the fallback if it is left out.
func option[T any](o options, name, expected string, fallback T) T {
	given, ok := o[name].(T)
	if !ok && o[name] != nil {
		js.Throw("TypeError", "the option "+name+" must be "+expected)
	} else if !ok {
		given = fallback
	}
	delete(o, name)
	return given
}

// texts takes an option that is a list of strings.
func (o options) texts(name, complaint string) []string {
	list, ok := trust.Strings(o[name])
	if !ok {
		js.Throw("TypeError", complaint)
	}
	delete(o, name)
	return list
}

// unknown returns a warning for each option that has not been taken.
func (o options) unknown(of string) (warnings []string) {
	for _, name := range jsontext.Keys(o) {
		warnings = append(warnings, fmt.Sprintf("%s has no option %q", of, name))
	}
	return warnings
}

func parseOptions(json string) options {
	o, err := jsontext.ParseObject(json)
	js.Check(err)
	return o
}

func readOptions(a seam.Attachment, settings seam.GuestSettings) (app bool, timeLimit int) {
	o := parseOptions(settings.JSON)
	readURLs(a, o)
	profile, mode := option(o, "profile", "'gadget' or 'app'", "gadget"), "handler"
	if app = profile == "app"; app {
		mode = "recent"
	} else if profile != "gadget" {
		js.Throw("TypeError", "the option profile must be 'gadget' or 'app'")
	}
	vdoc.IsApp.Init(a, app)
	mode = option(o, "focus", "'handler' or 'recent'", mode)
	if focus.Recent.Init(a, mode == "recent"); mode != "handler" && mode != "recent" {
		js.Throw("TypeError", "the option focus must be 'handler' or 'recent'")
	}
	scope := option(o, "viewport", "'box' or 'page'", "box")
	if vdoc.PageViewport.Init(a, scope == "page"); scope != "box" && scope != "page" {
		js.Throw("TypeError", "the option viewport must be 'box' or 'page'")
	}
	vdoc.GuestID.Init(a, option(o, "id", "a string", ""))
	vdoc.ExactID.Init(a, js.Realm.Get("JSON").Call("parse", settings.JSON).Get("id"))
	vdoc.RootAttributes.Init(a, option(o, "rootAttributes", "true or false", app))
	nesting.Init(a, option(o, "nesting", "true or false", true))
	timeLimit = readLimits(a, option(o, "limits", "an object", jsontext.Object{}))
	api.Declare(a, option(o, "api", "an object", jsontext.Object{}), option(o, "messages", "an object", jsontext.Object{}))
	kind, features := option(o, "kind", "a string", ""), o.texts("features", "the option features must be a list of strings")
	if !settings.Widget.Nullish() {
		kind, features = widget.House(a, settings.Widget, features)
	}
	permit.Place(a, option(o, "trustDomain", "a string", ""), kind, features)
	for _, warning := range o.unknown("attach") {
		js.Page.Get("console").Call("warn", warning)
	}
	return app, timeLimit
}

func readURLs(a seam.Attachment, o options) {
	resolve := func(ref, complaint string) string {
		url, ok := vdoc.Resolve(ref, vdoc.ContainerBase())
		if !ok {
			js.Throw("TypeError", complaint)
		}
		return url
	}
	// With no baseURL, a guest learns the container's origin and no more of its address.
	base := resolve(option(o, "baseURL", "a URL", "/"), "the option baseURL must be a URL")
	page.BaseURL.Init(a, base)
	vdoc.PageURL.Init(a, js.Of(base))
	const complaint = "the option publicURLs must be a list of URLs"
	public := o.texts("publicURLs", complaint)
	for i := range public {
		public[i] = resolve(public[i], complaint)
	}
	vdoc.PublicURLs.Init(a, js.Of(public))
	given := o["urlPolicy"] != nil
	prefixes := o.texts("urlPolicy", "the option urlPolicy must be a function, or a list of URL prefixes")
	for i := range prefixes {
		prefixes[i] = vdoc.ReadPrefix(prefixes[i])
	}
	if given {
		vdoc.Prefixes.Init(a, js.Of(prefixes))
	}
}

func readLimits(a seam.Attachment, given options) (time int) {
	var names []string
	for _, limit := range vdoc.Limits {
		n := option(given, limit.Name, "a number", limit.Default)
		if n < 0 {
			js.Throw("RangeError", "limits."+limit.Name+" must not be negative")
		}
		if limit == &vdoc.TimeLimit {
			n = math.Ceil(n)
			time = int(min(n, 1<<30))
		}
		limit.Given.Init(a, int(min(n, 1<<31)))
		names = append(names, limit.Name)
	}
	for name := range given {
		js.Throw("TypeError", "limits has "+jsontext.Format(names)+", not "+name)
	}
	return time
}
