package css

import "testing"

func TestFontNamesStayNamesWithoutTheirQuotes(t *testing.T) {
	for families, want := range map[string]bool{
		`"Calibri (Body)", "Bob's Hand", serif`: true, `var(--font, "Segoe UI"), serif`: true, `"\5FAE\8F6F"`: true,
		`"var(--a,'"`: false, `var\(--a\,\'`: false, `"--f\1  (a"`: false, `var(--a, "'")`: false, `var(--a, "/*")`: false, `var(--a, "(")`: false,
		`var(--a, x\"\')`: false,
	} {
		if got := InertFamilies(families); got != want {
			t.Errorf("InertFamilies(%s) = %v", families, got)
		}
	}
}
