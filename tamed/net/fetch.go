// Package net declares fetch and XMLHttpRequest, with URLs and blobs.
package net

import (
	"domita/sanitizer"
	. "domita/tamed/table"
	"domita/vdoc"
	"domita/vtable/js"
	"domita/vtable/seam"
)

var askedURL js.Note[string] // the URL that the guest asked for a Response by

func init() {
	body := Withheld{Unsettled: "targetAddressSpace"}
	Declare(
		Interface{Name: "Request", Plain: "*", Withheld: body, Members: Members{
			"constructor": Method(func(c *Call) any { return newRequest(c) }),
			"referrer":    Constant("about:client"),
		}},
		Interface{Name: "Response", Plain: "*", Withheld: body, Members: Members{
			"url": Get(func(c *Call) any { return askedURL.Get(c.This) }),
			"clone": Method(func(c *Call) any {
				clone := c.This.Call("clone")
				askedURL.Set(clone, askedURL.Get(c.This))
				return clone
			}),
			"redirect": Method(func(c *Call) any { return c.This.Call("redirect", absolute(c, c.Str(0)), c.Arg(1)) }),
		}},
		Interface{Name: "Headers", Plain: "*", Members: Members{"#entries": Entries}},
		Interface{Name: "URLSearchParams", Plain: "*", Members: Members{"#entries": Entries}},
		Interface{Name: "URL", Plain: "*", Members: Members{
			"createObjectURL": Method(func(c *Call) any { return GuestOf(c).ObjectURL(c.Arg(0)) }),
			"revokeObjectURL": Method(func(c *Call) any {
				if vdoc.Blobs.Get(GuestOf(c)).Delete(c.Arg(0)) {
					c.This.Call("revokeObjectURL", c.Arg(0))
				}
				return js.Undefined
			}),
		}},
		Interface{Name: "Blob File FileReader TextEncoder TextDecoder AbortController AbortSignal URLPattern", Plain: "*"},
	)
	Extend(Interface{Name: "Window", Members: Members{"fetch": Method(func(c *Call) any { return send(c, newRequest(c)) })}})
	seam.ServeFetchArrived(func(_ vdoc.Guest, url string, response js.Value) js.Value {
		askedURL.Set(response, url)
		return response
	})
}

func absolute(c *Call, ref string) string {
	url, ok := vdoc.Resolve(ref, GuestOf(c).Base())
	if !ok {
		js.Throw("TypeError", "'"+ref+"' is not a valid URL")
	}
	return url
}

func newRequest(c *Call) js.Value {
	input, init := c.Arg(0), c.Arg(1).Or(js.Fields{})
	if input.Kind() == js.KindString {
		input = js.Of(absolute(c, input.Str()))
	}
	init.Set("referrer", js.Undefined)
	return js.New("Request", input, init)
}

// send gives the promise of a Response whose url is the one that the guest asked for.
func send(c *Call, request js.Value) js.Value {
	url := request.Get("url").Str()
	response := GuestOf(c).Send(vdoc.Request{URL: url, Use: sanitizer.Use{Kind: "fetch"}, Detail: request})
	return response.Call("then", c.Guest.Callback().FetchArrived(vdoc.WithoutFragment(url)))
}
