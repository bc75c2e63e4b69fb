package rewrite

import (
	"encoding/json"
	"fmt"
	"reflect"
	"regexp"
	"strings"
	"testing"
	"unicode/utf16"
	"unicode/utf8"
)

// What rewritten code means is tested against the browser, in e2e/testdata/language.

var options = Options{Goal: Script, Status: func(name string) Status { return map[string]Status{"old": Existing}[name] }}

// rewritten applies the edits, as the kernel does.
func rewritten(text string, options Options) (string, *SyntaxError) {
	result, failure := Rewrite(text, options)
	if failure != nil {
		return "", failure
	}
	var edits []any
	if err := json.Unmarshal([]byte(result.Edits), &edits); err != nil {
		panic(err)
	}
	var out strings.Builder
	rest := utf16.Encode([]rune(text))
	for ; len(edits) > 0; edits = edits[3:] {
		keep, drop := int(edits[0].(float64)), int(edits[1].(float64))
		out.WriteString(string(utf16.Decode(rest[:keep])) + edits[2].(string))
		rest = rest[keep+drop:]
	}
	return out.String() + string(utf16.Decode(rest)), nil
}

var samples = []string{
	"var old = 1,\nfresh\nfor (var old in {}) ;", "with (a)\nif (b) c\nelse d\ne", "/* <!--\n */ x = '-->' + `import(${y-->0})`",
	"function f() { { function g() {} }\nreturn new this.X(arguments.callee, eval('1'), 017) }",
	"new $import(), a.import = 'import.meta', import ('😀'); <!-- a\n--> b\n(a\n.b)\n[c] += 1",
	"import a, * as b from 'c'\nexport default class {}\nexport { a as 'd' }; import.meta; import('e')",
}

func TestCodeThatNeedsNothingIsUntouched(t *testing.T) {
	prelude, _ := rewritten("", options)
	for _, text := range []string{
		"(a => a.b(1) / 2)", "(function () { 'use strict'; var a = this; a.b = 1; return /this/.test(a) })()", "({ this: 1, with(a) {}, class: 2 }).this",
		"(class { a = this; static { this } m() { return this } })", "(a, b, c) => { if (a) /'/.test(b); c = a++ / 2 / (b) / 'f' }",
	} {
		if code, err := rewritten(text, options); code != prelude+text {
			t.Errorf("%s became %s (%v)", text, code, err)
		}
	}
}

func TestErrorsGiveLineAndColumn(t *testing.T) {
	for text, want := range map[string]string{
		"var a\n(": "Unexpected end of input on line 2, column 2", "var\n\n '": "on line 3, column 2", "'😀';}": "Unexpected token '}' on line 1, column 6",
		strings.Repeat("[", 2000): "limit of 1000", strings.Repeat("a=>", 2000): "limit of 1000", strings.Repeat("- ", 2000): "limit of 1000",
	} {
		if _, err := Rewrite(text, options); err == nil || !strings.Contains(fmt.Sprintf("%s on line %d, column %d", err.Why, err.Line, err.Column), want) {
			t.Errorf("%.40q: %v", text, err)
		}
	}
}

func TestLongChainsAreNotNesting(t *testing.T) {
	for _, link := range []string{"a?b:", "a.b=", "if(a);else ", "a+", "a:"} {
		if _, err := Rewrite(strings.Repeat(link, 5000)+"0", options); err != nil {
			t.Errorf("%s: %v", link, err)
		}
	}
}

func TestModuleLinks(t *testing.T) {
	module := options
	module.Goal = ESModule
	result, err := Rewrite(`import d, {a as b} from "x"; export * from "y"; export {c as default} from "x"; import j from "z" with {type: "json"}`, module)
	want := Module{
		Requests: []Request{{"x", ""}, {"y", ""}, {"z", "json"}}, Stars: []int{1},
		Imports: []Link{{"d", 0, "default"}, {"b", 0, "a"}, {"j", 2, "default"}}, Reexports: []Link{{"default", 0, "c"}},
	}
	if err != nil || !reflect.DeepEqual(result.Module, want) {
		t.Error(result.Module, err)
	}
}

func TestSESFindsNothingToReject(t *testing.T) {
	for _, text := range samples[:5] {
		if code, err := rewritten(text, options); err != nil || regexp.MustCompile(`<!--|-->|[^.]\bimport\s*[(.]|[^.]\bwith\b`).MatchString(code) {
			t.Errorf("%s became %s (%v)", text, code, err)
		}
	}
}

func TestTimeIsCheckedOnlyWithALimit(t *testing.T) {
	const text = "for(;;); while(0); do;while(0); async x => await x; try{}catch{}finally{} function a(){} function b(){a()} function c(){c()}"
	timed := options
	timed.Timed = true
	without, _ := rewritten(text, options)
	with, _ := rewritten(text, timed)
	if strings.Contains(without, "tick") || strings.Count(with, "tick") != 7 {
		t.Error(without, with)
	}
}

func FuzzLinesAreKept(f *testing.F) {
	for i, text := range samples {
		f.Add(text, uint8(i))
	}
	f.Fuzz(func(t *testing.T, text string, flags uint8) {
		if !utf8.ValidString(text) {
			return
		}
		for _, goal := range []Goal{Script, Eval, Direct, ESModule} {
			lines := strings.Count(text, "\n")
			if goal == ESModule {
				lines++
			}
			code, err := rewritten(text, Options{Goal: goal, Frozen: flags&1 != 0, Timed: flags&2 != 0, Status: options.Status})
			if err == nil && strings.Count(code, "\n") != lines {
				t.Errorf("%q became %q", text, code)
			}
		}
	})
}
