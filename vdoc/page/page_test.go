package page

import (
	"net/url"
	"testing"
)

func resolve(ref, base string) (string, bool) {
	r, err := url.Parse(ref)
	b, _ := url.Parse(base)
	if err != nil || !r.IsAbs() && b.Host == "" {
		return "", false
	}
	return b.ResolveReference(r).String(), true
}

func TestImportMaps(t *testing.T) {
	imports := ImportMap{}
	for _, text := range []string{
		`{"imports": {"a": "./a.js", "p/": "/p/", "p/q/": "/q/", "no": null, "./old.js": "./new.js"}, "scopes": {"/in/": {"a": "/inner.js"}}}`,
		`{"imports": {"a": "/later.js", "b": "/b.js"}}`,
	} {
		if err := MergeImportMap(imports, text, "https://h/", resolve); err != nil {
			t.Fatal(err)
		}
	}
	for _, c := range [][3]string{
		{"a", "", "https://h/a.js"}, {"a", "in/", "https://h/inner.js"}, {"b", "in/", "https://h/b.js"}, {"p/x.js", "", "https://h/p/x.js"},
		{"p/q/x.js", "", "https://h/q/x.js"}, {"../old.js", "in/", "https://h/new.js"}, {"./c.js", "in/", "https://h/in/c.js"},
		{"p/../x", "", ""}, {"no", "", ""}, {"unmapped", "", ""},
	} {
		if got, err := ResolveSpecifier(imports, c[0], "https://h/"+c[1]+"m.js", resolve); got != c[2] || (err != nil) != (got == "") {
			t.Errorf("%s from %s: %q, %v", c[0], c[1], got, err)
		}
	}
}

func TestDoctypeOf(t *testing.T) {
	for markup, want := range map[string]string{
		"\uFEFF <?xml?><!-- a > b --><!--><!DocType html><p>": "<!DocType html>",
		"<p><!doctype html>": "", "<!-- <!doctype html>": "", "<!doctype": "", "": "",
	} {
		if got := DoctypeOf(markup); got != want {
			t.Errorf("%q has %q", markup, got)
		}
	}
}
