package tamed

import (
	"strings"

	"domita/sanitizer"
	"domita/vdoc"
	"domita/vtable"
)

func init() { vtable.Reflector.Get, vtable.Reflector.Set = getReflected, setReflected }

// twin is an element of the receiver's kind, in which nothing has an effect.
// It lends the browser's own rules of reflection to an attribute that is only kept.
func twin(e vdoc.Element) value {
	tag := e.Rule.Name
	if e.Rule.Fate == sanitizer.Unknown {
		tag = "span"
	}
	return vdoc.Inert().Call("createElementNS", e.Get("namespaceURI"), tag)
}

func getReflected(c *call) any {
	e, name := elementOf(c), c.Member.Attr
	written := e.Attr(name)
	switch kind := e.Rule.Attr(name).Type; {
	case c.Member.IDL.Flag("url") != "" || name == "href" || strings.HasSuffix(name, "action") && kind != sanitizer.Inert:
		if written.Str() == "" && (strings.HasSuffix(name, "action") || e.Rule.Name == "base") {
			return guestOf(c).Location()
		} else if url, ok := vdoc.Resolve(written.Str(), guestOf(c).Base()); ok && !written.Nullish() {
			return url
		}
		return written.Or("")
	case kind == sanitizer.Text && e.Rule.Fate == sanitizer.Real:
		return c.Native()
	}
	lender := twin(e)
	if !written.Nullish() {
		lender.Call("setAttribute", name, written)
	}
	return lender.Get(c.Member.Name)
}

func setReflected(c *call) any {
	e, name := elementOf(c), c.Member.Attr
	lender := twin(e)
	lender.Set(c.Member.Name, c.Arg(0))
	if written := lender.Call("getAttribute", name); written.Nullish() {
		e.RemoveAttr(name)
	} else {
		e.SetAttr(name, written)
	}
	return nil
}
