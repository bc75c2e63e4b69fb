package page

import (
	"strings"

	"domita/sanitizer"
)

// DoctypeOf returns the doctype that starts a page, or "" if it has none.
func DoctypeOf(markup string) string {
	for {
		markup = strings.TrimLeft(markup, " \t\n\r\f\uFEFF")
		switch {
		case strings.HasPrefix(sanitizer.Lower(markup[:min(len(markup), 9)]), "<!doctype"):
			return markup[:strings.IndexByte(markup, '>')+1]
		case strings.HasPrefix(markup, "<!--"):
			_, markup, _ = strings.Cut(markup[2:], "-->")
		case strings.HasPrefix(markup, "<?"), strings.HasPrefix(markup, "<!"):
			_, markup, _ = strings.Cut(markup, ">")
		default:
			return ""
		}
	}
}
