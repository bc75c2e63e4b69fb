package permit

import (
	"domita/vdoc"
	"domita/vtable"
	"domita/vtable/js"
	"domita/vtable/seam"
)

var (
	watches   vdoc.PageField[js.Map] // maps the guest's id of each watch to the real one, or to null while the user is asked
	lastWatch vdoc.PageField[int]    // the latest of those ids
)

func init() { seam.ServeGeolocationAnswered(geolocationAnswered) }

func realGeolocation() js.Value { return js.Page.Get("navigator").Get("geolocation") }

// Locate is getCurrentPosition and watchPosition, by name.
func Locate(g vdoc.Guest, name string, args js.Args) js.Value {
	rule, id := "Geolocation."+name, js.Undefined
	if Of(g).RequirePossible(rule); name == "watchPosition" {
		lastWatch.Set(g, lastWatch.Get(g)+1)
		id = js.Of(lastWatch.Get(g))
		watches.Get(g).Set(id, nil)
	}
	afterAsking(g, rule, g.Callback().GeolocationAnswered(rule, id, []js.Value{args.At(0), args.At(1), args.At(2)}))
	return id
}

func geolocationAnswered(g vdoc.Guest, rule string, id js.Value, args []js.Value, allowed bool) {
	once.Get(g).Delete(Of(g).governing(rule))
	switch failed := args[1]; {
	case !allowed:
		g.Report(rule, rule+" is not allowed: the user has not allowed it")
		if !failed.Nullish() {
			js.Later(failed, "", vtable.Make("GeolocationPositionError", js.Of(js.Fields{"code": 1, "message": "User denied Geolocation"})))
		}
	case id == js.Undefined:
		realGeolocation().Call("getCurrentPosition", args[0], failed, args[2])
	case watches.Get(g).Has(id):
		watches.Get(g).Set(id, realGeolocation().Call("watchPosition", args[0], failed, args[2]))
	}
}

// StopWatch is clearWatch.
func StopWatch(g vdoc.Guest, id js.Value) {
	if watch := watches.Get(g).Get(id); !watch.Nullish() {
		realGeolocation().Call("clearWatch", watch)
	}
	watches.Get(g).Delete(id)
}

// StopWatches ends all the guest's watches.
func StopWatches(g vdoc.Guest) {
	for _, id := range watches.Get(g).Keys() {
		StopWatch(g, id)
	}
}
