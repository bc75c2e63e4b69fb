// Package vtable maps the members of interfaces to the handlers that read,
// write, call, delete and enumerate them. What is not declared here does not
// exist for a guest.
package vtable

import (
	"cmp"
	"slices"
	"strings"

	"domita/vtable/js"
	"domita/vtable/seam"
)

// Withheld maps a reason to the names of the members that it keeps from guests.
type Withheld map[string]string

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
	// Indexed is true if length and item serve indices. GetItem serves in place of item, and SetItem serves writing one.
	Indexed          bool
	GetItem, SetItem string
	Named            seam.Named
	// ForApps is true if a gadget has no such indices or names.
	ForApps bool
	// Hot is true if its methods are called thousands of times in a frame. Each that has no handler then gets code of its own.
	Hot bool
	// Made is true if only Make creates its objects: a real one is never wrapped.
	Made bool
	// Factory is true for a constructor, such as Image, of the interface that it extends.
	Factory bool
	// Namespace is true for an object of static members, such as console.
	Namespace bool
	// Tie gives the node that an object shows or changes, or null. A guest that
	// loses the node loses the object. With no Tie it is the node that the guest
	// got the object from.
	Tie func(object js.Value) js.Value
	// More adds members that are only known once the whitelists are.
	More func() Members

	id       int
	resolved []*Member
	withheld map[string]string
}

var (
	interfaces []*Interface
	partials   []Interface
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

// Extend adds to an interface what another standard defines in a partial one.
// It takes Plain, Each, Members and Withheld. Call it during initialization only.
func Extend(list ...Interface) { partials = append(partials, list...) }

// Find returns a declared interface, or nil.
func Find(name string) *Interface { return byName[name] }

// All returns every declared interface.
func All() []*Interface { return interfaces }

// IDLParent names the interface that this one inherits in the IDL, if any.
func (i *Interface) IDLParent() string { return definitionOf(i.Name).parent }

// Parent returns the interface that this one inherits, or nil.
func (i *Interface) Parent() *Interface { return byName[cmp.Or(i.Extends, i.IDLParent())] }

// TiedTo applies the Tie that the interface has or inherits.
func (i *Interface) TiedTo(object js.Value) js.Value {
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
