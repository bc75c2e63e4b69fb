package tamed

import (
	"errors"
	"fmt"

	"domita/sanitizer/html"
	"domita/sanitizer/jsontext"
	"domita/sanitizer/whitelist"
	"domita/vdoc"
	"domita/vtable"
	"domita/vtable/trust"
)

// The runtime's options, which Go reads again whenever it starts.
var (
	trustConfig    *trust.Config
	privilegedKeys []string
)

func init() {
	serve("configure", configure)
	serve("lookup", func(c *call) any {
		var chain []string
		for _, name := range c.Arg(0).Items() {
			chain = append(chain, name.Str())
		}
		if kind, ok := vdoc.Lookup(c.This, chain); ok {
			return fields{"name": kind.Interface, "guard": int(kind.Guard), "stable": kind.Stable}
		}
		return nil
	})
	serve("admit", func(c *call) any { return guestOf(c).Reaches(c.This) })
	serve("admit.tied", func(c *call) any {
		node := vtable.Find(c.Str(0)).TiedTo(c.This)
		return node.Nullish() || guestOf(c).Reaches(node)
	})
	serve("runtime.died", func(c *call) any {
		guestOf(c).Report("runtime", "an operation did not happen: the call stack overflowed inside Domita, or its module failed, and it has restarted")
		return nil
	})
}

// fetchedLists is a whitelist.Source over what the kernel has fetched so far.
type fetchedLists struct{ wanted string }

func (*fetchedLists) Resolve(base, ref string) (string, error) {
	url, ok := vdoc.Resolve(ref, base)
	if !ok {
		return "", errors.New("it is not a URL")
	}
	return url, nil
}

func (f *fetchedLists) Read(url string) ([]byte, error) {
	switch file := vtable.Kernel().Get("config").Get("files").Call("get", url); {
	case file.Nullish():
		f.wanted = url
		return nil, errors.New("not fetched yet")
	case file.Kind() == vtable.String:
		return nil, errors.New("it failed to load: " + file.Str())
	default:
		return file.Get("text").Or(file).Bytes(), nil
	}
}

func check(err error) {
	if err != nil {
		throw("Error", err.Error())
	}
}

// unknownOptions returns a warning for each option that is not among the known.
func unknownOptions(options jsontext.Object, of string, known ...string) (warnings []string) {
	for _, name := range known {
		delete(options, name)
	}
	for _, name := range jsontext.Keys(options) {
		warnings = append(warnings, fmt.Sprintf("%s has no option %q", of, name))
	}
	return warnings
}

func configure(*call) any {
	options, err := jsontext.ParseObject(vtable.Kernel().Get("config").Get("json").Str())
	check(err)
	locations, _ := options["whitelists"].(jsontext.Object)
	var source fetchedLists
	var warnings []string
	lists := map[string]*whitelist.List{}
	for _, name := range jsontext.Keys(locations) {
		if name != "elements" && name != "attributes" && name != "css" {
			throw("TypeError", "whitelists has elements, attributes and css, not "+name)
		}
		location, _ := locations[name].(string)
		if lists[name], err = whitelist.Load(&source, location); source.wanted != "" {
			return fields{"wanted": source.wanted}
		}
		check(err)
		warnings = append(warnings, lists[name].Warnings...)
	}
	sanitize, err := html.New(lists["elements"], lists["attributes"], lists["css"], nil)
	check(err)
	vdoc.Schema, vdoc.CSSSchema, vdoc.Custom = sanitize.Schema, sanitize.CSS.Schema, len(lists) > 0
	trustConfig, err = trust.ParseConfig(options["trustDomains"], options["featureMaps"], checkRuleName)
	check(err)
	var ok bool
	if privilegedKeys, ok = trust.Strings(options["privilegedKeys"]); !ok {
		throw("TypeError", "privilegedKeys must be a list of strings")
	}
	return fields{"warnings": append(warnings, unknownOptions(options, "createRuntime", "whitelists", "trustDomains", "featureMaps", "privilegedKeys")...)}
}
