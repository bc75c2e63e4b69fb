package tamed

import (
	"strings"

	"domita/sanitizer"
	"domita/sanitizer/css"
	"domita/vdoc"
	"domita/vtable"
)

func init() {
	restored := func(c *call) any { return restore(c, c.This.Get(c.Member.Name)) }
	ruleStyle := same(func(c *call) any { return c.This.Get("style") })
	declare(
		iface{
			Name: "CSSStyleDeclaration", Indexed: true, Plain: "length item getPropertyPriority parentRule", More: styleProperties, Tie: styledElement,
			Members: members{
				"cssText":          property(restored, setCSSText),
				"getPropertyValue": {Layout: true, Call: func(c *call) any { return propertyValue(c, c.Str(0)) }},
				"setProperty":      method(func(c *call) any { return setProperty(c, c.Str(0), c.Arg(1), c.Arg(2)) }),
				"removeProperty": method(func(c *call) any {
					was := propertyValue(c, c.Str(0))
					setProperty(c, c.Str(0), vtable.Of(""), undefined)
					return was
				}),
			},
		},
		iface{Name: "StyleSheet", Tie: func(sheet value) value { return sheet.Note("owner") }, Plain: "type parentStyleSheet media disabled", Members: members{
			"href":      get(func(c *call) any { return orNull(c.This.Note("url").Str()) }),
			"ownerNode": get(func(c *call) any { return c.This.Note("owner").Or(nil) }),
			"title":     get(func(c *call) any { return c.This.Note("owner").Call("getAttribute", "title") }),
		}},
		iface{
			Name: "CSSStyleSheet", Plain: "ownerRule cssRules rules deleteRule removeRule",
			Members: members{
				"insertRule": method(func(c *call) any { return insertRule(c, c.Str(0), c.Arg(1)) }),
				"addRule": method(func(c *call) any {
					insertRule(c, c.Str(0)+"{"+c.Str(1)+"}", c.Arg(2).Or(c.This.Get("cssRules").Get("length")))
					return -1
				}),
			},
			Withheld: withheld{"constructed sheets serve shadow roots, which guests cannot have": "constructor replace replaceSync"},
		},
		iface{Name: "CSSRule", Plain: "parentRule parentStyleSheet type", Members: members{"cssText": property(restored, nothing)}},
		iface{Name: "CSSGroupingRule", Plain: "cssRules deleteRule", Members: members{
			"insertRule": method(func(c *call) any { return insertRule(c, c.Str(0), c.Arg(1)) }),
		}},
		iface{Name: "CSSStyleRule", Withheld: withheld{unvetted: "styleMap"}, Members: members{
			"style": ruleStyle,
			"selectorText": property(restored, func(c *call) any {
				guestOf(c).RequireCSSFits(c.Str(0))
				if selector, err := guestOf(c).CSS().Selector(c.Str(0)); err == nil {
					c.This.Set("selectorText", selector)
				}
				return nil
			}),
		}},
		iface{Name: "CSSConditionRule CSSMediaRule CSSSupportsRule", Plain: "*"},
		iface{Name: "CSSKeyframesRule", Plain: "name cssRules length deleteRule findRule", Withheld: withheld{unvetted: "appendRule"}},
		iface{Name: "CSSKeyframeRule", Plain: "keyText", Members: members{"style": ruleStyle}},
		iface{Name: "MediaList CSSRuleList", Plain: "*", Indexed: true},
		iface{Name: "StyleSheetList", Made: true, Indexed: true, Members: listMembers()},
		iface{Name: "CSS", Namespace: true, Plain: "supports escape", Rest: "typed values and worklets are roads to CSS that is not vetted"},
	)
}

func inlineStyle(c *call) any {
	style := c.This.Get("style")
	style.Notes().Set("owner", c.This)
	return style
}

// styledElement returns the element that a declaration block is of, or whose sheet it is in.
func styledElement(style value) value {
	return style.Note("owner").Or(style.Note("computed")).Or(style.Get("parentRule").Get("parentStyleSheet").Or(style).Note("owner"))
}

