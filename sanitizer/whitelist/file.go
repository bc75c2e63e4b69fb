package whitelist

import (
	"errors"
	"fmt"
	"strings"

	"domita/sanitizer/jsontext"
)

// formatVersion is the newest "version" that a file may state. A file without
// one is version 1.
const formatVersion = 1

// file is one whitelist as written.
type file struct {
	inherits               []string
	allowed, denied, types []Type
}

func key(item Type) string { return Text(item, "key") }

// Text returns a field as text. A list of lines is joined with spaces.
func Text(t Type, field string) string {
	switch v := t[field].(type) {
	case string:
		return v
	case []any:
		lines := make([]string, len(v))
		for i, line := range v {
			lines[i], _ = line.(string)
		}
		return strings.Join(lines, " ")
	}
	return ""
}

// Flag returns a field that is true or false, quoted or not.
func Flag(t Type, field string) bool {
	return t[field] == true || strings.EqualFold(Text(t, field), "true")
}

func parseFile(data []byte) (*file, []string, error) {
	text, err := jsontext.Decode(data)
	if err != nil {
		return nil, nil, err
	}
	value, warnings, err := jsontext.Parse(text)
	if err != nil {
		return nil, warnings, err
	}
	top, ok := value.(jsontext.Object)
	if !ok {
		return nil, warnings, errors.New("a whitelist is a JSON object")
	}
	f := &file{}
	var inherits []Type
	sections := map[string]*[]Type{"inherits": &inherits, "allowed": &f.allowed, "denied": &f.denied, "types": &f.types}
	for _, written := range jsontext.Keys(top) {
		name := strings.ToLower(written)
		switch section := sections[name]; {
		case section != nil:
			items, err := entries(name, top[written])
			if err != nil {
				return nil, warnings, err
			}
			*section = append(*section, items...)
		case name == "version":
			if top[written] != float64(formatVersion) {
				return nil, warnings, fmt.Errorf("version %s is unknown: this release reads version %d", jsontext.Format(top[written]), formatVersion)
			}
		case name != "description" && name != "comment":
			warnings = append(warnings, fmt.Sprintf("unknown section %q is ignored", written))
		}
	}
	for _, item := range inherits {
		f.inherits = append(f.inherits, Text(item, "src"))
	}
	return f, warnings, nil
}

// entries reads a section, whose items are objects or bare strings.
func entries(section string, value any) ([]Type, error) {
	list, ok := value.([]any)
	if !ok {
		return nil, fmt.Errorf("%q must be a list", section)
	}
	id := "key"
	if section == "inherits" {
		id = "src"
	}
	items := make([]Type, len(list))
	for i, entry := range list {
		item := Type{id: entry}
		if fields, ok := entry.(jsontext.Object); ok {
			item = canonical(fields)
		}
		name, _ := item[id].(string)
		if name = strings.TrimSpace(name); name == "" {
			return nil, fmt.Errorf("%s: entry %d has no %q", section, i+1, id)
		}
		if id == "key" {
			name = strings.ToLower(name)
		}
		item[id] = name
		items[i] = item
	}
	return items, nil
}

var camelFields = map[string]string{
	"optionalend": "optionalEnd", "mimetypes": "mimeTypes", "urieffect": "uriEffect", "loadertype": "loaderType",
	"safevalue": "safeValue", "appliesto": "appliesTo", "mediagroups": "mediaGroups",
}

func canonical(fields jsontext.Object) Type {
	item := make(Type, len(fields))
	for name, value := range fields {
		name = strings.ToLower(name)
		if camel := camelFields[name]; camel != "" {
			name = camel
		}
		if text, ok := value.(string); ok && name == "type" {
			value = strings.ToUpper(text)
		}
		item[name] = value
	}
	return item
}
