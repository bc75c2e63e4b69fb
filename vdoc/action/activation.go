package action

import (
	"domita/focus"
	"domita/sanitizer"
	"domita/vdoc"
	"domita/vdoc/events"
	"domita/vtable/js"
)

// activate does what the first element on a click's path that has something to do would do.
func activate(g vdoc.Guest, event js.Value, path []js.Value) {
	inControl := false
	for _, element := range path {
		switch e := g.Element(element); e.Rule.Name {
		case "a", "area":
			if hasLink(e) {
				followLink(g, element, event)
				return
			}
		case "label":
			if control := element.Get("control"); !inControl && !control.Nullish() && !control.Is(path[0]) {
				if !disabled(control) && byUser(g, event, "the focus of a clicked label") {
					focus.Move(g, control, js.Undefined)
				}
				g.Then().Click(control)
				return
			}
		case "details":
			if event.Get("isTrusted").Bool() && innermost(event).Is(element) && summaryOf(element).Nullish() {
				toggleDetails(e) // by the summary that the browser supplies
				return
			}
		case "summary":
			if details := element.Get("parentElement"); !inControl && summaryOf(details).Is(element) {
				toggleDetails(g.Element(details))
				return
			}
		default:
			if disabled(element) || activateControl(g, event, e) {
				return
			}
			inControl = inControl || element.Get("type").Str() != "hidden"
		}
	}
}

// byUser reports whether the user made a click, or the gate is open for one that the guest made.
func byUser(g vdoc.Guest, event js.Value, what string) bool {
	return event.Get("isTrusted").Bool() || focus.Granted(g, what)
}

func summaryOf(details js.Value) js.Value {
	if details.Nullish() || vdoc.Tag(details) != "details" {
		return js.Null
	}
	return details.Call("querySelector", ":scope>summary")
}

func toggleDetails(details vdoc.Element) {
	if details.HasAttr("open") {
		details.RemoveAttr("open")
	} else {
		details.SetAttr("open", js.Of(""))
	}
}

// activateControl reports whether a form control had something to do about a click.
func activateControl(g vdoc.Guest, event js.Value, e vdoc.Element) bool {
	kind, form := sanitizer.Lower(e.Get("type").Str()), e.Get("form")
	switch {
	case checkable(e.Value):
		if was := e.Get("checked").Bool(); event.Get("button").Int() == 0 && (kind == "checkbox" || !was) {
			e.Set("checked", !was)
			e.Set("indeterminate", false)
			fireChange(g, e.Value)
		}
	case kind == "file" || kind == "color":
		if byUser(g, event, "a click on <input type="+kind+">") {
			e.Attempt("showPicker")
		}
	case Submits(e.Value) && !form.Nullish():
		StartSubmit(g, form, e.Value)
	case kind == "reset" && !form.Nullish():
		js.Later(form, "reset")
	case invokes(e):
		invoke(g, e)
	default:
		return false
	}
	return true
}

// fireChange says that the user has changed a control.
func fireChange(g vdoc.Guest, control js.Value) {
	if _, inside := vdoc.Containing(control); inside {
		events.Fire(g, control, "Event", "input", js.Fields{"bubbles": true, "composed": true})
		events.Fire(g, control, "Event", "change", js.Fields{"bubbles": true})
	}
}
