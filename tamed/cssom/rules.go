package cssom

import (
	"strings"

	"domita/sanitizer/css"
	. "domita/tamed/table"
	"domita/vdoc"
	"domita/vtable"
	"domita/vtable/js"
	"domita/vtable/seam"
)

// Some values of a rule's type.
const (
	styleRule    = 1
	importRule   = 3
	fontFaceRule = 5
	pageRule     = 6
)

func init() {
	ruleStyle := Same(func(c *Call) any { return c.This.Get("style") })
	changing := func(c *Call) any { editing(c, c.This); return c.Native() }
	restoredOrNull := Get(func(c *Call) any {
		if text := c.This.Get(c.Member.Name); text.Nullish() || css.ImpliesScope(text.Str()) {
			return nil
		}
		return restored(c)
	})
	Declare(
		Interface{Name: "CSSRule", Members: Members{
			"cssText":          Property(ruleText, Nothing),
			"parentStyleSheet": Get(func(c *Call) any { return parentSheet(GuestOf(c), c.This) }),
			"parentRule":       Get(parentRule),
			"type":             {When: vtable.Made, Get: Returns(importRule)},
		}},
		Interface{Name: "CSSRuleList", Plain: "*", Indexed: true},
		Interface{Name: "CSSGroupingRule", Members: Members{
			"cssRules":   {FastPath: seam.FastPathReadByName}, // to Chromium a style rule is no grouping rule
			"insertRule": Method(func(c *Call) any { return insertRule(c, c.Str(0), c.Arg(1)) }),
			"deleteRule": Method(deleteRule),
		}},
		Interface{Name: "CSSStyleRule", Withheld: Withheld{Unvetted: "styleMap"}, Members: Members{
			"style": ruleStyle,
			"selectorText": Property(restored, func(c *Call) any {
				GuestOf(c).RequireCSSFits(c.Str(0))
				sanitize := editing(c, c.This)
				if selector, err := sanitize.Selector(c.Str(0)); err == nil {
					c.This.Set("selectorText", selector)
					GuestOf(c).Added(c.This.Get("parentStyleSheet"), sanitize, "")
				}
				return nil
			}),
		}},
		Interface{Name: "CSSPageRule", Members: Members{
			"style": ruleStyle,
			"selectorText": Property(func(c *Call) any { return css.GuestPageSelector(c.This.Get("selectorText").Str()) }, func(c *Call) any {
				if selector, ok := css.PageSelector(c.Str(0)); ok {
					editing(c, c.This)
					c.This.Set("selectorText", selector)
				}
				return nil
			}),
		}},
		Interface{Name: "CSSNestedDeclarations CSSFontFaceRule", Members: Members{"style": ruleStyle}},
		Interface{Name: "CSSConditionRule", Members: Members{"conditionText": Get(restored)}},
		Interface{Name: "CSSMediaRule CSSSupportsRule CSSLayerBlockRule CSSLayerStatementRule CSSStartingStyleRule CSSNamespaceRule", Plain: "*"},
		Interface{Name: "CSSContainerRule", Members: Members{"containerName containerQuery": Get(restored)}, Withheld: Withheld{Unsettled: "conditions"}},
		Interface{Name: "CSSScopeRule", Members: Members{"start end": restoredOrNull}},
		Interface{Name: "CSSPropertyRule", Plain: "syntax inherits", Members: Members{
			"name":         Get(func(c *Call) any { return css.GuestProperty(c.This.Get("name").Str()) }),
			"initialValue": restoredOrNull,
		}},
		Interface{Name: "CSSCounterStyleRule", Plain: "name", Members: Members{
			"name": {Set: changing},
			"system symbols additiveSymbols negative prefix suffix range pad speakAs fallback": Property(restored, func(c *Call) any {
				c.This.Set(c.Member.Name, editing(c, c.This).Descriptor(Hyphenated(c.Member.Name), c.Str(0), false))
				return nil
			}),
		}},
		Interface{Name: "CSSKeyframesRule", Plain: "name cssRules length findRule", Indexed: true, Members: Members{
			"name":       {Set: changing},
			"deleteRule": Method(changing),
			"#item":      ItemByIndex,
			"appendRule": Method(func(c *Call) any {
				GuestOf(c).RequireCSSFits(c.Str(0))
				return c.This.Call("appendRule", editing(c, c.This).Keyframe(c.Str(0)))
			}),
		}, GetItem: "#item"},
		Interface{Name: "CSSKeyframeRule", Plain: "keyText", Members: Members{"keyText": {Set: changing}, "style": ruleStyle}},
	)
}

// editing returns the sanitizer for a change of a real rule.
func editing(c *Call, rule js.Value) *css.Sanitizer {
	sheet := rule.Get("parentStyleSheet")
	if rule.Get("type").Int() == fontFaceRule && !sheet.Nullish() {
		vdoc.Hoisting(sheet)
	}
	GuestOf(c).Changing(sheet)
	return sanitizerOf(c, rule, sheet)
}

// sanitizerOf returns the sanitizer for a real rule or sheet, whose URLs are relative to the file that it came from.
func sanitizerOf(c *Call, holder, sheet js.Value) *css.Sanitizer {
	sanitize := GuestOf(c).SanitizerFor(sheet)
	if rule := importAround(holder); !rule.Nullish() {
		sanitize.Base = vdoc.SheetURL.Get(importedSheet(GuestOf(c), rule))
	}
	return sanitize
}

func insertRule(c *Call, text string, index js.Value) any {
	g, holder := GuestOf(c), holderOf(c)
	sheet := holder.Get("parentStyleSheet").Or(holder)
	sanitize := sanitizerOf(c, holder, sheet)
	for rule := holder; !rule.Nullish(); rule = rule.Get("parentRule") {
		sanitize.Nested = sanitize.Nested || rule.Get("type").Int() == styleRule || !rule.Get("start").Nullish()
	}
	rule, hoisted, err := sanitize.Sheet(text)
	if err != nil {
		g.RefuseInput(err)
	}
	if strings.TrimSpace(rule) == "" && strings.HasPrefix(strings.TrimSpace(text), "@") {
		// An at-rule that was dropped still takes its place, so that indices hold. One that is not valid has its error.
		trial := js.New("CSSStyleSheet")
		if trial.Call("replaceSync", "@media all{}"); !holder.Is(sheet) {
			trial = trial.Get("cssRules").Index(0)
		}
		trial.Call("insertRule", text)
		rule = "none{}"
	}
	requireOrder(c, sheet, index.Int(), len(sanitize.Found.Imports) > 0, rule)
	at := holder.Call("insertRule", rule, index)
	g.Added(sheet, sanitize, hoisted)
	return at
}

func deleteRule(c *Call) any {
	holder := holderOf(c)
	GuestOf(c).Changing(holder.Get("parentStyleSheet").Or(holder))
	return holder.Call("deleteRule", c.Arg(0).Or(0))
}
