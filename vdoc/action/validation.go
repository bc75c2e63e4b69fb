package action

import (
	"slices"

	"domita/focus"
	"domita/vdoc"
	"domita/vdoc/events"
	"domita/vtable/js"
	"domita/vtable/seam"
)

// The browser reports an invalid control by focusing and showing it, after
// listeners that can hide the form from any guard. So a guest never starts the
// browser's own validation: Domita fires the events, and then asks the gate.

var (
	reporting    js.Note[bool] // whether the browser is showing a control's message for showProblem
	firingSubmit js.Note[bool] // whether a form's submit event is under way
)

func init() {
	seam.ServeReportInvalid(func(g vdoc.Guest, controls, fired []js.Value) {
		if at := slices.IndexFunc(fired, func(event js.Value) bool { return !events.Prevented(event) }); at >= 0 {
			showProblem(g, controls[at])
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
		return !control.Get("willValidate").Bool() || control.Get("validity").Get("valid").Bool()
	})
	var fired []js.Value
	for _, control := range controls {
		fired = append(fired, events.Fire(g, control, "Event", "invalid", js.Fields{"cancelable": true}))
	}
	if len(controls) > 0 {
		g.Then().ReportInvalid(controls, fired)
	}
	return len(controls) == 0
}

// showProblem lets the browser show its message. The guest has had its event, and guardInvalid hides the second.
func showProblem(g vdoc.Guest, control js.Value) {
	if g := g; focus.Granted(g, "the message of an invalid "+vdoc.Tag(control)) {
		reporting.Set(control, true)
		g.Still(control, func() { js.Later(control, "reportValidity") })
		reporting.LaterSet(control, false)
	}
}

func guardInvalid(_ vdoc.Guest, _ vdoc.Document, event js.Value) {
	if reporting.Get(event.Get("target")) {
		event.Call("stopImmediatePropagation")
	}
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
	}
	if form.Get("noValidate").Bool() || submitter.Get("formNoValidate").Bool() || Validate(g, form) {
		firingSubmit.Set(form, true)
		g.Then().EndSubmit(form, events.Fire(g, form, "SubmitEvent", "submit", js.Fields{"bubbles": true, "cancelable": true, "submitter": submitter}))
	}
}

func guardSubmit(g vdoc.Guest, d vdoc.Document, event js.Value) {
	holdFor(event, submitting, event.Get("target"))
	finishAfterListeners(g, d, event)
}
