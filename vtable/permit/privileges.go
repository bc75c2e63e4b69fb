package permit

import (
	"slices"
	"strings"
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
	// forApps is true if an app needs no rule for it, and no rule gives it to a gadget.
	forApps bool
}

var privileges = []privilege{
	{
		"Navigator.geolocation", []string{"Geolocation.getCurrentPosition", "Geolocation.watchPosition"},
		[]string{"Navigator.geolocation", "Geolocation"}, false, "geolocation", false,
	},
	{"Navigator.clipboard", []string{"Clipboard.readText", "Clipboard.writeText"}, []string{"Navigator.clipboard", "Clipboard"}, true, "clipboard-read", false},
	{"Window.Notification", []string{"Notification.constructor"}, []string{"Notification"}, true, "notifications", false},
	{"Window.WebSocket", []string{"WebSocket.constructor"}, []string{"WebSocket"}, true, "Window.WebSocket", false},
	{"Window.open", []string{"Window.open"}, []string{"open"}, true, "Window.open", false},
}

// ForApps declares an API that no gadget has, and that an app has unless its domain
// denies the rule. Exposes lists its globals, and as Interface.member what it adds to
// interfaces that all guests have. Entries lists the members that start a use of it,
// which a rule that asks will gate; with none, a handler calls Use in their place.
// Call it during initialization only.
func ForApps(rule, exposes, entries string) {
	p := privilege{rule, strings.Fields(entries), strings.Fields(exposes), entries != "", rule, true}
	if !p.gated {
		p.members = []string{rule}
	}
	privileges = append(privileges, p)
}

func privilegeOf(rule string) *privilege {
	for i, p := range privileges {
		if p.rule == rule || slices.Contains(p.members, rule) {
			return &privileges[i]
		}
	}
	return nil
}
