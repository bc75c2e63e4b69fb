package page

import (
	"cmp"
	"strconv"
	"strings"

	"domita/sanitizer"
	"domita/sanitizer/html"
	"domita/vdoc"
	"domita/vtable/js"
	"domita/vtable/seam"
)

func init() {
	seam.ServeRequestResource(func(g vdoc.Guest, url string, kind seam.ResourceKind) js.Value {
		use := sanitizer.Use{Kind: "script", Element: "script", Attribute: "src"}
		if kind == seam.ResourceKindStyle {
			use = sanitizer.Use{Kind: "style", Element: "link", Attribute: "href"}
		}
		return g.Send(vdoc.Request{URL: url, Use: use})
	})
	seam.ServeDecodeResource(func(g vdoc.Guest, fetched seam.Fetched, kind seam.ResourceKind, charset string) js.Value {
		requireOK(fetched)
		text, _ := Decode(fetched.Bytes(), ContentTypeOf(fetched), string(kind), cmp.Or(charset, vdoc.Charset.Get(g)))
		return text
	})
}

// longestReason bounds the body of a refusal that is quoted.
const longestReason = 400

func redirects(response js.Value) bool { return response.Get("type").Str() == "opaqueredirect" }

func requireOK(fetched seam.Fetched) {
	response := fetched.Response()
	if redirects(response) {
		js.Throw("TypeError", "it redirects, and the policy cannot see where to; use its final URL, or the proxy")
	} else if response.Get("ok").Bool() {
		return
	}
	why := "status " + strconv.Itoa(response.Get("status").Int())
	// This is how the proxy says why it refuses.
	if body := fetched.Bytes(); why == "status 403" && strings.HasPrefix(ContentTypeOf(fetched), "text/plain") && body.Len() > 0 && body.Len() <= longestReason {
		why += ": " + strings.TrimSpace(string(body.Bytes()))
	}
	js.Throw("TypeError", why)
}

// ContentTypeOf returns that of a response, or "".
func ContentTypeOf(fetched seam.Fetched) string {
	return fetched.Response().Get("headers").Call("get", "content-type").Str()
}

// Decode returns the text of some bytes, and the name of their encoding.
func Decode(data js.Value, contentType, kind, fallback string) (text js.Value, encoding string) {
	// Of a script or a sheet only the start matters, unless there is nothing to fall back on.
	const start = 100
	sample := data
	if (kind == "script" || kind == "style") && sanitizer.Lower(fallback) == "utf-8" {
		sample = data.Call("subarray", 0, start)
	}
	for _, label := range html.Encodings(sample.Bytes(), contentType, kind, fallback) {
		if decoder := js.Try(func() js.Value { return js.New("TextDecoder", label) }); !decoder.Nullish() {
			return decoder.Call("decode", data), decoder.Get("encoding").Str()
		}
	}
	return js.Undefined, ""
}
