// Package vtable maps the members of interfaces to the handlers that read,
// write, call, delete and enumerate them. What is not declared here does not
// exist for a guest.
package vtable

import (
	"cmp"
	"slices"
	"strings"

	"domita/sanitizer/jsontext"
)

// Guard marks the objects on which an ordinary member needs a decision. All
// other objects take the member's direct closure.
type Guard int

// The guards.
const (
	// Made objects have no native interface behind them, or another than they show.
	Made Guard = 1 << iota
	// Root is html, head or body.
	Root
	// Virtual is a virtual document, whose real side is a shadow root.
	Virtual
	// Loose is a real document that a guest has made.
	Loose
	// StandIn is an element whose real name is not the guest's.
	StandIn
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
	// and to calls with any guarded argument.
	When Guard
	// Vet is the nominal type of the arguments: "name", "classes" or "selector".
	Vet string
	// Attr is the attribute that the member reflects. The whitelist types it.
	Attr string
	// Mechanism names a closure of the kernel that stands in for the native operation.
	Mechanism string
	// Inserts is true if the arguments enter a tree, as nodes or as text, which may need a decision.
	Inserts bool
	// Layout is true if pending style sheets must apply first.
	Layout bool
	// Same is true if an attribute always gives the same object.
	Same bool
	// Data is true if the result is anyone's value: the guest's own, or else a copy.
	Data bool
	// Signature is a row of the IDL file, without its name, to use in place of the IDL's.
	Signature string

	Name string
	IDL  IDL
}

func (m *Member) plain() bool {
	return m.Get == nil && m.Set == nil && m.Call == nil && m.Name != "constructor" && m.IDL.Flag("static") == ""
}

// Members are keyed by name. One key can give several, with spaces between.
// A name that starts with # serves Named and is on no prototype.
type Members map[string]Member

// Withheld maps a reason to the names of the members that it keeps from guests.
type Withheld map[string]string

// Named gives the members that serve an object's named properties.
type Named struct {
	Get, Set, Delete, Keys string
	// Enumerable is true if the names show in for-in.
	Enumerable bool
}

// Interface declares what a guest sees of one IDL interface. Its constants,
// event handlers and reflected attributes need no mention.
type Interface struct {
	Name string
	// Extends is for an interface that the IDL does not define.
	Extends string
	// Plain lists the members that need no vetting beyond their IDL types, or is
	// "*" for all that are not mentioned.
	Plain string
	// Each, if set, serves for every plain member that has a receiver.
	Each     Member
	Members  Members
	Withheld Withheld
	// Rest is the reason for withholding whatever is not mentioned.
	Rest string
	// Indexed is true if length and item serve indices. SetItem serves writing one.
	Indexed bool
	SetItem string
	Named   Named
	// Made is true if only Make creates its objects: a real one is never wrapped.
	Made bool
	// Factory is true for a constructor, such as Image, of the interface that it extends.
	Factory bool
	// Namespace is true for an object of static members, such as console.
	Namespace bool
	// Tie gives the node that an object shows or changes, or null. A guest that
	// loses the node loses the object. With no Tie it is the node that the guest
	// got the object from.
	Tie func(object Value) Value
	// More adds members that are only known once the whitelists are.
	More func() Members

	id       int
	resolved []*Member
	withheld map[string]string
}

var (
	interfaces []*Interface
	byName     = map[string]*Interface{}
)

// Declare adds interfaces. Call it during initialization only: ids follow the
// order of declaration and must be the same after a restart.
func Declare(list ...Interface) {
	for _, declared := range list {
		for _, name := range strings.Fields(declared.Name) {
			iface := declared
			if byName[name] != nil {
				panic("vtable: " + name + " is declared twice")
			}
			iface.Name, iface.id = name, len(interfaces)
			interfaces, byName[name] = append(interfaces, &iface), &iface
		}
	}
}

// Find returns a declared interface, or nil.
func Find(name string) *Interface { return byName[name] }

// All returns every declared interface.
func All() []*Interface { return interfaces }

// IDLParent names the interface that this one inherits in the IDL, if any.
func (i *Interface) IDLParent() string { return definitionOf(i.Name).parent }

// Parent returns the interface that this one inherits, or nil.
func (i *Interface) Parent() *Interface { return byName[cmp.Or(i.Extends, i.IDLParent())] }

// TiedTo applies the Tie that the interface has or inherits.
func (i *Interface) TiedTo(object Value) Value {
	if i.Tie == nil {
		return i.Parent().TiedTo(object)
	}
	return i.Tie(object)
}

// Member returns one of the interface's own tamed members, or nil.
func (i *Interface) Member(name string) *Member {
	if at := slices.IndexFunc(i.Tamed(), func(m *Member) bool { return m.Name == name }); at >= 0 {
		return i.resolved[at]
	}
	return nil
}

// Reasons maps each member of the IDL that is not tamed to why, which is empty
// if the declaration forgot it.
func (i *Interface) Reasons() map[string]string {
	i.Tamed()
	return i.withheld
}

// Reflector gives the handlers of a member that reflects an attribute.
var Reflector struct{ Get, Set Handler }

// Tamed returns the interface's own members, in the order of the IDL.
func (i *Interface) Tamed() []*Member {
	if i.withheld != nil {
		return i.resolved
	}
	declared, reasons := i.mentions()
	i.withheld = map[string]string{}
	add := func(name string, m Member, idl IDL) {
		if m.Name, m.IDL = name, idl; m.Signature != "" {
			m.IDL = parseIDL(m.Signature)
		}
		if m.Attr != "" && m.Get == nil {
			m.Get, m.Set = Reflector.Get, Reflector.Set
		} else if m.plain() && i.Each.When != 0 {
			m.When, m.Get, m.Set, m.Call = i.Each.When, i.Each.Get, i.Each.Set, i.Each.Call
		}
		i.resolved = append(i.resolved, &m)
	}
	for _, row := range definitionOf(i.Name).members() {
		m, mentioned := declared[row.name]
		delete(declared, row.name)
		switch reflects := row.Flag("reflect"); {
		case mentioned:
			add(row.name, m, row.IDL)
		case reasons[row.name] != "":
			i.withheld[row.name] = reasons[row.name]
		case reflects != "" && !strings.Contains(row.Params, "interfaces"):
			add(row.name, Member{Attr: reflects}, row.IDL)
		case row.Kind == "const" || row.Kind == "handler" || i.Plain == "*" && reflects == "":
			add(row.name, Member{}, row.IDL)
		default:
			i.withheld[row.name] = i.Rest
		}
	}
	for _, name := range jsontext.Keys(declared) {
		if declared[name].Signature == "" {
			panic("vtable: " + i.Name + "." + name + " is not in the IDL and has no Signature")
		}
		add(name, declared[name], IDL{})
	}
	return i.resolved
}

func (i *Interface) mentions() (declared Members, reasons map[string]string) {
	declared, reasons = Members{}, map[string]string{}
	if i.More != nil {
		declared = i.More()
	}
	for _, name := range strings.Fields(strings.Trim(i.Plain, "*")) {
		declared[name] = Member{}
	}
	for names, m := range i.Members {
		for _, name := range strings.Fields(names) {
			declared[name] = m
		}
	}
	for reason, names := range i.Withheld {
		for _, name := range strings.Fields(names) {
			reasons[name] = reason
		}
	}
	return declared, reasons
}
