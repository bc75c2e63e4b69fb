package tamed

import (
	"strings"

	"domita/sanitizer"
	"domita/vdoc"
	"domita/vtable"
)

func openDocument(c *call) any {
	if body := documentOf(c).Part("body"); !body.Nullish() && !parsing(c) {
		c.Later(body, "replaceChildren")
	}
	return c.This
}

func parsing(c *call) bool { return guestOf(c).State().Get("readyState").Str() == "loading" }

// write inserts whole pieces of markup after the running script, or at the end
// of the body. It cannot continue a tag that an earlier call left open.
func write(c *call) any {
	g, parent := guestOf(c), documentOf(c).Part("body")
	if parent.Nullish() {
		throw("InvalidStateError", "the document has no body to write to")
	}
	var text strings.Builder
	for _, arg := range c.Args {
		text.WriteString(arg.Str())
	}
	if c.Member.Name == "writeln" {
		text.WriteByte('\n')
	}
	own := c.This.Is(g.Document().Value)
	if around := g.Get("loader").Get("currentScript").Get("parentNode"); own && parsing(c) && !around.Nullish() && !around.Is(documentOf(c).Part("head")) {
		parent = around
	}
	fragment := g.ParseFragment(parent, vtable.Of(text.String()), own)
	for _, script := range fragment.Call("querySelectorAll", sanitizer.StandInTag("script")).Items() {
		script.Notes().Set("ordered", true)
	}
	change(c, vdoc.Change{Parent: parent, Added: []value{fragment}}, func() { c.Later(parent, "append", fragment) })
	return undefined
}
