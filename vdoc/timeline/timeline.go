// Package timeline keeps a guest's marks and measures. They never reach the page's timeline, nor its entries the guest.
package timeline

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"domita/vdoc"
	"domita/vtable"
	"domita/vtable/js"
)

// The members of PerformanceTiming. A guest's page has those that are missing at 0, and all others at its time origin.
const (
	missing = "unloadEventStart unloadEventEnd redirectStart redirectEnd secureConnectionStart"
	Moments = missing + " navigationStart fetchStart domainLookupStart domainLookupEnd connectStart connectEnd requestStart responseStart " +
		"responseEnd domLoading domInteractive domContentLoadedEventStart domContentLoadedEventEnd domComplete loadEventStart loadEventEnd"
)

var (
	entries    vdoc.PageField[js.Map] // the guest's entries, as keys in the order that they were made
	latestMark vdoc.PageField[js.Map] // the time of the latest mark of each name
)

// Origin is the time origin, which is the container's.
func Origin() float64 { return js.Page.Get("performance").Get("timeOrigin").Float() }

// Timing makes the PerformanceTiming.
func Timing() js.Value {
	timing := js.Blank()
	for name := range strings.FieldsSeq(Moments) {
		if timing.Set(name, 0); !vdoc.Among(missing, name) {
			timing.Set(name, math.Floor(Origin()))
		}
	}
	return vtable.Make("PerformanceTiming", timing)
}

func newEntry(iface, kind, name string, start, duration float64, detail js.Value) js.Value {
	return vtable.Make(iface, js.Of(js.Fields{"name": name, "entryType": kind, "startTime": start, "duration": duration, "detail": detail.Or(nil)}))
}

// NewMark makes a mark that is in no timeline.
func NewMark(name string, options js.Value) js.Value {
	if vdoc.Among(Moments, name) {
		js.Throw("SyntaxError", "'"+name+"' is a member of PerformanceTiming, and cannot name a mark")
	}
	return newEntry("PerformanceMark", "mark", name, timestamp(options.Get("startTime").Or(vdoc.Now())), 0, options.Get("detail"))
}

func timestamp(given js.Value) float64 {
	at := given.Float()
	if !(at >= 0) || math.IsInf(at, 0) {
		js.Throw("TypeError", "a time must be a finite number that is not negative")
	}
	return at
}

// Add puts an entry in the guest's timeline, and returns it.
func Add(g vdoc.Guest, entry js.Value) js.Value {
	if entries.Get(g).Set(entry, true); entry.Get("entryType").Str() == "mark" {
		name := entry.Get("name")
		latestMark.Get(g).Set(name, max(entry.Get("startTime").Float(), latestMark.Get(g).Get(name).Float()))
	}
	offer(g, entry)
	return entry
}

// timeOf gives the time that a number or the name of a mark stands for.
func timeOf(g vdoc.Guest, mark js.Value) float64 {
	switch name := mark.Str(); {
	case mark.Kind() == js.KindNumber:
		return timestamp(mark)
	case vdoc.Among(missing, name):
		js.Throw("InvalidAccessError", "'"+name+"' has not happened")
	case vdoc.Among(Moments, name):
		return 0
	case !latestMark.Get(g).Has(name):
		js.Throw("SyntaxError", "the mark '"+name+"' does not exist")
	}
	return latestMark.Get(g).Get(mark).Float()
}

// Measure is the method of that name. From is the name of a mark, or options.
func Measure(g vdoc.Guest, name string, from, to js.Value) js.Value {
	duration, detail := js.Undefined, js.Undefined
	if options := from; options.Kind() == js.KindObject {
		from, duration, detail = options.Get("start"), options.Get("duration"), options.Get("detail")
		end := options.Get("end")
		given := !from.Nullish() || !end.Nullish() || !duration.Nullish() || detail != js.Undefined
		if given && (!to.Nullish() || from.Nullish() && end.Nullish() || !from.Nullish() && !end.Nullish() && !duration.Nullish()) {
			js.Throw("TypeError", "a measure's options need a start or an end, cannot have both with a duration, and take no end mark")
		}
		to = end.Or(to)
	}
	start, end := 0.0, vdoc.Now()
	if !to.Nullish() {
		end = timeOf(g, to)
	}
	if !from.Nullish() {
		start = timeOf(g, from)
	}
	if !duration.Nullish() && from.Nullish() {
		start = end - timestamp(duration)
	} else if !duration.Nullish() {
		end = start + timestamp(duration)
	}
	return Add(g, newEntry("PerformanceMeasure", "measure", name, start, end-start, detail))
}

// Entries lists the guest's timeline.
func Entries(g vdoc.Guest) []js.Value { return entries.Get(g).Keys() }

// Select keeps the entries of a name and a type, where those are given, in the order of their times.
func Select(all []js.Value, name, kind js.Value) []js.Value {
	all = slices.DeleteFunc(all, func(entry js.Value) bool {
		return !name.Nullish() && !entry.Get("name").Is(name) || !kind.Nullish() && !entry.Get("entryType").Is(kind)
	})
	slices.SortStableFunc(all, func(a, b js.Value) int { return cmp.Compare(a.Get("startTime").Float(), b.Get("startTime").Float()) })
	return all
}

// Clear removes the entries of a type, or those of them with a name.
func Clear(g vdoc.Guest, kind string, name js.Value) {
	for _, entry := range Select(Entries(g), name, js.Of(kind)) {
		if entries.Get(g).Delete(entry); kind == "mark" {
			latestMark.Get(g).Delete(entry.Get("name"))
		}
	}
}
