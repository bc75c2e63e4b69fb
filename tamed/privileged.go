package tamed

import (
	"slices"

	"domita/sanitizer"
	"domita/sanitizer/html"
	"domita/vdoc"
	"domita/vtable"
	"domita/vtable/trust"
)

// privilege is an API that does not exist for a guest unless its domain grants it.
type privilege struct {
	// rule governs each of the members that has no rule of its own.
	rule    string
	members []string
	// exposes are the members and globals that lead to it.
	exposes []string
	// gated is true if the kernel's usual check suits its members.
	gated bool
	// permission is its name in the Permissions API.
	permission string
}

var privileges = []privilege{
	{
		"Navigator.geolocation", []string{"Geolocation.getCurrentPosition", "Geolocation.watchPosition"},
		[]string{"Navigator.geolocation", "Geolocation"}, false, "geolocation",
	},
	{"Navigator.clipboard", []string{"Clipboard.readText", "Clipboard.writeText"}, []string{"Navigator.clipboard", "Clipboard"}, true, "clipboard-read"},
	{"Window.Notification", []string{"Notification.constructor"}, []string{"Notification"}, true, "notifications"},
	{"Window.open", []string{"Window.open"}, []string{"open"}, true, "Window.open"},
}

func privilegeOf(rule string) *privilege {
	for i, p := range privileges {
		if p.rule == rule || slices.Contains(p.members, rule) {
			return &privileges[i]
		}
	}
	return nil
}

func init() {
	const described = "operation\trequired=1 promise\t[{\"data\":true}]"
	onClipboard := method(func(c *call) any {
		return c.Tail(vtable.Page().Get("navigator").Get("clipboard"), c.Member.Name, c.Rest(0)...)
	})
	declare(
		iface{Name: "Permissions", Made: true, Withheld: withheld{"only the container revokes a choice": "revoke"}, Members: members{
			"query":   {Signature: described, Call: func(c *call) any { return resolved(permissionStatus(c, askedRule(c))) }},
			"request": {Signature: described, Call: func(c *call) any { return afterAsking(c, askedRule(c), "permission.answered") }},
		}},
		iface{Name: "Geolocation", Made: true, Members: members{
			"getCurrentPosition watchPosition": method(locate),
			"clearWatch":                       method(func(c *call) any { return stopWatch(c, c.Arg(0)) }),
		}},
		iface{Name: "GeolocationPosition GeolocationCoordinates GeolocationPositionError", Plain: "*"},
		iface{Name: "Clipboard", Made: true, Members: members{"readText writeText": onClipboard}, Withheld: withheld{"only text is tamed": "read write"}},
		iface{Name: "Notification", Plain: "title dir lang body silent close", Rest: "only a title and a text are tamed", Members: members{
			"constructor": ended("close", func(c *call) value {
				options := fields{"body": c.Arg(1).Get("body"), "silent": c.Arg(1).Get("silent")}
				if tag := c.Arg(1).Get("tag").Str(); tag != "" {
					options["tag"] = guestOf(c).Key() + sanitizer.RealName(tag)
				}
				return vtable.Page().Get("Notification").New(c.Arg(0), options)
			}),
			"permission": {Get: notificationPermission, Call: notificationPermission},
			"requestPermission": {Signature: "operation\tstatic promise\t[]", Call: func(c *call) any {
				return afterAsking(c, "Notification.constructor", "notification.answered")
			}},
		}},
	)
	serve("permission.answered", func(c *call) any {
		if !keepAnswer(c) {
			return fields{"name": c.Str(0), "state": "denied"}
		}
		return permissionStatus(c, c.Str(0))
	})
	serve("notification.answered", func(c *call) any {
		if !keepAnswer(c) {
			return "denied"
		}
		return vtable.Page().Get("Notification").Call("requestPermission")
	})
	serve("geolocation.answered", geolocationAnswered)
}

func resolved(result any) value { return vtable.Realm().Get("Promise").Call("resolve", result) }

