package trust

import (
	"slices"
	"strings"

	"domita/sanitizer/jsontext"
)

// Store is a place for text that may be full, blocked or corrupt. Whatever it
// loses is simply asked again.
type Store interface {
	Get(key string) string
	Set(key, value string)
	Delete(key string)
	Keys() []string
}

// Choices are the answers that users have given, apart for each guest id.
type Choices struct {
	// Memory lasts as long as the runtime, and Disk until it is cleared.
	Memory, Disk Store
	// Session returns a token that all tabs share until the browser closes, or ""
	// if there is none. It starts one if asked to.
	Session func(start bool) string
}

// Choice is one saved answer.
type Choice struct {
	ID, Rule string
	Allow    bool
	Remember Persistence
}

// A choice is stored as {"version":1,"allow":…,"remember":…,"session":…} under
// keyPrefix and the JSON list [id, rule].
const (
	keyPrefix     = "domita:choice:"
	choiceVersion = 1.0
)

func keyOf(id, rule string) string { return keyPrefix + jsontext.Format([]string{id, rule}) }

// Save stores a choice that is to last.
func (c Choices) Save(choice Choice) {
	record := jsontext.Object{"version": choiceVersion, "allow": choice.Allow, "remember": choice.Remember}
	store := c.Disk
	switch choice.Remember {
	case Runtime:
		store = c.Memory
	case Session:
		record["session"] = c.Session(true)
	case Once:
		return
	}
	store.Set(keyOf(choice.ID, choice.Rule), jsontext.Format(record))
}

// Find returns the choice that holds for a guest id and a rule.
func (c Choices) Find(id, rule string) (Choice, bool) {
	for _, store := range []Store{c.Memory, c.Disk} {
		record, err := jsontext.ParseObject(store.Get(keyOf(id, rule)))
		allow, answered := record["allow"].(bool)
		remember, _ := record["remember"].(string)
		current := remember == Full || remember == Runtime || remember == Session && record["session"] != "" && record["session"] == c.Session(false)
		if err == nil && record["version"] == choiceVersion && answered && current {
			return Choice{id, rule, allow, remember}, true
		}
	}
	return Choice{}, false
}

// List returns every choice that holds.
func (c Choices) List() (all []Choice) {
	for _, key := range slices.Compact(slices.Sorted(slices.Values(append(c.Memory.Keys(), c.Disk.Keys()...)))) {
		text, ours := strings.CutPrefix(key, keyPrefix)
		value, _, _ := jsontext.Parse(text)
		if pair, _ := Strings(value); ours && len(pair) == 2 {
			if choice, found := c.Find(pair[0], pair[1]); found {
				all = append(all, choice)
			}
		}
	}
	return all
}

// Revoke forgets a guest's choice for a rule, or all its choices if the rule is empty.
func (c Choices) Revoke(id, rule string) {
	for _, choice := range c.List() {
		if choice.ID == id && (rule == "" || rule == choice.Rule) {
			c.Memory.Delete(keyOf(id, choice.Rule))
			c.Disk.Delete(keyOf(id, choice.Rule))
		}
	}
}
