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
		d := Find(name).Describe()
		if definitionOf(name).Flag("nativeConstants") != "" {
			d.Members = append(nativeConstants(Prototypes.Get().Get(name).Or(js.Realm.Get(name))), d.Members...)
		}
		js.CallGlobal(string(seam.InstallerInstallInterface), string(d.AppendJSON(make([]byte, 0, 200+200*len(d.Members)))))
	})
	seam.ServeFieldsOf(Dictionary)
}

// Prototypes maps the name of an interface that has no interface object to its real prototype, once that is known.
var Prototypes js.Global[js.Map]

// nativeConstants lists the numbers that a real interface object or prototype has under names in capitals. They grant nothing.
func nativeConstants(holder js.Value) (constants []seam.Member) {
	for _, entry := range js.Realm.Get("Object").Call("entries", holder.Or(js.Fields{})).Items() {
		if name, value := entry.Index(0).Str(), entry.Index(1); name[0]-'A' < 26 && value.Kind() == js.KindNumber {
			constants = append(constants, seam.Member{Name: name, Kind: seam.MemberKindConst, Params: strconv.Itoa(value.Int())})
		}
	}
	return constants
}

// A member's id is its interface's id and its own place, so that the kernel's
// closures still name it after a restart.
const memberBits = 12

// Describe returns what the kernel needs to build an interface's handlers.
func (i *Interface) Describe() seam.Description {
	d := seam.Description{
		Name: i.Name, ID: i.id, Iteration: seam.Iteration(definitionOf(i.Name).Flag("iterable")), Indexed: i.Indexed, GetItem: i.GetItem, SetItem: i.SetItem, ForApps: i.ForApps,
		IsNamespace: i.Namespace, Hot: i.Hot, Factory: i.Factory, Tied: i.Tie != nil, Members: make([]seam.Member, len(i.Tamed())),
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
		FastSet: m.FastSet, Detail: m.Detail, Note: int(m.Note), Reveals: m.Reveals, Same: m.Same, Lasting: m.Lasting, Data: m.Data,
	}
	d.URL = (m.Attr == "href" || m.Attr == "src") && m.IDL.Params == `["string"]`
	for flag := range strings.FieldsSeq(m.IDL.flags) {
		switch name, value, _ := strings.Cut(flag, "="); name {
		case "required":
			d.Needs, _ = strconv.Atoi(value)
		case "variadic":
			d.Variadic = true
		case "reacts":
			d.Reacts, d.Moves = true, m.Name == "moveBefore"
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
