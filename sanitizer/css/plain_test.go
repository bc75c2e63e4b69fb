package css

import "testing"

var plainValues = []string{"", "none", "-1.5px", "50%", "#0af", "rgb(1, 2, 3 / 0.5)", "translateX(4px) rotate(-3deg)", "calc(1px + 2em*3)", "inline-block"}

var otherValues = []string{
	"url(a)", "1rem", "2DVH", "1e1vw", "var(--a)", "--a", "a;b", "a!important", `\75rl(a)`, "a/**/", "image-set(a)", "-calc(1px)", "#calc(1)",
	"1calc(1)", "calc(1", "a)", "'a'", "a_", "1.0000000900px", "px(1)", "1rgb",
}

func TestPlainValues(t *testing.T) {
	schema := inWindow(t).Schema
	for want, values := range map[bool][]string{true: plainValues, false: otherValues} {
		for _, value := range values {
			if schema.Plain([]byte(value)) != want {
				t.Errorf("%q is plain: %v", value, !want)
			}
		}
	}
}

func FuzzAPlainValueIsItsOwnRealForm(f *testing.F) {
	for _, value := range append(plainValues, otherValues...) {
		f.Add(value)
	}
	s := inWindow(f)
	f.Fuzz(func(t *testing.T, value string) {
		if !s.Schema.Plain([]byte(value)) {
			return
		}
		for _, property := range []string{"transform", "background-image", "content", "width", "--a"} {
			if set := s.Set(property, value); s.Schema.PlainProperty(property, true) && (len(set) != 1 || set[0] != Declaration{property, value}) {
				t.Errorf("%s: %q is set as %q", property, value, set)
			}
		}
		if read := s.Restore(value, nil); read != value {
			t.Errorf("%q reads as %q", value, read)
		}
	})
}
