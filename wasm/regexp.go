//go:build js && wasm

package main

import (
	"errors"

	"github.com/hack-pad/safejs"

	"domita/sanitizer"
)

// regExp is a RegExp of the realm. It lasts as long as this instance of Go.
type regExp struct{ safejs.Value }

func compileRegExp(source, flags string) (sanitizer.Pattern, error) {
	constructor, err := safejs.Global().Get("RegExp")
	if err != nil {
		return nil, err
	}
	compiled, err := constructor.New(source, flags)
	if err != nil {
		return nil, errors.New("it is not a regular expression that both Go and JavaScript read")
	}
	return regExp{compiled}, nil
}

func (r regExp) MatchString(text string) bool {
	result, err := r.Call("test", text)
	if err != nil {
		return false
	}
	matches, err := result.Bool()
	return matches && err == nil
}
