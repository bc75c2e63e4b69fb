package js

// What could run guest code is left for the kernel to do once Go has returned,
// so that no guest frame ever sits above a Go frame. It is done in order, until
// something throws.

// Pending stands for the result of a Tail.
type Pending struct{}

// Later calls a method, or v itself if the name is empty.
func Later(v Value, method string, args ...any) { later(EffectCall, v, method, args) }

// LaterAttempt is Later for a call whose exception means nothing.
func LaterAttempt(v Value, method string, args ...any) { later(EffectAttempt, v, method, args) }

// LaterSet writes a property.
func LaterSet(v Value, name string, to any) { later(EffectSet, v, name, []any{to}) }

// Tail is Later for the call whose result is the handler's.
func Tail(v Value, method string, args ...any) Pending {
	later(EffectTail, v, method, args)
	return Pending{}
}

func later(effect Effect, v Value, name string, args []any) {
	defer pop(len(stack))
	host.Later(effect, v, name, push(args))
}
