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
type Guest struct {
	vtable.Value
	// Now is that call.
	Now *vtable.Call
}

// GuestOf returns the guest of a call.
func GuestOf(c *vtable.Call) Guest { return Guest{c.Guest, c} }

// State holds Go's records for the guest's current page.
func (g Guest) State() vtable.Value { return g.Get("state") }

// Lasting holds the guest's options, and Go's records that outlive a page.
func (g Guest) Lasting() vtable.Value { return g.Get("residence").Get("state") }

// Document is the guest's own virtual document.
func (g Guest) Document() Document { return Document{g.Get("root")} }

// Window is the real target of the events of the guest's window.
func (g Guest) Window() vtable.Value { return g.Get("window") }

// ID is the container's name for the guest, or "".
func (g Guest) ID() string { return g.Lasting().Get("id").Str() }

// Key tells this page of this guest from every other in the runtime.
func (g Guest) Key() string { return strconv.Itoa(g.Get("key").Int()) }

// Limit returns one of the guest's limits.
func (g Guest) Limit(name string) int { return g.Lasting().Get("limits").Get(name).Int() }

// CSS returns a sanitizer for the guest's styles.
func (g Guest) CSS() *css.Sanitizer { return &css.Sanitizer{Schema: CSSSchema, Guest: g, Page: g} }

// HTML returns a sanitizer for the guest's markup.
func (g Guest) HTML() *html.Sanitizer { return &html.Sanitizer{Schema: Schema, CSS: g.CSS()} }

// Now is the container's clock, in milliseconds.
func Now() float64 { return vtable.Page().Get("performance").Call("now").Float() }

const (
	reportPeriod     = 60000
	longestViolation = 400
)

// Report tells the container that something was refused, up to the guest's limit for a minute.
func (g Guest) Report(rule, message string) {
	lasting := g.Lasting()
	count := lasting.Get("reported").Int() + 1
	if now := Now(); count == 1 || now-lasting.Get("reportingSince").Float() > reportPeriod {
		lasting.Set("reportingSince", now)
		count = 1
	}
	lasting.Set("reported", count)
	if limit := g.Limit("violations"); count > limit+1 {
		return
	} else if count > limit {
		rule, message = "limit", fmt.Sprintf("it has passed its limit of %d violations a minute; more are refused but not reported", limit)
	}
	if len(message) > longestViolation {
		message = message[:longestViolation/2] + "…" + message[len(message)-longestViolation/2:]
	}
	name := "guest"
	if id := g.ID(); id != "" {
		name += " " + strconv.Quote(id)
	}
	g.Call("report", rule, name+": "+message)
}

// Refuse reports a violation, and throws it to the guest under a DOMException name.
func (g Guest) Refuse(rule, exception, message string) {
	g.Report(rule, message)
	vtable.Throw(exception, message)
}

// RefuseInput refuses markup or CSS that passes one of a sanitizer's limits.
func (g Guest) RefuseInput(why error) { g.Refuse("limit", "QuotaExceededError", why.Error()) }

// RequireCSSFits refuses a value or selector that passes a limit of the sanitizer.
func (g Guest) RequireCSSFits(text string) {
	if err := css.Fits(text); err != nil {
		g.RefuseInput(err)
	}
}

// OverLimit refuses what would pass one of the guest's limits.
func (g Guest) OverLimit(name, unit string) {
	g.Refuse("limit", "QuotaExceededError", fmt.Sprintf("the limit of %d %s is reached (limits.%s)", g.Limit(name), unit, name))
}

// Table returns a Map among some records, which it creates if need be.
func Table(records vtable.Value, name string) vtable.Value {
	return records.Keep(name, func() any { return vtable.New("Map") })
}
