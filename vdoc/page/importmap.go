// Package page loads the pages of a guest, runs their scripts and keeps their history.
package page

import (
	"errors"
	"strings"

	"domita/sanitizer/jsontext"
)

// Resolver makes a URL absolute, and reports whether it is one.
type Resolver func(ref, base string) (string, bool)

// ImportMap maps each scope, with "" for the top level, to its specifiers and
// their URLs. It is JSON, so that it can be kept outside Go.
type ImportMap = jsontext.Object

func asURL(specifier, base string, resolve Resolver) (string, bool) {
	if strings.HasPrefix(specifier, "/") || strings.HasPrefix(specifier, "./") || strings.HasPrefix(specifier, "../") {
		return resolve(specifier, base)
	}
	return resolve(specifier, "about:blank")
}

// MergeImportMap adds the text of an import map to those before it, whose entries win.
func MergeImportMap(into ImportMap, text, base string, resolve Resolver) error {
	parsed, err := jsontext.ParseObject(text)
	if err != nil {
		return err
	}
	add := func(scope string, value any) error {
		entries, ok := value.(jsontext.Object)
		if !ok && value != nil {
			return errors.New("imports and each of the scopes must be an object")
		}
		merged, _ := into[scope].(jsontext.Object)
		if merged == nil {
			merged = jsontext.Object{}
		}
		for specifier, target := range entries {
			if url, ok := asURL(specifier, base, resolve); ok {
				specifier = url
			}
			if written, _ := target.(string); merged[specifier] == nil {
				merged[specifier], _ = asURL(written, base, resolve)
			}
		}
		into[scope] = merged
		return nil
	}
	scopes, _ := parsed["scopes"].(jsontext.Object)
	for scope, entries := range scopes {
		if url, ok := resolve(scope, base); ok {
			err = errors.Join(err, add(url, entries))
		}
	}
	return errors.Join(err, add("", parsed["imports"]))
}

// covering returns the keys that are a text, or a folder above it, longest first.
func covering(entries jsontext.Object, text string) (keys []string) {
	for end := len(text); end >= 0; end-- {
		if _, found := entries[text[:end]]; found && (end == len(text) || end == 0 || text[end-1] == '/') {
			keys = append(keys, text[:end])
		}
	}
	return keys
}

// ResolveSpecifier returns the URL of a module that the one at base imports.
func ResolveSpecifier(imports ImportMap, specifier, base string, resolve Resolver) (string, error) {
	url, isURL := asURL(specifier, base, resolve)
	if isURL {
		specifier = url
	}
	for _, scope := range covering(imports, base) {
		entries, _ := imports[scope].(jsontext.Object)
		for _, key := range covering(entries, specifier) {
			target, _ := entries[key].(string)
			if key == specifier && target != "" {
				return target, nil
			} else if url, ok := resolve("./"+specifier[len(key):], target); ok && strings.HasPrefix(url, target) {
				return url, nil
			}
			return "", errors.New("the import map blocks the module " + jsontext.Format(specifier))
		}
	}
	if !isURL {
		return "", errors.New("the module " + jsontext.Format(specifier) + " needs an import map, or to start with /, ./ or ../")
	}
	return url, nil
}
