package css

import (
	"strings"
	"testing"

	lex "github.com/tdewolff/parse/v2/css"

	"domita/sanitizer"
	"domita/sanitizer/whitelist"
)

// fake is a guest whose policy refuses URLs with "bad" in them and marks the rest.
type fake struct{ fonts map[string]string }

func (fake) URL(ref, _ string, _ sanitizer.Use) (string, bool) {
	return "ok:" + ref, !strings.Contains(ref, "bad")
}
func (fake) Report(string, string)        {}
func (fake) RememberURL(string, string)   {}
func (fake) WrittenURL(url string) string { return strings.TrimPrefix(url, "ok:") }
func (f fake) Fonts() map[string]string   { return f.fonts }

func (fake) Import(ref, _ string) (string, string, bool) {
	return `@import "self"; i{top:0}`, ref, ref == "self"
}

func (f fake) DeclareFont(family string) string {
	f.fonts[strings.ToLower(family)] = family + "___"
	return family + "___"
}

func newSanitizer(t testing.TB, list *whitelist.List) *Sanitizer {
	html, _ := sanitizer.NewSchema(nil, nil)
	schema, err := NewSchema(list, html)
	if err != nil {
		t.Fatal(err)
	}
	guest := fake{map[string]string{}}
	return &Sanitizer{Schema: schema, Guest: guest, Page: guest}
}

var sheets = map[string]string{
	`#a, .b > p{color:red}`:                                `#\:a, .b > p{color:red}`,
	`:root,:host{top:0}`:                                   `:is(.vdoc-html___,:root),:not(*){top:0}`,
	`.vdoc-body___{top:0}`:                                 `:not(*){top:0}`,
	`[id^=a],a[href$=x],x-y{}`:                             `[id^=":a"],a[data--href$="x"],x_x_2dy{}`,
	`p{nope:1;top:0;behavior:url(x);width:expression(1)}`:  `p{top:0;}`,
	`p{background:url(a) , \75 rl( 'b' );cursor:url(bad)}`: `p{background:url("ok:a") , url("ok:b");}`,
	`p{--a:image-set("a" 1x);--b:image-set(var(--s) 1x)}`:  `p{--a:image-set(url("ok:a") 1x);}`,
	`p{fill:url(#g);--x:1×url(bad)}`:                       `p{fill:url("#:g");}`,
	`p{top:1rem;&:hover{@media (1px<width){top:0}}}`:       `p{top:calc(1*var(--rem___) + 0rem);&:hover{@media (1px<width){top:0}}}`,
	`@import "self" layer(l) print;`:                       `@media print{@layer l{ i{top:0}}}`,
	`@page{margin:0}@function --f(){}@layer a,b;`:          `@layer a,b;`,
	`p{content:"a\"b`:                                      `p{content:"a\"b"}`,
	`@keyframes k{50%{top:0;color:url(bad)}}`:              `@keyframes k{50%{top:0;}}`,
	`@font-face{font-family:F;src:url(a)}p{font:1px F,x}`:  `p{font:1px "F___", F,x}@font-face{font-family:"F___";src:url("ok:a");}`,
}

func TestSheets(t *testing.T) {
	for text, want := range sheets {
		if rules, hoisted, err := newSanitizer(t, nil).Sheet(text); rules+hoisted != want || err != nil {
			t.Errorf("%s\n got %s\nwant %s (%v)", text, rules+hoisted, want, err)
		}
	}
}

func TestLimits(t *testing.T) {
	for text, want := range map[string]error{strings.Repeat("a{", MaxDepth+2): errDepth, strings.Repeat(" ", MaxSize+1): errSize} {
		if rules, _, err := newSanitizer(t, nil).Sheet(text); err != want || rules != "" { //nolint:errorlint // they are not wrapped
			t.Error(err)
		}
	}
}

func withSignature(signature string) *whitelist.List {
	return &whitelist.List{Allowed: map[string]bool{"p": true}, Types: map[string]whitelist.Type{
		"p": {"signature": signature}, "side": {"signature": "left | right"}, "<list>": {"signature": "a <list>?"}, "<loop>": {"signature": "<loop> a"},
	}}
}

