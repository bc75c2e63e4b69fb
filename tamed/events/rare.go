package events

import (
	. "domita/tamed/table"
	"domita/vdoc/action"
	"domita/vdoc/events"
)

func init() {
	Declare(
		Interface{
			Name: "CloseEvent CommandEvent TrackEvent TaskPriorityChangeEvent ContentVisibilityAutoStateChangeEvent", Plain: "*",
			Members: Members{"constructor": EventConstructor},
		},
		Interface{Name: "TextEvent", Plain: "*", Members: Members{"initTextEvent": Method(initEvent)}},
		Interface{Name: "BeforeUnloadEvent", Plain: "*"},
		Interface{Name: "FormDataEvent", Members: Members{"constructor": EventConstructor, "formData": Same(entryList)}},
	)
}

func entryList(c *Call) any {
	if !events.Cancelable.Has(c.This) {
		action.ShowFields(c.This)
	}
	return c.This.Get("formData")
}
