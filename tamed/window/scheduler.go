package window

import (
	. "domita/tamed/table"
	"domita/vtable"
	"domita/vtable/js"
)

func init() {
	Declare(
		Interface{Name: "Scheduler", Made: true, Members: Members{"postTask yield": Method(func(c *Call) any {
			return GuestOf(c).RoomForTimer().Post(c.Member.Name, c.Arg(0), c.Arg(1))
		})}},
		Interface{Name: "TaskController TaskSignal", Plain: "*"},
	)
	Extend(Interface{Name: "Window", Members: Members{"scheduler": Same(func(*Call) any {
		if !js.Realm.Has("Scheduler") {
			return js.Undefined
		}
		return vtable.Make("Scheduler", js.Blank())
	})}})
}
