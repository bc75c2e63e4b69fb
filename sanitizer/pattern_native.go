//go:build !js

package sanitizer

import "regexp"

func compile(before, pattern, after string) (Pattern, error) {
	return regexp.Compile(before + pattern + after)
}
