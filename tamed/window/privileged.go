package window

import (
	"domita/sanitizer"
	"domita/sanitizer/html"
	. "domita/tamed/table"
	"domita/vtable/js"
	"domita/vtable/permit"
)

func init() {
	mayNotify := func(c *Call) any { return permit.NotificationPermission(GuestOf(c)) }
	onClipboard := Method(func(c *Call) any {
		return js.Tail(js.Page.Get("navigator").Get("clipboard"), c.Member.Name, c.Rest(0)...)
	})
	Declare(
		Interface{Name: "Permissions", Made: true, Withheld: Withheld{"only the container revokes a choice": "revoke"}, Members: Members{
			"query": Method(func(c *Call) any {
				return js.Resolved(permit.PermissionStatus(GuestOf(c), permit.AskedRule(GuestOf(c), c.Arg(0))))
			}),
			"request": Method(func(c *Call) any { return permit.RequestPermission(GuestOf(c), permit.AskedRule(GuestOf(c), c.Arg(0))) }),
		}},
		Interface{Name: "Geolocation", Made: true, Members: Members{
			"getCurrentPosition watchPosition": Method(func(c *Call) any { return permit.Locate(GuestOf(c), c.Member.Name, c.Args) }),
			"clearWatch":                       Method(func(c *Call) any { permit.StopWatch(GuestOf(c), c.Arg(0)); return js.Undefined }),
		}},
		Interface{Name: "GeolocationPosition GeolocationCoordinates GeolocationPositionError", Plain: "*"},
		Interface{Name: "Clipboard", Made: true, Members: Members{"readText writeText": onClipboard}, Withheld: Withheld{"only text is tamed": "read write"}},
		Interface{Name: "Notification", Plain: "title dir lang body silent close", Rest: "only a title and a text are tamed", Members: Members{
			"constructor": Ended("close", func(c *Call) js.Value {
				options := js.Fields{"body": c.Arg(1).Get("body"), "silent": c.Arg(1).Get("silent")}
				if tag := c.Arg(1).Get("tag").Str(); tag != "" {
					options["tag"] = GuestOf(c).Mark() + sanitizer.RealName(tag)
				}
				return js.Page.Get("Notification").New(c.Arg(0), options)
			}),
			"permission":        {Get: mayNotify, Call: mayNotify},
			"requestPermission": Method(func(c *Call) any { return permit.RequestNotification(GuestOf(c)) }),
		}},
	)
}

// openWindow gives the guest no hold on the new tab, nor the tab on the container.
func openWindow(c *Call) any {
	if url, ok := GuestOf(c).URL(c.Str(0), "", sanitizer.Use{Kind: "link"}); ok {
		js.Page.Call("open", url, html.NewTab, "noopener,noreferrer")
	}
	return nil
}
