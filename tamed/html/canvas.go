package html

import (
	"domita/tamed/cssom"
	"domita/tamed/media"
	. "domita/tamed/table"
	"domita/vtable/js"
)

func init() {
	getContext := Method(func(c *Call) any {
		if kind := c.Str(0); kind != "2d" && kind != "bitmaprenderer" {
			return media.WebGL(c)
		}
		return c.Native()
	})
	styled := Members{"filter font": Property(
		func(c *Call) any { return cssom.Restore(c, c.This.Get(c.Member.Name)) },
		func(c *Call) any {
			GuestOf(c).RequireCSSFits(c.Str(0))
			if vetted, ok := GuestOf(c).CSS().CanvasValue(c.Member.Name, c.Str(0)); ok {
				c.This.Set(c.Member.Name, vetted)
			}
			return nil
		})}
	Declare(
		Interface{Name: "CanvasGradient CanvasPattern TextMetrics Path2D ImageBitmap ImageBitmapRenderingContext", Plain: "*"},
		Interface{Name: "ImageData", Plain: "*", Members: Members{"data": {Same: true}}},
		Interface{
			Name: "HTMLCanvasElement", Plain: "toDataURL toBlob transferControlToOffscreen", Withheld: Withheld{Streams: "captureStream"},
			Members: With(Reflecting("width", "height"), Members{"getContext": getContext}),
		},
		Interface{Name: "OffscreenCanvas", Plain: "*", Members: Members{
			"getContext": getContext,
			// The container's, since the guest's fonts are in its document.
			"constructor": Method(func(c *Call) any { return js.Page.Get("OffscreenCanvas").New(c.Rest(0)...) }),
		}},
		Interface{Name: "CanvasRenderingContext2D", Plain: "*", Members: styled},
		Interface{Name: "OffscreenCanvasRenderingContext2D", Plain: "*", Members: styled},
	)
	Extend(Interface{Name: "Window", Members: Members{"createImageBitmap": Method(func(c *Call) any { return c.On(js.Page) })}})
}
