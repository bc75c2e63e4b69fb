package vdoc

import (
	"slices"
	"strings"

	"domita/sanitizer"
	"domita/vtable/js"
)

var (
	// PublicURLs lists the folders that the browser's cache may serve.
	PublicURLs LastingField[js.Value]
	// SignedFiles is a Map from each URL of a signed widget to its verified copy, and is not set for other guests.
	SignedFiles LastingField[js.Value]
)

// Request is a request that a guest makes or causes.
type Request struct {
	URL string
	Use sanitizer.Use
	// Detail is a real Request with the method, headers and body, if not a plain GET.
	Detail js.Value
	// Manual is true if a redirect is to give an opaque response, and not the failure of a broken network.
	Manual bool
}

// TrySend vets a request and returns the promise of its real Response, or null
// if it was refused.
func (g Guest) TrySend(r Request) js.Value {
	if file := g.widgetFile(r); !file.Nullish() {
		return js.Resolved(js.New("Response", file))
	} else if !g.MayJoin(r) {
		return js.Null
	}
	vetted, ok := g.URLFor(r.Detail.Get("method").Or("GET").Str(), r.URL, "", r.Use)
	if !ok {
		return js.Null
	} else if blob := Blobs.Get(g).Get(WithoutFragment(vetted)); r.Use.Kind == "script" && !blob.Get("size").Nullish() {
		return js.Resolved(js.New("Response", blob)) // fetching it would need the leave of the page's CSP
	}
	return g.SendTo(vetted, r)
}

// Send is TrySend, and throws if the request was refused.
func (g Guest) Send(r Request) js.Value {
	response := g.TrySend(r)
	if response.Nullish() {
		js.Throw("TypeError", "the container's policy refuses "+r.URL)
	}
	return response
}

// SendTo sends a request to a vetted URL, without the container's
// credentials. A page cannot see where a redirect leads before it is followed,
// so a redirect fails the request.
func (g Guest) SendTo(vetted string, r Request) js.Value {
	network := g.Network()
	if network.InFlight() >= RequestLimit.Of(g) {
		RequestLimit.Refuse(g)
	}
	init := js.Fields{"credentials": "omit", "redirect": "error", "mode": "cors", "referrerPolicy": "strict-origin"}
	if kind := r.Use.Kind; r.Manual || kind == "document" || kind == "script" || kind == "style" {
		init["redirect"] = "manual" // not followed either, but told apart from a failure
	}
	if slices.ContainsFunc(PublicURLs.Get(g).Items(), func(prefix js.Value) bool { return Under(vetted, prefix.Str()) }) {
		return network.Send(vetted, js.Of(init), r.Detail)
	}
	return g.sendPastBrowserCache(vetted, init, r.Detail)
}

// widgetFile returns the verified copy of a signed widget's file, if a request is for one.
func (g Guest) widgetFile(r Request) js.Value {
	files := SignedFiles.Get(g)
	if files.Nullish() {
		return js.Undefined
	}
	path, _, _ := strings.Cut(WithoutFragment(r.URL), "?")
	return files.Call("get", path)
}

// MayJoin reports whether what a request brings from the network may join the
// guest. A signed widget has the powers of its signer, so no other code or page may.
func (g Guest) MayJoin(r Request) bool {
	if kind := r.Use.Kind; SignedFiles.Get(g).Nullish() || kind != "script" && kind != "document" && kind != "form" {
		return true
	}
	g.Report("signature", r.URL+" was refused: it is not among the widget's signed files")
	return false
}
