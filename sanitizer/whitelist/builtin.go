package whitelist

import (
	"embed"
	"errors"
	"strings"
	"sync"
)

//go:embed lists/*.json
var resources embed.FS

const resourceScheme = "resource:"

// The built-in lists, which a custom list inherits as "resource:elements.json",
// "resource:attributes.json" and "resource:css.json".
var (
	Elements   = builtin("elements.json")
	Attributes = builtin("attributes.json")
	CSS        = builtin("css.json")
)

func builtin(name string) func() *List {
	return sync.OnceValue(func() *List {
		list, err := Load(nil, resourceScheme+name)
		if err != nil {
			panic(err)
		}
		return list
	})
}

func isResource(location string) bool {
	return strings.HasPrefix(strings.ToLower(location), resourceScheme)
}

func readResource(location string) ([]byte, error) {
	data, err := resources.ReadFile("lists/" + strings.TrimLeft(strings.ToLower(location[len(resourceScheme):]), "/"))
	if err != nil {
		return nil, errors.New("no such built-in list: use resource:elements.json, resource:attributes.json or resource:css.json")
	}
	return data, nil
}
