package cssom

import (
	"domita/sanitizer/css"
	. "domita/tamed/table"
	"domita/vdoc"
	"domita/vtable"
	"domita/vtable/js"
)

func init() {
	Declare(
		Interface{Name: "StyleSheet", Tie: sheetOwner, Members: Members{
			"type":             Constant("text/css"),
			"parentStyleSheet": Get(func(c *Call) any { return parentSheet(GuestOf(c), importedBy.Get(c.This)) }),
			"ownerNode":        {Layout: true, Get: func(c *Call) any { return vdoc.Giver(c.This) }},
			"href":             Get(sheetURL),
			"title":            Get(sheetTitle),
			"media":            {When: vtable.Made, Same: true, Get: func(c *Call) any { return importMedia(importedBy.Get(c.This)) }},
			"disabled": Property(func(c *Call) any { return c.This.Get("disabled").Bool() }, func(c *Call) any {
				GuestOf(c).Changing(c.This)
				return c.Native()
			}),
		}},
		Interface{Name: "CSSStyleSheet", Members: Members{
			"constructor":           Method(newSheet),
			"replaceSync":           Method(func(c *Call) any { replace(c); return js.Undefined }),
			"replace":               Method(func(c *Call) any { replace(c); return js.Resolved(c.This) }),
			"ownerRule":             Get(func(c *Call) any { return importedBy.Get(c.This).Or(nil) }),
			"cssRules rules":        {When: vtable.Made, Get: func(c *Call) any { return holderOf(c).Get("cssRules") }},
			"insertRule":            Method(func(c *Call) any { return insertRule(c, c.Str(0), c.Arg(1)) }),
			"deleteRule removeRule": Method(deleteRule),
			"addRule": Method(func(c *Call) any {
				insertRule(c, c.Arg(0).Or("undefined").Str()+"{"+c.Str(1)+"}", c.Arg(2).Or(holderOf(c).Get("cssRules").Get("length")))
				return -1
			}),
		}},
		Interface{Name: "MediaList", Plain: "length", Indexed: true, Members: Members{
			"mediaText": Property(restored, func(c *Call) any { return setMedia(c, c.Str(0)) }),
			"toString":  Method(func(c *Call) any { return Restore(c, c.This.Get("mediaText")) }),
			"item":      Method(func(c *Call) any { return js.OrNull(Restore(c, c.This.Call("item", c.Arg(0)))) }),
			"appendMedium deleteMedium": Method(func(c *Call) any {
				written := mediaList(Restore(c, c.This.Get("mediaText")))
				c.On(written)
				return setMedia(c, written.Get("mediaText").Str())
			}),
		}},
		Interface{Name: "StyleSheetList", Made: true, Indexed: true, Members: Members{
			"length": {Layout: true, Get: func(c *Call) any { return vdoc.SheetElements(Owner.Get(c.This)).Len() }},
			"item": {Layout: true, Call: func(c *Call) any {
				if elements, i := vdoc.SheetElements(Owner.Get(c.This)), c.Arg(0).Int(); i >= 0 && i < elements.Len() {
					return vdoc.SheetOf(elements.Index(i))
				}
				return nil
			}},
		}},
		Interface{
			Name: "CSS", Namespace: true, Plain: "supports escape", Members: Members{"registerProperty": Method(registerProperty)},
			Rest: "typed values and worklets are roads to CSS that is not vetted",
		},
	)
	Extend(
		Interface{Name: "Document ShadowRoot", Members: Members{
			"styleSheets":         Owned("StyleSheetList", ""),
			"#adoptedStyleSheets": Get(func(c *Call) any { return GuestOf(c).Adopted(c.This) }),
			"adoptedStyleSheets": {
				Same: true,
				Get:  func(c *Call) any { return c.Guest.Styles().ObservableArray(c.This, c.Member.Name) },
				Set:  func(c *Call) any { GuestOf(c).Adopt(c.This, c.Arg(0)); return nil },
			},
		}},
	)
}

func restored(c *Call) any { return Restore(c, c.This.Get(c.Member.Name)) }

// sheetOwner returns the element that has a sheet, or that has the sheet which imports it.
func sheetOwner(sheet js.Value) js.Value {
	return vdoc.SheetOwner.Get(importedBy.Get(sheet).Get("parentStyleSheet").Or(sheet))
}

func sheetURL(c *Call) any {
	if vdoc.Constructed.Get(c.This) {
		return nil
	}
	return js.OrNull(vdoc.SheetURL.Get(c.This))
}

// sheetTitle gives null in a shadow tree, where titles mean nothing.
func sheetTitle(c *Call) any {
	if owner := vdoc.SheetOwner.Get(c.This); !owner.Nullish() && vdoc.IsVirtual(owner.Call("getRootNode")) {
		return js.OrNull(GuestOf(c).Element(owner).Attr("title").Str())
	}
	return nil
}

func newSheet(c *Call) any {
	g, options, base := GuestOf(c), c.Arg(0), ""
	if given, ok := options.Get("baseURL"), false; !given.Nullish() {
		if base, ok = vdoc.Resolve(given.Str(), g.Base()); !ok {
			js.Throw("NotAllowedError", "the baseURL of a style sheet must be a URL")
		}
	}
	sheet := g.MakeSheet(base)
	vdoc.Constructed.Set(sheet, true)
	sheet.Set("disabled", options.Get("disabled").Bool())
	media := options.Get("media")
	text := media.Str()
	if media.Kind() == js.KindObject {
		text = Restore(c, media.Get("mediaText"))
	}
	if text != "" {
		g.RequireCSSFits(text)
		g.SetMedia(sheet.Get("media"), text)
	}
	return sheet
}

func replace(c *Call) {
	if !vdoc.Constructed.Get(c.This) {
		js.Throw("NotAllowedError", "only the rules of a constructed sheet can be replaced")
	}
	GuestOf(c).RequireCSSFits(c.Str(0))
	GuestOf(c).Fill(c.This, c.Str(0))
}

// mediaList makes one that has no effect.
func mediaList(text string) js.Value {
	return js.New("CSSStyleSheet", js.Fields{"media": text}).Get("media")
}

func setMedia(c *Call, text string) any {
	GuestOf(c).Changing(js.Null)
	if GuestOf(c).RequireCSSFits(text); importedBy.Has(c.This) {
		setImportMedia(c, text)
	} else {
		GuestOf(c).SetMedia(c.This, text)
	}
	return js.Undefined
}

func registerProperty(c *Call) any {
	definition := c.Arg(0)
	name, inherits := definition.Get("name"), definition.Get("inherits")
	if name.Nullish() || inherits.Nullish() {
		js.Throw("TypeError", "a property needs a name and inherits")
	}
	rule := "@property " + css.Escape(name.Str()) + "{syntax:" + css.Quote(definition.Get("syntax").Or("*").Str()) + ";inherits:" + js.Realm.Call("String", inherits).Str()
	if initial := definition.Get("initialValue"); !initial.Nullish() {
		rule += ";initial-value:" + initial.Str()
	}
	GuestOf(c).RequireCSSFits(rule)
	GuestOf(c).RegisterProperty(name.Str(), rule+"}")
	return js.Undefined
}
