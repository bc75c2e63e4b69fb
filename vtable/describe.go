package vtable

import (
	"cmp"
	"strings"

	"domita/sanitizer/jsontext"
)

// A member's id is its interface's id and its own place, so that the kernel's
// closures still name it after a restart.
const memberBits = 12

// Describe returns what the kernel needs to build an interface's handlers, as
// the Description of web/kernel/types.ts.
func (i *Interface) Describe() string {
	var members strings.Builder
	for n, m := range i.Tamed() {
		if n > 0 {
			members.WriteByte(',')
		}
		m.describe(&members, i.id<<memberBits|n)
	}
	description := jsontext.Object{
		"name": i.Name, "id": i.id, "members": jsontext.Raw("[" + members.String() + "]"),
		"iterable": definitionOf(i.Name).Flag("iterable"), "indexed": i.Indexed, "setItem": i.SetItem, "namespace": i.Namespace,
		"factory": i.Factory, "tied": i.Tie != nil,
	}
	if parent := i.Parent(); parent != nil {
		description["parent"] = parent.Name
	}
	if n := i.Named; n.Get != "" {
		description["named"] = jsontext.Object{"get": n.Get, "set": n.Set, "delete": n.Delete, "keys": n.Keys, "enumerable": n.Enumerable}
	}
	return jsontext.Format(description)
}

func (m *Member) describe(out *strings.Builder, id int) {
	out.WriteString(`{"name":"` + m.Name + `","kind":"` + m.IDL.Kind + `","id":` + jsontext.Format(id) + `,"params":` + cmp.Or(m.IDL.Params, "[]"))
	text := func(name, value string) {
		if value != "" {
			out.WriteString(`,"` + name + `":"` + value + `"`)
		}
	}
	flag := func(name string, on bool) {
		if on {
			out.WriteString(`,"` + name + `":true`)
		}
	}
	for field := range strings.FieldsSeq(m.IDL.flags) {
		name, value, valued := strings.Cut(field, "=")
		flag(name, !valued)
		text(name, value)
	}
	if m.When != 0 {
		out.WriteString(`,"when":` + jsontext.Format(int(m.When)))
	}
	text("vet", m.Vet)
	text("attr", m.Attr)
	text("mechanism", m.Mechanism)
	flag("get", m.Get != nil)
	flag("set", m.Set != nil)
	flag("call", m.Call != nil)
	flag("inserts", m.Inserts)
	flag("layout", m.Layout)
	flag("same", m.Same)
	flag("data", m.Data)
	out.WriteByte('}')
}
