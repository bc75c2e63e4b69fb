package tamed

import "domita/vdoc"

func init() {
	adds := func(tag string) member { return method(func(c *call) any { return making(c, c.This, 1, tag) }) }
	// ensures makes a part of a table unless it has one.
	ensures := func(part, tag string) member {
		return method(func(c *call) any {
			if !c.This.Get(part).Nullish() {
				return c.Native()
			}
			return making(c, c.This, 1, tag)
		})
	}
	declare(
		iface{Name: "HTMLTableElement", Plain: "deleteCaption deleteTHead deleteTFoot deleteRow tBodies rows", Members: members{
			"caption tHead tFoot": {Set: setTablePart},
			"createCaption":       ensures("caption", "caption"),
			"createTHead":         ensures("tHead", "thead"),
			"createTFoot":         ensures("tFoot", "tfoot"),
			"createTBody":         adds("tbody"),
			"insertRow": method(func(c *call) any {
				if c.This.Get("rows").Len() == 0 && c.This.Get("tBodies").Len() == 0 {
					return making(c, c.This, 2, "tbody", "tr")
				}
				return making(c, c.This, 1, "tr")
			}),
		}},
		iface{Name: "HTMLTableSectionElement", Plain: "rows deleteRow", Members: members{"insertRow": adds("tr")}},
		iface{Name: "HTMLTableRowElement", Plain: "rowIndex sectionRowIndex cells deleteCell", Members: members{"insertCell": adds("td")}},
		iface{Name: "HTMLTableCellElement", Plain: "cellIndex", Members: reflecting("scope")},
	)
}

func setTablePart(c *call) any {
	what := vdoc.Change{Parent: c.This, Removed: []value{c.This.Get(c.Member.Name)}}
	if !c.Arg(0).Nullish() {
		what.Added = c.Args
	}
	change(c, what, func() { c.Native() })
	return nil
}
