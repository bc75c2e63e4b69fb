package table

import (
	"strings"

	"domita/sanitizer"
	"domita/vdoc"
	"domita/vtable"
	"domita/vtable/js"
)

func init() { vtable.Reflector.Get, vtable.Reflector.Set = getReflected, setReflected }

// Twin is an element of the receiver's kind, in which nothing has an effect.
// It lends the browser's own rules of reflection to an attribute that is only kept.
func Twin(e vdoc.Element) js.Value {
	tag := e.Rule.Name
	if e.Rule.Fate == sanitizer.Unknown {
		tag = "span"
	}
	return vdoc.Inert().Call("createElementNS", e.Get("namespaceURI"), tag)
}

func getReflected(c *Call) any {
	e, name := ElementOf(c), c.Member.Attr
	written := e.Attr(name)
	switch kind := e.Rule.Attr(name).Type; {
	case c.Member.IDL.Flag("url") != "" || name == "href" || strings.HasSuffix(name, "action") && kind != sanitizer.Inert:
		text := written.Str()
		if sanitizer.Canonical(text) {
			return written
		} else if text == "" && (strings.HasSuffix(name, "action") || e.Rule.Name == "base") {
			return GuestOf(c).Location()
		} else if url, ok := GuestOf(c).Resolve(text); ok && !written.Nullish() {
			return url
		}
		return written.Or("")
	case e.Rule.Attr(name).Reads() == sanitizer.Text && e.Rule.Fate == sanitizer.Real:
		return c.Native()
	}
	lender := Twin(e)
	if !written.Nullish() {
		lender.Call("setAttribute", name, written)
	}
	return lender.Get(c.Member.Name)
}

func setReflected(c *Call) any {
	e, name := ElementOf(c), c.Member.Attr
	if c.Member.IDL.Params == `["string"]` && c.Member.IDL.Flag("reflect") != "" {
		e.SetAttr(name, c.Arg(0))
		return nil
	}
	lender := Twin(e)
	lender.Set(c.Member.Name, c.Arg(0))
	if written := lender.Call("getAttribute", name); written.Nullish() {
		e.RemoveAttr(name)
	} else {
		e.SetAttr(name, written)
	}
	return nil
}

// Reflecting declares members that reflect the attribute of their own name,
// though the IDL does not say so.
func Reflecting(names ...string) Members {
	m := Members{}
	for _, name := range names {
		m[name] = Reflects(sanitizer.Lower(name))
	}
	return m
}
