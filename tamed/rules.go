package tamed

import (
	"fmt"
	"slices"
	"strings"

	"domita/vdoc"
	"domita/vtable"
	"domita/vtable/trust"
)

func init() {
	serve("trust.check", func(c *call) any { return standingOf(guestOf(c)).check(c.Str(0), c.Arg(1).Bool()) })
	serve("trust.refuse", func(c *call) any { standingOf(guestOf(c)).refuse(c.Str(0), "the user has not allowed it"); return nil })
	serve("trust.waits", func(c *call) any {
		m := memberNamed(c.Str(0))
		return m != nil && m.IDL.Flag("promise") != ""
	})
	serve("trust.choices", func(c *call) any { return standingOf(guestOf(c)).offered(c.Str(0)) })
	serve("trust.record", func(c *call) any {
		s, allow, remember := standingOf(guestOf(c)), c.Arg(1).Bool(), c.Str(2)
		if slices.Contains(s.offered(c.Str(0)), remember) && (allow || c.Arg(1) == vtable.False) {
			s.choices().Save(trust.Choice{ID: s.guest.ID(), Rule: c.Str(0), Allow: allow, Remember: remember})
		}
		return allow
	})
	serve("trust.list", func(c *call) any {
		all := []any{}
		for _, choice := range savedChoices().List() {
			if c.Arg(0).Nullish() || choice.ID == c.Str(0) {
				all = append(all, fields{"id": choice.ID, "rule": choice.Rule, "allow": choice.Allow, "remember": choice.Remember})
			}
		}
		return all
	})
	serve("trust.revoke", func(c *call) any { savedChoices().Revoke(c.Str(0), c.Str(1)); return nil })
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

// standing is a guest's place among the trust domains.
type standing struct {
	trust.Standing
	guest vdoc.Guest
}

func standingOf(g vdoc.Guest) standing {
	lasting := g.Lasting()
	var features []string
	for _, feature := range lasting.Get("features").Items() {
		features = append(features, feature.Str())
	}
	place, err := trustConfig.Place(lasting.Get("trustDomain").Str(), lasting.Get("kind").Str(), features)
	check(err)
	return standing{place, g}
}

// governing returns the rule that decides for a member: its own, or that of
// the privileged object that it belongs to.
func (s standing) governing(rule string) string {
	if _, own := s.Domain[rule]; !own && privilegeOf(rule) != nil {
		return privilegeOf(rule).rule
	}
	return rule
}

// permission is deny for a privileged member that no rule grants.
func (s standing) permission(rule string) trust.Permission {
	governing := s.governing(rule)
	_, ruled := s.Domain[governing]
	if p := privilegeOf(rule); p != nil && (!ruled || s.Lacks(rule) != "" || s.Lacks(p.rule) != "" || s.Domain[p.rule].Permission == trust.Deny) {
		return trust.Deny
	}
	return s.Permission(governing)
}

// exposure returns the members that need a check, those that do not exist, and
// the API functions that do.
func (s standing) exposure() (rules, absent, api []string) {
	declaredAPI := s.guest.Lasting().Get("api")
	for _, rule := range s.Names() {
		object, _, _ := strings.Cut(rule, ".")
		_, ruled := s.Domain[rule]
		switch {
		case privilegeOf(rule) != nil:
		case vtable.Find(object) != nil:
			if s.permission(rule) != trust.Allow {
				rules = append(rules, rule)
			}
		case ruled && !knownAPIs().Call("has", rule).Bool():
			throw("Error", fmt.Sprintf("the rule %q names no member, and no function of an api given to attach", rule))
		}
	}
	for _, name := range declaredAPI.Call("keys").Spread() {
		if s.Lacks(name.Str()) == "" {
			api = append(api, name.Str())
		}
	}
	for _, p := range privileges {
		if !slices.ContainsFunc(p.members, func(rule string) bool { return s.permission(rule) != trust.Deny }) {
			absent = append(absent, p.exposes...)
		} else if p.gated {
			rules = append(rules, p.members...)
		}
	}
	return rules, absent, api
}

// state returns "granted", "denied" or "prompt".
func (s standing) state(rule string) string {
	permission := s.permission(rule)
	allow := permission == trust.Allow
	if permission == trust.Ask {
		choice, chosen := s.choices().Find(s.guest.ID(), s.governing(rule))
		if allow = choice.Allow; !chosen && !s.once().Call("has", s.governing(rule)).Bool() {
			return "prompt"
		}
		allow = allow || !chosen
	}
	if allow {
		return "granted"
	}
	return "denied"
}

// once holds the rules that the user has allowed for one use.
func (s standing) once() value { return vdoc.Table(s.guest.State(), "once") }

// check returns "" if a member may be used now, and the rule to ask about if
// the caller can wait. Otherwise it throws.
func (s standing) check(rule string, canWait bool) string {
	switch state := s.state(rule); {
	case state == "granted":
		s.once().Call("delete", s.governing(rule))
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

func (s standing) refuse(rule, why string) {
	s.guest.Refuse(rule, "NotAllowedError", rule+" is not allowed: "+why)
}

// offered leaves out the choices that a guest with no id could not keep.
func (s standing) offered(rule string) []string {
	offered := slices.DeleteFunc(slices.Clone(s.Domain[rule].Persistence), func(p trust.Persistence) bool {
		return s.guest.ID() == "" && (p == trust.Session || p == trust.Full)
	})
	if len(offered) == 0 {
		return []string{trust.Runtime}
	}
	return offered
}

func (s standing) choices() trust.Choices {
	if s.guest.ID() == "" {
		own := store{vdoc.Table(s.guest.Lasting(), "choices")}
		return trust.Choices{Memory: own, Disk: own, Session: func(bool) string { return "" }}
	}
	return savedChoices()
}

func savedChoices() trust.Choices {
	state := vtable.Kernel().Get("state")
	// If storage is blocked, what is written to this Map is forgotten at once.
	disk := store{vtable.Page().Attempt("localStorage").Or(vtable.New("Map"))}
	return trust.Choices{Memory: store{vdoc.Table(state, "choices")}, Disk: disk, Session: sessionToken}
}

// sessionCookie is the one thing that all tabs share and that ends with the browser.
const sessionCookie = "domita-session="

func sessionToken(start bool) string {
	page := vtable.Page().Get("document")
	_, token, _ := strings.Cut("; "+page.Attempt("cookie").Str(), "; "+sessionCookie)
	if token, _, _ = strings.Cut(token, ";"); token != "" || !start {
		return token
	}
	random := vtable.Realm().Get("crypto").Call("getRandomValues", vtable.New("Uint32Array", 4)).Call("join", "-").Str()
	vtable.Realm().Get("Reflect").Attempt("set", page, "cookie", sessionCookie+random+"; path=/; SameSite=Strict")
	return sessionToken(false)
}
