package sanitizer

import (
	"slices"
	"strings"
)

const (
	svgTags = " svg g use symbol image foreignobject rect circle ellipse line path polygon polyline text tspan textpath marker " +
		"mask pattern filter lineargradient radialgradient "
	svgProperties = " font-family font-size letter-spacing word-spacing stroke-width stroke-dasharray stroke-dashoffset "
)

// FixedLengths are the Styled attributes that are no CSS property on some elements.
var FixedLengths = []string{"x", "y", "width", "height", "cx", "cy", "r", "rx", "ry", "x1", "y1", "x2", "y2", "dx", "dy"}

func styled(tag, name string) bool {
	return tag == "font" && name == "face" || strings.Contains(svgTags, " "+tag+" ") &&
		(strings.Contains(svgProperties, " "+name+" ") || slices.Contains(FixedLengths, name))
}

// NamesFonts reports whether a Styled attribute holds font families rather than lengths.
func (a *Attr) NamesFonts() bool { return a.Name == "font-family" || a.Name == "face" }

// Restyles reports whether a value of the attribute may need a real form. A plain number never does.
func (a *Attr) Restyles(value []byte) bool {
	return a.Styled && len(value) > 0 && (value[len(value)-1]-'0' > 9 || a.NamesFonts())
}

// Reads is the type by which the attribute's real value is turned back into the guest's.
func (a *Attr) Reads() Type {
	if a.Styled {
		return CSSValue
	}
	return a.Type
}
