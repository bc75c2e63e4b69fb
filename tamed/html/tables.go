package html

import (
	. "domita/tamed/table"
	"domita/vdoc"
	"domita/vtable/js"
)

func init() {
	adds := func(tag string) Member { return Method(func(c *Call) any { return making(c, c.This, 1, tag) }) }
	// ensures makes a part of a table unless it has one.
	ensures := func(part, tag string) Member {
		return Method(func(c *Call) any {
			if !c.This.Get(part).Nullish() {
				return c.Native()
			}
			return making(c, c.This, 1, tag)
		})
	}
	Declare(
		Interface{Name: "HTMLTableElement", Plain: "deleteCaption deleteTHead deleteTFoot deleteRow tBodies rows", Members: Members{
			"caption tHead tFoot": {Set: setTablePart},
			"createCaption":       ensures("caption", "caption"),
			"createTHead":         ensures("tHead", "thead"),
			"createTFoot":         ensures("tFoot", "tfoot"),
			"createTBody":         adds("tbody"),
			"insertRow": Method(func(c *Call) any {
				if c.This.Get("rows").Len() == 0 && c.This.Get("tBodies").Len() == 0 {
					return making(c, c.This, 2, "tbody", "tr")
				}
				return making(c, c.This, 1, "tr")
			}),
		}},
		Interface{Name: "HTMLTableSectionElement", Plain: "rows deleteRow", Members: Members{"insertRow": adds("tr")}},
		Interface{Name: "HTMLTableRowElement", Plain: "rowIndex sectionRowIndex cells deleteCell", Members: Members{"insertCell": adds("td")}},
		Interface{Name: "HTMLTableCellElement", Plain: "cellIndex", Members: Reflecting("scope")},
	)
}

func setTablePart(c *Call) any {
	what := vdoc.Change{Parent: c.This, Removed: []js.Value{c.This.Get(c.Member.Name)}}
	if !c.Arg(0).Nullish() {
		what.Added = c.Args
	}
	GuestOf(c).Apply(what, func() { c.Native() })
	return nil
}
