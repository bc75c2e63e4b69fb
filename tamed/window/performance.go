package window

import (
	. "domita/tamed/table"
	"domita/vdoc/timeline"
	"domita/vtable"
	"domita/vtable/js"
	"domita/vtable/seam"
)

func init() {
	const pages = "the timeline is the whole page's"
	field := Get(func(c *Call) any { return c.This.Get(c.Member.Name) })
	detail := Same(func(c *Call) any { return GuestOf(c).Received(c.This.Get("detail")) })
	asData := Method(func(c *Call) any { return js.Realm.Get("Object").Call("assign", js.Blank(), c.This) })
	queries := func(entries func(c *Call) []js.Value) Members {
		return Members{
			"getEntries":       Method(func(c *Call) any { return timeline.Select(entries(c), js.Undefined, js.Undefined) }),
			"getEntriesByType": Method(func(c *Call) any { return timeline.Select(entries(c), js.Undefined, c.Arg(0)) }),
			"getEntriesByName": Method(func(c *Call) any { return timeline.Select(entries(c), c.Arg(0), c.Arg(1)) }),
		}
	}
	clears := func(kind string) Member {
		return Method(func(c *Call) any { timeline.Clear(GuestOf(c), kind, c.Arg(0)); return js.Undefined })
	}
	Declare(
		Interface{Name: "Performance", Made: true, Rest: pages, Members: With(queries(func(c *Call) []js.Value { return timeline.Entries(GuestOf(c)) }), Members{
			"now":           {FastPath: seam.FastPathNow},
			"timeOrigin":    Get(func(*Call) any { return timeline.Origin() }),
			"mark":          Method(func(c *Call) any { return timeline.Add(GuestOf(c), timeline.NewMark(c.Str(0), c.Arg(1))) }),
			"measure":       Method(func(c *Call) any { return timeline.Measure(GuestOf(c), c.Str(0), c.Arg(1), c.Arg(2)) }),
			"clearMarks":    clears("mark"),
			"clearMeasures": clears("measure"),
			"timing":        Same(func(*Call) any { return timeline.Timing() }),
			"navigation": Same(func(*Call) any {
				return vtable.Make("PerformanceNavigation", js.Of(js.Fields{"type": 0, "redirectCount": 0}))
			}),
			"toJSON": Method(func(*Call) any { return js.Fields{"timeOrigin": timeline.Origin()} }),
			"clearResourceTimings setResourceTimingBufferSize": Method(Nothing),
		})},
		Interface{Name: "PerformanceTiming", Made: true, Members: Members{timeline.Moments: field, "toJSON": asData}},
		Interface{Name: "PerformanceNavigation", Made: true, Members: Members{"type redirectCount": field, "toJSON": asData}},
		Interface{Name: "PerformanceEntry", Made: true, Rest: Unsettled, Members: Members{
			"name entryType startTime duration": field,
			"toJSON": Method(func(c *Call) any {
				data := js.Blank()
				for _, name := range []string{"name", "entryType", "startTime", "duration"} {
					data.Set(name, c.This.Get(name))
				}
				return data
			}),
		}},
		Interface{Name: "PerformanceMark", Made: true, Members: Members{
			"detail": detail, "constructor": Method(func(c *Call) any { return timeline.NewMark(c.Str(0), c.Arg(1)) }),
		}},
		Interface{Name: "PerformanceMeasure", Made: true, Members: Members{"detail": detail}},
		Interface{Name: "PerformanceObserver", Made: true, Members: Members{
			"constructor":         Method(func(c *Call) any { return timeline.NewObserver(c.Arg(0)) }),
			"observe":             Method(func(c *Call) any { timeline.Observe(GuestOf(c), c.This, c.Arg(0)); return js.Undefined }),
			"disconnect":          Method(func(c *Call) any { timeline.Disconnect(GuestOf(c), c.This); return js.Undefined }),
			"takeRecords":         Method(func(c *Call) any { return timeline.Take(c.This) }),
			"supportedEntryTypes": Get(func(*Call) any { return []string{"mark", "measure"} }),
		}},
		Interface{Name: "PerformanceObserverEntryList", Made: true, Members: queries(func(c *Call) []js.Value { return c.This.Items() })},
	)
}
