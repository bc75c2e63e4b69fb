// Package api checks the functions that a container gives a guest, and filters their arguments.
package api

import (
	"strings"

	"domita/sanitizer/filter"
	"domita/sanitizer/jsontext"
	"domita/vdoc"
	"domita/vtable"
	"domita/vtable/js"
	"domita/vtable/permit"
	"domita/vtable/seam"
)

var messagesOf vdoc.LastingField[string] // the option messages, as JSON

func init() { seam.ServeFilterArgument(filterArgument) }

// Declare checks the container's functions for a guest, and keeps their filters.
func Declare(a seam.Attachment, functions, messages jsontext.Object) {
	declared := js.Map(js.New("Map"))
	for _, name := range jsontext.Keys(functions) {
		object, _, _ := strings.Cut(name, ".")
		if strings.Count(name, ".") != 1 || vtable.Find(object) != nil || vtable.Find("Window").Member(object) != nil || isLanguageGlobal(object) {
			js.Throw("TypeError", "api."+name+": the name "+object+" is taken, or has a dot in it")
		}
		if _, err := filter.Compile(functions[name], filter.Options{}); err != nil {
			js.Throw("TypeError", "api."+name+": "+err.Error())
		}
		declared.Set(name, jsontext.Format(functions[name]))
		permit.KnownFunctions.Get().Set(name, true)
	}
	permit.Functions.Init(a, declared)
	messagesOf.Init(a, jsontext.Format(messages))
}

func isLanguageGlobal(name string) bool {
	return strings.Contains(" window self top parent frames document globalThis eval undefined Object Function Array String Number Boolean Math JSON Date Promise Map Set Symbol Error RegExp Reflect Proxy Intl ", " "+name+" ")
}

// schemas are compiled filters by their JSON. They can be rebuilt, so Go may keep them.
var schemas = map[string]*filter.Schema{}

const mostSchemas = 1000

func schemaFor(declaration string) *filter.Schema {
	if schemas[declaration] == nil {
		if len(schemas) >= mostSchemas {
			clear(schemas)
		}
		parsed, _, err := jsontext.Parse(declaration)
		js.Check(err)
		schemas[declaration], err = filter.Compile(parsed, filter.Options{})
		js.Check(err)
	}
	return schemas[declaration]
}

// convert applies f to each value in a structure, outermost first, until it says that it is done.
func convert(data any, f func(any) (any, bool)) any {
	if converted, done := f(data); done {
		return converted
	}
	switch d := data.(type) {
	case []any:
		for i := range d {
			d[i] = convert(d[i], f)
		}
	case jsontext.Object:
		for key := range d {
			d[key] = convert(d[key], f)
		}
	}
	return data
}

// A file crosses as {"$upload": {name, type, size, index}}, which only the kernel can write.
func toUpload(data any) (any, bool) {
	object, _ := data.(jsontext.Object)
	file, ok := object["$upload"].(jsontext.Object)
	name, _ := file["name"].(string)
	kind, _ := file["type"].(string)
	size, _ := file["size"].(float64)
	index, _ := file["index"].(float64)
	return filter.Upload{Name: name, Type: kind, Size: int(size), Index: int(index)}, ok
}

func fromUpload(data any) (any, bool) {
	u, ok := data.(filter.Upload)
	return jsontext.Object{"$upload": jsontext.Object{"name": u.Name, "index": u.Index}}, ok
}

func filterArgument(g vdoc.Guest, name, json string) seam.Filtered {
	permit.Of(g).RequirePossible(name)
	input, _, err := jsontext.Parse(json)
	if err != nil {
		js.Throw("TypeError", name+": its argument cannot be copied: "+err.Error())
	}
	result, failures := schemaFor(permit.Functions.Get(g).Get(name).Str()).Apply(convert(input, toUpload))
	text := jsontext.Format(convert(result, fromUpload))
	if len(failures) == 0 {
		return seam.Filtered{JSON: text}
	}
	messages := filter.Messages{}
	replaced, _ := jsontext.ParseObject(messagesOf.Get(g))
	for code, template := range replaced {
		messages[filter.Code(code)], _ = template.(string)
	}
	return seam.Filtered{JSON: text, Message: name + ": " + messages.Summary(failures)}
}
