package events

import (
	"strings"

	"domita/sanitizer"
	. "domita/tamed/table"
	"domita/vdoc/events"
)

func init() {
	Declare(
		Interface{
			Name: "CloseEvent CommandEvent TrackEvent TaskPriorityChangeEvent ContentVisibilityAutoStateChangeEvent", Plain: "*",
			Members: Members{"constructor": Method(constructEvent)},
		},
		Interface{Name: "TextEvent", Plain: "*", Members: Members{"initTextEvent": Method(initEvent)}},
		Interface{Name: "BeforeUnloadEvent", Plain: "*"},
		Interface{Name: "FormDataEvent", Members: Members{"constructor": Method(constructEvent), "formData": Same(entryList)}},
	)
}

// entryList gives the fields of a form that is being read their guest's names, in place, since listeners add to them.
// Whoever reads the form takes the prefix off again, so a name that itself starts with it stays real.
func entryList(c *Call) any {
	data := c.This.Get("formData")
	if events.Cancelable.Has(c.This) {
		return data
	}
	pairs := data.Spread()
	for _, pair := range pairs {
		data.Call("delete", pair.Index(0))
	}
	for _, pair := range pairs {
		name := pair.Index(0).Str()
		if own := sanitizer.GuestName(name); !strings.HasPrefix(own, sanitizer.Prefix) {
			name = own
		}
		data.Call("append", name, pair.Index(1))
	}
	return data
}
