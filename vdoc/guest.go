// Package vdoc keeps a guest inside its virtual document: the markers, the
// limits on what it reaches and changes, and the vetting of what it writes.
package vdoc

import (
	"fmt"
	"strconv"

	"domita/sanitizer"
	"domita/sanitizer/css"
	"domita/sanitizer/html"
	"domita/vtable"
	"domita/vtable/js"
	"domita/vtable/seam"
)

// The runtime's whitelists. They are read again whenever Go starts.
var (
	Schema    *sanitizer.Schema
	CSSSchema *css.Schema
	// Custom is true if any of them is the container's own. The built-in ones
	// allow all that the browser writes by itself.
	Custom bool
)

// Guest is the guest on whose behalf a call runs.
type Guest struct{ seam.Guest }

var (
	// GuestID is the container's name for the guest, or "".
	GuestID LastingField[string]
	// IsApp is true for the app profile, and false for a gadget.
	IsApp LastingField[bool]
	// Serial tells the guest from every other in the runtime.
	Serial LastingField[int]

	reported       LastingField[int]     // how many violations it has had in this period
	reportingSince LastingField[float64] // when that began
)

// GuestOf returns the guest of a call.
func GuestOf(c *vtable.Call) Guest { return Guest{c.Guest} }

// Handle gives the kernel's object for the guest.
func (g Guest) Handle() js.Value { return js.Value(g.Guest) }

// Document is the guest's own virtual document.
func (g Guest) Document() Document { return Document{g.Root()} }

// ID is the GuestID.
func (g Guest) ID() string { return GuestID.Get(g) }

// Mark is the page's Key as text.
func (g Guest) Mark() string { return strconv.Itoa(g.Key()) }

// CSS returns a sanitizer for the guest's styles.
func (g Guest) CSS() *css.Sanitizer {
	return &css.Sanitizer{Schema: CSSSchema, Guest: g, Page: &window{Guest: g}}
}

// HTML returns a sanitizer for the guest's markup.
func (g Guest) HTML() *html.Sanitizer {
	all := &struct { // in one allocation
		html html.Sanitizer
		css  css.Sanitizer
		page window
	}{page: window{Guest: g}}
	all.css.Schema, all.css.Guest, all.css.Page = CSSSchema, &all.page.Guest, &all.page
	all.html.Schema, all.html.CSS = Schema, &all.css
	return &all.html
}

// Now is the container's clock, in milliseconds.
func Now() float64 { return js.Page.Get("performance").Call("now").Float() }

const (
	reportPeriod     = 60000
	longestViolation = 400
)

// Report tells the container that something was refused, up to the guest's limit for a minute.
func (g Guest) Report(rule, message string) {
	Refused.Get(g).Set(rule, true)
	count := reported.Get(g) + 1
	if now := Now(); count == 1 || now-reportingSince.Get(g) > reportPeriod {
		reportingSince.Set(g, now)
		count = 1
	}
	reported.Set(g, count)
	if limit := ViolationLimit.Of(g); count > limit+1 {
		return
	} else if count > limit {
		rule, message = "limit", fmt.Sprintf("it has passed its limit of %d violations a minute; more are refused but not reported", limit)
	}
	if len(message) > longestViolation {
		message = message[:longestViolation/2] + "…" + message[len(message)-longestViolation/2:]
	}
	g.TellViolation(rule, g.named(message))
}

// Quiet stands in for a guest while a verdict is made that the kernel will remember.
// If a sanitizer has Asked it anything, that verdict would not hold for the next time.
type Quiet struct{ Asked bool }

// URL is part of sanitizer.Guest.
func (q *Quiet) URL(string, string, sanitizer.Use) (string, bool) {
	q.Asked = true
	return "", false
}

// Report is part of sanitizer.Guest.
func (q *Quiet) Report(string, string) { q.Asked = true }

// named starts a message with the guest's name.
func (g Guest) named(message string) string {
	if id := g.ID(); id != "" {
		return "guest " + strconv.Quote(id) + ": " + message
	}
	return "guest: " + message
}

// Refuse reports a violation, and throws it to the guest under a DOMException name.
func (g Guest) Refuse(rule, exception, message string) {
	g.Report(rule, message)
	js.Throw(exception, message)
}
