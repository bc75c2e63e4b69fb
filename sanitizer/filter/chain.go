// Package filter validates parameters by chains such as "optional:0;integer:0:10".
// It accepts nothing that is not declared, and has no browser dependency.
package filter

import (
	"errors"
	"fmt"
	"strings"
)

// Chain is a parsed list of filters for one value.
type Chain struct {
	steps []step
	// optional is true if a missing value becomes fallback.
	optional bool
	fallback any
	checkbox bool
	// raw is true if text is left as it is, not made safe for HTML.
	raw bool
	// blankIsMissing is true for types that an empty form field cannot be.
	blankIsMissing bool
}

// step converts a value, or says why it cannot.
type step func(value any) (any, *Problem)

// Options hold what the caller knows and the package does not.
type Options struct {
	// Exists answers file:exists. Without it that filter cannot be declared.
	Exists func(name string) bool
}

// split cuts text at each separator that has no backslash before it.
func split(text string, separator byte) (parts []string) {
	start := 0
	for i := 0; i < len(text); i++ {
		switch text[i] {
		case '\\':
			i++
		case separator:
			parts, start = append(parts, text[start:i]), i+1
		}
	}
	return append(parts, text[start:])
}

var unescaper = strings.NewReplacer(`\:`, ":", `\;`, ";", `\\`, `\`)

// ParseChain reads a chain. Filters are separated by ; and arguments by :, and
// a backslash makes either, or itself, an ordinary character.
func ParseChain(text string, options Options) (*Chain, error) {
	c := &Chain{}
	for _, filter := range split(text, ';') {
		name, rest, hasArgs := strings.Cut(strings.TrimLeft(filter, " "), ":")
		var args []string
		if name = strings.TrimSpace(name); name == "regex" {
			// A pattern keeps its colons and backslashes, and reads \; as ; itself.
			args = []string{rest}
		} else if hasArgs {
			for _, arg := range split(rest, ':') {
				args = append(args, unescaper.Replace(arg))
			}
		}
		if err := c.add(name, args, options); err != nil {
			return nil, fmt.Errorf("filter %q in %q: %w", name, text, err)
		}
	}
	if c.fallback != nil && c.fallback != "" {
		value, problem := c.convert(c.fallback)
		if problem != nil {
			return nil, fmt.Errorf("the default in %q does not pass its own chain: %s", text, English.Format(problem))
		}
		c.fallback = value
	}
	return c, nil
}

func (c *Chain) add(name string, args []string, options Options) error {
	declared, known := filters[name]
	switch {
	case name == "optional":
		if c.optional = true; len(args) > 0 {
			c.fallback = strings.Join(args, ":")
		}
		if c.fallback == "empty" {
			c.fallback = ""
		}
		return nil
	case name == "raw" && len(args) == 0:
		c.raw = true
		return nil
	case !known:
		return errors.New("there is no such filter")
	case declared.mostArgs >= 0 && len(args) > declared.mostArgs:
		return fmt.Errorf("it takes at most %d arguments", declared.mostArgs)
	}
	s, err := declared.build(args, options)
	c.steps = append(c.steps, s)
	c.checkbox = c.checkbox || name == "checkbox"
	c.blankIsMissing = c.blankIsMissing || declared.neverBlank
	return err
}

// Apply filters one value. Nil stands for a value that is missing.
func (c *Chain) Apply(value any) (any, *Problem) {
	switch missing := value == nil || value == "" && c.optional && c.blankIsMissing; {
	case !missing:
		return c.convert(value)
	case c.optional:
		return c.fallback, nil
	case c.checkbox:
		return false, nil
	}
	return nil, problem(Missing, nil)
}

var htmlEscaper = strings.NewReplacer("&", "&amp;", "<", "&lt;", ">", "&gt;", `"`, "&quot;", "'", "&#39;")

func (c *Chain) convert(value any) (any, *Problem) {
	switch value.(type) {
	case []any, map[string]any:
		return nil, problem(NotScalar, nil)
	}
	for _, s := range c.steps {
		var p *Problem
		if value, p = s(value); p != nil {
			return nil, p
		}
	}
	// Escaping comes last, so that limits count what the user typed.
	switch v := value.(type) {
	case verbatim:
		return string(v), nil
	case string:
		if !c.raw {
			return htmlEscaper.Replace(v), nil
		}
	}
	return value, nil
}

// verbatim is text that the declaration itself supplied, and so needs no escaping.
type verbatim string
