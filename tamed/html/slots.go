package html

import (
	. "domita/tamed/table"
	"domita/vdoc"
	"domita/vtable/js"
)

func init() {
	Declare(Interface{Name: "HTMLSlotElement", Plain: "assign", Members: Members{"assignedNodes assignedElements": Method(assigned)}})
}

// isSlot is false for one in a virtual document's own tree, which the browser takes for a shadow tree.
func isSlot(node js.Value) bool {
	return !node.Get("assignedNodes").Nullish() && vdoc.IsShadow(node.Call("getRootNode"))
}

func assigned(c *Call) any {
	found, flatten := []js.Value{}, c.Arg(0).Get("flatten").Bool()
	var add func(slot js.Value)
	add = func(slot js.Value) {
		nodes := slot.Call("assignedNodes")
		if flatten && nodes.Len() == 0 {
			nodes = slot.Get("childNodes")
		}
		for _, node := range nodes.Items() {
			if kind := vdoc.TypeOf(node); flatten && isSlot(node) {
				add(node)
			} else if kind == vdoc.ElementNode || kind < vdoc.InstructionNode && c.Member.Name == "assignedNodes" {
				found = append(found, node)
			}
		}
	}
	if isSlot(c.This) {
		add(c.This)
	}
	return found
}
