// Package permit holds a guest to its trust domain: which members exist for it,
// which need the user's permission, and what the user has chosen.
package permit

import (
	"fmt"
	"slices"
	"strings"

	"domita/vdoc"
	"domita/vtable"
	"domita/vtable/js"
	"domita/vtable/seam"
	"domita/vtable/trust"
)

var (
	// trustConfig is read again whenever Go starts.
	trustConfig *trust.Config

	domainOf   vdoc.LastingField[string]   // the name of the guest's trust domain
	kindOf     vdoc.LastingField[string]   // which feature map applies to it
	featuresOf vdoc.LastingField[js.Value] // a list of those that it declares
	once       vdoc.PageField[js.Map]      // the rules that the user has allowed for one use

	// Functions maps the name of each of the container's functions for a guest to its filters, as JSON.
	Functions vdoc.LastingField[js.Map]
	// KnownFunctions has the name of every function that any guest of the runtime has been given.
	KnownFunctions js.Global[js.Map]
)

func init() {
	seam.ServeCheckRule(func(g vdoc.Guest, rule string, canWait bool) string { return Of(g).check(rule, canWait) })
	seam.ServeRefuseRule(func(g vdoc.Guest, rule string) { Of(g).refuse(rule, "the user has not allowed it") })
	seam.ServeRuleWaits(func(_ vdoc.Guest, rule string) bool {
		m := memberNamed(rule)
		return m != nil && m.IDL.Flag("promise") != ""
	})
}

// Configure reads the options trustDomains and featureMaps.
func Configure(domains, featureMaps any) (err error) {
	trustConfig, err = trust.ParseConfig(domains, featureMaps, checkRuleName)
	return err
}

// Place puts a guest of a kind, with the features that it declares, in a trust domain.
func Place(a seam.Attachment, domain, kind string, features []string) {
	domainOf.Init(a, domain)
	kindOf.Init(a, kind)
	featuresOf.Init(a, js.Of(features))
}

func memberNamed(rule string) *vtable.Member {
	object, name, _ := strings.Cut(rule, ".")
	if declared := vtable.Find(object); declared != nil && !strings.HasPrefix(name, "#") {
		return declared.Member(name)
	}
	return nil
}

// checkRuleName refuses a rule that would govern nothing. One for an object
// that is no interface may be for an API, and is checked when a guest is attached.
func checkRuleName(rule string) error {
	object, name, _ := strings.Cut(rule, ".")
	declared := vtable.Find(object)
	if m := memberNamed(rule); m != nil && m.IDL.Kind != "const" || privilegeOf(rule) != nil || declared == nil && name != "" {
		return nil
	}
	for ; declared != nil; declared = declared.Parent() {
		if declared.Member(name) != nil && declared.Name != object {
			return fmt.Errorf("the rule %q names an inherited member; call it %s.%s", rule, declared.Name, name)
		}
	}
	return fmt.Errorf("the rule %q names no member that guests have", rule)
}

// Standing is a guest's place among the trust domains.
type Standing struct {
	trust.Standing
	guest vdoc.Guest
}

// Of finds that place.
func Of(g vdoc.Guest) Standing {
	var features []string
	for _, feature := range featuresOf.Get(g).Items() {
		features = append(features, feature.Str())
	}
	place, err := trustConfig.Place(domainOf.Get(g), kindOf.Get(g), features)
	js.Check(err)
	return Standing{place, g}
}

// governing returns the rule that decides for a member: its own, or that of
// the privileged object that it belongs to.
func (s Standing) governing(rule string) string {
	if _, own := s.Domain[rule]; !own && privilegeOf(rule) != nil {
		return privilegeOf(rule).rule
	}
	return rule
}

// permission is deny for a privileged member that no rule grants.
func (s Standing) permission(rule string) trust.Permission {
	governing := s.governing(rule)
	_, ruled := s.Domain[governing]
	p := privilegeOf(rule)
	if p != nil && p.forApps {
		ruled = vdoc.IsApp.Get(s.guest)
	}
	if p != nil && (!ruled || s.Lacks(rule) != "" || s.Lacks(p.rule) != "" || s.Domain[p.rule].Permission == trust.Deny) {
		return trust.Deny
	}
	return s.Permission(governing)
}

