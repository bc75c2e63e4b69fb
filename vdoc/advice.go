package vdoc

import "domita/vtable/js"

// Refused has, as its keys, the rule of every violation so far.
var Refused LastingField[js.Map]

// Advise tells the container's author of what is no violation, since the guest may
// well do without it. A container that wants no reports gets no advice either.
func (g Guest) Advise(message string) {
	if ViolationLimit.Of(g) > 0 {
		js.LaterAttempt(js.Page.Get("console"), "warn", g.named(message))
	}
}
