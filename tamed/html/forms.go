package html

import (
	"domita/focus"
	"domita/sanitizer"
	"domita/tamed/dom"
	. "domita/tamed/table"
	"domita/vdoc"
	"domita/vdoc/action"
	"domita/vtable"
	"domita/vtable/js"
	"domita/vtable/seam"
)

const validation = " willValidate validity validationMessage checkValidity setCustomValidity "

func init() {
	const text = " selectionStart selectionEnd selectionDirection setRangeText setSelectionRange "
	control := func(more Members) Members { return With(Members{"reportValidity": Method(reportValidity)}, more) }
	submitter := func(more Members) Members {
		return With(With(control(more), Reflecting("formEnctype", "formMethod", "popoverTargetAction")), Members{
			"popoverTargetElement": invokerTarget("popovertarget"),
		})
	}
	Declare(
		Interface{
			Name: "HTMLFormElement", Plain: "elements length checkValidity",
			ForApps: true, Indexed: true, GetItem: "#item", Named: seam.Named{Get: "#named", Overrides: true},
			Members: control(With(Reflecting("autocomplete", "enctype", "method"), Members{
				"#item":         ItemByIndex,
				"#named":        Method(namedControl),
				"encoding":      Reflects("enctype"),
				"reset":         Method(still),
				"relList":       dom.TokenList("rel"),
				"submit":        Method(func(c *Call) any { action.SubmitForm(GuestOf(c), c.This, js.Null); return js.Undefined }),
				"requestSubmit": Method(requestSubmit),
			})),
		},
		Interface{
			Name: "HTMLInputElement", Plain: "checked form files indeterminate list labels" + text + validation,
			Members: submitter(With(Reflecting("type", "capture"), Members{
				"select showPicker": gated, "value": {When: vtable.Narrowed, Reveals: true, Set: setInputValue},
				"valueAsDate valueAsNumber": {Set: still}, "stepUp stepDown": Method(still),
			})),
			Withheld: Withheld{Devices: "webkitdirectory webkitEntries", Unsettled: "colorSpace"},
		},
		Interface{Name: "HTMLButtonElement", Plain: "form labels" + validation, Members: submitter(Members{"commandForElement": invokerTarget("commandfor")})},
		Interface{Name: "HTMLTextAreaElement", Plain: "form type value textLength labels" + text + validation, Members: control(Members{"select": gated, "defaultValue": childText})},
		Interface{
			Name: "HTMLSelectElement", Plain: "form type item selectedOptions selectedIndex value labels" + validation,
			ForApps: true, Indexed: true, SetItem: "#setItem",
			Members: control(With(optionMembers(), Members{
				"namedItem": Method(dom.NamedItem), "showPicker": gated, "remove": {}, "#setItem": Method(setOption),
				"options": Same(func(c *Call) any { return Belonging(c.This.Get("options"), c.This, "") }),
			})),
		},
		Interface{Name: "HTMLOptionElement", Plain: "form selected index", Members: Members{"text": childText}},
		Interface{Name: "HTMLOptGroupElement"},
		Interface{Name: "HTMLFormControlsCollection", Members: Members{"namedItem": Method(dom.NamedItem)}},
		Interface{
			Name: "HTMLOptionsCollection", Plain: "remove selectedIndex", SetItem: "#setItem",
			Members: With(optionMembers(), Members{"#setItem": Method(setOption)}),
		},
		Interface{Name: "HTMLDataListElement", Plain: "options"},
		Interface{Name: "HTMLFieldSetElement", Plain: "form type elements" + validation, Members: control(nil)},
		Interface{Name: "HTMLOutputElement", Plain: "form type labels" + validation, Members: control(Members{"htmlFor": dom.TokenList("for"), "defaultValue value": childText})},
		Interface{Name: "HTMLLabelElement HTMLLegendElement HTMLMeterElement HTMLProgressElement ValidityState", Plain: "*"},
		Interface{Name: "FormData", Plain: "*", Members: Members{"#entries": Entries, "constructor": Method(func(c *Call) any {
			if c.Arg(0).Nullish() {
				return js.New("FormData")
			}
			// Reading a form fires formdata at it.
			return c.Guest.TailReadForm(c.Arg(0), c.Arg(1), c.Guest.Callback().RenameFields(c.Arg(0)))
		})}},
	)
}

// gated is a method that can move focus, or open a picker over the page.
var gated = Method(func(c *Call) any {
	if focus.Granted(GuestOf(c), vdoc.Tag(c.This)+"."+c.Member.Name+"()") {
		GuestOf(c).Still(c.This, func() { c.Native() })
	} else if c.Member.Name == "select" {
		c.This.Attempt("setSelectionRange", 0, c.This.Get("value").Len())
	}
	return js.Undefined
})

// still is for what changes an input's value. A date or time may get other fields by that, and is then scrolled to if it has focus.
func still(c *Call) (result any) {
	focused := vdoc.Active(c.This.Call("getRootNode"))
	if focused.Nullish() || !focused.Call("matches", "[type*=date i],[type=time i],[type=month i],[type=week i]").Bool() {
		return c.Native()
	}
	GuestOf(c).Still(c.This, func() { result = c.Native() })
	return result
}

func setInputValue(c *Call) any {
	if !vdoc.ValueIsAttribute(c.This.Get("type").Str()) {
		return still(c)
	}
	ElementOf(c).SetAttr("value", c.Arg(0))
	return nil
}

func reportValidity(c *Call) any { return action.Validate(GuestOf(c), c.This) }

func requestSubmit(c *Call) any {
	switch submitter := c.Arg(0); {
	case submitter.Nullish():
	case !action.Submits(submitter):
		js.Throw("TypeError", "the submitter is not a submit button")
	case !submitter.Get("form").Is(c.This):
		js.Throw("NotFoundError", "the submitter does not belong to this form")
	}
	action.StartSubmit(GuestOf(c), c.This, c.Arg(0).Or(nil))
	return js.Undefined
}

// namedControl asks the real form, whose names all start with a colon and so are none of its members.
func namedControl(c *Call) any {
	if c.Str(0) == "" {
		return nil
	}
	return js.Realm.Get("Reflect").Call("get", c.This, sanitizer.RealName(c.Str(0)))
}
