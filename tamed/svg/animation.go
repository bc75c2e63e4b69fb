package svg

import (
	. "domita/tamed/table"
	"domita/vdoc"
)

// The sanitizer has vetted what these elements animate, and to which values.
func init() {
	handlers := Members{}
	for name, event := range vdoc.AnimationEvents {
		handlers["on"+name] = Member{Detail: event}
	}
	Declare(
		Interface{Name: "SVGAnimationElement", Plain: "*", Members: handlers, Withheld: Withheld{Obsolete: "requiredExtensions systemLanguage"}},
		Interface{Name: "SVGAnimateElement SVGSetElement SVGAnimateMotionElement SVGAnimateTransformElement"},
		Interface{Name: "SVGMPathElement", Members: Members{"href": Owned("SVGAnimatedString", "href")}},
	)
	Extend(Interface{Name: "SVGSVGElement", Plain: "pauseAnimations unpauseAnimations animationsPaused getCurrentTime setCurrentTime"})
}
