package main

import (
	"encoding/json"
	"flag"
	"fmt"

	"domita/sanitizer/jsontext"
	"domita/sanitizer/whitelist"
)

// loadList returns nil, which means the built-in list, for no location.
func loadList(e env, location string) (*whitelist.List, error) {
	if location == "" {
		return nil, nil
	}
	list, err := whitelist.LoadFile(location)
	if err != nil {
		return nil, err
	}
	for _, warning := range list.Warnings {
		fmt.Fprintln(e.err, "warning:", warning)
	}
	return list, nil
}

func whitelistCommand(*flag.FlagSet) func(env, []string) error {
	return func(e env, args []string) error {
		list, err := loadList(e, args[0])
		if err != nil {
			return err
		} else if list == nil {
			return fmt.Errorf("FILE is empty")
		}
		encoder := json.NewEncoder(e.out)
		encoder.SetEscapeHTML(false)
		encoder.SetIndent("", "  ")
		return encoder.Encode(map[string]any{"allowed": append([]string{}, jsontext.Keys(list.Allowed)...), "types": list.Types})
	}
}
