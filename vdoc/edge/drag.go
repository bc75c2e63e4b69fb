package edge

import (
	"strings"

	"domita/vdoc"
	"domita/vtable/js"
	"domita/vtable/seam"
)

var drag vdoc.PageField[js.Value] // the AbortController of the listeners that follow the latest press

func init() { seam.ServeDragHeard(dragHeard) }

// followDrag lets a guest hear a pointer outside its box, from a press in the box until its release.
func followDrag(g vdoc.Guest, press js.Value) {
	drag.Get(g).Attempt("abort")
	until := js.New("AbortController")
	drag.Set(g, until)
	listenAt(g, window(g), "pointerdown pointermove pointerup pointercancel mousemove mouseup", g.Callback().DragHeard(until, press.Get("pointerId").Int()), until)
}

func dragHeard(g vdoc.Guest, until js.Value, pointer int, event js.Value) {
	name := event.Get("type").Str()
	if !event.Get("isTrusted").Bool() || event.Get("pointerId").Or(pointer).Int() != pointer {
		return
	}
	switch released := event.Get("buttons").Int() == 0; {
	case name == "pointerdown" || released && strings.HasSuffix(name, "move"):
		until.Call("abort") // the page has not heard the release
		return
	case name == "pointerup":
		// Its mouseup follows in this task, unless the guest has cancelled the press.
		js.Page.Call("setTimeout", until.Get("abort").Call("bind", until))
	case released || name == "pointercancel":
		until.Call("abort")
	}
	if !passes(g, event) {
		forward(g, event, g.Document().Part("html"))
	}
}
