package vdoc

import "strings"

// Among reports whether a list with white space between its words has one.
func Among(list, word string) bool {
	for each := range strings.FieldsSeq(list) {
		if each == word {
			return true
		}
	}
	return false
}
