package svg

import (
	"strings"

	. "domita/tamed/table"
	"domita/vtable/js"
)

func init() {
	text := func(attribute string) Member { return Owned("SVGAnimatedString", attribute) }
	primitive := func(names, withheld string, more Members) {
		for name := range strings.FieldsSeq(names) {
			Declare(Interface{
				Name: "SVGFE" + name + "Element", Plain: "*", Each: lending, Withheld: Withheld{Unvetted: withheld},
				Members: With(Members{"result": text("result")}, more),
			})
		}
	}
	one, two := Members{"in1": text("in")}, Members{"in1": text("in"), "in2": text("in2")}
	primitive("Flood Merge", "", nil)
	primitive("ColorMatrix ComponentTransfer Offset Tile", "", one)
	primitive("Blend Composite DisplacementMap", "", two)
	primitive("GaussianBlur DropShadow", "", Members{"in1": text("in"), "setStdDeviation": Method(func(c *Call) any {
		ElementOf(c).SetAttr("stdDeviation", js.List(c.Rest(0)...).Call("join", " "))
		return js.Undefined
	})})
	primitive("Morphology ConvolveMatrix DiffuseLighting SpecularLighting", "", one)
	primitive("Turbulence", "", nil)
	primitive("Image", "crossOrigin", Members{"href": text("href")})
	Declare(
		Interface{Name: "SVGUnitTypes"},
		Interface{Name: "SVGFEMergeNodeElement", Members: one},
		Interface{Name: "SVGComponentTransferFunctionElement SVGFEFuncRElement SVGFEFuncGElement SVGFEFuncBElement SVGFEFuncAElement " +
			"SVGFEDistantLightElement SVGFEPointLightElement SVGFESpotLightElement", Plain: "*", Each: lending},
		Interface{Name: "SVGAnimatedInteger SVGAnimatedBoolean SVGAnimatedNumberList", Plain: "*", Each: lent},
	)
}
