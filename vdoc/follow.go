package vdoc

import (
	"strconv"

	"domita/sanitizer"
	"domita/sanitizer/css"
	"domita/vtable/js"
)

var (
	fixesLengths    LastingField[bool] // whether the guest may have lengths that were written in pixels
	fixesContainers PageField[bool]    // whether some are in container queries
	containersAt    PageField[string]  // the sizes of the units that those were written for
)

// follow gives the viewport's new size to units, media queries and images.
func (g Guest) follow() {
	if PageViewport.Get(g) {
		return
	}
	g.SetUnits()
	g.decideMedia()
	Each(g.Root(), "[sizes],source[media]", func(image js.Value) { g.Element(image).FitImage() })
	Unsettle(g.Document(), true)
}

// SetUnits gives the guest's viewport units their sizes.
func (g Guest) SetUnits() {
	v, d := g.Viewport(), g.Document()
	for _, unit := range []string{"vw", "vh", "vi", "vb", "vmin", "vmax"} {
		if (unit == "vi" || unit == "vb") && d.Host().Get("style").Get("writingMode").Str() > "s" { // sideways or vertical
			v.Width, v.Height = tall.Get(g), width.Get(g)
		}
		size, _ := v.Pixels(unit)
		SetProperty(d.Frame(), css.UnitProperty(unit), strconv.FormatFloat(size, 'f', -1, 64)+"px")
	}
}

// FitImage decides the sizes and media of an img or source for the viewport.
func (e Element) FitImage() {
	sanitize := e.guest.HTML()
	for _, name := range []string{"sizes", "media"} {
		written := e.Attr(name)
		decided, ok := "", false
		if !written.Nullish() && e.Rule.Attr(name).Type == sanitizer.CSSValue {
			decided, ok = sanitize.CSS.AttributeValue(name, written.Str())
		} else if name == "sizes" {
			decided, ok = sanitize.DefaultSizes(e.Rule, e.Call("getAttribute", "srcset").Str())
		}
		if ok && decided != e.Call("getAttribute", name).Str() {
			e.Call("setAttribute", name, decided)
		}
	}
}

// RefixLengths writes again the lengths of SVG and of container queries that are in pixels, for the units' present sizes.
func (g Guest) RefixLengths() {
	if !fixesLengths.Get(g) {
		return
	}
	sanitize := g.CSS()
	if fixesContainers.Get(g) {
		g.refixContainers(sanitize)
	}
	for _, name := range sanitizer.FixedLengths {
		for _, element := range All(g.Root(), "["+name+"*='"+css.FixedMark+"']") {
			if e := g.Element(element); e.Rule.Attr(name).Styled {
				sanitize.Element = e.Rule.Name
				if text := sanitize.Styled(name, e.Attr(name).Str()); text != element.Call("getAttribute", name).Str() {
					element.Call("setAttribute", name, text)
				}
			}
		}
	}
}

// refixContainers replaces each such rule whose pixels have changed, since its query cannot be set.
func (g Guest) refixContainers(sanitize *css.Sanitizer) {
	sizes := sanitize.RefixContainer("(1rem)(1vw)(1vh)")
	if sizes == containersAt.Get(g) {
		return
	}
	containersAt.Set(g, sizes)
	g.everyRule(func(holder js.Value) {
		for i, rule := range holder.Get("cssRules").Items() {
			if query := rule.Get("containerQuery").Str(); sanitize.RefixContainer(query) != query &&
				!holder.Attempt("insertRule", sanitize.RefixContainer(rule.Get("cssText").Str()), i).Nullish() {
				holder.Call("deleteRule", i+1)
			}
		}
	})
}
