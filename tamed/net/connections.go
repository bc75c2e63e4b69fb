package net

import (
	"strings"

	"domita/sanitizer"
	. "domita/tamed/table"
	"domita/vdoc"
	"domita/vdoc/events"
	"domita/vtable"
	"domita/vtable/js"
	"domita/vtable/permit"
	"domita/vtable/seam"
)

func init() {
	Declare(
		Interface{Name: "EventSource", Made: true, Members: Members{
			"constructor": Method(func(c *Call) any {
				mayFetch(c)
				return vtable.Make("EventSource", c.Guest.Network().EventSource(serverURL(c), c.Arg(1).Get("withCredentials").Bool()))
			}),
			"url withCredentials readyState": {FastPath: seam.FastPathReadByName},
			"close":                          {FastPath: seam.FastPathByName},
		}},
		Interface{Name: "WebSocket", Plain: "*", Members: Members{
			"constructor": Method(openSocket),
			"url":         Get(func(c *Call) any { return askedURL.Get(c.This) }),
		}},
	)
	Extend(Interface{Name: "Navigator", Members: Members{"sendBeacon": Method(sendBeacon)}})
	seam.ServeRequestEvents(func(g vdoc.Guest, request js.Value) js.Value {
		return g.Send(vdoc.Request{URL: request.Get("url").Str(), Use: sanitizer.Use{Kind: "fetch"}, Detail: request, Manual: true})
	})
	seam.ServeFireMessage(func(g vdoc.Guest, target js.Value, name string, data, origin, id js.Value) js.Pending {
		return g.TailDispatch(target, events.Prepared("MessageEvent", name, js.Fields{"data": data, "origin": origin, "lastEventId": id}), js.Undefined)
	})
}

// mayFetch holds what is built over fetch to a trust domain's rule for that.
func mayFetch(c *Call) {
	const rule = "Window.fetch"
	if standing := permit.Of(GuestOf(c)); !standing.Use(rule) {
		standing.RequirePossible(rule)
	}
}

// sendBeacon is a fetch whose response nobody reads. Like any other, it ends with the guest.
func sendBeacon(c *Call) any {
	mayFetch(c)
	url := absolute(c, c.Str(0))
	if !strings.HasPrefix(url, "http") {
		js.Throw("TypeError", "a beacon needs an http: or https: URL")
	}
	request := js.New("Request", url, js.Fields{"method": "POST", "body": c.Arg(1), "keepalive": true})
	response := GuestOf(c).TrySend(vdoc.Request{URL: url, Use: sanitizer.Use{Kind: "fetch"}, Detail: request})
	if !response.Nullish() {
		response.Call("catch", js.Realm.Get("Boolean"))
	}
	return !response.Nullish()
}

func serverURL(c *Call) string {
	url, ok := vdoc.Resolve(c.Str(0), GuestOf(c).Base())
	if !ok {
		js.Throw("SyntaxError", "'"+c.Str(0)+"' is not a valid URL")
	}
	return url
}

// openSocket opens one of the container's window, so that the container's CSP holds. The browser sends its cookies with it.
func openSocket(c *Call) any {
	g, url := GuestOf(c), serverURL(c)
	if strings.HasPrefix(url, "http") {
		url = "ws" + url[len("http"):]
	}
	if scheme := sanitizer.Scheme(url); scheme != "ws" && scheme != "wss" || strings.Contains(url, "#") {
		js.Throw("SyntaxError", "the URL of a WebSocket must be ws: or wss:, with no fragment")
	}
	vetted, ok := g.URL(url, "", sanitizer.Use{Kind: "websocket"})
	if !ok {
		js.Throw("SecurityError", "the container's policy refuses "+url)
	} else if g.Network().InFlight() >= vdoc.RequestLimit.Of(g) {
		vdoc.RequestLimit.Refuse(g)
	}
	socket := js.Page.Get("WebSocket").New(vetted, c.Arg(1))
	g.Network().Hold(socket)
	askedURL.Set(socket, url)
	return socket
}
