// Package cssom declares style sheets, animations, geometry and the viewport.
package cssom

import (
	"strings"

	"domita/sanitizer"
	"domita/sanitizer/css"
	. "domita/tamed/table"
	"domita/vdoc"
	"domita/vtable/js"
)

var computedOf js.Note[js.Value] // the element of a computed style

func init() {
	restored := func(c *Call) any { return Restore(c, c.This.Get(c.Member.Name)) }
	ruleStyle := Same(func(c *Call) any { return c.This.Get("style") })
	Declare(
		Interface{
			Name: "CSSStyleDeclaration", Indexed: true, Plain: "length item getPropertyPriority parentRule", More: styleProperties, Tie: styledElement,
			Members: Members{
				"cssText":          Property(restored, setCSSText),
				"getPropertyValue": {Layout: true, Call: func(c *Call) any { return propertyValue(c, c.Str(0)) }},
				"setProperty":      Method(func(c *Call) any { return setProperty(c, c.Str(0), c.Arg(1), c.Arg(2)) }),
				"removeProperty": Method(func(c *Call) any {
					was := propertyValue(c, c.Str(0))
					setProperty(c, c.Str(0), js.Of(""), js.Undefined)
					return was
				}),
			},
		},
		Interface{Name: "StyleSheet", Tie: func(sheet js.Value) js.Value { return vdoc.SheetOwner.Get(sheet) }, Plain: "type parentStyleSheet media disabled", Members: Members{
			"href":      Get(func(c *Call) any { return js.OrNull(vdoc.SheetURL.Get(c.This)) }),
			"ownerNode": Get(func(c *Call) any { return vdoc.SheetOwner.Get(c.This).Or(nil) }),
			"title":     Get(func(c *Call) any { return vdoc.SheetOwner.Get(c.This).Call("getAttribute", "title") }),
		}},
		Interface{
			Name: "CSSStyleSheet", Plain: "ownerRule cssRules rules deleteRule removeRule",
			Members: Members{
				"insertRule": Method(func(c *Call) any { return insertRule(c, c.Str(0), c.Arg(1)) }),
				"addRule": Method(func(c *Call) any {
					insertRule(c, c.Str(0)+"{"+c.Str(1)+"}", c.Arg(2).Or(c.This.Get("cssRules").Get("length")))
					return -1
				}),
			},
			Withheld: Withheld{"constructed sheets serve shadow roots, which guests cannot have": "constructor replace replaceSync"},
		},
		Interface{Name: "CSSRule", Plain: "parentRule parentStyleSheet type", Members: Members{"cssText": Property(restored, Nothing)}},
		Interface{Name: "CSSGroupingRule", Plain: "cssRules deleteRule", Members: Members{
			"insertRule": Method(func(c *Call) any { return insertRule(c, c.Str(0), c.Arg(1)) }),
		}},
		Interface{Name: "CSSStyleRule", Withheld: Withheld{Unvetted: "styleMap"}, Members: Members{
			"style": ruleStyle,
			"selectorText": Property(restored, func(c *Call) any {
				GuestOf(c).RequireCSSFits(c.Str(0))
				if selector, err := GuestOf(c).CSS().Selector(c.Str(0)); err == nil {
					c.This.Set("selectorText", selector)
				}
				return nil
			}),
		}},
		Interface{Name: "CSSConditionRule CSSMediaRule CSSSupportsRule", Plain: "*"},
		Interface{Name: "CSSKeyframesRule", Plain: "name cssRules length deleteRule findRule", Withheld: Withheld{Unvetted: "appendRule"}},
		Interface{Name: "CSSKeyframeRule", Plain: "keyText", Members: Members{"style": ruleStyle}},
		Interface{Name: "MediaList CSSRuleList", Plain: "*", Indexed: true},
		Interface{Name: "StyleSheetList", Made: true, Indexed: true, Members: ListMembers()},
		Interface{Name: "CSS", Namespace: true, Plain: "supports escape", Rest: "typed values and worklets are roads to CSS that is not vetted"},
	)
	Extend(
		Interface{Name: "Document", Members: Members{"styleSheets": {Layout: true, Get: styleSheets}}},
		Interface{Name: "Window", Members: Members{"getComputedStyle": {Layout: true, Call: computedStyle}}},
		Interface{Name: "HTMLElement SVGElement MathMLElement", Members: Members{
			"style": Same(func(c *Call) any { return Belonging(c.This.Get("style"), c.This, "") }),
		}},
	)
}

// styledElement returns the element that a declaration block is of, or whose sheet it is in.
func styledElement(style js.Value) js.Value {
	return Owner.Get(style).Or(computedOf.Get(style)).Or(vdoc.SheetOwner.Get(style.Get("parentRule").Get("parentStyleSheet")))
}

func computedStyle(c *Call) any {
	pseudo, allowed := c.Str(1), true
	if strings.HasPrefix(pseudo, ":") {
		pseudo, allowed = GuestOf(c).CSS().PseudoElement(pseudo)
	}
	if !allowed {
		pseudo = "::none" // it has no style, like any that the browser does not know
	}
	style := js.Page.Call("getComputedStyle", c.Arg(0), pseudo)
	computedOf.Set(style, c.Arg(0))
	return style
}

