// Package cssom declares style sheets, animations, geometry and the viewport.
package cssom

import (
	"strings"

	"domita/sanitizer"
	"domita/sanitizer/css"
	. "domita/tamed/table"
	"domita/vdoc"
	"domita/vtable/js"
	"domita/vtable/seam"
)

func init() {
	Declare(
		Interface{
			Name: "CSSStyleDeclaration", Indexed: true, Plain: "parentRule", More: styleProperties, Tie: styledElement,
			Members: Members{
				"cssText": Property(func(c *Call) any {
					return GuestOf(c).CSS().RestoreDeclarations(c.This.Get("cssText").Str(), GuestOf(c).WrittenURL)
				}, setCSSText),
				"length":              Get(func(c *Call) any { plain, custom := propertyNames(c); return plain + custom.Len() }),
				"item":                Method(propertyName),
				"getPropertyPriority": Method(func(c *Call) any { return c.This.Call("getPropertyPriority", GuestOf(c).CSS().Property(c.Str(0))) }),
				"getPropertyValue":    {Layout: true, FastPath: seam.FastPathGetProperty, Call: func(c *Call) any { return propertyValue(c, c.Str(0)) }},
				"setProperty":         {FastPath: seam.FastPathSetProperty, Call: func(c *Call) any { return setProperty(c, c.Str(0), c.Arg(1), c.Arg(2)) }},
				"removeProperty": {FastPath: seam.FastPathRemoveProperty, Call: func(c *Call) any {
					was := propertyValue(c, c.Str(0))
					setProperty(c, c.Str(0), js.Of(""), js.Undefined)
					return was
				}},
			},
		},
	)
	Extend(
		Interface{Name: "TransitionEvent", Members: Members{
			"propertyName": Get(func(c *Call) any { return css.GuestProperty(c.This.Get("propertyName").Str()) }),
		}},
		Interface{Name: "Window", Members: Members{
			"getComputedStyle": {Layout: true, FastPath: seam.FastPathComputedStyle, Note: computedOf.Key(), Call: computedStyle},
		}},
		Interface{Name: "HTMLElement SVGElement MathMLElement", Members: Members{
			"style": Quickly(seam.FastPathOwnStyle, Same(func(c *Call) any { return Belonging(c.This.Get("style"), c.This, "") })),
		}},
	)
	seam.ServePropertyRule(func(g vdoc.Guest, name string) seam.PropertyRule {
		known := g.PlainProperty(name, false) // the whitelist's names are in lower case
		return seam.PropertyRule{Read: known, ReadEmpty: known && !isShorthand(name), Write: g.PlainProperty(name, vdoc.Quirks.Get(g))}
	})
}

// styledElement returns the element that a declaration block is of, or whose sheet it is in.
func styledElement(style js.Value) js.Value {
	return Owner.Get(style).Or(computedOf.Get(style)).Or(vdoc.SheetOwner.Get(style.Get("parentRule").Get("parentStyleSheet")))
}

const descriptors = "src unicode-range font-display size-adjust ascent-override descent-override line-gap-override size page-orientation"

// styleProperties gives each descriptor and whitelisted property that the browser has, under all its spellings.
func styleProperties() Members {
	all, supported := Members{}, vdoc.Inert().Get("body").Get("style")
	for _, name := range append(vdoc.CSSSchema.Properties(), strings.Fields(descriptors)...) {
		if !supported.Has(name) {
			continue
		}
		m := Member{
			Like: "#property", Layout: true, FastPath: seam.FastPathGetProperty, FastSet: seam.FastPathSetProperty, Detail: name,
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

// sanitizerFor returns the sanitizer for writing to a declaration block, or nil
// if it is that of html or body and the guest may not.
func sanitizerFor(c *Call) *css.Sanitizer {
	g := GuestOf(c)
	owner := Owner.Get(c.This)
	if owner.Nullish() {
		return editing(c, c.This.Get("parentRule"))
	}
	e, sanitize := g.Element(owner), g.CSS()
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

// describes reports whether a block holds the descriptors of a @page or of a @font-face, and which.
func describes(c *Call, sanitize *css.Sanitizer) (font, is bool) {
	if sanitize.Element != "style" && sanitize.Element != "link" {
		return false, false
	}
	kind := c.This.Get("parentRule").Get("type").Int()
	return kind == fontFaceRule, kind == fontFaceRule || kind == pageRule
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
	value := text.Str()
	if value == "" && !sanitizer.Unmentionable(name) {
		c.This.Call("removeProperty", sanitize.Property(name))
		return js.Undefined
	}
	if font, is := describes(c, sanitize); is {
		if vetted := sanitize.Descriptor(name, value, font); vetted != "" {
			c.This.Call("setProperty", name, vetted, priority)
		}
		return js.Undefined
	}
	for _, d := range sanitize.Set(name, value) {
		c.This.Call("setProperty", d.Property, d.Value, priority)
	}
	return js.Undefined
}

func setCSSText(c *Call) any {
	GuestOf(c).RequireCSSFits(c.Str(0))
	if narrowed(c, func(style js.Value) { style.Set("cssText", c.Arg(0)) }) {
		return nil
	}
	sanitize := sanitizerFor(c)
	if sanitize == nil {
		return nil
	} else if font, is := describes(c, sanitize); is {
		c.This.Set("cssText", sanitize.Descriptors(c.Str(0), font))
	} else {
		vetted, _ := sanitize.Declarations(c.Str(0))
		c.This.Set("cssText", vetted)
	}
	return nil
}
