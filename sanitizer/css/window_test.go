package css

import (
	"strings"
	"testing"
)

var box = Viewport{Width: 600, Height: 400, Em: 16}

// window knows one shorthand, and that a padding cannot be negative.
type window struct {
	fake
	properties map[string]string
}

func (window) Viewport() (Viewport, bool)        { return box, true }
func (window) Shorten(text string) string        { return strings.TrimSpace(text) }
func (w window) DeclareProperty(name string)     { w.properties[name] = Alias(name, "7") }
func (w window) Properties() map[string]string   { return w.properties }
func (window) RememberBase(string, string)       {}
func (window) HighlightAlias(name string) string { return Alias(name, "1") }
func (window) Rem() float64                      { return 20 }
func (window) Quirks() bool                      { return true }

func (window) Local(ref, _ string) (string, bool) { return strings.CutPrefix(ref, "page#") }

func (window) Longhands(property, value string) []Declaration {
	if property == "gap" {
		return []Declaration{{"row-gap", value}, {"column-gap", value}}
	} else if property == "padding" && value[0] == '-' {
		return nil
	}
	return []Declaration{{property, value}}
}

func inWindow(t testing.TB) *Sanitizer {
	s := newSanitizer(t, nil)
	s.Page = window{s.Page.(fake), map[string]string{}}
	return s
}

var windowSheets = map[string]string{
	`p{top:-1.5DVH;left:0vw;--a:0-1rem}`:                               `p{top:calc(-1.5*var(--vh___) + 0dvh);left:0vw;--a:0 calc(-1*var(--rem___) + 0rem)}`,
	`p{gap:1vmin ! important;padding:-1rem}`:                           `p{row-gap:calc(1*var(--vmin___) + 0vmin) !important;column-gap:calc(1*var(--vmin___) + 0vmin) !important;}`,
	`html{font-size:2rem}`:                                             `html{font-size:calc(2*var(--font-rem___) + 0rem)}`,
	`@media print,not (width>9px){}`:                                   `@media print,not ((width>9px) or (width >= 0q)){}`,
	`p{--a:var(--a,--b)}@property --a{x:1rem}`:                         `p{--a-7___:var(--a-7___,--b)}@property --a-7___{x:1rem;}@property --a-7___{x:1rem;}`,
	`p{top:var(--a-8___)}@property --a__{}`:                            `p{}`,
	`p{font:9px F,G F}@font-face{font-family:F}`:                       `p{font:9px "F___", F,G F}@font-face{font-family:"F___";}@font-face{font-family:"F___";}`,
	`@import "later";`:                                                 `@media all,(import___:"@import \"later\";"){}`,
	`p{fill:url(page#a);width:5;order:5;color:00f;clip:rect(1,0,2,3)}`: `p{fill:url("#:a");width:5px;order:5;color:#00f;clip:rect(1px,0,2px,3px)}`,
}

func TestSheetsOfAWindow(t *testing.T) {
	for text, want := range windowSheets {
		if rules, hoisted, err := inWindow(t).Sheet(text); rules+hoisted != want || err != nil {
			t.Errorf("%s\n got %s\nwant %s (%v)", text, rules+hoisted, want, err)
		}
	}
}

func TestAWindowReadsBackWhatItWrote(t *testing.T) {
	for _, text := range []string{`@media (min-width: 1px) and (height < 2em){p{ top:calc(1svh + 2rem);}}`, `@property --a{}p{--a:var(--a)}`} {
		s := inWindow(t)
		if rules, _, _ := s.Sheet(text); rules == text || s.Restore(rules, nil) != text {
			t.Errorf("%s became %s, and then %s", text, rules, s.Restore(rules, nil))
		}
	}
	if got := inWindow(t).Restore(`@media all, (import___:"@import \"a\";") {  }`, nil); got != `@import "a";` {
		t.Error(got)
	}
}

func TestReviseAddsEachAliasOnce(t *testing.T) {
	s := inWindow(t)
	_, _, _ = s.Sheet(`@font-face{font-family:F}@property --a{}`)
	const want = `--a-7___: "F___", F; font-family: x, "F___", "f"; content: "F";`
	if got := s.Revise(`--a: F; font-family: x, "f"; content: "F";`); got != want || s.Revise(got) != want {
		t.Error(got, s.Revise(got))
	}
}

func TestMediaFeatures(t *testing.T) {
	for term, features := range map[string]string{
		always: "width;min-width:600px;MAX-WIDTH:37.5em;width:100vw;width>=600px;599px<width<=600px;700px>width;height=400px;min-height:0;" +
			"orientation:landscape;aspect-ratio:3/2;min-aspect-ratio:1.5;1/1<aspect-ratio;width:calc(2*(100px + 200px));" +
			"width:clamp(1px,9in,600px);max-width:max(1px,30rem + 1200px/10)",
		never: "min-width:600.1px;width<600px;600px<width;1px<height<400px;orientation:portrait;min-aspect-ratio:16/9;max-height:calc(25em - 1px)",
		"":    "min-width;width:5;width:;min-width>1px;width 1px;1px width;width:1nope;orientation:up;orientation>1;width:calc(1px +);width:min();color;device-width:1px",
	} {
		for feature := range strings.SplitSeq(features, ";") {
			want := "((" + feature + ")" + term + ")"
			if term == "" {
				want = "(" + feature + ")"
			}
			if got := box.Media(Viewport{}.Media("(" + feature + ")")); got != want {
				t.Errorf("got %s, want %s", got, want)
			}
		}
	}
}

func TestSVGLengths(t *testing.T) {
	s := inWindow(t)
	for element, start := range map[string]string{"rect": "calc(-1.5*var(--rem___)", "text": "-30.0000" + FixedMark} {
		s.Element = element
		if got := s.Styled("x", "-1.5rem 2 3vh"); !strings.HasPrefix(got, start) || s.Restore(got, nil) != "-1.5rem 2 3vh" {
			t.Error(got, s.Restore(got, nil))
		}
	}
}

func TestSizes(t *testing.T) {
	if got := box.Sizes("(width>700px) 9em, calc(50vw - 1px)"); got != "((width>700px)"+never+") 9em, calc(300px - 1px)" {
		t.Error(got)
	}
}

func FuzzAWindowHoistsOnlyAliases(f *testing.F) {
	for text := range windowSheets {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		s := inWindow(t)
		rules, hoisted, _ := s.Sheet(text)
		s.Restore(s.Revise(box.Sizes(text))+rules, s.Page.WrittenURL)
		parts, _ := scan(hoisted)
		for i, p := range parts {
			if p.text == "@property" && GuestProperty(parts[i+2].value) == parts[i+2].value || p.text == "{" && i == 0 {
				t.Errorf("%q hoists %q", text, hoisted)
			}
		}
	})
}
