package vdoc

import (
	"fmt"

	"domita/sanitizer/css"
	"domita/vtable/js"
	"domita/vtable/seam"
)

// Limit is what a guest may have at once, for violations in a minute, or for time at a stretch.
type Limit struct {
	// Name is its key in the option limits.
	Name, unit string
	Default    float64
	Given      LastingField[int]
}

// The limits.
var (
	DatabaseLimit  = Limit{Name: "indexedDB", unit: "bytes in IndexedDB", Default: 50_000_000}
	NodeLimit      = Limit{Name: "nodes", unit: "nodes", Default: 5_000_000}
	RequestLimit   = Limit{Name: "requests", unit: "requests in flight", Default: 256}
	StorageLimit   = Limit{Name: "storage", unit: "characters of storage", Default: 1_000_000}
	TimeLimit      = Limit{Name: "time"} // 0 is none
	TimerLimit     = Limit{Name: "timers", unit: "timers", Default: 10_000}
	ViolationLimit = Limit{Name: "violations", Default: 1000}
	WorkerLimit    = Limit{Name: "workers", unit: "workers", Default: 64}

	Limits = []*Limit{&DatabaseLimit, &NodeLimit, &RequestLimit, &StorageLimit, &TimeLimit, &TimerLimit, &ViolationLimit, &WorkerLimit}
)

func init() {
	// The kernel reports this itself, since no limit on violations may hide it.
	seam.ServeDescribeOvertime(func(g Guest, place string) string {
		return g.named(fmt.Sprintf("stopped at %s: it held the thread for more than %d ms (limits.time), and runs no more code until its next load", place, TimeLimit.Of(g)))
	})
}

// Of returns a guest's limit.
func (l *Limit) Of(g Guest) int { return l.Given.Get(g) }

// Refuse refuses what would pass it.
func (l *Limit) Refuse(g Guest) {
	g.Refuse("limit", "QuotaExceededError", fmt.Sprintf("the limit of %d %s is reached (limits.%s)", l.Of(g), l.unit, l.Name))
}

// RefuseInput refuses markup or CSS that passes one of a sanitizer's limits.
func (g Guest) RefuseInput(why error) { g.Refuse("limit", "QuotaExceededError", why.Error()) }

// RequireCSSFits refuses a value or selector that passes a limit of the sanitizer.
func (g Guest) RequireCSSFits(text string) {
	if err := css.Fits(text); err != nil {
		g.RefuseInput(err)
	}
}

// StartTimer starts one of the guest's timers, unless it has as many as it may, and returns its id.
func (g Guest) StartTimer(clock seam.Clock, callback js.Value, delay float64, args js.Value) int {
	return g.RoomForTimer().Start(clock, callback, delay, args)
}

// RoomForTimer returns the guest's timers, and throws if it has as many as it may.
func (g Guest) RoomForTimer() seam.Timers {
	timers := g.Timers()
	if timers.Size() >= TimerLimit.Of(g) {
		TimerLimit.Refuse(g)
	}
	return timers
}
