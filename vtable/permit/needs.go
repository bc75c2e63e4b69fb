package permit

import (
	"slices"
	"strings"

	"domita/vdoc"
	"domita/vtable"
	"domita/vtable/js"
	"domita/vtable/seam"
	"domita/vtable/trust"
)

var (
	// lookedFor maps each withheld API that a guest has looked for to the rule that grants it, or "".
	lookedFor vdoc.LastingField[js.Map]
	wantsApp  vdoc.LastingField[bool]
)

func init() {
	seam.ServeNeeds(func(g vdoc.Guest) seam.Needs { return Of(g).needs() })
	seam.ServeWantApp(func(g vdoc.Guest) { wantsApp.Set(g, true) })
}

// Missed hears that an object of an interface has no property of some name. If the
// browser's own, which is real, has it, the container's author is told why, once.
func Missed(g vdoc.Guest, iface, member string, realObject js.Value) {
	name := strings.TrimPrefix(iface+"."+member, "Window.")
	for _, p := range privileges {
		if slices.Contains(p.exposes, name) {
			Of(g).withheld(name, p.rule)
			return
		}
	}
	why := vtable.Find(iface).Reasons()[member]
	// The private realm has none of the container's globals, and the container none of the kernel's.
	if iface == "Window" && member >= "A" && member < "[" && vtable.Find(member) == nil && js.Realm.Has(member) {
		why = "Domita does not tame it"
	}
	if why != "" && !lookedFor.Get(g).Has(name) && realObject.Has(member) {
		lookedFor.Get(g).Set(name, "")
		g.Advise(name + " is withheld: " + why + ". No profile or rule grants it")
	}
}

// withheld tells of an API that a rule governs, if the guest lacks it.
func (s Standing) withheld(name, rule string) {
	g, p := s.guest, privilegeOf(rule)
	if p == nil || lookedFor.Get(g).Has(name) || slices.ContainsFunc(p.members, func(member string) bool { return s.permission(member) != trust.Deny }) {
		return
	}
	lookedFor.Get(g).Set(name, rule)
	why := "it is privileged. The rule '" + rule + "': 'allow' in the guest's trust domain grants it"
	if feature := s.Lacks(rule); p.forApps && !vdoc.IsApp.Get(g) {
		why = "no gadget has it. The option profile: 'app' grants it"
	} else if feature != "" {
		why = "the rule " + rule + " needs the feature " + feature + ", which the guest has not declared"
	} else if s.Domain[rule].Permission == trust.Deny {
		why = "the guest's trust domain denies it. The rule '" + rule + "': 'allow' grants it"
	}
	g.Advise(name + " is withheld: " + why)
}

func texts(values []js.Value) (all []string) {
	for _, value := range values {
		all = append(all, value.Str())
	}
	return all
}

func distinct(all []string) []string {
	slices.Sort(all)
	return slices.Compact(all)
}

// needs gives what the guest has been refused, with what it has that the answer would replace.
func (s Standing) needs() seam.Needs {
	g := s.guest
	refused := texts(vdoc.Refused.Get(g).Keys())
	n := seam.Needs{
		App:      vdoc.IsApp.Get(g) || wantsApp.Get(g) || slices.Contains(refused, "builtin") || slices.Contains(refused, "root"),
		Prefixes: distinct(texts(append(vdoc.Prefixes.Get(g).Items(), vdoc.Wanted.Get(g).Keys()...))),
	}
	for _, name := range lookedFor.Get(g).Keys() {
		if rule := lookedFor.Get(g).Get(name).Str(); rule != "" {
			refused = append(refused, rule)
		} else {
			n.Missing = append(n.Missing, name.Str())
		}
	}
	for _, rule := range refused {
		p := privilegeOf(rule)
		if p != nil && p.forApps {
			n.App = true
		}
		// What the user has refused is not the container's to allow.
		denied := s.Permission(s.governing(rule)) == trust.Deny
		if strings.Contains(rule, ".") && (denied || p != nil && !p.forApps && s.permission(rule) == trust.Deny) {
			n.Rules = append(n.Rules, rule)
		}
	}
	for rule, given := range s.Domain {
		if given.Permission == trust.Allow && given.Feature == "" {
			n.Rules = append(n.Rules, rule)
		}
	}
	n.Rules, n.Missing = distinct(n.Rules), distinct(n.Missing)
	return n
}
