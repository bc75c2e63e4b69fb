// Package trust decides what a guest's trust domain lets it use, and keeps the
// choices that users make when it asks.
package trust

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"domita/sanitizer/jsontext"
)

// Permission is what a rule says.
type Permission string

// The permissions.
const (
	Allow Permission = "allow"
	Deny  Permission = "deny"
	Ask   Permission = "ask"
)

// Persistence is how long a choice lasts.
type Persistence = string

// The persistences.
const (
	Once    Persistence = "none"
	Runtime Persistence = "runtime"
	Session Persistence = "session"
	Full    Persistence = "full"
)

// Rule governs one member or API function.
type Rule struct {
	Permission  Permission
	Persistence []Persistence
	// Feature, if set, must be declared by the guest.
	Feature string
}

// Domain maps the names of rules to them.
type Domain map[string]Rule

// Config is a runtime's domains and, for each kind of guest, the feature that
// each rule needs.
type Config struct {
	Domains  map[string]Domain
	Features map[string]map[string]string
}

// Strings reads a JSON list of strings. Nil is the empty list.
func Strings(value any) (texts []string, ok bool) {
	list, ok := value.([]any)
	for _, item := range list {
		text, isText := item.(string)
		texts, ok = append(texts, text), ok && isText
	}
	return texts, ok || value == nil
}

// ParseConfig reads the options trustDomains and featureMaps. Check is asked
// about the name of each rule.
func ParseConfig(domains, featureMaps any, check func(rule string) error) (*Config, error) {
	c := &Config{Domains: map[string]Domain{}, Features: map[string]map[string]string{}}
	all, ok := domains.(jsontext.Object)
	kinds, kindsOK := featureMaps.(jsontext.Object)
	if !ok && domains != nil || !kindsOK && featureMaps != nil {
		return nil, errors.New("trustDomains and featureMaps must be objects")
	}
	for _, name := range jsontext.Keys(all) {
		domain, err := parseDomain(all[name], check)
		if err != nil {
			return nil, fmt.Errorf("trust domain %q: %w", name, err)
		}
		c.Domains[name] = domain
	}
	for kind, value := range kinds {
		features, ok := value.(jsontext.Object)
		c.Features[kind] = map[string]string{}
		for feature, list := range features {
			rules, isList := Strings(list)
			ok = ok && isList
			for _, rule := range rules {
				if err := check(rule); err != nil {
					return nil, fmt.Errorf("feature %q: %w", feature, err)
				}
				c.Features[kind][rule] = feature
			}
		}
		if !ok {
			return nil, fmt.Errorf("featureMaps.%s must map each feature to a list of rules", kind)
		}
	}
	return c, nil
}

func parseDomain(value any, check func(string) error) (Domain, error) {
	fields, ok := value.(jsontext.Object)
	rules, hasRules := fields["rules"].(jsontext.Object)
	if !ok || len(fields) > 1 || len(fields) == 1 && !hasRules {
		return nil, errors.New("it must be an object with rules and nothing else")
	}
	domain := Domain{}
	for _, name := range jsontext.Keys(rules) {
		if err := check(name); err != nil {
			return nil, err
		}
		rule, err := parseRule(rules[name])
		if err != nil {
			return nil, fmt.Errorf("rule %q: %w", name, err)
		}
		domain[name] = rule
	}
	return domain, nil
}

func parseRule(value any) (Rule, error) {
	fields, isObject := value.(jsontext.Object)
	if !isObject {
		fields = jsontext.Object{"permission": value}
	}
	for name := range fields {
		if name != "permission" && name != "persistence" && name != "feature" && name != "purpose" {
			return Rule{}, fmt.Errorf("%q is not one of permission, persistence, feature and purpose", name)
		}
	}
	permission, _ := fields["permission"].(string)
	feature, isText := fields["feature"].(string)
	_, hasPurpose := fields["purpose"].(string) // only the container's prompt reads it
	persistence, isList := Strings(fields["persistence"])
	rule := Rule{Permission(permission), persistence, feature}
	switch known := []Persistence{Once, Runtime, Session, Full}; {
	case !slices.Contains([]Permission{Allow, Deny, Ask}, rule.Permission):
		return rule, fmt.Errorf("its permission is %s, not allow, deny or ask", jsontext.Format(fields["permission"]))
	case !isText && fields["feature"] != nil:
		return rule, errors.New("its feature must be a string")
	case !hasPurpose && fields["purpose"] != nil:
		return rule, errors.New("its purpose must be a string")
	case !isList || slices.ContainsFunc(persistence, func(p string) bool { return !slices.Contains(known, p) }):
		return rule, fmt.Errorf("its persistence is %s, not a list of %s", jsontext.Format(fields["persistence"]), strings.Join(known, ", "))
	case len(persistence) == 0:
		rule.Persistence = known[:2]
	}
	return rule, nil
}

// Standing is a guest's place in a Config.
type Standing struct {
	Domain   Domain
	features map[string]string
	declared []string
}

// Place puts a guest of a kind, with the features that it declares, in a domain.
// The empty name is the domain with no rules.
func (c *Config) Place(domain, kind string, declared []string) (Standing, error) {
	rules, known := c.Domains[domain]
	if !known && domain != "" {
		return Standing{}, fmt.Errorf("there is no trust domain %q; the runtime has %s", domain, jsontext.Format(jsontext.Keys(c.Domains)))
	}
	features, mapped := c.Features[kind]
	if !mapped {
		features = c.Features["default"]
	}
	return Standing{rules, features, declared}, nil
}

// Names lists the rules that the domain or the feature map mentions.
func (s Standing) Names() []string {
	return slices.Compact(slices.Sorted(slices.Values(append(jsontext.Keys(s.Domain), jsontext.Keys(s.features)...))))
}

// Lacks returns a feature that a rule needs and the guest has not declared, or "".
func (s Standing) Lacks(rule string) string {
	for _, feature := range []string{s.Domain[rule].Feature, s.features[rule]} {
		if feature != "" && !slices.Contains(s.declared, feature) {
			return feature
		}
	}
	return ""
}

// Permission returns what holds for a rule. With no rule, a member is allowed.
func (s Standing) Permission(rule string) Permission {
	if s.Lacks(rule) != "" {
		return Deny
	} else if r, ruled := s.Domain[rule]; ruled {
		return r.Permission
	}
	return Allow
}
