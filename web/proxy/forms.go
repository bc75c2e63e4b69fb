package proxy

import (
	"fmt"
	"net/url"
	"slices"
	"strconv"
	"strings"

	"domita/sanitizer/filter"
	"domita/sanitizer/jsontext"
)

// formRule is the filters of one form.
type formRule struct {
	schema    *filter.Schema
	fromQuery bool
	address   *url.URL
	// fixed are the fields of the address's own query.
	fixed []field
}

// invalidForm is the error whose structure the 422 response carries.
type invalidForm struct {
	structure any
	failures  int
}

func (e *invalidForm) Error() string { return fmt.Sprintf("%d fields fail their filters", e.failures) }

func parseForms(config Config) (formRules, error) {
	rules := formRules{}
	for address, declaration := range config.Forms {
		u, err := parseURL(address)
		if err != nil || u.Host == "" || rules[formKey(u)] != nil {
			return nil, fmt.Errorf("the form %q is not an absolute URL, or is listed twice", address)
		}
		schema, err := filter.Compile(declaration, filter.Options{})
		if err != nil {
			return nil, fmt.Errorf("the form %q: %w", address, err)
		} else if schema.Fields == nil {
			return nil, fmt.Errorf("the form %q must have an object of fields", address)
		}
		fixed, err := parseQuery(u.RawQuery)
		if err != nil {
			return nil, fmt.Errorf("the form %q: %w", address, err)
		}
		rules[formKey(u)] = &formRule{schema, slices.Contains(config.FormsFromQuery, address), u, fixed}
	}
	for _, address := range config.FormsFromQuery {
		if config.Forms[address] == nil {
			return nil, fmt.Errorf("formsFromQuery names %q, which is not among the forms", address)
		}
	}
	return rules, nil
}

// apply returns the declared fields with their filtered values, in their order,
// and then the defaults. It leaves in the target's query only the fields that
// the form's configured URL has too.
func (rule *formRule) apply(fields []field, target *url.URL) ([]field, error) {
	query, err := parseQuery(target.RawQuery)
	if err != nil {
		return nil, err
	}
	b := newBinding(fields)
	query = slices.DeleteFunc(query, func(f field) bool {
		name, _, _ := strings.Cut(f.name, "[")
		declared := rule.schema.Fields[name] != nil
		if declared && rule.fromQuery && b.byName[f.name] == nil {
			fields = append(fields, f)
		}
		return declared || !slices.Contains(rule.fixed, f)
	})
	target.RawQuery = encodeURL(query)
	b = newBinding(fields)
	result, failures := rule.schema.Apply(b.gather(rule.schema, ""))
	if len(failures) > 0 {
		return nil, &invalidForm{result, len(failures)}
	}
	b.scatter(rule.schema, "", result)
	kept := []field{}
	for i, f := range b.fields {
		if b.passed[i] {
			kept = append(kept, f)
		}
	}
	return kept, nil
}

// binding ties a form's flat names to a structure: a[b] is a field of an object,
// and a list is a repeated a or a[], or else a[0], a[1] and so on.
type binding struct {
	fields []field
	byName map[string][]int
	// branches holds every name that another continues with a bracket.
	branches map[string]bool
	passed   map[int]bool
}

func newBinding(fields []field) *binding {
	b := &binding{fields, map[string][]int{}, map[string]bool{}, map[int]bool{}}
	for i, f := range fields {
		b.byName[f.name] = append(b.byName[f.name], i)
		for at := range min(len(f.name), 1024) {
			if f.name[at] == '[' {
				b.branches[f.name[:at]] = true
			}
		}
	}
	return b
}

func below(name, key string) string {
	if name == "" {
		return key
	}
	return name + "[" + key + "]"
}

func (b *binding) repeats(name string) []int {
	return slices.Concat(b.byName[name], b.byName[name+"[]"])
}

func (b *binding) value(i int) any {
	switch f := b.fields[i]; {
	case !f.upload:
		return f.value
	case f.filename == "" && f.value == "":
		return nil // a file input with no file
	default:
		return filter.Upload{Name: f.filename, Type: f.contentType, Size: len(f.value), Index: i}
	}
}

func (b *binding) gather(s *filter.Schema, name string) any {
	if s.Fields != nil {
		object := map[string]any{}
		for key, inner := range s.Fields {
			object[key] = b.gather(inner, below(name, key))
		}
		return object
	}
	list := []any{}
	for _, i := range b.repeats(name) {
		list = append(list, b.value(i))
	}
	if s.Chain != nil && len(list) <= 1 {
		return append(list, nil)[0]
	}
	for n, indexed := 0, len(list) == 0; indexed; n++ {
		item := below(name, strconv.Itoa(n))
		if indexed = b.byName[item] != nil || b.branches[item]; indexed {
			list = append(list, b.gather(s.Item, item))
		}
	}
	return list
}

func (b *binding) scatter(s *filter.Schema, name string, result any) {
	repeats := b.repeats(name)
	switch {
	case s.Fields != nil:
		for _, key := range jsontext.Keys(s.Fields) {
			b.scatter(s.Fields[key], below(name, key), result.(map[string]any)[key])
		}
	case s.Item != nil:
		for n, item := range result.([]any) {
			if repeats != nil {
				b.put(repeats[n], item)
			} else {
				b.scatter(s.Item, below(name, strconv.Itoa(n)), item)
			}
		}
	case repeats != nil:
		b.put(repeats[0], result)
	default:
		b.fields = append(b.fields, field{name: name})
		b.put(len(b.fields)-1, result)
	}
}

func (b *binding) put(i int, result any) {
	switch v := result.(type) {
	case nil:
		return
	case filter.Upload:
		b.fields[i].filename = v.Name
	case string:
		b.fields[i] = field{name: b.fields[i].name, value: v}
	default:
		b.fields[i] = field{name: b.fields[i].name, value: jsontext.Format(v)}
	}
	b.passed[i] = true
}
