package dom

import (
	. "domita/tamed/table"
	"domita/vdoc"
	"domita/vtable"
	"domita/vtable/js"
	"domita/vtable/seam"
)

// edit describes a method that changes a tree.
type edit struct {
	// adds is how many of the arguments it inserts.
	adds int
	// removes is the place, from 1, of an argument that it removes.
	removes int
	// beside is true if it changes the receiver's parent, leaves if it removes
	// the receiver, and empties if it removes the receiver's children.
	beside, leaves, empties bool
}

const (
	first = 1
	all   = 1 << 30
)

func edits(e edit) Member {
	when := Special
	if e.beside {
		when |= vtable.Root
	}
	return Member{When: when, Inserts: e.adds > 0, Call: func(c *Call) any {
		what := vdoc.Change{Parent: c.This, Empties: e.empties}
		if e.beside {
			what.Parent = c.This.Get("parentNode")
		}
		if e.leaves {
			what.Removed = []js.Value{c.This}
		}
		for i, arg := range c.Args {
			if i < e.adds {
				c.Args[i] = vdoc.ToInsert(arg)
				what.Added = append(what.Added, c.Args[i])
			} else if c.Args[i] = vdoc.AsChild(arg); i+1 == e.removes {
				what.Removed = append(what.Removed, c.Args[i])
			}
		}
		GuestOf(c).Apply(what, func() { c.Native() })
		return js.Undefined
	}}
}

func childNode() Members {
	return Members{
		"before after": edits(edit{adds: all, beside: true}),
		"replaceWith":  edits(edit{adds: all, beside: true, leaves: true}),
		"remove":       edits(edit{beside: true, leaves: true}),
	}
}

// parentNode gives the members of ParentNode. On a document, whose real side
// may be a shadow root, the kernel must find the native method by name.
func parentNode(path seam.FastPath) Members {
	return Members{
		"append prepend":                 edits(edit{adds: all}),
		"moveBefore":                     edits(edit{adds: first}),
		"replaceChildren":                edits(edit{adds: all, empties: true}),
		"querySelector querySelectorAll": {When: vtable.Made, Vet: seam.VetSelector, FastPath: path, Call: selects},
	}
}
