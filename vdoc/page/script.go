package page

// Script is what decides when a script element runs.
type Script struct {
	Module, External, Async, Defer bool
	// Parsed is true if it came with the page, and false if a guest inserted it.
	Parsed bool
}

// When returns the moment at which a script runs, in the terms of web/kernel/loader.ts.
func (s Script) When() string {
	switch {
	case !s.Module && !s.External:
		return "now"
	case s.Async:
		return "soon"
	case !s.Parsed:
		return "in order"
	case s.Module || s.Defer:
		return "deferred"
	}
	return "now"
}
