package action

import (
	"slices"

	"domita/focus"
	"domita/vdoc"
	"domita/vdoc/custom"
	"domita/vdoc/events"
	"domita/vtable/js"
	"domita/vtable/seam"
)

// The browser reports an invalid control by focusing and showing it, after
// listeners that can hide the form from any guard. So a guest starts the browser's
// own validation only while the gate is open. Otherwise Domita fires the events.

var firingSubmit js.Note[bool] // whether Domita is validating or submitting a form

func init() {
	seam.ServeReportInvalid(func(g vdoc.Guest, element js.Value, fired []js.Value) {
		if slices.ContainsFunc(fired, func(event js.Value) bool { return !events.Prevented(event) }) {
			focus.Granted(g, "the message of an invalid "+vdoc.Tag(element))
		}
	})
	seam.ServeEndSubmit(func(g vdoc.Guest, form, event js.Value) {
		if firingSubmit.Set(form, false); !events.Prevented(event) {
			SubmitForm(g, form, event.Get("submitter"))
		}
	})
}

// Validate has the problems of a form or a control reported, and returns whether it has none.
func Validate(g vdoc.Guest, element js.Value) bool {
	controls := []js.Value{element}
	if vdoc.Tag(element) == "form" {
		controls = element.Get("elements").Items()
	}
	controls = slices.DeleteFunc(controls, func(control js.Value) bool {
		control = custom.Internals.Get(control).Or(control)
		return !control.Get("willValidate").Bool() || control.Get("validity").Get("valid").Bool()
	})
	switch {
	case len(controls) == 0:
		return true
	case focus.Open(g):
		g.Still(g.Root(), func() { g.LaterProvoke(custom.Internals.Get(element).Or(element), "reportValidity", js.List()) })
	default:
		var fired []js.Value
		for _, control := range controls {
			fired = append(fired, events.Fire(g, control, "Event", "invalid", js.Fields{"cancelable": true}))
		}
		g.Then().ReportInvalid(element, fired)
	}
	return false
}

// Submits reports whether an element is a submit button.
func Submits(control js.Value) bool {
	kind, tag := control.Get("type").Str(), vdoc.Tag(control)
	return kind == "submit" && (tag == "button" || tag == "input") || kind == "image" && tag == "input"
}

// StartSubmit validates a form, fires its submit event, and submits it.
func StartSubmit(g vdoc.Guest, form, submitter js.Value) {
	if _, inside := vdoc.Containing(form); !inside || firingSubmit.Get(form) {
		return
	} else if focus.Open(g) {
		g.Still(form, func() { g.LaterProvoke(form, "requestSubmit", js.List(submitter)) })
		return
	}
	firingSubmit.Set(form, true)
	if form.Get("noValidate").Bool() || submitter.Get("formNoValidate").Bool() || Validate(g, form) {
		event := events.Prepared("SubmitEvent", "submit", js.Fields{"bubbles": true, "cancelable": true, "submitter": submitter})
		holdInFirefox(event)
		events.Dispatch(g, form, event, js.Undefined)
		g.Then().EndSubmit(form, event)
	} else {
		firingSubmit.LaterSet(form, false)
	}
}

// holdInFirefox is for a submit event, on which that browser submits the real form even if a script has dispatched it.
func holdInFirefox(event js.Value) bool {
	if vdoc.InFirefox() {
		events.Hold(event)
	}
	return events.Held(event)
}

func guardSubmit(g vdoc.Guest, d vdoc.Document, event js.Value) {
	holdFor(event, submitting, event.Get("target"))
	finishAfterListeners(g, d, event)
}
