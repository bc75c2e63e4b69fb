package action

import (
	"strings"

	"domita/vdoc"
	"domita/vdoc/events"
	"domita/vdoc/viewport"
	"domita/vtable/js"
	"domita/vtable/seam"
)

var (
	guardedBefore js.Note[bool]     // whether an outer document's guard has heard an event
	deedOf        js.Note[int]      // what is to be done in place of a held event
	subjectOf     js.Note[js.Value] // and to what
	finishers     js.Note[js.Value] // the AbortController of the listeners that would do it
)

// The deeds.
const (
	noDeed = iota
	submitting
	activating
	opening
	dropping
)

func init() {
	guards := map[string]guard{}
	for _, a := range actions {
		for name := range strings.FieldsSeq(a.events) {
			if a.guard != nil {
				guards[name], guarded = a.guard, append(guarded, name)
			}
		}
	}
	seam.ServeGuardAction(func(g vdoc.Guest, root, event js.Value) {
		// Of nested documents the outermost hears first, and answers for all.
		if !guardedBefore.Get(event) {
			guardedBefore.Set(event, true)
			guards[event.Get("type").Str()](g, vdoc.Document{Value: root}, event)
		}
	})
	// These events are not composed, so they never leave a guest's own shadow tree.
	vdoc.OnShadow = append(vdoc.OnShadow, func(g vdoc.Guest, root js.Value) {
		listener := seam.IfTrusted(g.Callback().GuardAction(root))
		for _, name := range [...]string{"submit", "fullscreenchange", "enterpictureinpicture"} {
			root.Call("addEventListener", name, listener, true)
		}
	})
	seam.ServeFinishEvent(finish)

	seam.ServeFinishIfStopped(func(g vdoc.Guest, event, heard js.Value) {
		if event.Get("cancelBubble").Bool() {
			finish(g, event, heard)
		}
	})
	// Within a passive listener nothing can cancel the real event, which Domita may have to.
	seam.ServeScrollsOn(func(name string) bool { return strings.HasPrefix(name, "touch") || strings.HasSuffix(name, "wheel") })
}

// guarded are the types of the events that have a guard.
var guarded []string

// Guard listens before any guest can.
func Guard(g vdoc.Guest, d vdoc.Document) {
	listener, options := seam.IfTrusted(g.Callback().GuardAction(d.Value)), js.Of(js.Fields{"capture": true, "signal": g.Signal()})
	for _, name := range guarded {
		d.Call("addEventListener", name, listener, options)
	}
	d.Call("addEventListener", "beforeinput", g.Callback().JudgeEdit(d.Value), options)
	// A synthetic click on a checkbox makes the browser fire a composed input.
	events.Listen(g, d.Host(), "input", seam.StopProvoked(), false)
	viewport.HearScrolling(g, d)
}

// innermost returns the real target of an event, in whichever nested document or shadow tree.
func innermost(event js.Value) js.Value { return event.Call("composedPath").Index(0) }

func guardDoubleClick(_ vdoc.Guest, _ vdoc.Document, event js.Value) {
	if vdoc.Tag(innermost(event)) == "video" {
		events.Hold(event)
	}
}

// guardEnlargement ends what a real video's attributes do not prevent in every browser.
func guardEnlargement(g vdoc.Guest, d vdoc.Document, event js.Value) {
	page, shown, exit := d.Factory(), "fullscreenElement", "exitFullscreen"
	if event.Get("type").Str() == "enterpictureinpicture" {
		shown, exit = "pictureInPictureElement", "exitPictureInPicture"
	}
	if event.Call("stopImmediatePropagation"); !d.Get(shown).Nullish() {
		page.Call(exit).Call("catch", js.Realm.Get("Function").Get("prototype"))
		g.Report("element", "a video was taken back into its box: a guest cannot be shown outside it")
	}
}

// holdFor holds an event, and notes what is to be done in its place and to what.
func holdFor(event js.Value, deed int, subject js.Value) {
	events.Hold(event)
	deedOf.Set(event, deed)
	subjectOf.Set(event, subject)
}

// finishAfterListeners listens last at each node on an event's way up. It falls
// back on a timer, for a listener that stops the event in another way.
func finishAfterListeners(g vdoc.Guest, d vdoc.Document, event js.Value) {
	ending, name := js.New("AbortController"), event.Get("type")
	finishers.Set(event, ending)
	options := js.Of(js.Fields{"signal": ending.Get("signal")})
	finisher, early := g.Callback().FinishEvent(event), g.Callback().FinishIfStopped(event)
	for _, node := range event.Call("composedPath").Items() {
		if node.Is(d.Value) {
			break
		}
		node.Call("addEventListener", name, early, options)
	}
	d.Call("addEventListener", name, finisher, options)
	js.Page.Call("setTimeout", finisher)
}

// finish does what a held event was for, once, and returns whether it was not cancelled.
func finish(g vdoc.Guest, event, heard js.Value) bool {
	if !heard.Nullish() && !heard.Is(event) {
		return false // a listener has dispatched another of the type
	} else if ending := finishers.Get(event); !ending.Nullish() {
		ending.Call("abort")
	}
	deed, subject := deedOf.Get(event), subjectOf.Get(event)
	if deedOf.Set(event, noDeed); events.Prevented(event) {
		return false
	}
	switch deed {
	case submitting:
		SubmitForm(g, subject, event.Get("submitter"))
	case activating:
		activate(g, event, subject.Items())
	case opening:
		openInTab(g, event, subject.Items())
	case dropping:
		drop(g, event, subject)
	}
	return true
}
