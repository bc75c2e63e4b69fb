package tamed

import "domita/vtable"

func init() {
	// A string attribute goes through SetAttr. Lengths, numbers and transforms are only ever those, unless a whitelist narrows them.
	text := func(attribute string) member {
		return same(func(c *call) any {
			return vtable.Make("SVGAnimatedString", fields{"owner": c.This, "attribute": attribute})
		})
	}
	links := members{"href": text("href")}
	written := func(c *call) any {
		e, name := elementOf(c), c.This.Get("attribute").Str()
		return e.Attr(name).Or(e.Attr("xlink:" + name)).Or("")
	}
	declare(
		iface{
			Name: "SVGElement", Plain: "ownerSVGElement viewportElement", Withheld: withheld{unvetted: "attributeStyleMap"},
			Members: with(focusAndStyle(), members{"className": text("class")}),
		},
		iface{Name: "SVGGraphicsElement", Plain: "transform", Each: lending, Withheld: withheld{obsolete: "requiredExtensions systemLanguage"}, Members: members{
			"getBBox":      measured,
			"getCTM":       {Layout: true, Call: func(c *call) any { return matrix(c.This.Call("getCTM"), 0, 0) }},
			"getScreenCTM": {Layout: true, Call: func(c *call) any { x, y := guestOf(c).Origin(); return matrix(c.This.Call("getScreenCTM"), x, y) }},
		}},
		iface{
			Name: "SVGSVGElement", Each: lending, Plain: "x y width height viewBox preserveAspectRatio createSVGNumber createSVGLength createSVGAngle createSVGRect " +
				"createSVGMatrix createSVGTransform createSVGTransformFromMatrix",
			Members: members{"getElementById": method(getElementByID), "createSVGPoint": method(func(*call) any { return vtable.New("DOMPoint") })},
			Withheld: withheld{
				wholePage:                          "currentScale currentTranslate deselectAll getIntersectionList getEnclosureList checkIntersection checkEnclosure",
				obsolete:                           "suspendRedraw unsuspendRedraw unsuspendRedrawAll forceRedraw",
				"SVG animation is not whitelisted": "pauseAnimations unpauseAnimations animationsPaused getCurrentTime setCurrentTime",
			},
		},
		iface{Name: "SVGTextContentElement", Plain: "*", Each: lending, Withheld: withheld{wholePage: "selectSubString"}},
		iface{Name: "SVGAElement", Members: members{"href": text("href"), "target": text("target")}, Rest: unsettled},
		iface{Name: "SVGImageElement", Plain: "*", Each: lending, Members: with(reflecting("crossOrigin"), links)},
		iface{Name: "SVGUseElement SVGGradientElement SVGPatternElement SVGTextPathElement", Plain: "*", Each: lending, Members: links},
		iface{Name: "SVGGeometryElement SVGGElement SVGDefsElement SVGSymbolElement SVGSwitchElement SVGDescElement SVGRectElement " +
			"SVGCircleElement SVGEllipseElement SVGLineElement SVGPolylineElement SVGPolygonElement SVGTextPositioningElement SVGTextElement " +
			"SVGTSpanElement SVGForeignObjectElement SVGLinearGradientElement SVGRadialGradientElement SVGStopElement " +
			"SVGFilterElement SVGClipPathElement SVGMaskElement", Plain: "*", Each: lending},
		iface{Name: "SVGMarkerElement", Plain: "*", Each: lending, Members: members{
			"orient setOrientToAuto setOrientToAngle": {When: vtable.Narrowed, Set: orient, Call: orient},
		}},
		iface{Name: "SVGAnimatedLength SVGAnimatedNumber SVGAnimatedRect SVGAnimatedEnumeration SVGAnimatedAngle " +
			"SVGAnimatedTransformList SVGAnimatedLengthList SVGAnimatedPreserveAspectRatio SVGPreserveAspectRatio SVGLength SVGNumber SVGAngle SVGTransform",
			Plain: "*", Each: lent},
		iface{Name: "SVGPathElement", Plain: "*", Each: lending, Withheld: withheld{unsettled: "getPathData setPathData getPathSegmentAtLength"}},
		iface{Name: "SVGTransformList SVGPointList SVGLengthList", Plain: "*", Each: lent, Indexed: true, Members: members{
			"item": {Signature: itemByIndex.Signature, Call: func(c *call) any {
				return throughTwin(c, c.This.Note("loan"), func() value { return c.This.Index(c.Arg(0).Int()).Or(nil) })
			}},
		}},
		iface{Name: "SVGAnimatedString", Made: true, Members: members{
			"animVal": get(written),
			"baseVal": property(written, func(c *call) any { elementOf(c).SetAttr(c.This.Get("attribute").Str(), c.Arg(0)); return nil }),
		}},
	)
}

// matrix copies a real one, moved by the guest's origin.
func matrix(m value, x, y float64) any {
	if m.Nullish() {
		return nil
	}
	return vtable.New("DOMMatrix", []any{m.Get("a"), m.Get("b"), m.Get("c"), m.Get("d"), m.Get("e").Float() - x, m.Get("f").Float() - y})
}
