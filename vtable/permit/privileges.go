package permit

import "slices"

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
