package tamed

import (
	"strings"

	"domita/sanitizer"
	"domita/vdoc"
	"domita/vtable"
)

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