// styleProperties gives each whitelisted property that the browser has, under all its spellings.
func styleProperties() Members {
	all, supported := Members{}, vdoc.Inert().Get("body").Get("style")
	for _, name := range vdoc.CSSSchema.Properties() {
		if !supported.Has(name) {
			continue
		}
		m := Member{
			Like: "#property", Layout: true,
			Get: func(c *Call) any { return propertyValue(c, name) },
			Set: func(c *Call) any { return setProperty(c, name, c.Arg(0), js.Undefined) },
		}
		camel := CamelCase(name)
		all[name], all[camel] = m, m
		if rest, prefixed := strings.CutPrefix(camel, "Webkit"); prefixed {
			all["webkit"+rest] = m
		} else if name == "float" {
			all["cssFloat"] = m
		}
	}
	return all
}

// Restore turns real CSS text into the guest's terms.
func Restore(c *Call, text js.Value) string {
	g := GuestOf(c)
	return g.CSS().Restore(text.Str(), func(url string) string {
		written := g.WrittenURL(url)
		if absolute, ok := vdoc.Resolve(written, g.Base()); ok && !computedOf.Get(c.This).Nullish() {
			return absolute
		}
		return written
	})
}

func propertyValue(c *Call, name string) any {
	if sanitizer.Unmentionable(name) {
		return ""
	}
	return Restore(c, c.This.Call("getPropertyValue", name))
}

// sanitizerFor returns the sanitizer for writing to a declaration block, or nil
// if it is that of html or body and the guest may not.
func sanitizerFor(c *Call) *css.Sanitizer {
	g := GuestOf(c)
	sanitize := g.CSS()
	owner := Owner.Get(c.This)
	if owner.Nullish() {
		sanitize.Base = vdoc.SheetURL.Get(c.This.Get("parentRule").Get("parentStyleSheet").Or(c.This))
		return sanitize
	}
	e := g.Element(owner)
	if rule := e.Rule.Attr("style"); rule.Type != sanitizer.Style {
		g.Report("attribute", "style on <"+e.Rule.Name+"> dropped: "+rule.Reason)
		return nil
	} else if !e.Writable() {
		return nil
	}
	owner.Call("removeAttribute", vdoc.KeptStyle)
	sanitize.Element = e.Rule.Name
	return sanitize
}

// narrowed edits a copy of an inline style whose whole text the whitelist
// restricts, and sets that as the attribute. It reports whether that was so.
func narrowed(c *Call, edit func(style js.Value)) bool {
	if owner := Owner.Get(c.This); !vdoc.Custom || owner.Nullish() || !GuestOf(c).Element(owner).Rule.Attr("style").Narrow() {
		return false
	}
	e, style := GuestOf(c).Element(Owner.Get(c.This)), vdoc.Inert().Call("createElement", "span").Get("style")
	style.Set("cssText", e.Attr("style").Or(""))
	edit(style)
	e.SetAttr("style", style.Get("cssText"))
	return true
}

func setProperty(c *Call, name string, text, priority js.Value) any {
	GuestOf(c).RequireCSSFits(text.Str())
	if narrowed(c, func(style js.Value) { style.Call("setProperty", name, text, priority) }) {
		return js.Undefined
	}
	sanitize := sanitizerFor(c)
	if sanitize == nil {
		return js.Undefined
	}
	if vetted, ok := text.Str(), !sanitizer.Unmentionable(name); vetted == "" && ok {
		c.This.Call("removeProperty", name)
	} else if vetted, ok = sanitize.Value(name, vetted); ok {
		c.This.Call("setProperty", name, vetted, priority)
	}
	return js.Undefined
}

func setCSSText(c *Call) any {
	GuestOf(c).RequireCSSFits(c.Str(0))
	if narrowed(c, func(style js.Value) { style.Set("cssText", c.Arg(0)) }) {
		return nil
	}
	if sanitize := sanitizerFor(c); sanitize != nil {
		vetted, _ := sanitize.Declarations(c.Str(0))
		c.This.Set("cssText", vetted)
	}
	return nil
}

func insertRule(c *Call, text string, index js.Value) any {
	g := GuestOf(c)
	sanitize := g.CSS()
	sanitize.Base = vdoc.SheetURL.Get(c.This.Get("parentStyleSheet").Or(c.This))
	rule, fonts, err := sanitize.Sheet(text)
	if err != nil {
		g.RefuseInput(err)
	}
	if fonts != "" {
		g.InsertFonts(fonts)
	}
	// An at-rule that was hoisted or dropped still takes its place, so that indices hold.
	if strings.TrimSpace(rule) == "" && strings.HasPrefix(strings.TrimSpace(text), "@") {
		rule = "@media not all{}"
	}
	return c.This.Call("insertRule", rule, index)
}

func styleSheets(c *Call) any {
	sheets := []js.Value{}
	for _, element := range c.This.Call("querySelectorAll", vdoc.StandInSelector("style", "link")).Items() {
		if sheet := vdoc.Sheet.Get(element); !sheet.Nullish() {
			sheets = append(sheets, sheet)
		}
	}
	return List("StyleSheetList", sheets)
}
