package tamed

import (
	"strings"

	"domita/vdoc"
	"domita/vtable"
)

// Native members that make nodes of their own pass the whitelist and the limit
// on nodes first, like any other road to a tree.

// childText is an attribute that replaces an element's children by a text.
var childText = member{When: special, Inserts: true, Set: func(c *call) any {
	change(c, textChange(c.This, c.Arg(0)), func() { c.Native() })
	return nil
}}

func textChange(element, text value) vdoc.Change {
	return vdoc.Change{Parent: element, Empties: true, Made: min(text.Len(), 1)}
}

// making lets the native member run if it may add so many elements of some tags to a parent.
func making(c *call, parent value, count int, tags ...string) any {
	for _, tag := range tags {
		guestOf(c).RealTag(tag)
	}
	guestOf(c).Allow(vdoc.Change{Parent: parent, Made: count})
	return c.Native()
}

func splitText(c *call) any { return making(c, c.This.Get("parentNode"), 1) }

// setRenderedText serves innerText and outerText, which make a br of each line break.
func setRenderedText(c *call) any {
	text := strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(c.Str(0))
	breaks := strings.Count(text, "\n")
	if breaks > 0 && !guestOf(c).Permits("br") {
		text, breaks = strings.ReplaceAll(text, "\n", " "), 0
		c.Args[0] = vtable.Of(text)
	}
	what := vdoc.Change{Parent: c.This, Empties: true, Made: breaks + len(strings.FieldsFunc(text, func(r rune) bool { return r == '\n' }))}
	if c.Member.Name == "outerText" {
		what.Parent, what.Empties, what.Removed = c.This.Get("parentNode"), false, []value{c.This}
	}
	change(c, what, func() { c.Native() })
	return nil
}

// mostOptions is the length past which the standard makes no options.
const mostOptions = 100_000

// selectOf returns the receiver, or the select whose options it is.
func selectOf(c *call) value { return c.This.Note("owner").Or(c.This) }

// padding returns how many empty options a select needs to have a length.
func padding(c *call, length value) int {
	if wanted := vtable.New("Uint32Array", []any{length}).Index(0).Int(); wanted <= mostOptions {
		return max(wanted-c.This.Len(), 0)
	}
	return 0
}

// optionMembers are those that a select shares with its options.
func optionMembers() members {
	return members{
		"length": {Set: func(c *call) any {
			if count := padding(c, c.Arg(0)); count > 0 {
				return making(c, selectOf(c), count, "option")
			}
			return c.Native()
		}},
		"add": method(func(c *call) any {
			change(c, vdoc.Change{Parent: selectOf(c), Added: c.Args[:1]}, func() { c.Native() })
			return undefined
		}),
	}
}

func setOption(c *call) any {
	what := vdoc.Change{Parent: selectOf(c), Removed: []value{c.This.Call("item", c.Arg(0))}}
	if !c.Arg(1).Nullish() {
		what.Added, what.Made = c.Args[1:], padding(c, c.Arg(0))
	}
	change(c, what, func() { c.Later(vtable.Realm().Get("Reflect"), "set", c.This, c.Arg(0), c.Arg(1)) })
	return undefined
}
