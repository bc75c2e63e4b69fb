package cssom

import (
	"strings"

	"domita/sanitizer/css"
	. "domita/tamed/table"
	"domita/vdoc"
	"domita/vtable/js"
)

func init() {
	restored := func(c *Call) any { return Restore(c, c.This.Get(c.Member.Name)) }
	ruleStyle := Same(func(c *Call) any { return c.This.Get("style") })
	// Any change of the rules can change those of html and body.
	restyling := func(c *Call) any { vdoc.Unsettle(GuestOf(c).Document(), false); return c.Native() }
	inserting := Method(func(c *Call) any { return insertRule(c, c.Str(0), c.Arg(1)) })
	Declare(
		Interface{Name: "StyleSheet", Tie: func(sheet js.Value) js.Value { return vdoc.SheetOwner.Get(sheet) }, Plain: "type parentStyleSheet media", Members: Members{
			"href":      Get(func(c *Call) any { return js.OrNull(vdoc.SheetURL.Get(c.This)) }),
			"ownerNode": Get(func(c *Call) any { return vdoc.SheetOwner.Get(c.This).Or(nil) }),
			"title":     Get(func(c *Call) any { return vdoc.SheetOwner.Get(c.This).Call("getAttribute", "title") }),
			"disabled":  {Set: restyling},
		}},
		Interface{
			Name: "CSSStyleSheet", Plain: "ownerRule cssRules rules",
			Members: Members{
				"insertRule":            inserting,
				"deleteRule removeRule": Method(restyling),
				"addRule": Method(func(c *Call) any {
					insertRule(c, c.Str(0)+"{"+c.Str(1)+"}", c.Arg(2).Or(c.This.Get("cssRules").Get("length")))
					return -1
				}),
			},
			Withheld: Withheld{"constructed sheets serve shadow roots, which guests cannot have": "constructor replace replaceSync"},
		},
		Interface{Name: "CSSRule", Plain: "parentRule parentStyleSheet type", Members: Members{"cssText": Property(restored, Nothing)}},
		Interface{Name: "CSSGroupingRule", Plain: "cssRules", Members: Members{"insertRule": inserting, "deleteRule": Method(restyling)}},
		Interface{Name: "CSSStyleRule", Withheld: Withheld{Unvetted: "styleMap"}, Members: Members{
			"style": ruleStyle,
			"selectorText": Property(restored, func(c *Call) any {
				GuestOf(c).RequireCSSFits(c.Str(0))
				if selector, err := GuestOf(c).CSS().Selector(c.Str(0)); err == nil {
					c.This.Set("selectorText", selector)
					vdoc.Unsettle(GuestOf(c).Document(), false)
				}
				return nil
			}),
		}},
		Interface{Name: "CSSConditionRule", Members: Members{"conditionText": Get(restored)}},
		Interface{Name: "CSSMediaRule CSSSupportsRule", Plain: "*"},
		Interface{Name: "CSSKeyframesRule", Plain: "name cssRules length deleteRule findRule", Withheld: Withheld{Unvetted: "appendRule"}},
		Interface{Name: "CSSKeyframeRule", Plain: "keyText", Members: Members{"style": ruleStyle}},
		Interface{Name: "MediaList", Plain: "length", Indexed: true, Members: Members{
			"mediaText": Property(restored, func(c *Call) any { return setMedia(c, c.Str(0)) }),
			"item":      Method(func(c *Call) any { return js.OrNull(Restore(c, c.This.Call("item", c.Arg(0)))) }),
			"appendMedium deleteMedium": Method(func(c *Call) any {
				written := js.New("CSSStyleSheet", js.Fields{"media": Restore(c, c.This.Get("mediaText"))}).Get("media")
				c.On(written)
				return setMedia(c, written.Get("mediaText").Str())
			}),
		}},
		Interface{Name: "CSSRuleList", Plain: "*", Indexed: true},
		Interface{Name: "StyleSheetList", Made: true, Indexed: true, Members: ListMembers()},
		Interface{
			Name: "CSS", Namespace: true, Plain: "supports escape", Members: Members{"registerProperty": Method(registerProperty)},
			Rest: "typed values and worklets are roads to CSS that is not vetted",
		},
	)
	Extend(Interface{Name: "Document", Members: Members{"styleSheets": {Layout: true, Get: styleSheets}}})
}

func setMedia(c *Call, text string) any {
	GuestOf(c).RequireCSSFits(text)
	GuestOf(c).SetMedia(c.This, text)
	return js.Undefined
}

func registerProperty(c *Call) any {
	definition := c.Arg(0)
	name, inherits := definition.Get("name").Str(), definition.Get("inherits")
	if name == "" || inherits.Nullish() {
		js.Throw("TypeError", "a property needs a name and inherits")
	}
	rule := "@property " + css.Escape(name) + "{syntax:" + css.Quote(definition.Get("syntax").Or("*").Str()) + ";inherits:" + js.Realm.Call("String", inherits).Str()
	if initial := definition.Get("initialValue"); !initial.Nullish() {
		rule += ";initial-value:" + initial.Str()
	}
	GuestOf(c).RequireCSSFits(rule)
	GuestOf(c).RegisterProperty(name, rule+"}")
	return js.Undefined
}

func insertRule(c *Call, text string, index js.Value) any {
	g := GuestOf(c)
	rule, added, err := g.VetRules(c.This.Get("parentStyleSheet").Or(c.This), text)
	if err != nil {
		g.RefuseInput(err)
	}
	// An at-rule that was hoisted or dropped still takes its place, so that indices hold.
	if strings.TrimSpace(rule) == "" && strings.HasPrefix(strings.TrimSpace(text), "@") {
		rule = "none{}"
	}
	at := c.This.Call("insertRule", rule, index)
	added()
	return at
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
