package page

import (
	"cmp"

	"domita/focus"
	"domita/sanitizer"
	"domita/sanitizer/html"
	"domita/sanitizer/jsontext"
	"domita/vdoc"
	"domita/vdoc/events"
	"domita/vtable/js"
	"domita/vtable/seam"
)

var (
	// Ordered is true of a script that is async only if it has the attribute.
	Ordered js.Note[bool]

	isParsed    js.Note[bool]          // whether a script came with the page, until the parser has passed it
	lineOf      js.Note[int]           // the line of the page on which its text starts
	autofocused js.Note[bool]          // whether an element has had its one try
	importsOf   vdoc.PageField[string] // the page's import map, as JSON
)

func init() {
	seam.ServeSettleElement(func(g vdoc.Guest, element js.Value) {
		if plan := settle(g, element); plan != nil {
			g.Loader().LaterStart(*plan)
		}
	})
	seam.ServeRunSource(RunSource)
	seam.ServeResolveModule(func(g vdoc.Guest, specifier, base string) string {
		url, err := ResolveSpecifier(importMap(g), specifier, base, vdoc.Resolve)
		if err != nil {
			js.Throw("TypeError", err.Error())
		}
		return url
	})
}

// RunSource has text run as a script of the guest.
func RunSource(g vdoc.Guest, source js.Value) {
	g.Loader().LaterStart(seam.ScriptPlan{When: seam.MomentNow, URL: g.Location(), Source: source, Element: js.Null})
}

// settle does what the browser does when such an element is connected or
// changed. For a script that is to run, it returns a plan.
func settle(g vdoc.Guest, element js.Value) *seam.ScriptPlan {
	d, inside := vdoc.Containing(element)
	if !inside {
		return nil
	}
	switch e := g.Element(element); {
	case e.Rule.Fate != sanitizer.Emulated:
		e.Revise()
		showSprite(g, e)
		// An element in a closed dialog or popover waits for that to open.
		if e.HasAttr("autofocus") && e.Call("closest", "dialog,["+sanitizer.KeptAttr("popover")+"]").Nullish() && !autofocused.Get(e.Value) {
			if autofocused.Set(e.Value, true); focus.Granted(g, "autofocus") {
				focus.Move(g, element, js.Undefined)
			}
		}
	case e.Rule.Name == "script":
		return planScript(g, e)
	case e.Rule.Name == "style" || e.Rule.Name == "link":
		vdoc.RestyleRoot(d, element.Call("getRootNode"))
	case e.Rule.Name == "meta":
		vdoc.Unsettle(d, false)
		reportRefresh(g, e)
	case e.Rule.Name == "base" && g.Private(d) && d.Call("contains", element).Bool():
		setBase(g, g.Element(d.Find(sanitizer.StandInTag("base"))).Attr("href").Str())
	}
	return nil
}

func setBase(g vdoc.Guest, href string) {
	if url, ok := vdoc.Resolve(href, g.Location()); ok && href != "" && sanitizer.SchemeFits(url, "document") {
		vdoc.BaseHref.Set(g, js.Of(url))
	}
}

// IsAsync is true for a script that a guest has made, until it says otherwise.
func IsAsync(e vdoc.Element) bool { return e.HasAttr("async") || !Ordered.Get(e.Value) }

func planScript(g vdoc.Guest, e vdoc.Element) *seam.ScriptPlan {
	kind, source, external := html.ScriptKind(e.Attr("type").Str()), e.Get("textContent"), e.HasAttr("src")
	if kind == "" || vdoc.HasStarted.Get(e.Value) || !external && source.Len() == 0 {
		return nil
	}
	vdoc.HasStarted.Set(e.Value, true)
	if kind == "importmap" {
		imports := importMap(g)
		if err := MergeImportMap(imports, source.Str(), g.Base(), vdoc.Resolve); err != nil {
			g.LaterUncaught(seam.Error("TypeError", "the import map is not valid: "+err.Error()), js.Of(g.Location()))
		}
		importsOf.Set(g, jsontext.Format(imports))
		return nil
	} else if kind == "classic" && e.HasAttr("nomodule") {
		return nil
	}
	script := Script{Module: kind == "module", External: external, Async: IsAsync(e), Defer: e.HasAttr("defer"), Parsed: isParsed.Get(e.Value)}
	plan := &seam.ScriptPlan{Element: e.Value, Module: script.Module, When: script.When(), Charset: e.Attr("charset").Str()}
	if !external {
		plan.URL, plan.Source, plan.Line = g.Base(), source, lineOf.Get(e.Value)
	} else if plan.URL, external = g.Resolve(e.Attr("src").Str()); !external || e.Attr("src").Str() == "" {
		events.FireSoon(g, e.Value, events.Prepared("Event", "error", nil))
		return nil
	}
	return plan
}

// CopyScriptState keeps the clone of a script that has run from running again.
func CopyScriptState(g vdoc.Guest, original, clone js.Value) {
	if g.Watched() == "" {
		return
	}
	var started []bool
	vdoc.EachCloned(original, sanitizer.StandInTag("script"), func(script js.Value) { started = append(started, vdoc.HasStarted.Get(script)) })
	vdoc.EachCloned(clone, sanitizer.StandInTag("script"), func(script js.Value) {
		vdoc.HasStarted.Set(script, started[0])
		started = started[1:]
	})
}

// CopyScriptStates does that for the fragment that cloning the content of a range gave.
func CopyScriptStates(g vdoc.Guest, r, fragment js.Value) {
	selector := sanitizer.StandInTag("script") + ",template"
	clones := fragment.Call("querySelectorAll", selector).Items()
	if len(clones) == 0 {
		return
	}
	for _, original := range r.Get("commonAncestorContainer").Call("querySelectorAll", selector).Items() {
		if len(clones) > 0 && r.Call("intersectsNode", original).Bool() {
			CopyScriptState(g, original, clones[0])
			clones = clones[1:]
		}
	}
}

func importMap(g vdoc.Guest) ImportMap {
	imports, _ := jsontext.ParseObject(cmp.Or(importsOf.Get(g), "{}"))
	return imports
}
