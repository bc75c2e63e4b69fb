package attach

import (
	"errors"

	"domita/sanitizer"
	"domita/sanitizer/html"
	"domita/sanitizer/jsontext"
	"domita/sanitizer/whitelist"
	"domita/vdoc"
	"domita/vtable/js"
	"domita/vtable/permit"
	"domita/vtable/seam"
	"domita/vtable/widget"
)

// Go reads the runtime's options again whenever it starts.
func init() { seam.ServeConfigure(configure) }

var hostKey js.Global[string] // that of the runtime's sanitizer.HostMark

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
	switch file := js.Map(seam.Whitelists()).Get(url); {
	case file.Nullish():
		f.wanted = url
		return nil, errors.New("not fetched yet")
	case file.Kind() == js.KindString:
		return nil, errors.New("it failed to load: " + file.Str())
	default:
		return file.Get("text").Or(file).Bytes(), nil
	}
}

func configure() seam.Configuration {
	o := parseOptions(seam.Options())
	locations := option(o, "whitelists", "an object", jsontext.Object{})
	var err error
	var source fetchedLists
	var warnings []string
	lists := map[string]*whitelist.List{}
	for _, name := range jsontext.Keys(locations) {
		if name != "elements" && name != "attributes" && name != "css" {
			js.Throw("TypeError", "whitelists has elements, attributes and css, not "+name)
		}
		location, _ := locations[name].(string)
		if lists[name], err = whitelist.Load(&source, location); source.wanted != "" {
			return seam.Configuration{Wanted: source.wanted}
		}
		js.Check(err)
		warnings = append(warnings, lists[name].Warnings...)
	}
	sanitize, err := html.New(lists["elements"], lists["attributes"], lists["css"], nil)
	js.Check(err)
	sanitize.Schema.Hosts = sanitizer.NewHostMark(hostKey.Keep(func() string {
		return js.Realm.Get("crypto").Call("getRandomValues", js.New("Uint32Array", 1)).Call("join").Str()
	}))
	vdoc.Schema, vdoc.CSSSchema, vdoc.Custom = sanitize.Schema, sanitize.CSS.Schema, len(lists) > 0
	js.Check(permit.Configure(option[any](o, "trustDomains", "", nil), option[any](o, "featureMaps", "", nil)))
	widget.PrivilegedKeys = o.texts("privilegedKeys", "privilegedKeys must be a list of strings")
	return seam.Configuration{Warnings: append(warnings, o.unknown("createRuntime")...)}
}
