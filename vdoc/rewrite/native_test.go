package rewrite

import (
	"strings"
	"testing"
)

func TestNativeCodeKeepsAllButItsLinks(t *testing.T) {
	for _, c := range []struct {
		goal       Goal
		text, want string
	}{
		{Script, "var a = b\nwith (c) this.d = arguments; 'import(1)'", "var a = b\nwith (c) this.d = arguments; 'import(1)'"},
		{Script, "#!a\nimport('b')", "//a\n$d___.import(\"u\",'b')"},
		{Script, "let a", `$d___.share("a",()=>a,$v___=>a=$v___,!0);let a`},
		{Script, "'use strict'; var a", `"use strict";a=$d___.share("a",()=>a,$v___=>a=$v___,!1);'use strict'; var a`},
		{ESModule, "import {f} from 'm'; a.b = c\nf({f}, (f) => f)", "a.b = c;\n(0,$i___.f)({f:$i___.f}, (f) => f)"},
	} {
		got, failure := rewritten(c.text, Options{Goal: c.goal, Base: "u", Native: true, Status: func(string) Status { return Constant }})
		if failure != nil || got != c.want && (c.goal == Script || !strings.Contains(got, c.want)) {
			t.Errorf("%q\n got %q, %v\nwant %q", c.text, got, failure, c.want)
		}
	}
}