// Exposure returns the members that need a check, those that do not exist, and
// the API functions that do.
func (s Standing) Exposure() seam.Exposure {
	var rules, absent, functions []string
	for _, rule := range s.Names() {
		object, _, _ := strings.Cut(rule, ".")
		_, ruled := s.Domain[rule]
		switch {
		case privilegeOf(rule) != nil:
		case vtable.Find(object) != nil:
			if s.permission(rule) != trust.Allow {
				rules = append(rules, rule)
			}
		case ruled && !KnownFunctions.Get().Has(rule):
			js.Throw("Error", fmt.Sprintf("the rule %q names no member, and no function of an api given to attach", rule))
		}
	}
	for _, name := range Functions.Get(s.guest).Keys() {
		if s.Lacks(name.Str()) == "" {
			functions = append(functions, name.Str())
		}
	}
	for _, p := range privileges {
		if !slices.ContainsFunc(p.members, func(rule string) bool { return s.permission(rule) != trust.Deny }) {
			absent = append(absent, p.exposes...)
		} else if p.gated && slices.ContainsFunc(p.members, func(rule string) bool { return s.permission(rule) != trust.Allow }) {
			rules = append(rules, p.members...)
		}
	}
	return seam.Exposure{Rules: rules, Absent: absent, API: functions}
}

// state returns "granted", "denied" or "prompt".
func (s Standing) state(rule string) string {
	permission := s.permission(rule)
	allow := permission == trust.Allow
	if permission == trust.Ask {
		choice, chosen := s.choices().Find(s.guest.ID(), s.governing(rule))
		if allow = choice.Allow; !chosen && !once.Get(s.guest).Has(s.governing(rule)) {
			return "prompt"
		}
		allow = allow || !chosen
	}
	if allow {
		return "granted"
	}
	return "denied"
}

// Granted reports whether a rule needs no more asking.
func (s Standing) Granted(rule string) bool { return s.state(rule) == "granted" }

// check returns "" if a member may be used now, and the rule to ask about if
// the caller can wait. Otherwise it throws.
func (s Standing) check(rule string, canWait bool) string {
	switch state := s.state(rule); {
	case state == "granted":
		once.Get(s.guest).Delete(s.governing(rule))
		return ""
	case state == "prompt" && canWait:
		return s.governing(rule)
	case state == "prompt":
		s.refuse(rule, "it needs the user's permission; await navigator.permissions.request({name: '"+rule+"'}) first")
	case s.Lacks(rule) != "":
		s.refuse(rule, "the guest has not declared the feature "+s.Lacks(rule))
	case s.permission(rule) == trust.Ask:
		s.refuse(rule, "the user has not allowed it")
	}
	s.refuse(rule, "the guest's trust domain denies it")
	return ""
}

const copyRule = "Clipboard.writeText"

// MayCopy reports whether the guest may put text on the clipboard during a user's
// event: by the rule for that, or as an app whose domain has no such rule.
func (s Standing) MayCopy() bool {
	_, ruled := s.Domain[s.governing(copyRule)]
	return !ruled && vdoc.IsApp.Get(s.guest) || s.state(copyRule) == "granted"
}

// Copy is MayCopy for one use, and tells the container if not.
func (s Standing) Copy() bool {
	may := s.MayCopy()
	if once.Get(s.guest).Delete(s.governing(copyRule)); !may {
		s.guest.Report(copyRule, "copying is not allowed: it needs the rule "+copyRule+", or the app profile with no such rule")
	}
	return may
}

// Use reports whether an API of ForApps exists for the guest, and throws if the user has yet to allow it.
func (s Standing) Use(rule string) bool {
	if s.permission(rule) == trust.Deny {
		s.withheld(rule, rule)
		return false
	}
	return s.check(rule, false) == ""
}

// UseOrReport is Use for what the user starts, where no caller could catch an exception.
func (s Standing) UseOrReport(rule string) bool {
	may := s.state(rule) == "granted"
	if once.Get(s.guest).Delete(rule); !may {
		s.guest.Report(rule, rule+" is not allowed: it needs the app profile, and its trust domain's leave")
	}
	return may
}

// RequirePossible throws if a rule is denied whatever the user says.
func (s Standing) RequirePossible(rule string) {
	if s.permission(rule) == trust.Deny {
		s.check(rule, false)
	}
}

func (s Standing) refuse(rule, why string) {
	s.guest.Refuse(rule, "NotAllowedError", rule+" is not allowed: "+why)
}
