package html

import (
	"strings"

	"domita/sanitizer"
	. "domita/tamed/table"
	"domita/vdoc"
	"domita/vdoc/page"
	"domita/vtable/js"
)

func openDocument(c *Call) any {
	if body := DocumentOf(c).Part("body"); !body.Nullish() && !parsing(c) {
		js.Later(body, "replaceChildren")
	}
	return c.This
}

func parsing(c *Call) bool { return page.ReadyState.Get(GuestOf(c)) == "loading" }

// write inserts whole pieces of markup after the running script, or at the end
// of the body. It cannot continue a tag that an earlier call left open.
func write(c *Call) any {
	g, parent := GuestOf(c), DocumentOf(c).Part("body")
	if parent.Nullish() {
		js.Throw("InvalidStateError", "the document has no body to write to")
	}
	var text strings.Builder
	for _, arg := range c.Args {
		text.WriteString(arg.Str())
	}
	if c.Member.Name == "writeln" {
		text.WriteByte('\n')
	}
	own := c.This.Is(g.Document().Value)
	if around := g.Loader().CurrentScript().Get("parentNode"); own && parsing(c) && !around.Nullish() && !around.Is(DocumentOf(c).Part("head")) {
		parent = around
	}
	fragment := g.ParseFragment(parent, js.Of(text.String()), own)
	vdoc.Each(fragment, sanitizer.StandInTag("script"), func(script js.Value) { page.Ordered.Set(script, true) })
	if own {
		g.AttachDeclared(fragment, fragment)
		for _, child := range fragment.Get("children").Items() {
			g.Declares(parent, child)
		}
	}
	GuestOf(c).Apply(vdoc.Change{Parent: parent, Added: []js.Value{fragment}}, func() { js.Later(parent, "append", fragment) })
	return js.Undefined
}
