package tamed

import (
	"domita/focus"
	"domita/sanitizer"
	"domita/sanitizer/html"
	"domita/sanitizer/jsontext"
	"domita/vdoc"
	"domita/vdoc/page"
	"domita/vtable"
)

func init() {
	text := property(func(c *call) any { return c.This.Get("textContent") }, func(c *call) any { setText(c, c.This, c.Arg(0)); return nil })
	sheet := member{Layout: true, Get: func(c *call) any {
		if _, inside := vdoc.Containing(c.This); inside {
			return c.This.Note("sheet").Or(nil)
		}
		return nil
	}}
	fetching := func(more members) members {
		return with(with(reflecting("crossOrigin", "referrerPolicy", "fetchPriority"), members{"blocking": tokenList("blocking")}), more)
	}
	declare(
		iface{Name: "HTMLScriptElement", Members: fetching(members{
			"text":     text,
			"supports": method(func(c *call) any { return c.Str(0) == "classic" || c.Str(0) == "module" || c.Str(0) == "importmap" }),
			"async": property(func(c *call) any { return isAsync(elementOf(c)) }, func(c *call) any {
				if c.This.Notes().Set("ordered", true); c.Arg(0).Bool() {
					elementOf(c).SetAttr("async", vtable.Of(""))
				} else {
					elementOf(c).RemoveAttr("async")
				}
				return nil
			}),
		})},
		iface{Name: "HTMLLinkElement", Members: fetching(members{"as": reflects("as"), "relList": tokenList("rel"), "sizes": tokenList("sizes"), "sheet": sheet})},
		iface{Name: "HTMLStyleElement", Members: members{
			"sheet": sheet, "blocking": tokenList("blocking"),
			"disabled": {Layout: true, Get: func(c *call) any { return c.This.Note("sheet").Get("disabled").Bool() }, Set: func(c *call) any {
				c.This.Note("sheet").Or(fields{}).Set("disabled", c.Arg(0))
				return nil
			}},
		}},
		iface{Name: "HTMLTitleElement", Members: members{"text": text}},
		iface{Name: "HTMLMetaElement HTMLBaseElement"},
	)
	serve("element.settle", func(c *call) any {
		if plan := settle(c, c.This); plan != nil {
			c.Later(c.Guest.Get("loader"), "start", plan)
		}
		return nil
	})
	serve("script.rewrite", rewriteScript)
	serve("script.handler", func(c *call) any {
		if vdoc.TypeOf(c.This) == 0 {
			return "(function(event,source,lineno,colno,error){" + c.Str(0) + "\n})"
		}
		return "(function(event){with(document)with(this.form||{})with(this){" + c.Str(0) + "\n}})"
	})
	serve("module.rewrite", rewriteModule)
	serve("module.resolve", func(c *call) any {
		url, err := page.ResolveSpecifier(importMap(c), c.Str(0), c.Str(1), vdoc.Resolve)
		if err != nil {
			throw("TypeError", err.Error())
		}
		return url
	})
	serve("styles.apply", func(c *call) any { guestOf(c).ApplyStyles(); return nil })
	serve("styles.arrived", func(c *call) any { guestOf(c).SheetArrived(c.Arg(0), c.Arg(1)); return nil })
}

// settle does what the browser does when such an element is connected or
// changed. For a script that is to run, it returns the Plan of web/kernel/loader.ts.
func settle(c *call, element value) fields {
	g := guestOf(c)
	d, inside := vdoc.Containing(element)
	if !inside {
		return nil
	}
	switch e := g.Element(element); {
	case e.Rule.Fate != sanitizer.Emulated:
		// An element in a closed dialog or popover waits for that to open.
		if e.HasAttr("autofocus") && e.Call("closest", "dialog,["+sanitizer.KeptAttr("popover")+"]").Nullish() && !e.Note("autofocused").Bool() {
			if e.Notes().Set("autofocused", true); focus.Granted(g, "autofocus") {
				focus.Move(g, element, undefined)
			}
		}
	case e.Rule.Name == "script":
		return planScript(c, e)
	case e.Rule.Name == "style" || e.Rule.Name == "link":
		vdoc.Restyle(d)
	case e.Rule.Name == "base" && g.Private(d):
		setBase(g, g.Element(d.Find(sanitizer.StandInTag("base"))).Attr("href").Str())
	}
	return nil
}

func setBase(g vdoc.Guest, href string) {
	if url, ok := vdoc.Resolve(href, g.Location()); ok && href != "" && sanitizer.SchemeFits(url, "document") {
		g.Lasting().Set("base", url)
	}
}

// isAsync is true for a script that a guest has made, until it says otherwise.
func isAsync(e vdoc.Element) bool { return e.HasAttr("async") || !e.Note("ordered").Bool() }

func planScript(c *call, e vdoc.Element) fields {
	g, notes := guestOf(c), e.Notes()
	kind, source, external := html.ScriptKind(e.Attr("type").Str()), e.Get("textContent"), e.HasAttr("src")
	if kind == "" || notes.Get("started").Bool() || !external && source.Len() == 0 {
		return nil
	}
	notes.Set("started", true)
	if kind == "importmap" {
		imports := importMap(c)
		if err := page.MergeImportMap(imports, source.Str(), g.Base(), vdoc.Resolve); err != nil {
			c.Later(g.Value, "uncaught", vtable.Kernel().Call("error", "TypeError", "the import map is not valid: "+err.Error()), g.Location())
		}
		g.State().Set("importMap", jsontext.Format(imports))
		return nil
	} else if kind == "classic" && e.HasAttr("nomodule") {
		return nil
	}
	script := page.Script{Module: kind == "module", External: external, Async: isAsync(e), Defer: e.HasAttr("defer"), Parsed: notes.Get("parsed").Bool()}
	plan := fields{"element": e.Value, "module": script.Module, "when": script.When(), "charset": e.Attr("charset").Str()}
	if !external {
		plan["url"], plan["source"], plan["line"] = g.Base(), source, notes.Get("line")
	} else if plan["url"], external = vdoc.Resolve(e.Attr("src").Str(), g.Base()); !external || e.Attr("src").Str() == "" {
		fireSoon(c, e.Value, prepared("Event", "error", nil))
		return nil
	}
	return plan
}

// copyScriptState keeps the clone of a script that has run from running again.
func copyScriptState(c *call, original, clone value) {
	if c.Guest.Get("watched").Str() == "" {
		return
	}
	var started []bool
	vdoc.Each(original, sanitizer.StandInTag("script"), func(script value) { started = append(started, script.Note("started").Bool()) })
	vdoc.Each(clone, sanitizer.StandInTag("script"), func(script value) {
		script.Notes().Set("started", started[0])
		started = started[1:]
	})
}

func importMap(c *call) page.ImportMap {
	imports, _ := jsontext.ParseObject(guestOf(c).State().Get("importMap").Or("{}").Str())
	return imports
}
