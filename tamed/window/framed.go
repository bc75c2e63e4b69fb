package window

import (
	"domita/focus"
	. "domita/tamed/table"
	"domita/vtable"
	"domita/vtable/js"
)

// Code uses these without checking. They answer as in a frame that has been allowed nothing.
func init() {
	ignored := Method(Nothing)
	rejects := func(exception string) Member {
		return Method(func(c *Call) any {
			js.Throw(exception, c.Member.Name+"() would act on the container's whole page")
			return nil
		})
	}
	ofScreen := Get(func(c *Call) any { return js.Page.Get("screen").Get("orientation").Get(c.Member.Name) })
	Declare(
		Interface{Name: "BarProp", Made: true, Members: Members{"visible": Constant(true)}},
		Interface{Name: "PluginArray MimeTypeArray", Made: true, Indexed: true, Members: Members{
			"length": Constant(0), "item namedItem": Method(Returns(nil)),
		}},
		Interface{Name: "ScreenOrientation", Made: true, Members: Members{"type angle": ofScreen, "lock": rejects("NotSupportedError"), "unlock": ignored}},
		Interface{Name: "UserActivation", Made: true, Members: Members{
			"isActive":      Get(func(c *Call) any { return focus.Open(GuestOf(c)) }),
			"hasBeenActive": Get(func(c *Call) any { return focus.Ever(GuestOf(c)) }),
		}},
	)
	Extend(
		Interface{Name: "Window", Members: Members{
			"locationbar menubar personalbar scrollbars statusbar toolbar": Made("BarProp"),
			"screenLeft screenTop": Constant(0),
			"originAgentCluster":   Constant(false),
			"print":                Method(func(c *Call) any { GuestOf(c).Report("dialog", "print() ignored"); return js.Undefined }),
			"moveBy moveTo resizeBy resizeTo captureEvents releaseEvents": ignored,
		}},
		Interface{Name: "Navigator", Withheld: Withheld{"it acts on the container's whole origin": "serviceWorker locks"}, Members: Members{
			"vendorSub productSub":       Get(func(c *Call) any { return js.Realm.Get("navigator").Get(c.Member.Name) }),
			"webdriver pdfViewerEnabled": Constant(false),
			"javaEnabled":                Method(Returns(false)),
			"getGamepads":                Method(func(*Call) any { return js.List() }),
			"plugins":                    Made("PluginArray"),
			"mimeTypes":                  Made("MimeTypeArray"),
			"userActivation":             Made("UserActivation"),
		}},
		Interface{Name: "PluginArray", Members: Members{"refresh": ignored}},
		Interface{Name: "Screen", Members: Members{
			"availLeft availTop": Constant(0),
			"orientation":        Same(func(*Call) any { return vtable.Make("ScreenOrientation", js.New("EventTarget")) }),
		}},
		Interface{Name: "console", Members: Members{"clear timeStamp profile profileEnd": ignored}},
		Interface{Name: "Document", Members: Members{
			"fullscreen fullscreenEnabled pictureInPictureEnabled":         Constant(false),
			"fullscreenElement pictureInPictureElement pointerLockElement": Constant(nil),
			"exitFullscreen":  rejects("TypeError"),
			"exitPointerLock": ignored,
		}},
		Interface{Name: "Element", Members: Members{"requestFullscreen": rejects("TypeError"), "requestPointerLock": rejects("SecurityError")}},
		Interface{Name: "CanvasRenderingContext2D", Members: Members{"drawFocusIfNeeded": ignored}},
	)
}
