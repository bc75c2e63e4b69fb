package contexts

import (
	"slices"
	"strings"

	"domita/vdoc"
	"domita/vdoc/events"
	"domita/vtable/js"
	"domita/vtable/seam"
)

// Losing is the extension that loses and restores a context.
const Losing = "WEBGL_lose_context"

var (
	// webGL has the contexts that are not lost, and those that the browser may be about to restore.
	webGL = pool{what: "WebGL contexts"}

	hasWebGL js.Note[bool]     // whether a canvas has a context
	loserOf  js.Note[js.Value] // a context's Losing, which it no longer gives once it is lost
	loses    js.Note[js.Value] // the context of a Losing
)

func init() {
	seam.ServeKeepWebGL(func(g vdoc.Guest, canvas, context js.Value) js.Value {
		if !context.Nullish() {
			webGL.add(g, context)
			hasWebGL.Set(canvas, true)
			if loser := context.Call("getExtension", Losing); !loser.Nullish() {
				loserOf.Set(context, loser)
				loses.Set(loser, context)
			}
		}
		return context
	})
}

// WebGL is getContext for either version.
func WebGL(g vdoc.Guest, canvas, kind, attributes js.Value) any {
	if attributes.Kind() == js.KindObject {
		attributes.Set("xrCompatible", false) // or the browser would look for a headset
	}
	if hasWebGL.Get(canvas) {
		return js.Tail(canvas, "getContext", kind, attributes)
	}
	if full := makeRoom(g); full != "" {
		events.Fire(g, canvas, "WebGLContextEvent", "webglcontextcreationerror", js.Fields{"cancelable": true, "statusMessage": full})
		return nil
	}
	return seam.TailInvokeThen(canvas, "getContext", js.Of([]js.Value{kind, attributes}), g.Callback().KeepWebGL(canvas))
}

// makeRoom loses one of the guest's own contexts if need be, as a browser does, and otherwise says why
// it cannot. Libraries leave the contexts of their tests behind, so one that is not shown goes first.
func makeRoom(g vdoc.Guest) string {
	seam.NeedStack() // or a context could be made and not counted
	// Past 16, or 8 on Android, Chromium loses the page's least used context.
	if webGL.most = 12; strings.Contains(js.Realm.Get("navigator").Get("userAgent").Str(), "Android") {
		webGL.most = 6
	}
	own, full := webGL.of(g)
	if full == "" {
		return ""
	}
	if own = slices.DeleteFunc(own, isLost); len(own) == 0 {
		g.Report("limit", full)
		return full
	}
	unseen := slices.IndexFunc(own, func(context js.Value) bool { return !context.Get("canvas").Get("isConnected").Bool() })
	g.Report("limit", full+", so an older one is lost")
	Lose(loserOf.Get(own[max(unseen, 0)]))
	return ""
}

func isLost(context js.Value) bool { return context.Call("isContextLost").Bool() }

// Lose is loseContext. That does not stop a restoration that is on its way.
func Lose(loser js.Value) {
	context := loses.Get(loser)
	wasLost := isLost(context)
	if loser.Call("loseContext"); !wasLost {
		webGL.remove(context)
	}
}

// Restore is restoreContext.
func Restore(g vdoc.Guest, loser js.Value) {
	if context := loses.Get(loser); webGL.has(context) {
		loser.Call("restoreContext")
	} else if makeRoom(g) == "" {
		webGL.add(g, context)
		loser.Call("restoreContext")
	}
}

func endWebGL(context js.Value) {
	webGL.remove(context)
	if loser := loserOf.Get(context); !loser.Nullish() {
		lose := loser.Get("loseContext").Call("bind", loser)
		context.Get("canvas").Call("addEventListener", "webglcontextrestored", lose)
		lose.Call("call")
	}
}
