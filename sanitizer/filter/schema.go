package filter

import (
	"errors"
	"fmt"

	"domita/sanitizer/jsontext"
)

// Schema is the filters of a structure: exactly one of its fields is set.
type Schema struct {
	Chain  *Chain
	Fields map[string]*Schema
	// Item filters each item of a list of any length.
	Item *Schema
}

// Compile reads a declaration as JSON has it: a chain, an object of
// declarations, or a list that holds the one declaration for all its items.
func Compile(declaration any, options Options) (*Schema, error) {
	switch d := declaration.(type) {
	case string:
		chain, err := ParseChain(d, options)
		return &Schema{Chain: chain}, err
	case []any:
		if len(d) != 1 {
			return nil, errors.New("a list must hold exactly one declaration, for all its items")
		}
		item, err := Compile(d[0], options)
		return &Schema{Item: item}, err
	case map[string]any:
		s := &Schema{Fields: map[string]*Schema{}}
		for _, name := range jsontext.Keys(d) {
			field, err := Compile(d[name], options)
			if err != nil {
				return nil, fmt.Errorf("%s: %w", name, err)
			}
			s.Fields[name] = field
		}
		return s, nil
	}
	return nil, errors.New("a declaration is a filter chain, an object or a list")
}

// Failure is a problem and where it lies, such as "items.2.qty".
type Failure struct {
	Path string
	*Problem
}

// Apply filters an input, and drops whatever is not declared. The result
// mirrors the input: each value that fails becomes {value: null, error: [code, …]}.
// It must not be used as input if there are failures.
func (s *Schema) Apply(input any) (result any, failures []Failure) {
	result = s.apply(input, "", &failures)
	return result, failures
}

func (s *Schema) apply(input any, path string, failures *[]Failure) any {
	inner := func(key any) string {
		if path == "" {
			return fmt.Sprint(key)
		}
		return fmt.Sprint(path, ".", key)
	}
	var p *Problem
	switch {
	case s.Chain != nil:
		if input, p = s.Chain.Apply(input); p == nil {
			return input
		}
	case s.Item != nil:
		if items, ok := input.([]any); ok || input == nil {
			result := make([]any, len(items))
			for i, item := range items {
				result[i] = s.Item.apply(item, inner(i), failures)
			}
			return result
		}
		p = problem(NotList, nil)
	default:
		if fields, ok := input.(map[string]any); ok || input == nil {
			result := make(map[string]any, len(s.Fields))
			for _, name := range jsontext.Keys(s.Fields) {
				result[name] = s.Fields[name].apply(fields[name], inner(name), failures)
			}
			return result
		}
		p = problem(NotObject, nil)
	}
	*failures = append(*failures, Failure{path, p})
	return map[string]any{"value": nil, "error": append([]any{string(p.Code)}, p.Args...)}
}
