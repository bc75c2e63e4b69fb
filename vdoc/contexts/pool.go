// Package contexts limits the number of WebGL and audio contexts, of which a
// browser has only so many for the container and its guests, and ends them with their guest.
package contexts

import (
	"strconv"

	"domita/vdoc"
	"domita/vtable/js"
)

// pool counts the runtime's contexts of one kind. It holds them weakly.
type pool struct {
	what string
	// most is the runtime's limit. One guest may have half.
	most    int
	holders js.Global[js.Map] // maps a WeakRef of each context, the oldest first, to its guest's key
}

var entry js.Note[js.Value] // the WeakRef by which a pool knows a context

func (p *pool) add(g vdoc.Guest, context js.Value) {
	p.holders.Get().Set(entry.Keep(context, func() js.Value { return js.New("WeakRef", context) }), g.Key())
}

func (p *pool) has(context js.Value) bool { return p.holders.Get().Has(entry.Get(context)) }

func (p *pool) remove(context js.Value) { p.holders.Get().Delete(entry.Get(context)) }

// of lists a guest's contexts, the oldest first, and says why it may have no more, if so.
func (p *pool) of(g vdoc.Guest) (own []js.Value, full string) {
	holders := p.holders.Get()
	for _, reference := range holders.Keys() {
		if context := reference.Call("deref"); context.Nullish() || context.Get("state").Str() == "closed" {
			holders.Delete(reference)
		} else if holders.Get(reference).Int() == g.Key() {
			own = append(own, context)
		}
	}
	if len(own) >= p.most/2 {
		full = "the limit of " + strconv.Itoa(p.most/2) + " " + p.what + " for a guest is reached"
	} else if holders.Size() >= p.most {
		full = "the limit of " + strconv.Itoa(p.most) + " " + p.what + " for all guests together is reached"
	}
	return own, full
}

// End ends all the guest's contexts.
func End(g vdoc.Guest) {
	if !vdoc.IsApp.Get(g) {
		return
	}
	drawing, _ := webGL.of(g)
	for _, context := range drawing {
		endWebGL(context)
	}
	sounding, _ := playing.of(g)
	for _, context := range sounding {
		Close(context)
	}
	unfinished, _ := rendering.of(g)
	for _, context := range unfinished {
		rendering.remove(context)
	}
}
