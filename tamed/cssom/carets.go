package cssom

import (
	. "domita/tamed/table"
	"domita/vdoc"
	"domita/vtable/js"
)

func init() {
	Declare(Interface{Name: "CaretPosition", Members: Members{
		"offsetNode offset": Get((*Call).Native),
		"getClientRect": {Layout: true, Call: func(c *Call) any {
			if rect := c.This.Call("getClientRect"); !rect.Nullish() {
				return GuestOf(c).Rects(rect)[0]
			}
			return nil
		}},
	}, Tie: TiedTo("offsetNode")})
	Extend(Interface{Name: "Document", Members: Members{
		"caretPositionFromPoint": {Layout: true, Call: func(c *Call) any { return caretAt(c) }},
		"caretRangeFromPoint":    {Layout: true, Call: caretRange},
	}})
}

// caretAt returns the real position under a point, if that lies in the document, or null.
func caretAt(c *Call) js.Value {
	d := DocumentOf(c)
	if !d.Virtual() {
		return js.Null
	}
	left, top := GuestOf(c).Origin()
	roots := append(c.Arg(2).Get("shadowRoots").Items(), d.Value)
	caret := d.Factory().Call("caretPositionFromPoint", c.Arg(0).Float()+left, c.Arg(1).Float()+top, js.Fields{"shadowRoots": roots})
	if caret.Nullish() || !vdoc.Top(caret.Get("offsetNode")).Is(d.Value) {
		return js.Null
	}
	return caret
}

func caretRange(c *Call) any {
	caret := caretAt(c)
	if caret.Nullish() {
		return nil
	}
	r, node := vdoc.NewRange(DocumentOf(c)), caret.Get("offsetNode")
	if tag := vdoc.Tag(node); tag == "input" || tag == "textarea" {
		r.Call("setStartBefore", node)
	} else {
		r.Call("setStart", node, caret.Get("offset"))
	}
	r.Call("collapse", true)
	return r
}
