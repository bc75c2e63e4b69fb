package filter

import (
	"strings"
	"testing"

	"domita/sanitizer/jsontext"
)

var files = Options{Exists: func(name string) bool { return name == "there.txt" }}

func TestChains(t *testing.T) {
	for _, c := range []struct {
		chain       string
		value, want any
	}{
		{"optional:0;integer:0:10", nil, 0.0},
		{"optional:0;integer:0:10", "", 0.0},
		{"integer:0:10", " 7 ", 7.0},
		{"integer:0:10", 15.0, TooLarge},
		{"integer::-1", "0", TooLarge},
		{"integer", "1e3", NotInteger},
		{"integer", "9007199254740993", NotInteger},
		{"integer", nil, Missing},
		{"integer", []any{"1"}, NotScalar},
		{"id", "0", TooSmall},
		{"float:0:1", ".5", 0.5},
		{"float", "NaN", NotNumber},
		{"string:1:3", "é\r\n<b", "é&lt;b"},
		{"text:0:3", "a\nbc", TooLong},
		{"text:2", "a", TooShort},
		{"text;raw", `<"'>`, `<"'>`},
		{"optional;text", nil, nil},
		{"optional:empty;text", nil, ""},
		{"bool", "", false},
		{"bool", "TRUE", true},
		{"bool", "maybe", NotBool},
		{"checkbox", nil, false},
		{"checkbox", "on", true},
		{"email", "O'Neil+tag@Mail.Example.photography", "O'Neil+tag@Mail.Example.photography"},
		{"email", "a..b@c.de", NotEmail},
		{"email", "a@b", NotEmail},
		{"email", "<a>@b.de", NotEmail},
		{`enum:a\:b:c\;d:R&D`, "c;d", "c;d"},
		{`enum:a\:b:c`, "a", NotListed},
		{"file", "../x", NotFileName},
		{"file:exists", "there.txt", "there.txt"},
		{"file:exists", "gone.txt", NoSuchFile},
		{"upload:5", Upload{Name: `a\b`, Size: 5}, Upload{Name: "a/b", Size: 5}},
		{"upload:5", Upload{Size: 6}, TooLarge},
		{"upload", "text", NotUpload},
		{"pre:trim:upper:left:3", " abé ", "AB"},
		{"pre:num;integer", "tel. 12-3", 123.0},
		{"pre:alnum:lower:alpha", "A-1b", "ab"},
		{`regex:\d{2}:(?:a|\;);text`, "12:;", "12:;"},
		{`regex:a|b`, "ab", NoMatch},
		{"date:2020-01-01", "2024-02-29", "2024-02-29"},
		{"date", "2100-02-29", NotDate},
		{"date::2020-01-01", "2020-01-02", TooLarge},
	} {
		chain, err := ParseChain(c.chain, files)
		if err != nil {
			t.Fatal(err)
		}
		got, p := chain.Apply(c.value)
		if p != nil {
			got = p.Code
		}
		if got != c.want {
			t.Errorf("%s of %v: got %#v, want %#v", c.chain, c.value, got, c.want)
		}
	}
}

func TestABadChainFailsWhenItIsDeclared(t *testing.T) {
	for _, chain := range []string{"", "integr", "integer:a", "integer:2:1", "integer:1:2:3", "enum", "regex:(", "regex:a)|(b", "pre:left", "date:today", "file:exists", "optional:x;integer", "text;"} {
		if _, err := Compile(map[string]any{"field": chain}, Options{}); err == nil || !strings.HasPrefix(err.Error(), "field: ") {
			t.Errorf("%q: %v", chain, err)
		}
	}
}

func TestAFailureMirrorsTheInput(t *testing.T) {
	declaration, _ := jsontext.ParseObject(`{"qty": "integer:0:10", "ok": "checkbox", "rows": [{"n": "id"}], "to": {"mail": "optional;email"}}`)
	input, _ := jsontext.ParseObject(`{"qty": 15, "ok": "on", "rows": [{"n": 1, "extra": 2}, "x"], "undeclared": 1}`)
	schema, _ := Compile(declaration, Options{})
	result, failures := schema.Apply(input)
	const want = `{"ok":true,"qty":{"error":["too-large",15,10],"value":null},"rows":[{"n":1},{"error":["not-object"],"value":null}],"to":{"mail":null}}`
	if got := jsontext.Format(result); got != want {
		t.Error(got)
	}
	if got := (Messages{TooLarge: "{0} dépasse {1}."}).Summary(failures); got != "qty: 15 dépasse 10. rows.1: An object is expected." {
		t.Error(got)
	}
}

func FuzzTextIsSafeForHTML(f *testing.F) {
	f.Add(`optional:a\:b;pre:trim:left:4;string:0:9;regex:.*`, " <b>")
	f.Fuzz(func(t *testing.T, text, value string) {
		chain, err := ParseChain(text, files)
		if err != nil || strings.Contains(text, "raw") || strings.Contains(text, "enum") {
			return
		}
		if got, _ := chain.Apply(value); got != nil && strings.ContainsAny(jsontext.Format(got), "<>") {
			t.Errorf("%q lets %q through", text, got)
		}
	})
}
