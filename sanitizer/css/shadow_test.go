package css

import "testing"

func TestSelectorsThatLeaveATreeAreGuarded(t *testing.T) {
	for text, want := range map[string]string{
		`:HOST`:             `:host(:where(:not(.vdoc-doc___)))`,
		`:host( #a )`:       `:host(#\:a:where(:not(.vdoc-doc___)))`,
		`:host-context(.a)`: `:host-context(.a:where([data-_context]))` + exceptBox,
		`:not(&)`:           `:not(&)` + exceptBox,
		`:not(:scope)`:      `:not(:scope)` + exceptBox,
		`a::part(b c)`:      `a::part( b___ c___)`,
		`:host(a,b)`:        "",
		`:host()`:           "",
		`:host-context`:     "",
		`::part(a.b)`:       "",
	} {
		if got, err := inWindow(t).Selector(text); (err == nil) != (want != "") || err == nil && got != want {
			t.Errorf("%s\n got %s\nwant %s (%v)", text, got, want, err)
		}
	}
}

func TestAttributesOfPartsAndAnimations(t *testing.T) {
	for given, want := range map[[2]string]string{
		{"part", " a  b:c"}:                 " a___  b:c___",
		{"exportparts", "a: b,c"}:           "a___: b___,c___",
		{"begin", "a.end-1.5s; 0.5s;click"}: ":a.end-1.5s;0.5s;click",
		{"values", "url(#a); url(b) ;1 2"}:  `url("#:a"); url("ok:b") ;1 2`,
		{"to", `url(a\3b b)`}:               "",
	} {
		if got, _ := inWindow(t).AttributeValue(given[0], given[1]); got != want {
			t.Errorf("%s\n got %s\nwant %s", given, got, want)
		}
	}
}
