package table

import (
	"strings"

	"domita/sanitizer"
)

// Hyphenated turns the name of a member into that of a CSS property or data attribute.
func Hyphenated(key string) string {
	var name strings.Builder
	for i := range len(key) {
		if key[i]-'A' < 26 {
			name.WriteByte('-')
		}
		name.WriteString(sanitizer.Lower(key[i : i+1]))
	}
	return name.String()
}

// CamelCase is the reverse.
func CamelCase(name string) string {
	words := strings.Split(name, "-")
	for i, word := range words[1:] {
		if words[i+1] = "-" + word; word != "" && word[0]-'a' < 26 {
			words[i+1] = sanitizer.Upper(word[:1]) + word[1:]
		}
	}
	return strings.Join(words, "")
}
