//go:build !js

package html

import (
	"fmt"
	"sync"

	"domita/sanitizer"
)

// Standalone is the sanitizer.Guest of markup that has no container. It keeps
// the URLs whose scheme cannot run script.
type Standalone struct {
	// OnReport, if set, hears what is dropped, and why.
	OnReport func(rule, message string)
}

// URL is part of sanitizer.Guest.
func (s Standalone) URL(ref, _ string, use sanitizer.Use) (string, bool) {
	ok := sanitizer.Scheme(ref) == "" || sanitizer.SchemeFits(ref, use.Kind)
	if !ok {
		s.Report("url", fmt.Sprintf("the %s URL %q was refused: its scheme cannot be used there", use.Kind, ref))
	}
	return ref, ok
}

// Report is part of sanitizer.Guest.
func (s Standalone) Report(rule, message string) {
	if s.OnReport != nil {
		s.OnReport(rule, message)
	}
}

func orStandalone(guest sanitizer.Guest) sanitizer.Guest {
	if guest == nil {
		return Standalone{}
	}
	return guest
}

// builtIn keeps sanitizers for use again, since each takes a while to make and serves one call at a time.
var builtIn sync.Pool

// Sanitize vets UTF-8 markup with the built-in whitelists, for use without the
// runtime. It fails only past a limit, and is safe for concurrent use.
func Sanitize(markup string) (string, error) {
	s, kept := builtIn.Get().(*Sanitizer)
	if !kept {
		var err error
		if s, err = New(nil, nil, nil, nil); err != nil {
			return "", err
		}
	}
	defer builtIn.Put(s)
	result, err := s.Sanitize([]byte(markup), Options{Standalone: true})
	return string(result.Markup), err
}
