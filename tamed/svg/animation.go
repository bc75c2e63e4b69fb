package svg

import . "domita/tamed/table"

// The sanitizer has vetted what these elements animate, and to which values.
func init() {
	Declare(
		Interface{Name: "SVGAnimationElement", Plain: "*", Withheld: Withheld{Obsolete: "requiredExtensions systemLanguage"}},
		Interface{Name: "SVGAnimateElement SVGSetElement SVGAnimateMotionElement SVGAnimateTransformElement"},
		Interface{Name: "SVGMPathElement", Members: Members{"href": Owned("SVGAnimatedString", "href")}},
	)
	Extend(Interface{Name: "SVGSVGElement", Plain: "pauseAnimations unpauseAnimations animationsPaused getCurrentTime setCurrentTime"})
}
