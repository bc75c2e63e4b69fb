// Package whitelist loads the JSON files that say which elements, attributes
// and CSS a guest may use, and resolves their inheritance.
package whitelist

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"domita/sanitizer/jsontext"
)

// Type is one item's type definition, with its field names in canonical case.
type Type = jsontext.Object

// List is a resolved whitelist. Its keys are lower case.
type List struct {
	Allowed map[string]bool
	// Denied maps each item that is denied by name to the reason given.
	Denied   map[string]string
	Types    map[string]Type
	Warnings []string
}

// Source finds the files of a list. Locations that start with "resource:"
// never reach it: they name the built-in lists.
type Source interface {
	// Resolve gives the location of ref as written in the file at base.
	Resolve(base, ref string) (string, error)
	Read(location string) ([]byte, error)
}

// definition is a type and the file that gave it.
type definition struct {
	fields Type
	file   string
}

// partial is a list whose types may still be ambiguous: a list that inherits
// it can settle them with a definition of its own.
type partial struct {
	allowed map[string]bool
	denied  map[string]string
	types   map[string][]definition
}

type loader struct {
	source   Source
	open     []string
	done     map[string]*partial
	warnings []string
	// named holds every key that some file allows or describes.
	named   map[string]bool
	denials []definition
}

// maxInheritance ends a cycle that spells each turn differently, through a
// symbolic link or a query string.
const maxInheritance = 64

// Load reads the list at location and all that it inherits.
func Load(source Source, location string) (*List, error) {
	l := loader{source: source, done: map[string]*partial{}, named: map[string]bool{}}
	p, err := l.load(location)
	if err != nil {
		return nil, err
	}
	l.checkDenials()
	list := &List{Allowed: p.allowed, Denied: p.denied, Types: make(map[string]Type, len(p.types)), Warnings: l.warnings}
	for _, key := range jsontext.Keys(p.types) {
		found := p.types[key]
		if len(found) > 1 {
			return nil, fmt.Errorf("%s: ambiguous type for %q: %s and %s define it differently", location, key, found[0].file, found[1].file)
		}
		list.Types[key] = found[0].fields
	}
	return list, nil
}

func (l *loader) load(location string) (*partial, error) {
	if p := l.done[location]; p != nil {
		return p, nil
	}
	if slices.Contains(l.open, location) || len(l.open) > maxInheritance {
		return nil, fmt.Errorf("inheritance cycle: %s -> %s", strings.Join(l.open, " -> "), location)
	}
	l.open = append(l.open, location)
	defer func() { l.open = l.open[:len(l.open)-1] }()

	f, err := l.read(location)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", location, err)
	}
	p := &partial{allowed: map[string]bool{}, denied: map[string]string{}, types: map[string][]definition{}}
	for _, ref := range f.inherits {
		parent, err := l.inherit(location, ref)
		if err != nil {
			return nil, fmt.Errorf("%s: inherits %q: %w", location, ref, err)
		}
		maps.Copy(p.allowed, parent.allowed)
		maps.Copy(p.denied, parent.denied)
		for key, found := range parent.types {
			for _, d := range found {
				p.define(key, d)
			}
		}
	}
	l.note(f, location)
	p.override(f, location)
	l.done[location] = p
	return p, nil
}

func (l *loader) inherit(base, ref string) (*partial, error) {
	switch {
	case isResource(ref):
		return l.load(ref)
	case isResource(base):
		return l.load(resourceScheme + ref)
	}
	location, err := l.source.Resolve(base, ref)
	if err != nil {
		return nil, err
	}
	return l.load(location)
}

func (l *loader) read(location string) (*file, error) {
	read := readResource
	if !isResource(location) {
		read = l.source.Read
	}
	data, err := read(location)
	if err != nil {
		return nil, err
	}
	f, warnings, err := parseFile(data)
	for _, warning := range warnings {
		l.warnings = append(l.warnings, location+": "+warning)
	}
	return f, err
}

// override applies a file's own entries over what it inherits.
func (p *partial) override(f *file, location string) {
	for _, item := range f.allowed {
		p.allowed[key(item)] = true
		delete(p.denied, key(item))
	}
	for _, item := range f.denied {
		p.denied[key(item)] = Text(item, "reason")
	}
	for key := range p.denied {
		delete(p.allowed, key)
	}
	for _, item := range f.types {
		delete(p.types, key(item))
	}
	for _, item := range f.types {
		p.define(key(item), definition{item, location})
	}
}

func (p *partial) define(key string, d definition) {
	for _, known := range p.types[key] {
		if jsontext.Format(known.fields) == jsontext.Format(d.fields) {
			return
		}
	}
	p.types[key] = append(p.types[key], d)
}
