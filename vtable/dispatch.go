package vtable

import (
	"domita/vtable/js"
	"domita/vtable/seam"
)

// Dispatch runs the member with an id, or the service with the id's complement.
// If the handler throws, the kernel is told why and ok is false.
func Dispatch(id int32, op seam.Op, c *Call) (result js.Value, ok bool) {
	defer func() {
		if !ok {
			explain(recover())
		}
	}()
	if id < 0 {
		return js.Of(seam.Run(int(^id), js.Value(c.Guest), c.Args)), true
	}
	c.op, c.Member = op, interfaces[id>>memberBits].Tamed()[id&(1<<memberBits-1)]
	handler := [...]Handler{seam.OpRead: c.Member.Get, seam.OpWrite: c.Member.Set, seam.OpInvoke: c.Member.Call}[op]
	if handler == nil {
		handler = (*Call).Native
	}
	return js.Of(handler(c)), true
}

func explain(why any) {
	switch why := why.(type) {
	case js.Thrown:
	case js.Exception:
		seam.Fail(why.Name, why.Message)
	default:
		panic(why) // a fault of our own ends this instance, and the operation with it
	}
}
