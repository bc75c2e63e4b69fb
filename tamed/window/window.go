// Package window declares the global object, with timers, location, storage and the privileged APIs.
package window

import (
	"strings"

	"domita/tamed/dom"
	. "domita/tamed/table"
	"domita/vdoc"
	"domita/vdoc/events"
	"domita/vtable"
	"domita/vtable/js"
	"domita/vtable/permit"
	"domita/vtable/seam"
)

func init() {
	ofContainer := Get(func(c *Call) any { return js.Page.Get(c.Member.Name) })
	Declare(
		Interface{
			Name: "Window", Made: true,
			Members: With(timerMembers(), Members{
				"location":                         Get(func(c *Call) any { return location(GuestOf(c)) }),
				"history":                          Made("History"),
				"navigator":                        Made("Navigator"),
				"performance":                      Same(func(*Call) any { return vtable.Make("Performance", js.New("EventTarget")) }),
				"crypto":                           Made("Crypto"),
				"screen":                           Made("Screen"),
				"localStorage sessionStorage":      Same(newStorage),
				"name status":                      Property(func(c *Call) any { return c.This.Get(c.Member.Name).Or("") }, (*Call).Native),
				"length screenX screenY":           Constant(0),
				"opener frameElement":              Constant(nil),
				"closed crossOriginIsolated":       Constant(false),
				"event":                            {FastPath: seam.FastPathCurrentEvent},
				"origin":                           Get(func(c *Call) any { return locationURL(c).Get("origin") }),
				"devicePixelRatio isSecureContext": ofContainer,
				"btoa atob queueMicrotask":         {FastPath: seam.FastPathOfRealm},
				"reportError":                      Method(func(c *Call) any { c.Guest.LaterUncaught(c.Arg(0), js.Undefined); return js.Undefined }),
				"open":                             Method(openWindow),
				"focus blur close stop":            Method(Nothing),
				"alert":                            modal(js.Undefined),
				"confirm":                          modal(false),
				"prompt":                           modal(nil),
				"#named":                           Method(namedInWindow),
			}),
			Withheld: Withheld{"it is a plain property of the global object": "window self top parent frames document"},
			Rest:     "it reaches beyond the guest: to the page, other windows, devices or the origin's storage",
		},
		Interface{Name: "Screen", Made: true, Withheld: Withheld{Devices: "isExtended"}, Members: Members{
			"availWidth availHeight width height colorDepth pixelDepth": Get(func(c *Call) any { return js.Page.Get("screen").Get(c.Member.Name) }),
		}},
		Interface{Name: "Navigator", Made: true, Rest: Devices, Named: seam.Named{Get: "#named"}, Members: Members{
			"#named": Method(func(c *Call) any {
				permit.Missed(GuestOf(c), "Navigator", c.Str(0), js.Page.Get("navigator"))
				return js.Undefined
			}),
			"appCodeName appName appVersion platform product userAgent vendor language languages onLine maxTouchPoints hardwareConcurrency": Get(func(c *Call) any {
				return js.Realm.Get("navigator").Get(c.Member.Name)
			}),
			"cookieEnabled": Constant(true),
			"permissions":   Made("Permissions"),
			"geolocation":   Made("Geolocation"),
			"clipboard":     Made("Clipboard"),
		}},
		Interface{Name: "console", Namespace: true, Plain: "*"},
	)
	seam.ServeWindowLayout(windowLayout)
	seam.ServeFireError(func(g vdoc.Guest, report seam.ErrorReport, thrown js.Value) js.Pending {
		message := report.Name + ": " + report.Message
		if !vdoc.InFirefox() {
			message = "Uncaught " + message
		}
		return g.TailDispatch(g.Window(), events.Prepared("ErrorEvent", "error", js.Fields{
			"message": message, "cancelable": true,
			"filename": report.Filename, "lineno": report.Lineno, "colno": report.Colno, "error": thrown,
		}), js.Undefined)
	})
	seam.ServeFireRejection(func(g vdoc.Guest, name string, reason, promise js.Value) js.Pending {
		// A real event would make a promise of its own from the guest's, by calling its then.
		event := events.Prepared("PromiseRejectionEvent", name, js.Fields{"cancelable": name == "unhandledrejection", "reason": reason, "promise": js.Fields{}})
		events.Rejected.Set(event, promise)
		return g.TailDispatch(g.Window(), event, js.Undefined)
	})
}

// namedInWindow gets the names that the window lacks, so it costs the others nothing.
func namedInWindow(c *Call) any {
	c.This = GuestOf(c).Document().Value
	found := js.Of(dom.GetElementByID(c))
	if found.Nullish() {
		permit.Missed(GuestOf(c), "Window", c.Str(0), js.Page)
	}
	return found
}

// modal is a dialog of the browser, which would block and speak for the whole page.
func modal(result any) Member {
	return Method(func(c *Call) any {
		GuestOf(c).Report("dialog", c.Member.Name+"() ignored, use a <dialog> instead: "+c.Str(0))
		return result
	})
}

func windowLayout() seam.WindowLayout {
	var interfaces []string
	for _, declared := range vtable.All() {
		if js.Realm.Has(declared.Name) {
			interfaces = append(interfaces, declared.Name)
		}
	}
	return seam.WindowLayout{
		Interfaces:   interfaces,
		Endowments:   strings.Fields("Date Math Intl Float16Array Float32Array Float64Array WeakRef FinalizationRegistry"),
		Constants:    strings.Fields("window document Object Array Math String"),
		AppConstants: strings.Fields("window document top"),
		Removed:      strings.Fields("harden Compartment lockdown"),
		Selves:       strings.Fields("window self top parent frames"),
	}
}
