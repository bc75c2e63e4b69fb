package vtable

import (
	"domita/vtable/js"
	"domita/vtable/seam"
)

// Guard marks the objects on which an ordinary member needs a decision. All
// other objects take the member's direct closure.
type Guard int

// The guards.
const (
	// Made objects have no native interface behind them, or another than they show.
	Made Guard = seam.MadeGuard
	// StandIn is an element whose real name is not the guest's.
	StandIn Guard = seam.StandInGuard
	// Root is html, head or body.
	Root Guard = 1 << iota
	// Outermost is html, which is a Root too.
	Outermost
	// Virtual is a virtual document, whose real side is a shadow root.
	Virtual
	// Loose is a real document that a guest has made.
	Loose
	// Emulated is a stand-in for a script, a style or their kin.
	Emulated
	// Attribute is an Attr.
	Attribute
	// Narrowed is an element whose native members write attributes, under a custom whitelist.
	Narrowed

	// Document is either kind of document.
	Document = Virtual | Loose
)

// Member says how one attribute or operation is tamed. Its signature comes from
// the IDL. With nothing set it is a direct closure over the native operation.
type Member struct {
	// Get, Set and Call replace the native operation.
	Get, Set, Call Handler
	// When, if set, limits the handlers to receivers with one of these guards,
	// and to calls with an argument that has any guard but StandIn.
	When Guard
	// Vet is the nominal type of the arguments.
	Vet seam.Vet
	// Attr is the attribute that the member reflects. The whitelist types it.
	Attr string
	// FastPath is a closure of the kernel that stands in for the native operation.
	FastPath seam.FastPath
	// FastSet is that of an attribute's setter. Detail and Note are what either needs to know.
	FastSet seam.FastPath
	Detail  string
	Note    js.Key
	// Inserts is true if the arguments enter a tree, as nodes or as text, which may need a decision.
	Inserts bool
	// Layout is true if pending style sheets must apply first.
	Layout bool
	// Reveals is true if the browser may scroll to an element that has focus when this is set. The handler then runs.
	Reveals bool
	// Same is true if an attribute always gives the same object.
	Same bool
	// Lasting is true if a result of Get other than null stays the same while the node belongs to the container's document.
	Lasting bool
	// Data is true if the result is anyone's value: the guest's own, or else a copy.
	Data bool
	// Like names the member whose signature this one has, for one of More.
	Like string

	Name string
	IDL  IDL
}

func (m *Member) plain() bool {
	return m.Get == nil && m.Set == nil && m.Call == nil && m.Name != "constructor" && m.IDL.Flag("static") == ""
}

// Members are keyed by name. One key can give several, with spaces between.
// A name that starts with # serves Named and is on no prototype.
type Members map[string]Member
