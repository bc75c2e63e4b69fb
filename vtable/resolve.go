package vtable

import (
	"slices"
	"strings"

	"domita/sanitizer/jsontext"
	"domita/vtable/seam"
)

// Reasons maps each member of the IDL that is not tamed to why, which is empty
// if the declaration forgot it.
func (i *Interface) Reasons() map[string]string {
	i.Tamed()
	return i.withheld
}

// Reflector gives the handlers of a member that reflects an attribute.
var Reflector struct{ Get, Set Handler }

// Tamed returns the interface's own members, in the order of the IDL.
func (i *Interface) Tamed() []*Member {
	if i.withheld != nil {
		return i.resolved
	}
	declared, reasons := i.mentions()
	i.withheld = map[string]string{}
	add := func(name string, m Member, idl IDL) {
		m.Name, m.IDL = name, idl
		if m.Attr != "" && m.Get == nil {
			m.Get, m.Set = Reflector.Get, Reflector.Set
		} else if m.plain() && i.Each.When != 0 {
			m.When, m.Get, m.Set, m.Call = i.Each.When, i.Each.Get, i.Each.Set, i.Each.Call
		}
		i.resolved = append(i.resolved, &m)
	}
	rows := definitionOf(i.Name).members()
	for _, row := range rows {
		m, mentioned := declared[row.name]
		delete(declared, row.name)
		switch reflects := row.Flag("reflect"); {
		case row.name[0] == '#' && !mentioned:
		case mentioned:
			add(row.name, m, row.IDL)
		case reasons[row.name] != "":
			i.withheld[row.name] = reasons[row.name]
		case reflects != "" && !strings.Contains(row.Params, "interfaces"):
			add(row.name, Member{Attr: reflects}, row.IDL)
		case row.Kind == seam.MemberKindConst || row.Kind == seam.MemberKindHandler || i.Plain == "*" && reflects == "":
			add(row.name, Member{}, row.IDL)
		default:
			i.withheld[row.name] = i.Rest
		}
	}
	for _, name := range jsontext.Keys(declared) {
		like := declared[name].Like
		at := slices.IndexFunc(rows, func(r row) bool { return r.name == like })
		if at < 0 {
			panic("vtable: " + i.Name + "." + name + " is in neither the standards' IDL nor our own")
		}
		add(name, declared[name], rows[at].IDL)
	}
	return i.resolved
}

func (i *Interface) mentions() (declared Members, reasons map[string]string) {
	declared, reasons = Members{}, map[string]string{}
	if i.More != nil {
		declared = i.More()
	}
	i.mention(declared, reasons)
	for n := range partials {
		if slices.Contains(strings.Fields(partials[n].Name), i.Name) {
			if partials[n].mention(declared, reasons); partials[n].Each.When != 0 {
				i.Each = partials[n].Each
			}
		}
	}
	return declared, reasons
}

func (i *Interface) mention(declared Members, reasons map[string]string) {
	for _, name := range strings.Fields(strings.Trim(i.Plain, "*")) {
		declared[name] = Member{}
	}
	for names, m := range i.Members {
		for _, name := range strings.Fields(names) {
			declared[name] = m
		}
	}
	for reason, names := range i.Withheld {
		for _, name := range strings.Fields(names) {
			reasons[name] = reason
		}
	}
}
