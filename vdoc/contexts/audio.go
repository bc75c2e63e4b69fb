package contexts

import (
	"domita/vdoc"
	"domita/vtable/js"
	"domita/vtable/seam"
)

// Each of these has a thread.
var (
	playing   = pool{what: "open audio contexts", most: 32}
	rendering = pool{what: "offline audio contexts that are rendering", most: 64}
)

func (p *pool) requireRoom(g vdoc.Guest) {
	// Nothing would end the context of a guest that has gone, and a full stack could keep one from being counted.
	if seam.NeedStack(); !g.Alive() {
		js.Throw("InvalidStateError", "the guest is disposed")
	} else if _, full := p.of(g); full != "" {
		g.Refuse("limit", "QuotaExceededError", full)
	}
}

// Open makes an AudioContext, which plays on the user's default device.
func Open(g vdoc.Guest, options js.Value) js.Value {
	playing.requireRoom(g)
	options.Set("sinkId", js.Undefined)
	context := js.New("AudioContext", options)
	playing.add(g, context)
	return context
}

// Close closes one, and gives the promise of that.
func Close(context js.Value) js.Value {
	closing := context.Call("close")
	playing.remove(context)
	return closing
}

// Render starts an OfflineAudioContext, and gives the promise of its buffer.
func Render(g vdoc.Guest, context js.Value) js.Value {
	rendering.requireRoom(g)
	rendering.add(g, context)
	return context.Call("startRendering")
}
