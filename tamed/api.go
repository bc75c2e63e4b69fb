package tamed

import (
	"strings"

	"domita/sanitizer/filter"
	"domita/sanitizer/jsontext"
	"domita/vdoc"
	"domita/vtable"
	"domita/vtable/trust"
)

func init() { serve("api.filter", filterArguments) }

// knownAPIs holds the name of every function that any guest of the runtime has been given.
func knownAPIs() value { return vdoc.Table(vtable.Kernel().Get("state"), "apis") }

// declareAPI checks the container's functions, and returns a Map of their filters as JSON.
func declareAPI(functions jsontext.Object) value {
	declared := vtable.New("Map")
	for _, name := range jsontext.Keys(functions) {
		object, _, _ := strings.Cut(name, ".")
		if strings.Count(name, ".") != 1 || vtable.Find(object) != nil || vtable.Find("Window").Member(object) != nil || isLanguageGlobal(object) {
			throw("TypeError", "api."+name+": the name "+object+" is taken, or has a dot in it")
		}
		if _, err := filter.Compile(functions[name], filter.Options{}); err != nil {
			throw("TypeError", "api."+name+": "+err.Error())
		}
		declared.Call("set", name, jsontext.Format(functions[name]))
		knownAPIs().Call("set", name, true)
	}
	return declared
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
		check(err)
		schemas[declaration], err = filter.Compile(parsed, filter.Options{})
		check(err)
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

func filterArguments(c *call) any {
	g, name := guestOf(c), c.Str(0)
	if s := standingOf(g); s.permission(name) == trust.Deny {
		s.check(name, false)
	}
	input, _, err := jsontext.Parse(c.Str(1))
	if err != nil {
		throw("TypeError", name+": its argument cannot be copied: "+err.Error())
	}
	result, failures := schemaFor(g.Lasting().Get("api").Call("get", name).Str()).Apply(convert(input, toUpload))
	text := jsontext.Format(convert(result, fromUpload))
	if len(failures) == 0 {
		return fields{"json": text}
	}
	messages := filter.Messages{}
	replaced, _ := jsontext.ParseObject(g.Lasting().Get("messages").Str())
	for code, template := range replaced {
		messages[filter.Code(code)], _ = template.(string)
	}
	return fields{"message": name + ": " + messages.Summary(failures), "fields": text}
}
