package svg

import (
	"slices"
	"strings"

	"domita/sanitizer"
	. "domita/tamed/table"
	"domita/vdoc"
	"domita/vtable"
	"domita/vtable/js"
)

// An object such as rect.x.baseVal writes its element's attribute. Where the
// whitelist narrows that attribute, the guest is lent the object of a twin, and
// each change of the twin then goes the usual road.

var (
	// lending serves the attributes of an element that give such objects.
	lending = Member{When: vtable.Narrowed, Get: lend}
	// lent serves the members of those objects.
	lent = Member{When: vtable.Made, Get: useLent, Set: useLent, Call: useLent}

	loanOf js.Note[js.Value] // the loan that an object is part of, whose Owner and Attribute say what it is of
	twinOf js.Note[js.Value] // the twin of an element
)

// pairs are the attributes that have one member for X and one for Y.
var pairs = []string{"stdDeviation", "radius", "order", "kernelUnitLength", "baseFrequency"}

func lend(c *Call) any {
	name, given := c.Member.Name, c.This.Get(c.Member.Name)
	if strings.HasPrefix(name, "orient") {
		name = "orient"
	} else if both := strings.TrimRight(name, "XY"); slices.Contains(pairs, both) {
		name = both
	}
	if given.Kind() != js.KindObject || name == "animatedPoints" || ElementOf(c).Rule.Attr(sanitizer.Lower(name)).Free() {
		return given
	}
	loan := newLoan(c, name)
	return throughTwin(c, loan, func() js.Value { return c.On(twinOf.Get(c.This)) })
}

// newLoan describes the loan of one attribute of the receiver.
func newLoan(c *Call, attribute string) js.Value {
	twinOf.Keep(c.This, func() js.Value { return Twin(ElementOf(c)) })
	return Belonging(js.Blank(), c.This, attribute)
}

func orient(c *Call) any {
	loan := newLoan(c, "orient")
	return throughTwin(c, loan, func() js.Value { return c.On(twinOf.Get(c.This)) })
}

func useLent(c *Call) any {
	return throughTwin(c, loanOf.Get(c.This), func() js.Value { return c.On(c.This) })
}

// throughTwin uses an object. If there is a loan, the result is lent too, and the twin and its owner are kept in step.
func throughTwin(c *Call, loan js.Value, use func() js.Value) js.Value {
	if loan.Nullish() {
		return use()
	}
	e, lender, name := GuestOf(c).Element(Owner.Get(loan)), twinOf.Get(Owner.Get(loan)), Attribute.Get(loan)
	switch written := e.Attr(name); {
	case written.Is(lender.Call("getAttribute", name)):
	case written.Nullish():
		lender.Call("removeAttribute", name)
	default:
		lender.Call("setAttribute", name, written)
	}
	result := use()
	if now := lender.Call("getAttribute", name); !now.Nullish() && !now.Is(e.Attr(name)) {
		e.SetAttr(name, now)
	}
	if result.Kind() != js.KindObject {
		return result
	}
	if kind, ok := vdoc.Lookup(result, []string{result.Interface()}); ok {
		loanOf.Set(vtable.Make(kind.Interface, result), loan)
	}
	return result
}
