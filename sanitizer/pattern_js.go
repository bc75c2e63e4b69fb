package sanitizer

import "strings"

var newRegExp func(source, flags string) (Pattern, error)

// UseRegExp lends the browser's regular expressions to the module, in which
// Go's own would be a twelfth of the download.
func UseRegExp(compile func(source, flags string) (Pattern, error)) { newRegExp = compile }

// compile translates the two things that JavaScript spells differently: a
// leading (?i), and a backslash before any punctuation.
func compile(before, pattern, after string) (Pattern, error) {
	const hex = "0123456789abcdef"
	flags := "u"
	pattern, folds := strings.CutPrefix(pattern, "(?i)")
	if folds {
		flags += "i"
	}
	source := []byte(before)
	for i := 0; i < len(pattern); i++ {
		if source = append(source, pattern[i]); pattern[i] != '\\' || i+1 == len(pattern) {
			continue
		}
		i++
		if c := pattern[i]; c < 0x80 && (c|0x20)-'a' >= 26 && c-'0' >= 10 {
			source = append(source, 'x', hex[c>>4], hex[c&15])
		} else {
			source = append(source, c)
		}
	}
	return newRegExp(string(source)+after, flags)
}
