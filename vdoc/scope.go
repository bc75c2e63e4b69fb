package vdoc

import (
	"strconv"

	"domita/vtable/js"
)

var (
	// ExactID is the GuestID with any lone surrogates, which a string of Go cannot hold.
	ExactID LastingField[js.Value]
	// Cookies maps the name of each of a guest's cookies to its name=value.
	Cookies LastingField[js.Map]

	scope LastingField[string]
)

// ScopeOf gives the Scope of an id, or for none what the Scope of every guest without one starts with.
func ScopeOf(id js.Value) string {
	if id.Nullish() {
		return "~"
	}
	return js.Realm.Get("JSON").Call("stringify", id).Str() + ":"
}

// Scope starts the real names of what the guests of one id share, in every tab. A
// guest with no id has one of its own. No Scope starts with another.
func (g Guest) Scope() string {
	return scope.Keep(g, func() string {
		if g.ID() != "" {
			return ScopeOf(ExactID.Get(g))
		}
		chance := js.Realm.Get("Math").Call("random").Float() * (1 << 53)
		return ScopeOf(js.Undefined) + strconv.Itoa(int(clock())) + "-" + strconv.Itoa(int(chance)) + ":"
	})
}