func computedStyle(c *call) any {
	pseudo, allowed := c.Str(1), true
	if strings.HasPrefix(pseudo, ":") {
		pseudo, allowed = guestOf(c).CSS().PseudoElement(pseudo)
	}
	if !allowed {
		pseudo = "::none" // it has no style, like any that the browser does not know
	}
	style := vtable.Page().Call("getComputedStyle", c.Arg(0), pseudo)
	style.Notes().Set("computed", c.Arg(0))
	return style
}

// styleProperties gives each whitelisted property that the browser has, under all its spellings.
func styleProperties() members {
	all, supported := members{}, vdoc.Inert().Get("body").Get("style")
	for _, name := range vdoc.CSSSchema.Properties() {
		if !supported.Has(name) {
			continue
		}
		m := member{
			Signature: "attribute\t\t[{\"primitive\":\"string\",\"nullIsEmpty\":true}]", Layout: true,
			Get: func(c *call) any { return propertyValue(c, name) },
			Set: func(c *call) any { return setProperty(c, name, c.Arg(0), undefined) },
		}
		camel, _ := dataKey("data-" + name)
		all[name], all[camel] = m, m
		if rest, prefixed := strings.CutPrefix(camel, "Webkit"); prefixed {
			all["webkit"+rest] = m
		} else if name == "float" {
			all["cssFloat"] = m
		}
	}
	return all
}

func restore(c *call, text value) string {
	g := guestOf(c)
	return g.CSS().Restore(text.Str(), func(url string) string {
		written := g.WrittenURL(url)
		if absolute, ok := vdoc.Resolve(written, g.Base()); ok && !c.This.Note("computed").Nullish() {
			return absolute
		}
		return written
	})
}

func propertyValue(c *call, name string) any {
	if sanitizer.Unmentionable(name) {
		return ""
	}
	return restore(c, c.This.Call("getPropertyValue", name))
}

// sanitizerFor returns the sanitizer for writing to a declaration block, or nil
// if it is that of html or body and the guest may not.
func sanitizerFor(c *call) *css.Sanitizer {
	g := guestOf(c)
	sanitize := g.CSS()
	owner := c.This.Note("owner")
	if owner.Nullish() {
		sanitize.Base = c.This.Get("parentRule").Get("parentStyleSheet").Or(c.This).Note("url").Str()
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
func narrowed(c *call, edit func(style value)) bool {
	if owner := c.This.Note("owner"); !vdoc.Custom || owner.Nullish() || !guestOf(c).Element(owner).Rule.Attr("style").Narrow() {
		return false
	}
	e, style := guestOf(c).Element(c.This.Note("owner")), vdoc.Inert().Call("createElement", "span").Get("style")
	style.Set("cssText", e.Attr("style").Or(""))
	edit(style)
	e.SetAttr("style", style.Get("cssText"))
	return true
}

func setProperty(c *call, name string, text, priority value) any {
	guestOf(c).RequireCSSFits(text.Str())
	if narrowed(c, func(style value) { style.Call("setProperty", name, text, priority) }) {
		return undefined
	}
	sanitize := sanitizerFor(c)
	if sanitize == nil {
		return undefined
	}
	if vetted, ok := text.Str(), !sanitizer.Unmentionable(name); vetted == "" && ok {
		c.This.Call("removeProperty", name)
	} else if vetted, ok = sanitize.Value(name, vetted); ok {
		c.This.Call("setProperty", name, vetted, priority)
	}
	return undefined
}

func setCSSText(c *call) any {
	guestOf(c).RequireCSSFits(c.Str(0))
	if narrowed(c, func(style value) { style.Set("cssText", c.Arg(0)) }) {
		return nil
	}
	if sanitize := sanitizerFor(c); sanitize != nil {
		vetted, _ := sanitize.Declarations(c.Str(0))
		c.This.Set("cssText", vetted)
	}
	return nil
}

func insertRule(c *call, text string, index value) any {
	g := guestOf(c)
	sanitize := g.CSS()
	sanitize.Base = c.This.Get("parentStyleSheet").Or(c.This).Note("url").Str()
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

func styleSheets(c *call) any {
	sheets := []value{}
	for _, element := range c.This.Call("querySelectorAll", vdoc.StandInSelector("style", "link")).Items() {
		if sheet := element.Note("sheet"); !sheet.Nullish() {
			sheets = append(sheets, sheet)
		}
	}
	return list("StyleSheetList", sheets)
}
