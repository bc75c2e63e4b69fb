package events

import (
	. "domita/tamed/table"
)

func init() {
	Declare(
		Interface{
			Name: "CloseEvent TrackEvent TaskPriorityChangeEvent ContentVisibilityAutoStateChangeEvent", Plain: "*",
			Members: Members{"constructor": Method(constructEvent)},
		},
		Interface{Name: "TextEvent", Plain: "*", Members: Members{"initTextEvent": Method(initEvent)}},
		Interface{Name: "BeforeUnloadEvent", Plain: "*"},
	)
}
