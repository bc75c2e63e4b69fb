package vtable

import (
	"cmp"
	"strconv"
	"strings"

	"domita/vtable/js"
	"domita/vtable/seam"
)

func init() {
	seam.ServeInstall(func(name string) {
		js.CallGlobal(string(seam.InstallerInstallInterface), string(Find(name).Describe().AppendJSON(nil)))
	})
	seam.ServeFieldsOf(Dictionary)
}

// A member's id is its interface's id and its own place, so that the kernel's
// closures still name it after a restart.
const memberBits = 12

// Describe returns what the kernel needs to build an interface's handlers.
func (i *Interface) Describe() seam.Description {
	d := seam.Description{
		Name: i.Name, ID: i.id, Iteration: seam.Iteration(definitionOf(i.Name).Flag("iterable")), Indexed: i.Indexed, GetItem: i.GetItem, SetItem: i.SetItem, ForApps: i.ForApps,
		IsNamespace: i.Namespace, Factory: i.Factory, Tied: i.Tie != nil, Members: make([]seam.Member, len(i.Tamed())),
	}
	for n, m := range i.Tamed() {
		m.describe(&d.Members[n], i.id<<memberBits|n)
	}
	if parent := i.Parent(); parent != nil {
		d.Parent = parent.Name
	}
	if i.Named.Get != "" {
		d.Named = &i.Named
	}
	return d
}

func (m *Member) describe(d *seam.Member, id int) {
	*d = seam.Member{
		Name: m.Name, ID: id, Kind: m.IDL.Kind, Params: cmp.Or(m.IDL.Params, "[]"), Get: m.Get != nil, Set: m.Set != nil, Call: m.Call != nil,
		When: int(m.When), Vet: m.Vet, Attr: m.Attr, FastPath: m.FastPath, Inserts: m.Inserts, Layout: m.Layout,
		Reveals: m.Reveals, Same: m.Same, Data: m.Data,
	}
	for flag := range strings.FieldsSeq(m.IDL.flags) {
		switch name, value, _ := strings.Cut(flag, "="); name {
		case "required":
			d.Needs, _ = strconv.Atoi(value)
		case "variadic":
			d.Variadic = true
		case "static":
			d.IsStatic = true
		case "promise":
			d.Promise = true
		case "readonly":
			d.ReadOnly = true
		case "unscopable":
			d.Unscopable = true
		case "forward":
			d.Forward = value
		case "givesDictionary":
			// Chromium can crash if one realm's method makes a dictionary for another realm's object.
			if d.FastPath == "" && m.Call == nil {
				d.FastPath = seam.FastPathByName
			}
		}
	}
}
