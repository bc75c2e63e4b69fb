package tamed

import (
	"strings"

	"domita/sanitizer"
	"domita/vdoc"
	"domita/vtable"
)

func init() {
	body := withheld{streams: "body textStream", unsettled: "targetAddressSpace"}
	declare(
		iface{Name: "Request", Plain: "*", Withheld: body, Members: members{
			"constructor": method(func(c *call) any { return newRequest(c) }),
			"referrer":    constant("about:client"),
		}},
		iface{Name: "Response", Plain: "*", Withheld: body, Members: members{
			"url": get(func(c *call) any { return c.This.Note("url").Or("") }),
			"clone": method(func(c *call) any {
				clone := c.This.Call("clone")
				clone.Notes().Set("url", c.This.Note("url"))
				return clone
			}),
			"redirect": method(func(c *call) any { return c.This.Call("redirect", absolute(c, c.Str(0)), c.Arg(1)) }),
		}},
		iface{Name: "Headers", Plain: "*", Members: members{"#entries": entries}},
		iface{Name: "URLSearchParams", Plain: "*", Members: members{"#entries": entries, "toString": {Signature: noArgs}}},
		iface{Name: "URL", Plain: "*", Members: members{
			"toString":        {Signature: noArgs},
			"createObjectURL": method(func(c *call) any { return objectURL(guestOf(c), c.Arg(0)) }),
			"revokeObjectURL": method(func(c *call) any {
				if guestOf(c).Blobs().Call("delete", c.Arg(0)).Bool() {
					c.This.Call("revokeObjectURL", c.Arg(0))
				}
				return undefined
			}),
		}},
		iface{Name: "Blob", Plain: "*", Withheld: withheld{streams: "stream textStream"}},
		iface{Name: "File FileReader TextEncoder TextDecoder AbortController", Plain: "*"},
		iface{Name: "AbortSignal", Plain: "*", Members: members{"reason": {Same: true}, "timeout": method(timeoutSignal)}},
		iface{Name: "MessageChannel", Plain: "*", Members: members{"constructor": method(func(c *call) any {
			channel := c.This.New()
			c.Guest.Call("endWith", channel.Get("port1"), "close")
			c.Guest.Call("endWith", channel.Get("port2"), "close")
			return channel
		})}},
		iface{Name: "MessagePort", Plain: "*", Members: members{"postMessage": {Signature: "operation\trequired=1\t[{\"any\":true}]"}}},
	)
	serve("fetch.arrived", func(c *call) any {
		c.Arg(1).Notes().Set("url", c.Arg(0))
		return c.Arg(1)
	})
}

func absolute(c *call, ref string) string {
	url, ok := vdoc.Resolve(ref, guestOf(c).Base())
	if !ok {
		throw("TypeError", "'"+ref+"' is not a valid URL")
	}
	return url
}

func newRequest(c *call) value {
	input, init := c.Arg(0), c.Arg(1).Or(fields{})
	if input.Kind() == vtable.String {
		input = vtable.Of(absolute(c, input.Str()))
	}
	init.Set("referrer", undefined)
	return vtable.New("Request", input, init)
}

// send gives the promise of a Response whose url is the one that the guest asked for.
func send(c *call, request value) value {
	url := request.Get("url").Str()
	response := guestOf(c).Send(vdoc.Request{URL: url, Use: sanitizer.Use{Kind: "fetch"}, Detail: request})
	return response.Call("then", c.Callback("fetch.arrived", undefined, vdoc.WithoutFragment(url)))
}

func fetch(c *call) any { return send(c, newRequest(c)) }

// objectURL makes a URL of the container's origin. Opened in a tab, a blob of
// HTML or SVG would run there, so only harmless types keep their own.
func objectURL(g vdoc.Guest, blob value) value {
	kind := blob.Get("type").Str()
	family, subtype, _ := strings.Cut(kind, "/")
	media := family == "image" || family == "audio" || family == "video" || family == "font"
	if !media && kind != "text/plain" && kind != "application/json" || strings.ContainsAny(subtype, "+,") || strings.Contains(subtype, "xml") {
		blob = blob.Call("slice", 0, blob.Get("size"), "application/octet-stream")
	}
	url := vtable.Realm().Get("URL").Call("createObjectURL", blob)
	g.Blobs().Call("set", url, blob)
	return url
}
