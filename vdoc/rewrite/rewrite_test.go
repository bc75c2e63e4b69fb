package rewrite

import (
	"reflect"
	"regexp"
	"strings"
	"testing"
)

// What rewritten code means is tested against the browser, in e2e/testdata/oracle/sloppy.js.

var options = Options{Goal: Script, Status: func(name string) Status { return map[string]Status{"old": Existing}[name] }}

var samples = []string{
	"var old = 1,\nfresh\nfor (var old in {}) ;", "with (a)\nif (b) c\nelse d\ne", "/* <!--\n */ x = '-->' + `import(${y-->0})`",
	"function f() { { function g() {} }\nreturn new this.X(arguments.callee, eval('1'), 017) }",
	"import a, * as b from 'c'\nexport default class {}\nexport { a as 'd' }; import.meta; import('e')",
}

func TestCodeThatNeedsNothingIsUntouched(t *testing.T) {
	for _, text := range []string{
		"a.b(1) / 2", "(function () { 'use strict'; var a = this; return /this/.test(a) })()", "x = { this: 1, with(a) {}, class: 2 }; x.this",
		"(class { a = this; static { this } m() { return this } })", "if (a) /'/.test(b); c = d++ / 2 / (e) / 'f'",
	} {
		if code, _, err := Classic(text, options); code != text || err != nil {
			t.Errorf("%s became %s (%v)", text, code, err)
		}
	}
}

func TestErrorsGiveTheLine(t *testing.T) {
	for text, want := range map[string]string{"var a\n(": "( is not closed on line 2", "var\n\n'": "on line 3", "var a}": "unexpected }"} {
		if _, _, err := Classic(text, options); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: %v", text, err)
		}
	}
}

func TestModuleLinks(t *testing.T) {
	m, err := ESModule(`import d, {a as b} from "x"; export * from "y"; export {c as default} from "x"; import j from "z" with {type: "json"}`, "u")
	want := &Module{
		Requests: []Request{{"x", ""}, {"y", ""}, {"z", "json"}}, Stars: []int{1},
		Imports: []Link{{"d", 0, "default"}, {"b", 0, "a"}, {"j", 2, "default"}}, Reexports: []Link{{"default", 0, "c"}},
	}
	if m.Code = ""; err != nil || !reflect.DeepEqual(m, want) {
		t.Error(m, err)
	}
}

func TestSESFindsNothingToReject(t *testing.T) {
	for _, text := range samples[:4] {
		if code, _, err := Classic(text, options); err != nil || regexp.MustCompile(`<!--|-->|[^.]\bimport\s*\(|\bwith\b`).MatchString(code) {
			t.Errorf("%s became %s (%v)", text, code, err)
		}
	}
}

func FuzzLinesAreKept(f *testing.F) {
	for _, text := range samples {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		lines := strings.Count(text, "\n")
		if code, _, err := Classic(text, options); err == nil && strings.Count(code, "\n") != lines {
			t.Errorf("%q became %q", text, code)
		}
		// A specifier may be continued over lines, which go with it.
		if m, err := ESModule(text, "u"); err == nil && strings.Count(m.Code, "\n") != lines+1 && !strings.ContainsAny(text, "\\`") {
			t.Errorf("%q became %q", text, m.Code)
		}
	})
}
