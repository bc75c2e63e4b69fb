package action

import (
	"strings"

	"domita/sanitizer"
	"domita/vdoc"
	"domita/vtable/js"
	"domita/vtable/seam"
)

func init() {
	seam.ServeRenameFields(func(_ vdoc.Guest, form, data js.Value) js.Value { return guestFields(form, data) })
	seam.ServeSendForm(sendForm)
}

var fieldsShown js.Note[bool] // whether those of a formdata event, and of the form that is being read, have their guest's names

// ShowFields gives the fields of a formdata event their guest's names, in place, since listeners add to them.
func ShowFields(event js.Value) {
	data := event.Get("formData")
	if fieldsShown.Get(data) {
		return
	}
	if fieldsShown.Set(data, true); event.Get("eventPhase").Int() != 0 {
		fieldsShown.Set(event.Get("target"), true)
	}
	pairs := data.Spread()
	for _, pair := range pairs {
		data.Call("delete", pair.Index(0))
	}
	for _, pair := range pairs {
		data.Call("append", sanitizer.GuestName(pair.Index(0).Str()), pair.Index(1))
	}
}

// guestFields returns what has just been read from a form, under its guest's names.
func guestFields(form, data js.Value) js.Value {
	if fieldsShown.Get(form) {
		fieldsShown.Set(form, false)
		return data
	}
	return renamedFields(data, sanitizer.GuestName)
}

func renamedFields(data js.Value, rename func(string) string) js.Value {
	renamed := js.New("FormData")
	for _, pair := range data.Spread() {
		renamed.Call("append", rename(pair.Index(0).Str()), pair.Index(1))
	}
	return renamed
}

// SubmitForm is what a form does in place of navigating the container.
func SubmitForm(g vdoc.Guest, form, submitter js.Value) {
	if _, inside := vdoc.Containing(form); inside {
		g.LaterReadForm(form, submitter, g.Callback().SendForm(form, submitter))
	}
}

// sendForm gets the form's real data.
func sendForm(g vdoc.Guest, form, submitter, data js.Value) {
	data = guestFields(form, data)
	setting := func(name string) string {
		if !submitter.Nullish() && g.Element(submitter).HasAttr("form"+name) {
			return g.Element(submitter).Attr("form" + name).Str()
		}
		return g.Element(form).Attr(name).Str()
	}
	method := sanitizer.Upper(setting("method"))
	if d, _ := vdoc.Containing(form); method == "DIALOG" {
		if dialog := form.Call("closest", "dialog"); !dialog.Nullish() {
			CloseDialog(g, dialog, submitter.Get("value"))
		}
		return
	} else if !g.Private(d) {
		g.Report("form", "a form was not submitted: it is in a nested or shared document")
		return
	}
	action := js.Realm.Get("URL").Call("parse", setting("action"), g.Base())
	if setting("action") == "" {
		action = js.New("URL", g.Location())
	} else if action.Nullish() {
		return
	}
	request := vdoc.Request{Use: sanitizer.Use{Kind: "form", Element: "form", Attribute: "action"}, Detail: js.Undefined}
	if method != "POST" {
		action.Set("search", urlEncoded(data).Call("toString"))
		method = "GET"
	}
	request.URL = action.Get("href").Str()
	vetted, ok := g.URLFor(method, request.URL, "", request.Use)
	if !ok || !g.MayJoin(request) {
		return
	}
	if method == "POST" {
		// A proxy needs the prefix to tell a guest's fields from the container's.
		// With no proxy, nothing else would take it off.
		body := data
		if vetted != request.URL {
			body = renamedFields(body, sanitizer.RealName)
		}
		if sanitizer.Lower(setting("enctype")) != "multipart/form-data" {
			body = urlEncoded(body)
		}
		request.Detail = js.New("Request", "about:blank", js.Fields{"method": method, "body": body})
	}
	g.Attachment().LaterNavigate(request.URL, g.SendTo(vetted, request))
}

var formNewlines = strings.NewReplacer("\r\n", "\r\n", "\r", "\r\n", "\n", "\r\n")

func urlEncoded(data js.Value) js.Value {
	params := js.New("URLSearchParams")
	for _, pair := range data.Spread() {
		entry := pair.Index(1)
		if entry.Kind() == js.KindObject {
			entry = entry.Get("name")
		}
		params.Call("append", pair.Index(0), formNewlines.Replace(entry.Str()))
	}
	return params
}
