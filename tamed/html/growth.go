package html

import (
	"strings"

	"domita/tamed/dom"
	. "domita/tamed/table"
	"domita/vdoc"
	"domita/vtable/js"
)

// Native members that make nodes of their own pass the whitelist and the limit
// on nodes first, like any other road to a tree.

// childText is an attribute that replaces an element's children by a text.
var childText = Member{When: dom.Special, Inserts: true, Set: func(c *Call) any {
	GuestOf(c).Apply(dom.TextChange(c.This, c.Arg(0)), func() { c.Native() })
	return nil
}}

// making lets the native member run if it may add so many elements of some tags to a parent.
func making(c *Call, parent js.Value, count int, tags ...string) any {
	for _, tag := range tags {
		GuestOf(c).RealTag(tag)
	}
	GuestOf(c).Allow(vdoc.Change{Parent: parent, Made: count})
	return c.Native()
}

// setRenderedText serves innerText and outerText, which make a br of each line break.
func setRenderedText(c *Call) any {
	text := strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(c.Str(0))
	breaks := strings.Count(text, "\n")
	if breaks > 0 && !GuestOf(c).Permits("br") {
		text, breaks = strings.ReplaceAll(text, "\n", " "), 0
		c.Args[0] = js.Of(text)
	}
	what := vdoc.Change{Parent: c.This, Empties: true, Made: breaks + len(strings.FieldsFunc(text, func(r rune) bool { return r == '\n' }))}
	if c.Member.Name == "outerText" {
		what.Parent, what.Empties, what.Removed = c.This.Get("parentNode"), false, []js.Value{c.This}
	}
	GuestOf(c).Apply(what, func() { c.Native() })
	return nil
}

// mostOptions is the length past which the standard makes no options.
const mostOptions = 100_000

// selectOf returns the receiver, or the select whose options it is.
func selectOf(c *Call) js.Value { return Owner.Get(c.This).Or(c.This) }

// padding returns how many empty options a select needs to have a length.
func padding(c *Call, length js.Value) int {
	if wanted := js.New("Uint32Array", []any{length}).Index(0).Int(); wanted <= mostOptions {
		return max(wanted-c.This.Len(), 0)
	}
	return 0
}

// optionMembers are those that a select shares with its options.
func optionMembers() Members {
	return Members{
		"length": {Set: func(c *Call) any {
			if count := padding(c, c.Arg(0)); count > 0 {
				return making(c, selectOf(c), count, "option")
			}
			return c.Native()
		}},
		"add": Method(func(c *Call) any {
			GuestOf(c).Apply(vdoc.Change{Parent: selectOf(c), Added: c.Args[:1]}, func() { c.Native() })
			return js.Undefined
		}),
	}
}

func setOption(c *Call) any {
	what := vdoc.Change{Parent: selectOf(c), Removed: []js.Value{c.This.Call("item", c.Arg(0))}}
	if !c.Arg(1).Nullish() {
		what.Added, what.Made = c.Args[1:], padding(c, c.Arg(0))
	}
	GuestOf(c).Apply(what, func() { js.Later(js.Realm.Get("Reflect"), "set", c.This, c.Arg(0), c.Arg(1)) })
	return js.Undefined
}
