package tamed

import (
	"strings"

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
			"requestSubmit": method(provokes),
		}))},
		iface{
			Name: "HTMLInputElement", Plain: "checked form files indeterminate list value valueAsDate valueAsNumber stepUp stepDown labels" + text + validation,
			Members:  submits(with(reflecting("type", "capture"), members{"select showPicker": gated})),
			Withheld: withheld{devices: "webkitdirectory webkitEntries", unsettled: "colorSpace"},
		},
		iface{Name: "HTMLButtonElement", Plain: "form labels" + validation, Members: submits(members{"commandForElement": invokerTarget("commandfor")})},
		iface{Name: "HTMLTextAreaElement", Plain: "form type defaultValue value textLength labels" + text + validation, Members: control(members{"select": gated})},
		iface{
			Name: "HTMLSelectElement", Plain: "form type options length item add selectedOptions selectedIndex value labels" + validation,
			Members: control(members{"namedItem": method(namedItem), "showPicker": gated, "remove": {Signature: "operation\t\t[\"number\"]"}}),
		},
		iface{Name: "HTMLOptionElement", Plain: "form selected text index"},
		iface{Name: "HTMLOptGroupElement"},
		iface{Name: "HTMLDataListElement", Plain: "options"},
		iface{Name: "HTMLFieldSetElement", Plain: "form type elements" + validation, Members: control(nil)},
		iface{Name: "HTMLOutputElement", Plain: "form type defaultValue value labels" + validation, Members: control(members{"htmlFor": tokenList("for")})},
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
		return c.Native()
	}
	return undefined
})

// provokes calls a method whose events no user has caused.
func provokes(c *call) any {
	return c.Tail(c.Guest, "provoke", append([]any{c.This, c.Member.Name}, c.Rest(0)...)...)
}

func reportValidity(c *call) any {
	if !c.This.Call("matches", ":invalid").Bool() || focus.Granted(guestOf(c), "the message of "+vdoc.Tag(c.This)+".reportValidity()") {
		return c.Native()
	}
	return c.Tail(c.This, "checkValidity")
}

func renamedFields(data value, rename func(string) string) value {
	renamed := vtable.New("FormData")
	for _, pair := range data.Spread() {
		renamed.Call("append", rename(pair.Index(0).Str()), pair.Index(1))
	}
	return renamed
}

// submitForm is what a form does in place of navigating the container.
func submitForm(c *call, form, submitter value) {
	if _, inside := vdoc.Containing(form); inside {
		c.Later(c.Guest, "pipe", "form.send", vtable.Kernel(), "construct", vtable.Realm().Get("FormData"), form, submitter)
	}
}

// sendForm gets the form's real data, and then the arguments that made it.
func sendForm(c *call) any {
	g, data, form, submitter := guestOf(c), c.This, c.Arg(1), c.Arg(2)
	setting := func(name string) string {
		if !submitter.Nullish() && g.Element(submitter).HasAttr("form"+name) {
			return g.Element(submitter).Attr("form" + name).Str()
		}
		return g.Element(form).Attr(name).Str()
	}
	method := sanitizer.Upper(setting("method"))
	if d, _ := vdoc.Containing(form); method == "DIALOG" {
		if dialog := form.Call("closest", "dialog"); !dialog.Nullish() {
			closeDialog(c, dialog, submitter.Get("value"))
		}
		return nil
	} else if !g.Private(d) {
		g.Report("form", "a form was not submitted: it is in a nested or shared document")
		return nil
	}
	action := vtable.Realm().Get("URL").Call("parse", setting("action"), g.Base())
	if setting("action") == "" {
		action = vtable.New("URL", g.Location())
	} else if action.Nullish() {
		return nil
	}
	request := vdoc.Request{Use: sanitizer.Use{Kind: "form", Element: "form", Attribute: "action"}, Detail: undefined}
	if method != "POST" {
		action.Set("search", urlEncoded(renamedFields(data, sanitizer.GuestName)).Call("toString"))
		method = "GET"
	}
	request.URL = action.Get("href").Str()
	vetted, ok := g.URLFor(method, request.URL, "", request.Use)
	if !ok || !g.MayJoin(request) {
		return nil
	}
	if method == "POST" {
		// A proxy needs the prefix to tell a guest's fields from the container's.
		// With no proxy, nothing else would take it off.
		body := renamedFields(data, sanitizer.GuestName)
		if vetted != request.URL {
			body = renamedFields(body, sanitizer.RealName)
		}
		if sanitizer.Lower(setting("enctype")) != "multipart/form-data" {
			body = urlEncoded(body)
		}
		request.Detail = vtable.New("Request", "about:blank", fields{"method": method, "body": body})
	}
	c.Later(g.Get("residence"), "navigate", request.URL, g.SendTo(vetted, request))
	return nil
}

var formNewlines = strings.NewReplacer("\r\n", "\r\n", "\r", "\r\n", "\n", "\r\n")

func urlEncoded(data value) value {
	params := vtable.New("URLSearchParams")
	for _, pair := range data.Spread() {
		entry := pair.Index(1)
		if entry.Kind() == vtable.Object {
			entry = entry.Get("name")
		}
		params.Call("append", pair.Index(0), formNewlines.Replace(entry.Str()))
	}
	return params
}
