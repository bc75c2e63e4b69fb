package main

import (
	"context"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func domita(input string, args ...string) (out, errs string, code int) {
	var o, e strings.Builder
	code = run(env{context.Background(), strings.NewReader(input), &o, &e}, args)
	return o.String(), e.String(), code
}

func file(t *testing.T, name, content string) string {
	path := filepath.Join(t.TempDir(), name)
	if err := os.WriteFile(path, []byte(content), 0o644); err != nil {
		t.Fatal(err)
	}
	return path
}

func TestSanitize(t *testing.T) {
	const markup = `<p title=t style="color:red;top:0"><a href="javascript:1">a</a><a href=/b>b</a><script>1</script>`
	for _, c := range [][]string{
		{markup, `<p title="t" style="color:red;top:0"><a>a</a><a href="/b" target="_blank">b</a>`},
		{
			"", `<p style="color:red;">ab`, file(t, "in.html", markup), "--html_property_schema", file(t, "e", `{"allowed":["P"]}`),
			"--html_attrib_schema=file://" + file(t, "a", `{"allowed":["*::STYLE"]}`), "--css_prop_schema", file(t, "c", `{"allowed":["color"]}`),
		},
		{"\xFF\xFE<\x00b\x00>\x00\xe9\x00", "<b>é</b>"},
		{"\xEF\xBB\xBFé", "é"},
		{"<meta charset=shift_jis>\x82\xa0", "あ"},
		{"caf\xe9", "café"},
		{"\xe6", "ж", "--encoding", "windows-1251"},
	} {
		if out, errs, code := domita(c[0], append([]string{"sanitize"}, c[2:]...)...); out != c[1] || errs != "" || code != 0 {
			t.Errorf("%q gives %q, %q, %d", c[0], out, errs, code)
		}
	}
}

func TestWhitelist(t *testing.T) {
	out, errs, code := domita("", "whitelist", file(t, "w.json", "{\"allowed\": [\"B\"\n\"A\"], \"types\": [{\"key\": \"A\", \"empty\": false}]}"))
	if strings.Join(strings.Fields(out), "") != `{"allowed":["a","b"],"types":{"a":{"empty":false,"key":"a"}}}` || !strings.Contains(errs, "w.json: line 1: missing comma") || code != 0 {
		t.Error(out, errs, code)
	}
}

func TestErrorsGoToStandardError(t *testing.T) {
	widget := filepath.Dir(file(t, "config.xml", "<widget/>"))
	for want, args := range map[string][]string{
		"Usage":                  {},
		`no command "nope"`:      {"nope"},
		"not defined: -nope":     {"sanitize", "--nope"},
		"gone.html":              {"sanitize", "gone.html"},
		"gone.json: no such":     {"sanitize", "--css_prop_schema", "gone.json"},
		`no encoding "x"`:        {"sanitize", "--encoding", "x"},
		"nested deeper":          {"sanitize", file(t, "deep", strings.Repeat("<div>", 3000))},
		"number of arguments":    {"whitelist"},
		"--config FILE":          {"proxy"},
		`unknown field "nope"`:   {"proxy", "--config", file(t, "c", `{"nope": 1}`)},
		"has no config.xml":      {"sign", "--key", "k", t.TempDir()},
		"would be published":     {"sign", "--key", filepath.Join(widget, "k"), "--new-key", widget},
		"file exists":            {"sign", "--key", file(t, "k", "mine"), "--new-key", widget},
		"no ECDSA P-256 private": {"sign", "--key", file(t, "k", "mine"), widget},
	} {
		if out, errs, code := domita("", args...); out != "" || !strings.Contains(errs, want) || code == 0 {
			t.Errorf("%v gives %q, %q, %d", args, out, errs, code)
		}
	}
	if out, _, code := domita("", "sanitize", "--help"); code != 0 || !strings.Contains(out, "--html_attrib_schema FILE") {
		t.Error(out)
	}
}

func TestCajasListsLoadUnchanged(t *testing.T) {
	const caja = "../../../shared/caja-whitelists/"
	paths, _ := filepath.Glob(caja + "*/*.json")
	if len(paths) == 0 {
		t.Skip("Caja's whitelists are not beside the checkout")
	}
	for _, path := range paths {
		_, errs, code := domita("", "whitelist", path)
		if code != 0 || strings.HasSuffix(path, "fns-defs.json") && !strings.Contains(errs, "line 24: missing comma") {
			t.Error(path, errs)
		}
	}
	out, errs, _ := domita(`<p align=nope style="color:#f00;width:-1px;font:bold 1em/2 Arial,serif;margin:0 auto;top:red"><font size=2>a</font><dialog>b`, "sanitize",
		"--html_property_schema", caja+"html/htmlall-elements.json", "--html_attrib_schema", caja+"html/htmlall-attributes.json", "--css_prop_schema", caja+"css/css3.json")
	if out != `<p style="color:#f00;font:bold 1em/2 Arial,serif;margin:0 auto;"><font size="2">a</font>b` {
		t.Error(out, errs)
	}
}
