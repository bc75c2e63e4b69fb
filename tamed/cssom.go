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
			Name: "CSSStyleDeclaration", Indexed: true, Plain: "length item getPropertyPriority parentRule", More: styleProperties,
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
		iface{Name: "StyleSheet", Plain: "type parentStyleSheet media disabled", Members: members{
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

func computedStyle(c *call) any {
	style := vtable.Page().Call("getComputedStyle", c.Arg(0), c.Arg(1))
	style.Notes().Set("computed", true)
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
		if absolute, ok := vdoc.Resolve(written, g.Base()); ok && c.This.Note("computed").Bool() {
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

func setProperty(c *call, name string, text, priority value) any {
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
	if sanitize := sanitizerFor(c); sanitize != nil {
		vetted, err := sanitize.Declarations(c.Str(0))
		if err != nil {
			guestOf(c).RefuseInput(err)
		}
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
		g.State().Set("insertedFonts", g.State().Get("insertedFonts").Str()+fonts)
		vdoc.Restyle(g.Document())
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
