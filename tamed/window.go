package tamed

import (
	"strings"

	"domita/vdoc"
	"domita/vtable"
)

func init() {
	ofContainer := get(func(c *call) any { return vtable.Page().Get(c.Member.Name) })
	ofBox := func(name string) member {
		return member{Layout: true, Get: func(c *call) any { return guestOf(c).Document().Host().Get(name) }}
	}
	declare(
		iface{
			Name: "Window", Made: true,
			Members: with(timerMembers(), members{
				"location":                         get(func(c *call) any { return location(guestOf(c)) }),
				"history":                          made("History"),
				"navigator":                        made("Navigator"),
				"performance":                      made("Performance"),
				"crypto":                           made("Crypto"),
				"screen":                           made("Screen"),
				"localStorage sessionStorage":      same(func(c *call) any { return vtable.Make("Storage", fields{"area": c.Member.Name}) }),
				"name status":                      property(func(c *call) any { return c.This.Get(c.Member.Name).Or("") }, (*call).Native),
				"length screenX screenY":           constant(0),
				"opener frameElement":              constant(nil),
				"closed crossOriginIsolated":       constant(false),
				"event":                            {Mechanism: "currentEvent"},
				"origin":                           get(func(c *call) any { return locationURL(c).Get("origin") }),
				"devicePixelRatio isSecureContext": ofContainer,
				"innerWidth outerWidth":            ofBox("offsetWidth"),
				"innerHeight outerHeight":          ofBox("offsetHeight"),
				"scrollX pageXOffset":              ofBox("scrollLeft"),
				"scrollY pageYOffset":              ofBox("scrollTop"),
				"scroll scrollTo scrollBy":         {Layout: true, Call: func(c *call) any { return scroll(c, guestOf(c).Document().Host()) }},
				"getComputedStyle":                 {Layout: true, Call: computedStyle},
				"getSelection":                     method(selection),
				"matchMedia":                       method(func(c *call) any { return vtable.Page().Call("matchMedia", c.Arg(0)) }),
				"btoa atob queueMicrotask":         method(func(c *call) any { return vtable.Realm().Call(c.Member.Name, c.Arg(0)) }),
				"structuredClone":                  {Mechanism: "clone", Signature: "operation\trequired=1\t[{\"any\":true}]"},
				"reportError":                      method(func(c *call) any { return c.Tail(c.Guest, "uncaught", c.Arg(0)) }),
				"postMessage":                      {Signature: "operation\trequired=1\t[{\"data\":true}]", Call: postToSelf},
				"fetch":                            method(fetch),
				"open":                             method(openWindow),
				"focus blur close stop":            method(nothing),
				"alert":                            modal(undefined),
				"confirm":                          modal(false),
				"prompt":                           modal(nil),
				"#named":                           hidden(oneString, func(c *call) any { c.This = guestOf(c).Document().Value; return getElementByID(c) }),
			}),
			Withheld: withheld{"it is a plain property of the global object": "window self top parent frames document"},
			Rest:     "it reaches beyond the guest: to the page, other windows, devices or the origin's storage",
		},
		iface{Name: "Performance", Made: true, Rest: "the timeline is the whole page's", Members: members{
			"now":        method(func(*call) any { return vdoc.Now() }),
			"timeOrigin": get(func(*call) any { return vtable.Page().Get("performance").Get("timeOrigin") }),
		}},
		iface{Name: "Crypto", Made: true, Withheld: withheld{"only randomness is tamed": "subtle"}, Members: members{
			"getRandomValues": {Signature: "operation\trequired=1\t[{\"any\":true}]", Call: realmCrypto},
			"randomUUID":      method(realmCrypto),
		}},
		iface{Name: "Screen", Made: true, Withheld: withheld{devices: "orientation isExtended"}, Members: members{
			"availWidth availHeight width height colorDepth pixelDepth": get(func(c *call) any { return vtable.Page().Get("screen").Get(c.Member.Name) }),
		}},
		iface{Name: "Navigator", Made: true, Rest: devices, Members: members{
			"appCodeName appName appVersion platform product userAgent vendor language languages onLine maxTouchPoints hardwareConcurrency": get(func(c *call) any {
				return vtable.Realm().Get("navigator").Get(c.Member.Name)
			}),
			"cookieEnabled": constant(true),
			"permissions":   made("Permissions"),
			"geolocation":   made("Geolocation"),
			"clipboard":     made("Clipboard"),
		}},
		iface{Name: "console", Namespace: true, Plain: "*", Withheld: withheld{wholePage: "clear"}, Members: members{
			"table dir": {Signature: "operation\t\t[{\"any\":true}]"},
		}},
		iface{Name: "MediaQueryList", Plain: "media matches", Members: members{
			"addListener":    {Mechanism: "addChangeListener", Signature: "operation\trequired=1\t[{\"any\":true}]"},
			"removeListener": {Mechanism: "removeChangeListener", Signature: "operation\trequired=1\t[{\"any\":true}]"},
		}},
	)
	serve("window.layout", windowLayout)
	serve("window.error", func(c *call) any {
		failure := c.Arg(0)
		return c.Tail(c.Guest, "dispatch", c.This, prepared("ErrorEvent", "error", fields{
			"message": "Uncaught " + failure.Get("name").Str() + ": " + failure.Get("message").Str(), "cancelable": true,
			"filename": failure.Get("filename"), "lineno": failure.Get("lineno"), "colno": failure.Get("colno"), "error": failure.Get("error"),
		}))
	})
	serve("window.rejection", func(c *call) any {
		reason := vtable.Kernel().Call("error", c.Arg(0).Get("name"), c.Arg(0).Get("message"))
		c.Guest.Get("own").Call("add", reason)
		return c.Tail(c.Guest, "dispatch", c.This, prepared("PromiseRejectionEvent", "unhandledrejection", fields{"cancelable": true, "reason": reason, "promise": fields{}}))
	})
	serve("window.scrolled", func(c *call) any { return fire(c, c.This, "Event", "scroll", fields{"bubbles": true}) })
	serve("window.resized", func(c *call) any {
		// Only the width: a box that grows with its content would otherwise hear its own echo.
		g, width := guestOf(c), guestOf(c).Document().Host().Get("offsetWidth")
		if known := g.State().Get("width"); !known.Nullish() && !known.Is(width) {
			fireSoon(c, g.Window(), prepared("Event", "resize", nil))
		}
		g.State().Set("width", width)
		return nil
	})
}

func realmCrypto(c *call) any { return vtable.Realm().Get("crypto").Call(c.Member.Name, c.Rest(0)...) }

// modal is a dialog of the browser, which would block and speak for the whole page.
func modal(result any) member {
	return method(func(c *call) any {
		guestOf(c).Report("dialog", c.Member.Name+"() ignored, use a <dialog> instead: "+c.Str(0))
		return result
	})
}

func postToSelf(c *call) any {
	event := prepared("MessageEvent", "message", fields{"data": c.Arg(0), "origin": locationURL(c).Get("origin")})
	event.Notes().Set("source", c.This)
	fireSoon(c, c.This, event)
	return undefined
}

func windowLayout(*call) any {
	var interfaces []string
	for _, declared := range vtable.All() {
		if vtable.Realm().Has(declared.Name) {
			interfaces = append(interfaces, declared.Name)
		}
	}
	return fields{
		"interfaces": interfaces,
		"endowments": strings.Fields("Date Math Intl Float16Array Float32Array Float64Array WeakRef FinalizationRegistry"),
		"constants":  strings.Fields("window document Object Array Math String"),
		"removed":    strings.Fields("harden Compartment lockdown"),
		"selves":     strings.Fields("window self top parent frames"),
	}
}
