// Package seam is Go's side of all that it shares with the kernel: the services
// that Go offers, the mechanisms that it drives, and their records and
// constants. The .webidl files declare them, and the .gen.go files come from those.
package seam

import (
	"strconv"

	"domita/vtable/js"
)

// services holds the handler of each service, which its Serve function sets during initialization.
var services [serviceCount]func(guest js.Value, args js.Args) any

// Run runs the service with an id.
func Run(id int, guest js.Value, args js.Args) any { return services[id](guest, args) }

// Unserved lists the services that no package serves.
func Unserved() (names []string) {
	for id, name := range serviceNames {
		if services[id] == nil {
			names = append(names, name)
		}
	}
	return names
}

type (
	// Then has the services that can run after what is already waiting.
	Then Guest
	// Tail is Then for a service whose result is the handler's.
	Tail Guest
	// Callback has the services that can be made a function. That does nothing once the guest is disposed.
	Callback Guest
)

// Then leaves a service for later.
func (o Guest) Then() Then { return Then(o) }

// Tail leaves a service for later, and makes its result the handler's.
func (o Guest) Tail() Tail { return Tail(o) }

// Callback makes a function of a service.
func (o Guest) Callback() Callback { return Callback(o) }

func (o Then) run(id int, args js.Value)               { Guest(o).LaterRunService(id, args) }
func (o Tail) run(id int, args js.Value) js.Pending    { return Guest(o).TailRunService(id, args) }
func (o Callback) bind(id int, args js.Value) js.Value { return Guest(o).BindService(id, args) }

func each[T any](list js.Value, read func(js.Value) T) []T {
	items := make([]T, list.Len())
	for i := range items {
		items[i] = read(list.Index(i))
	}
	return items
}

// record makes an object of names and values, by turns.
func record(pairs ...any) js.Value {
	object := js.Blank()
	for i := 0; i < len(pairs); i += 2 {
		object.Set(pairs[i].(string), pairs[i+1])
	}
	return object
}

func orNull[T any](given *T) any {
	if given == nil {
		return nil
	}
	return *given
}

func jsonKey(out []byte, name string) []byte {
	if out[len(out)-1] != '{' {
		out = append(out, ',')
	}
	return append(jsonName(out, name), ':')
}

// jsonName takes printable ASCII.
func jsonName(out []byte, text string) []byte {
	out = append(out, '"')
	for i := range len(text) {
		if text[i] == '"' || text[i] == '\\' {
			out = append(out, '\\')
		}
		out = append(out, text[i])
	}
	return append(out, '"')
}

func jsonBool(out []byte, on bool) []byte { return strconv.AppendBool(out, on) }

func jsonInt(out []byte, n int) []byte { return strconv.AppendInt(out, int64(n), 10) }

func jsonList[T interface{ AppendJSON([]byte) []byte }](out []byte, items []T) []byte {
	out = append(out, '[')
	for i, item := range items {
		if i > 0 {
			out = append(out, ',')
		}
		out = item.AppendJSON(out)
	}
	return append(out, ']')
}
