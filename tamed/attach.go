package tamed

import (
	"slices"

	"domita/focus"
	"domita/sanitizer/jsontext"
	"domita/vdoc"
	"domita/vtable"
	"domita/vtable/trust"
)

// defaultLimits are what a guest may have at once, or for violations in a minute.
var defaultLimits = map[string]float64{"nodes": 5_000_000, "timers": 10_000, "requests": 256, "storage": 1_000_000, "violations": 1000}

func init() {
	serve("guest.attach", attach)
	serve("guest.begin", func(c *call) any {
		g := guestOf(c)
		d := g.Document()
		rules, absent, api := standingOf(g).exposure()
		if g.Lasting().Get("nesting") == vtable.False {
			absent = append(absent, "Document.createVirtualDocument")
		}
		g.Furnish(d)
		if g.Shares() {
			share(g.Value)
		}
		guardActions(c, d)
		focus.Track(g)
		resized := vtable.Page().Get("ResizeObserver").New(c.Callback("window.resized", undefined))
		resized.Call("observe", d.Host())
		g.State().Set("resized", resized)
		return fields{"rules": rules, "absent": absent, "api": api}
	})
	serve("guest.end", func(c *call) any {
		g := guestOf(c)
		g.DropStyles()
		g.State().Get("resized").Attempt("disconnect")
		for _, id := range watches(c).Call("keys").Spread() {
			stopWatch(c, id)
		}
		for _, url := range g.Blobs().Call("keys").Spread() {
			vtable.Realm().Get("URL").Call("revokeObjectURL", url)
		}
		return nil
	})
	serve("guest.send", func(c *call) any {
		return fire(c, guestOf(c).Window(), "CustomEvent", c.Str(0), fields{"detail": c.Arg(1)})
	})
}

// option returns an option of one type, or the fallback if it is left out.
func option[T any](options jsontext.Object, name, expected string, fallback T) T {
	given, ok := options[name].(T)
	if !ok && options[name] != nil {
		throw("TypeError", "the option "+name+" must be "+expected)
	} else if !ok {
		return fallback
	}
	return given
}

// attach checks a guest's options into its lasting records, and gives it a box.
func attach(c *call) any {
	element, given, lasting := c.This, c.Arg(0), c.Arg(1)
	options, err := jsontext.ParseObject(given.Get("json").Str())
	check(err)
	// With no baseURL, a guest learns the container's origin and no more of its address.
	base, ok := vdoc.Resolve(option(options, "baseURL", "a URL", "/"), vdoc.ContainerBase())
	if !ok {
		throw("TypeError", "the option baseURL must be a URL")
	}
	public, ok := trust.Strings(options["publicURLs"])
	for i := 0; ok && i < len(public); i++ {
		public[i], ok = vdoc.Resolve(public[i], vdoc.ContainerBase())
	}
	if !ok {
		throw("TypeError", "the option publicURLs must be a list of URLs")
	}
	mode := option(options, "focus", "'handler' or 'recent'", "handler")
	features, ok := trust.Strings(options["features"])
	if !ok {
		throw("TypeError", "the option features must be a list of strings")
	} else if mode != "handler" && mode != "recent" {
		throw("TypeError", "the option focus must be 'handler' or 'recent'")
	}
	serial := vtable.Kernel().Get("state").Get("serial").Int() + 1
	vtable.Kernel().Get("state").Set("serial", serial)
	for name, setting := range (fields{
		"serial": serial, "baseURL": base, "url": base, "focus": mode, "features": features, "publicURLs": public,
		"id":             option(options, "id", "a string", ""),
		"trustDomain":    option(options, "trustDomain", "a string", ""),
		"kind":           option(options, "kind", "a string", ""),
		"rootAttributes": option(options, "rootAttributes", "true or false", false),
		"nesting":        option(options, "nesting", "true or false", true),
		"limits":         limits(option(options, "limits", "an object", jsontext.Object{})),
		"messages":       jsontext.Format(option(options, "messages", "an object", jsontext.Object{})),
		"api":            declareAPI(option(options, "api", "an object", jsontext.Object{})),
	}) {
		lasting.Set(name, setting)
	}
	if widget := given.Get("widget"); !widget.Nullish() {
		houseWidget(widget, lasting)
	}
	known := []string{"id", "baseURL", "focus", "features", "trustDomain", "kind", "rootAttributes", "nesting", "limits", "messages", "api", "publicURLs"}
	for _, warning := range unknownOptions(options, "attach", known...) {
		vtable.Page().Get("console").Call("warn", warning)
	}
	d := vdoc.NewDocument(element.Get("ownerDocument"), false)
	c.Later(element, "append", d.Box())
	return fields{"root": d.Value, "box": d.Box()}
}

func limits(given jsontext.Object) fields {
	names, all := jsontext.Keys(defaultLimits), fields{}
	for name := range given {
		if !slices.Contains(names, name) {
			throw("TypeError", "limits has "+jsontext.Format(names)+", not "+name)
		}
	}
	for _, name := range names {
		limit := option(given, name, "a number", defaultLimits[name])
		if all[name] = min(limit, 1<<31); limit < 0 {
			throw("RangeError", "limits."+name+" must not be negative")
		}
	}
	return all
}
