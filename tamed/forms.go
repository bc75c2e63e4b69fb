package tamed

import (
	"domita/focus"
	"domita/sanitizer"
	"domita/vdoc"
	"domita/vtable"
)

const validation = " willValidate validity validationMessage checkValidity setCustomValidity "

func init() {
	const text = " selectionStart selectionEnd selectionDirection setRangeText setSelectionRange "
	control := func(more members) members { return with(members{"reportValidity": method(reportValidity)}, more) }
	submits := func(more members) members {
		return with(with(control(more), reflecting("formEnctype", "formMethod", "popoverTargetAction")), members{
			"popoverTargetElement": invokerTarget("popovertarget"),
		})
	}
	declare(
		iface{Name: "HTMLFormElement", Plain: "elements length reset checkValidity", Members: control(with(reflecting("autocomplete", "enctype", "method"), members{
			"encoding":      reflects("enctype"),
			"relList":       tokenList("rel"),
			"submit":        method(func(c *call) any { submitForm(c, c.This, null); return undefined }),
			"requestSubmit": method(requestSubmit),
		}))},
		iface{
			Name: "HTMLInputElement", Plain: "checked form files indeterminate list valueAsDate valueAsNumber stepUp stepDown labels" + text + validation,
			Members:  submits(with(reflecting("type", "capture"), members{"select showPicker": gated, "value": {When: vtable.Narrowed, Set: setInputValue}})),
			Withheld: withheld{devices: "webkitdirectory webkitEntries", unsettled: "colorSpace"},
		},
		iface{Name: "HTMLButtonElement", Plain: "form labels" + validation, Members: submits(members{"commandForElement": invokerTarget("commandfor")})},
		iface{Name: "HTMLTextAreaElement", Plain: "form type value textLength labels" + text + validation, Members: control(members{"select": gated, "defaultValue": childText})},
		iface{
			Name: "HTMLSelectElement", Plain: "form type item selectedOptions selectedIndex value labels" + validation,
			Members: control(with(optionMembers(), members{
				"namedItem": method(namedItem), "showPicker": gated, "remove": {Signature: "operation\t\t[\"number\"]"},
				"options": same(func(c *call) any { c.This.Get("options").Notes().Set("owner", c.This); return c.Native() }),
			})),
		},
		iface{Name: "HTMLOptionElement", Plain: "form selected index", Members: members{"text": childText}},
		iface{Name: "HTMLOptGroupElement"},
		iface{Name: "HTMLDataListElement", Plain: "options"},
		iface{Name: "HTMLFieldSetElement", Plain: "form type elements" + validation, Members: control(nil)},
		iface{Name: "HTMLOutputElement", Plain: "form type labels" + validation, Members: control(members{"htmlFor": tokenList("for"), "defaultValue value": childText})},
		iface{Name: "HTMLLabelElement HTMLLegendElement HTMLMeterElement HTMLProgressElement ValidityState", Plain: "*"},
		iface{Name: "FormData", Plain: "*", Members: members{"#entries": entries, "constructor": method(func(c *call) any {
			if c.Arg(0).Nullish() {
				return vtable.New("FormData")
			}
			// Reading a form fires formdata at it.
			return c.Tail(c.Guest, "pipe", "form.data", vtable.Kernel(), "construct", vtable.Realm().Get("FormData"), c.Arg(0), c.Arg(1))
		})}},
	)
	serve("form.data", func(c *call) any { return renamedFields(c.This, sanitizer.GuestName) })
	serve("form.send", sendForm)
}

// entries serves the iteration of an interface of pairs.
var entries = hidden(noArgs, func(c *call) any { return vtable.Realm().Get("Array").Call("from", c.This) })

// gated is a method that can move focus, or open a picker over the page.
var gated = method(func(c *call) any {
	if focus.Granted(guestOf(c), vdoc.Tag(c.This)+"."+c.Member.Name+"()") {
		guestOf(c).Still(c.This, func() { c.Native() })
	} else if c.Member.Name == "select" {
		c.This.Attempt("setSelectionRange", 0, c.This.Get("value").Len())
	}
	return undefined
})

func setInputValue(c *call) any {
	if !vdoc.ValueIsAttribute(c.This.Get("type").Str()) {
		return c.Native()
	}
	elementOf(c).SetAttr("value", c.Arg(0))
	return nil
}
