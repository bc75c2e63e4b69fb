// Package svg declares the elements of SVG and their values.
package svg

import (
	"strings"

	"domita/tamed/dom"
	"domita/tamed/html"
	. "domita/tamed/table"
	"domita/vdoc"
	"domita/vtable"
	"domita/vtable/js"
)

func init() {
	// A string attribute goes through SetAttr. Lengths, numbers and transforms are only ever those, unless a whitelist narrows them.
	text := func(attribute string) Member { return Owned("SVGAnimatedString", attribute) }
	links := Members{"href": text("href")}
	written := func(c *Call) any {
		e, name := ElementOf(c), Attribute.Get(c.This)
		return e.Attr(name).Or(e.Attr("xlink:" + name)).Or("")
	}
	Declare(
		Interface{
			Name: "SVGElement", Plain: "ownerSVGElement viewportElement", Withheld: Withheld{Unvetted: "attributeStyleMap"},
			Members: With(html.FocusAndStyle(), Members{"className": text("class")}),
		},
		Interface{Name: "SVGGraphicsElement", Plain: "transform", Each: lending, Withheld: Withheld{Obsolete: "requiredExtensions systemLanguage"}, Members: Members{
			"getBBox":      Measured,
			"getCTM":       {Layout: true, Call: func(c *Call) any { return matrix(c.This.Call("getCTM"), 0, 0) }},
			"getScreenCTM": {Layout: true, Call: func(c *Call) any { x, y := GuestOf(c).Origin(); return matrix(c.This.Call("getScreenCTM"), x, y) }},
		}},
		Interface{
			Name: "SVGSVGElement", Each: lending, Plain: "x y width height viewBox preserveAspectRatio createSVGNumber createSVGLength createSVGAngle createSVGRect " +
				"createSVGMatrix createSVGTransform",
			Members: Members{
				"getElementById":               Method(dom.GetElementByID),
				"createSVGPoint":               Method(func(*Call) any { return js.New("DOMPoint") }),
				"createSVGTransformFromMatrix": takesGeometry,
			},
			Withheld: Withheld{
				WholePage: "currentScale currentTranslate deselectAll getIntersectionList getEnclosureList checkIntersection checkEnclosure",
				Obsolete:  "suspendRedraw unsuspendRedraw unsuspendRedrawAll forceRedraw",
			},
		},
		Interface{Name: "SVGTextContentElement", Plain: "*", Each: lending, Withheld: Withheld{WholePage: "selectSubString"}},
		Interface{Name: "SVGAElement", Members: Members{"href": text("href"), "target": text("target")}, Rest: Unsettled},
		Interface{Name: "SVGImageElement", Plain: "*", Each: lending, Members: With(Reflecting("crossOrigin"), links)},
		Interface{Name: "SVGUseElement SVGGradientElement SVGPatternElement SVGTextPathElement", Plain: "*", Each: lending, Members: links},
		Interface{Name: "SVGGeometryElement SVGGElement SVGDefsElement SVGSymbolElement SVGSwitchElement SVGDescElement SVGRectElement " +
			"SVGCircleElement SVGEllipseElement SVGLineElement SVGPolylineElement SVGPolygonElement SVGTextPositioningElement SVGTextElement " +
			"SVGTSpanElement SVGForeignObjectElement SVGLinearGradientElement SVGRadialGradientElement SVGStopElement " +
			"SVGFilterElement SVGClipPathElement SVGMaskElement", Plain: "*", Each: lending},
		Interface{Name: "SVGMarkerElement", Plain: "*", Each: lending, Members: Members{
			"orient setOrientToAuto setOrientToAngle": {When: vtable.Narrowed, Set: orient, Call: orient},
		}},
		Interface{Name: "SVGAnimatedLength SVGAnimatedNumber SVGAnimatedRect SVGAnimatedEnumeration SVGAnimatedAngle " +
			"SVGAnimatedTransformList SVGAnimatedLengthList SVGAnimatedPreserveAspectRatio SVGPreserveAspectRatio SVGLength SVGNumber SVGAngle SVGTransform",
			Plain: "*", Each: lent},
		Interface{Name: "SVGPathElement", Plain: "*", Each: lending, Withheld: Withheld{Unsettled: "getPathData setPathData getPathSegmentAtLength"}},
		Interface{Name: "SVGTransformList SVGPointList SVGLengthList SVGNumberList", Plain: "*", Each: lent, Indexed: true, Members: Members{
			"item": {Call: func(c *Call) any {
				return throughTwin(c, loanOf.Get(c.This), func() js.Value { return c.This.Index(c.Arg(0).Int()).Or(nil) })
			}},
		}},
		Interface{Name: "SVGAnimatedString", Made: true, Members: Members{
			"animVal": Get(written),
			"baseVal": Property(written, func(c *Call) any { ElementOf(c).SetAttr(Attribute.Get(c.This), c.Arg(0)); return nil }),
		}},
	)
	Extend(
		Interface{Name: "SVGPointList", Members: Members{"initialize insertItemBefore replaceItem appendItem": takesGeometry}},
		Interface{Name: "SVGTransformList", Members: Members{"createSVGTransformFromMatrix": takesGeometry}},
		Interface{Name: "SVGTransform", Members: Members{"setMatrix": takesGeometry}},
	)
	// Browsers give SVG's own forms of these.
	Extend(Interface{Name: "DOMRectReadOnly DOMRect DOMPointReadOnly DOMPoint DOMMatrixReadOnly DOMMatrix", Each: lent})
}

// takesGeometry is a method whose first argument is a point or a matrix, which Chromium wants in SVG's own form.
var takesGeometry = Method(func(c *Call) any {
	given, maker := c.Arg(0), vdoc.Inert().Call("createElementNS", vdoc.SVG, "svg")
	own, fields := maker.Call("createSVGMatrix"), "a=m11 b=m12 c=m21 d=m22 e=m41 f=m42"
	if !strings.HasSuffix(c.Member.Name, "Matrix") {
		own, fields = maker.Call("createSVGPoint"), "x=x y=y"
	}
	if !given.Nullish() && given.Interface() != own.Interface() {
		for names := range strings.FieldsSeq(fields) {
			field, alias, _ := strings.Cut(names, "=")
			own.Set(field, given.Get(field).Or(given.Get(alias)).Or(own.Get(field)))
		}
		c.Args[0] = own
	}
	return useLent(c)
})

// matrix copies a real one, moved by the guest's origin.
func matrix(m js.Value, x, y float64) any {
	if m.Nullish() {
		return nil
	}
	return js.New("DOMMatrix", []any{m.Get("a"), m.Get("b"), m.Get("c"), m.Get("d"), m.Get("e").Float() - x, m.Get("f").Float() - y})
}
