package tamed

import (
	"slices"

	"domita/focus"
	"domita/vdoc"
	"domita/vtable"
)

// The browser reports an invalid control by focusing and showing it, after
// listeners that can hide the form from any guard. So a guest never starts the
// browser's own validation: Domita fires the events, and then asks the gate.

func init() {
	serve("form.reported", func(c *call) any {
		events := c.Arg(0).Items()
		if at := slices.IndexFunc(events, func(event value) bool { return !prevented(event) }); at >= 0 {
			showProblem(c, c.This.Index(at))
		}
		return nil
	})
	serve("form.submitted", func(c *call) any {
		if c.This.Notes().Set("submitting", false); !prevented(c.Arg(0)) {
			submitForm(c, c.This, c.Arg(0).Get("submitter"))
		}
		return nil
	})
}

// validate has the problems of a form or a control reported, and returns whether it has none.
func validate(c *call, element value) bool {
	controls := []value{element}
	if vdoc.Tag(element) == "form" {
		controls = element.Get("elements").Items()
	}
	controls = slices.DeleteFunc(controls, func(control value) bool {
		return !control.Get("willValidate").Bool() || control.Get("validity").Get("valid").Bool()
	})
	var events []value
	for _, control := range controls {
		events = append(events, fire(c, control, "Event", "invalid", fields{"cancelable": true}))
	}
	if len(controls) > 0 {
		c.Then("form.reported", vtable.Of(controls), events)
	}
	return len(controls) == 0
}

func reportValidity(c *call) any { return validate(c, c.This) }

// showProblem lets the browser show its message. The guest has had its event, and guardInvalid hides the second.
func showProblem(c *call, control value) {
	if g := guestOf(c); focus.Granted(g, "the message of an invalid "+vdoc.Tag(control)) {
		control.Notes().Set("reporting", true)
		g.Still(control, func() { c.Later(control, "reportValidity") })
		c.LaterSet(control.Notes(), "reporting", false)
	}
}

func guardInvalid(_ *call, event value) {
	if event.Get("target").Note("reporting").Bool() {
		event.Call("stopImmediatePropagation")
	}
}

func submits(control value) bool {
	kind, tag := control.Get("type").Str(), vdoc.Tag(control)
	return kind == "submit" && (tag == "button" || tag == "input") || kind == "image" && tag == "input"
}

func requestSubmit(c *call) any {
	switch submitter := c.Arg(0); {
	case submitter.Nullish():
	case !submits(submitter):
		throw("TypeError", "the submitter is not a submit button")
	case !submitter.Get("form").Is(c.This):
		throw("NotFoundError", "the submitter does not belong to this form")
	}
	startSubmit(c, c.This, c.Arg(0).Or(nil))
	return undefined
}

// startSubmit validates a form, fires its submit event, and submits it.
func startSubmit(c *call, form, submitter value) {
	if _, inside := vdoc.Containing(form); !inside || form.Note("submitting").Bool() {
		return
	}
	if form.Get("noValidate").Bool() || submitter.Get("formNoValidate").Bool() || validate(c, form) {
		form.Notes().Set("submitting", true)
		c.Then("form.submitted", form, fire(c, form, "SubmitEvent", "submit", fields{"bubbles": true, "cancelable": true, "submitter": submitter}))
	}
}

func guardSubmit(c *call, event value) {
	holdFor(event, "submit", event.Get("target"))
	finishAfterListeners(c, event)
}
