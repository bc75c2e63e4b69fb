package dom

import (
	"slices"

	. "domita/tamed/table"
	"domita/vdoc"
	"domita/vtable/js"
)

// The browser looks for the elements that these name in the receiver's own tree, or takes those that the guest has given.

func init() {
	const names = "ariaActiveDescendantElement ariaControlsElements ariaDescribedByElements ariaDetailsElements " +
		"ariaErrorMessageElements ariaFlowToElements ariaLabelledByElements ariaOwnsElements"
	Extend(
		Interface{Name: "Element", Members: Members{names: Property(referenced, setReferenced)}},
		Interface{Name: "ElementInternals", Members: Members{names: Get(referenced)}}, // which has no attributes
	)
}

func referenced(c *Call) any {
	outside := func(element js.Value) bool { return !GuestOf(c).Reaches(element) }
	switch found := c.On(c.This); {
	case found.Nullish():
	case vdoc.TypeOf(found) == 0:
		return js.Realm.Get("Object").Call("freeze", slices.DeleteFunc(found.Items(), outside))
	case !outside(found):
		return found
	}
	return nil
}

// setReferenced lets the browser empty the attribute only where the guest could.
func setReferenced(c *Call) any {
	e, name := ElementOf(c), c.Member.IDL.Flag("reflect")
	if c.Arg(0).Nullish() {
		e.RemoveAttr(name)
	} else if e.Writable() && GuestOf(c).HTML().Attribute(e.Rule, e.Rule.Attr(name), "").Real {
		return c.Native()
	}
	return nil
}
