package permit

import (
	"domita/vdoc"
	"domita/vtable/js"
	"domita/vtable/seam"
)

func init() {
	seam.ServePermissionAnswered(func(g vdoc.Guest, rule string, allowed bool) js.Value {
		if !keepAnswer(g, rule, allowed) {
			return js.Of(js.Fields{"name": rule, "state": "denied"})
		}
		return PermissionStatus(g, rule)
	})
	seam.ServeNotificationAnswered(func(g vdoc.Guest, allowed bool) js.Value {
		if !keepAnswer(g, notifying, allowed) {
			return js.Of("denied")
		}
		return js.Page.Get("Notification").Call("requestPermission")
	})
}

const notifying = "Notification.constructor"

// AskedRule reads {name} as a rule, or as the name of a permission of the browser.
func AskedRule(g vdoc.Guest, descriptor js.Value) string {
	name := descriptor.Get("name").Or(descriptor).Str()
	for _, p := range privileges {
		if name == p.permission || name == p.rule {
			return p.members[0]
		}
	}
	if name == "clipboard-write" {
		return "Clipboard.writeText"
	} else if memberNamed(name) == nil && !Functions.Get(g).Has(name) {
		js.Throw("TypeError", "'"+name+"' is not the name of a permission")
	}
	return name
}

// PermissionStatus returns what the Permissions API says of a rule.
func PermissionStatus(g vdoc.Guest, rule string) js.Value {
	return js.Of(js.Fields{"name": rule, "state": Of(g).state(rule)})
}

// RequestPermission asks the user about a rule if need be, and returns the promise of its status.
func RequestPermission(g vdoc.Guest, rule string) js.Value {
	return afterAsking(g, rule, g.Callback().PermissionAnswered(rule))
}

// afterAsking calls back with whether a rule allows, once the user has been
// asked if need be. It returns the promise of the result.
func afterAsking(g vdoc.Guest, rule string, answered js.Value) js.Value {
	s := Of(g)
	state := s.state(rule)
	answer := js.Resolved(state == "granted")
	if state == "prompt" {
		answer = g.Attachment().Ask(s.governing(rule))
	}
	return answer.Call("then", answered)
}

// keepAnswer lets a permission that is not remembered serve the next use.
func keepAnswer(g vdoc.Guest, rule string, allowed bool) bool {
	if s := Of(g); allowed && s.state(rule) == "prompt" {
		once.Get(g).Set(s.governing(rule), true)
	}
	return allowed
}

// NotificationPermission is Notification.permission.
func NotificationPermission(g vdoc.Guest) any {
	if state := Of(g).state(notifying); state == "prompt" {
		return "default"
	} else if state == "denied" {
		return state
	}
	return js.Page.Get("Notification").Get("permission")
}

// RequestNotification is Notification.requestPermission.
func RequestNotification(g vdoc.Guest) js.Value {
	return afterAsking(g, notifying, g.Callback().NotificationAnswered())
}
