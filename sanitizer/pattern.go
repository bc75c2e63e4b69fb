package sanitizer

// Pattern is a regular expression that a container wrote.
type Pattern interface{ MatchString(text string) bool }

// CompileWhole compiles a pattern that must match the whole of a text.
func CompileWhole(pattern string) (Pattern, error) {
	// On its own first, so that "a)|(b" cannot close the group around it.
	if _, err := compile("", pattern, ""); err != nil {
		return nil, err
	}
	return compile("^(?:", pattern, ")$")
}
