package html

import "domita/sanitizer"

// In the browser each guest is its own, and none is made without one.
func orStandalone(guest sanitizer.Guest) sanitizer.Guest { return guest }