func TestSignatures(t *testing.T) {
	// Each has the values that fit, and those that do not.
	for signature, values := range map[string][2]string{
		"a b | c":                        {"a b;C;inherit;c !important", "a;a c;b a;"},
		"a && b? && c":                   {"c a;b c a", "a;a a c"},
		"a || b || c":                    {"b;c a;c b a", ";a a"},
		"[a | b]{2,3} c*":                {"a b;a a b c c", "a;a a a a"},
		"<integer>#{1,2} / 'side'":       {"1 / left;1,2/right", "1 2 / left;1.5 / left;1,2,3 / left"},
		"[a? b?]!":                       {"a;b", ""},
		"<length:0,> | <number [0,1]>":   {"0;2em;.5;calc(1px + 1em)", "-1px;2;1s;var(--x)"},
		"<color> <'side'>+":              {"#fff left;red left right;rgb(1 2 3) left", "#ff left;nope left"},
		"steps(<integer> [, start]?)":    {"steps(2);steps(2, start)", "steps();steps(2, end);blur(2)"},
		"<uri> | <string> | <list>":      {`url(a);"s";a a a`, "url(bad);a b"},
		"<loop> | <undefined> | <angle>": {"1deg", "a a;undefined"},
	} {
		s := newSanitizer(t, withSignature(signature))
		for i, list := range values {
			for value := range strings.SplitSeq(list, ";") {
				if _, ok := s.Value("p", value); ok != (i == 0) {
					t.Errorf("%s: %q fits is %v", signature, value, ok)
				}
			}
		}
	}
	for _, signature := range []string{"[a", "a{x,1.1.1}", "<a", "a ]"} {
		if _, err := NewSchema(withSignature(signature), nil); err == nil || !strings.Contains(err.Error(), `"p"`) {
			t.Errorf("%s: %v", signature, err)
		}
	}
}

func FuzzNoURLPassesThePolicyBy(f *testing.F) {
	for text := range sheets {
		f.Add(text)
	}
	f.Add(`{--:imAge(00"000 ' ")}`)
	f.Fuzz(func(t *testing.T, text string) {
		s := newSanitizer(t, nil)
		rules, hoisted, _ := s.Sheet(text)
		s.Restore(rules, s.Page.WrittenURL)
		parts, _ := scan(rules + hoisted)
		for _, rule := range parts {
			// A condition fetches nothing, so only what lies in a block counts.
			if rule.kind == lex.LeftBraceToken && !strings.Contains(rules, "@") && anyPart(rule.inner, func(p part) bool {
				return p.kind == bad || p.kind == lex.URLToken && p.value != "" && p.value[0] != '#' && !strings.HasPrefix(p.value, "ok:")
			}) {
				t.Errorf("%q gives %q", text, rules)
			}
		}
	})
}

func FuzzSignature(f *testing.F) {
	f.Add("[a || <length:0,>]#{1,3} && f(<color>)?", "a 1px, a f(red)")
	f.Add("['']", "0")
	f.Add("<''>", "0")
	f.Fuzz(func(t *testing.T, signature, value string) {
		if _, err := parseSignature(signature); err != nil || signature == "" {
			return
		}
		if _, ok := newSanitizer(t, withSignature(signature)).Value("p", value); ok {
			if _, ok := newSanitizer(t, withSignature("x | [ "+signature+" ]")).Value("p", value); !ok && len(value)+len(signature) < 40 {
				t.Errorf("%q fits %q, but not a signature that has it as a choice", value, signature)
			}
		}
	})
}

func TestASheetThatPassesALimitLateGivesNoRules(t *testing.T) {
	rules, _, err := newSanitizer(t, nil).Sheet("a{color:red}" + strings.Repeat("b{", 200))
	if rules != "" || err == nil {
		t.Errorf("got %q, %v", rules, err)
	}
}