// askedRule reads {name} as a rule, or as the name of a permission of the browser.
func askedRule(c *call) string {
	name := c.Arg(0).Get("name").Or(c.Arg(0)).Str()
	for _, p := range privileges {
		if name == p.permission || name == p.rule {
			return p.members[0]
		}
	}
	if name == "clipboard-write" {
		return "Clipboard.writeText"
	} else if memberNamed(name) == nil && !guestOf(c).Lasting().Get("api").Call("has", name).Bool() {
		throw("TypeError", "'"+name+"' is not the name of a permission")
	}
	return name
}

func permissionStatus(c *call, rule string) fields {
	return fields{"name": rule, "state": standingOf(guestOf(c)).state(rule)}
}

// afterAsking runs a service with a rule, some arguments, and whether the rule
// allows, once the user has been asked if need be. It returns the promise of its result.
func afterAsking(c *call, rule, service string, args ...any) value {
	s := standingOf(guestOf(c))
	state := s.state(rule)
	answer := resolved(state == "granted")
	if state == "prompt" {
		answer = c.Guest.Get("residence").Get("permissions").Call("ask", c.Guest, s.governing(rule))
	}
	return answer.Call("then", c.Callback(service, c.This, append([]any{rule}, args...)...))
}

// keepAnswer lets a permission that is not remembered serve the next use.
func keepAnswer(c *call) bool {
	allowed := c.Args[len(c.Args)-1].Bool()
	s := standingOf(guestOf(c))
	if allowed && s.state(c.Str(0)) == "prompt" {
		s.once().Call("set", s.governing(c.Str(0)), true)
	}
	return allowed
}

func notificationPermission(c *call) any {
	if state := standingOf(guestOf(c)).state("Notification.constructor"); state == "prompt" {
		return "default"
	} else if state == "denied" {
		return state
	}
	return vtable.Page().Get("Notification").Get("permission")
}

func realGeolocation() value { return vtable.Page().Get("navigator").Get("geolocation") }

func watches(c *call) value { return vdoc.Table(guestOf(c).State(), "watches") }

func locate(c *call) any {
	s, rule := standingOf(guestOf(c)), "Geolocation."+c.Member.Name
	if s.permission(rule) == trust.Deny {
		s.check(rule, false)
	}
	id := undefined
	if c.Member.Name == "watchPosition" {
		id = vtable.Of(s.guest.State().Get("lastWatch").Int() + 1)
		s.guest.State().Set("lastWatch", id)
		watches(c).Call("set", id, nil)
	}
	afterAsking(c, rule, "geolocation.answered", id, c.Arg(0), c.Arg(1), c.Arg(2))
	return id
}

func geolocationAnswered(c *call) any {
	s, rule, id, failed := standingOf(guestOf(c)), c.Str(0), c.Arg(1), c.Arg(3)
	s.once().Call("delete", s.governing(rule))
	switch {
	case !c.Arg(5).Bool():
		s.guest.Report(rule, rule+" is not allowed: the user has not allowed it")
		if !failed.Nullish() {
			c.Later(failed, "", vtable.Make("GeolocationPositionError", fields{"code": 1, "message": "User denied Geolocation"}))
		}
	case id == undefined:
		realGeolocation().Call("getCurrentPosition", c.Rest(2)[:3]...)
	case watches(c).Call("has", id).Bool():
		watches(c).Call("set", id, realGeolocation().Call("watchPosition", c.Rest(2)[:3]...))
	}
	return nil
}

func stopWatch(c *call, id value) any {
	if watch := watches(c).Call("get", id); !watch.Nullish() {
		realGeolocation().Call("clearWatch", watch)
	}
	watches(c).Call("delete", id)
	return undefined
}

// openWindow gives the guest no hold on the new tab, nor the tab on the container.
func openWindow(c *call) any {
	if url, ok := guestOf(c).URL(c.Str(0), "", sanitizer.Use{Kind: "link"}); ok {
		vtable.Page().Call("open", url, html.NewTab, "noopener,noreferrer")
	}
	return nil
}
