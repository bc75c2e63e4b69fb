package page

import (
	"domita/vtable/seam"
)

// Script is what decides when a script element runs.
type Script struct {
	Module, External, Async, Defer bool
	// Parsed is true if it came with the page, and false if a guest inserted it.
	Parsed bool
}

// When returns the moment at which a script runs.
func (s Script) When() seam.Moment {
	switch {
	case !s.Module && !s.External:
		return seam.MomentNow
	case s.Async:
		return seam.MomentSoon
	case !s.Parsed:
		return seam.MomentInOrder
	case s.Module || s.Defer:
		return seam.MomentDeferred
	}
	return seam.MomentNow
}
