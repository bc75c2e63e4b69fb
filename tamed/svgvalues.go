package tamed

import (
	"strings"

	"domita/sanitizer"
	"domita/vdoc"
	"domita/vtable"
)

// An object such as rect.x.baseVal writes its element's attribute. Where the
// whitelist narrows that attribute, the guest is lent the object of a twin, and
// each change of the twin then goes the usual road.

var (
	// lending serves the attributes of an element that give such objects.
	lending = member{When: vtable.Narrowed, Get: lend}
	// lent serves the members of those objects.
	lent = member{When: vtable.Made, Get: useLent, Set: useLent, Call: useLent}
)

func lend(c *call) any {
	name, given := c.Member.Name, c.This.Get(c.Member.Name)
	if strings.HasPrefix(name, "orient") {
		name = "orient"
	}
	if given.Kind() != vtable.Object || name == "animatedPoints" || elementOf(c).Rule.Attr(sanitizer.Lower(name)).Free() {
		return given
	}
	loan := loanOf(c, name)
	return throughTwin(c, loan, func() value { return c.On(loan.Get("twin")) })
}

// loanOf describes the loan of one attribute of the receiver.
func loanOf(c *call, attribute string) value {
	return vtable.Of(fields{"owner": c.This, "attribute": attribute, "twin": c.This.Notes().Keep("twin", func() any { return twin(elementOf(c)) })})
}

func orient(c *call) any {
	loan := loanOf(c, "orient")
	return throughTwin(c, loan, func() value { return c.On(loan.Get("twin")) })
}

func useLent(c *call) any {
	return throughTwin(c, c.This.Note("loan"), func() value { return c.On(c.This) })
}

// throughTwin uses an object. If there is a loan, the result is lent too, and the twin and its owner are kept in step.
func throughTwin(c *call, loan value, use func() value) value {
	if loan.Nullish() {
		return use()
	}
	e, lender, name := guestOf(c).Element(loan.Get("owner")), loan.Get("twin"), loan.Get("attribute").Str()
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
	if result.Kind() != vtable.Object {
		return result
	}
	if kind, ok := vdoc.Lookup(result, []string{interfaceOf(result)}); ok {
		vtable.Make(kind.Interface, result).Notes().Set("loan", loan)
	}
	return result
}
