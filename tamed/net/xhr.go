package net

import (
	"strings"

	"domita/sanitizer"
	"domita/tamed/dom"
	. "domita/tamed/table"
	"domita/vdoc"
	"domita/vdoc/events"
	"domita/vdoc/page"
	"domita/vtable"
	"domita/vtable/js"
	"domita/vtable/seam"
)

// XMLHttpRequest is made on top of fetch. The real one would send the
// container's cookies and follow redirects past the policy.

const (
	unsent = iota
	opened
	headersReceived
	loading
	done
)

var (
	stateOf   js.Note[int]    // the readyState of a request
	methodOf  js.Note[string] // what open was given
	urlOf     js.Note[string]
	headersOf js.Note[js.Value] // what setRequestHeader was given
	mimeOf    js.Note[js.Value] // what overrideMimeType was given
	attemptOf js.Note[js.Value] // an AbortController that stands for its latest opening
	sending   js.Note[bool]     // whether that has been sent and has no answer yet
	timerOf   js.Note[int]      // the timer of its time-out
	fetchedOf js.Note[js.Value] // the answer, a seam.Fetched
	textOf    js.Note[js.Value] // that answer as text
	objectOf  js.Note[js.Value] // and as its responseType says
)

func init() {
	orDefault := func(fallback any) Member {
		return Property(func(c *Call) any { return c.This.Get(c.Member.Name).Or(fallback) }, (*Call).Native)
	}
	ofResponse := func(fallback any) Member {
		return Get(func(c *Call) any { return responseOf(c.This).Get(c.Member.Name).Or(fallback) })
	}
	Declare(
		Interface{Name: "XMLHttpRequestEventTarget XMLHttpRequestUpload", Made: true},
		Interface{Name: "XMLHttpRequest", Made: true, Withheld: Withheld{Devices: "setPrivateToken"}, Members: Members{
			"constructor":      Method(func(*Call) any { return vtable.Make("XMLHttpRequest", js.New("EventTarget")) }),
			"upload":           Same(func(*Call) any { return vtable.Make("XMLHttpRequestUpload", js.New("EventTarget")) }),
			"readyState":       Get(func(c *Call) any { return stateOf.Get(c.This) }),
			"timeout":          orDefault(0),
			"withCredentials":  orDefault(false),
			"responseType":     orDefault(""),
			"status":           ofResponse(0),
			"statusText":       ofResponse(""),
			"responseURL":      Get(func(c *Call) any { return askedURL.Get(responseOf(c.This)) }),
			"open":             Method(openXHR),
			"send":             Method(sendXHR),
			"abort":            Method(abortXHR),
			"overrideMimeType": Method(func(c *Call) any { mimeOf.Set(c.This, c.Arg(0)); return js.Undefined }),
			"setRequestHeader": Method(func(c *Call) any {
				requireUnsent(c)
				return headersOf.Get(c.This).Call("append", c.Arg(0), c.Arg(1))
			}),
			"getResponseHeader": Method(func(c *Call) any { return xhrHeaders(c).Attempt("get", c.Arg(0)).Or(nil) }),
			"getAllResponseHeaders": Method(func(c *Call) any {
				var lines strings.Builder
				for _, pair := range xhrHeaders(c).Spread() {
					lines.WriteString(pair.Index(0).Str() + ": " + pair.Index(1).Str() + "\r\n")
				}
				return lines.String()
			}),
			"response":     Get(func(c *Call) any { return xhrBody(c, c.This.Get("responseType").Str()) }),
			"responseText": Get(func(c *Call) any { return xhrBody(c, "text") }),
			"responseXML":  Get(func(c *Call) any { return xhrBody(c, "document") }),
		}},
	)
	seam.ServeXHRArrived(xhrArrived)
	seam.ServeXHRAdvance(func(g vdoc.Guest, xhr, attempt js.Value, state int) {
		if attemptOf.Get(xhr).Is(attempt) {
			stateOf.Set(xhr, state)
			events.Fire(g, xhr, "Event", "readystatechange", nil)
		}
	})
	seam.ServeXHRProgress(func(g vdoc.Guest, xhr, attempt js.Value, name string) {
		if size := seam.Fetched(fetchedOf.Get(xhr)).Bytes().Len(); attemptOf.Get(xhr).Is(attempt) {
			events.Fire(g, xhr, "ProgressEvent", name, js.Fields{"lengthComputable": size > 0, "loaded": size, "total": size})
		}
	})
	seam.ServeXHRFailed(func(g vdoc.Guest, xhr, attempt js.Value, why string) {
		if attemptOf.Get(xhr).Is(attempt) && sending.Get(xhr) {
			endXHR(g, xhr, why)
		}
	})
}

func responseOf(xhr js.Value) js.Value { return seam.Fetched(fetchedOf.Get(xhr)).Response() }

func requireUnsent(c *Call) {
	if stateOf.Get(c.This) != opened || sending.Get(c.This) {
		js.Throw("InvalidStateError", "the request must be opened and not yet sent")
	}
}

// newAttempt makes whatever is still to come from the last one go unheard.
func newAttempt(g vdoc.Guest, xhr js.Value) js.Value {
	if old := attemptOf.Get(xhr); !old.Nullish() {
		old.Call("abort")
	}
	attempt := js.New("AbortController")
	attemptOf.Set(xhr, attempt)
	conclude(g, xhr, js.Null)
	return attempt
}

func conclude(g vdoc.Guest, xhr, fetched js.Value) {
	g.Timers().Stop(timerOf.Get(xhr))
	sending.Set(xhr, false)
	fetchedOf.Set(xhr, fetched)
}

func openXHR(c *Call) any {
	g := GuestOf(c)
	url, ok := g.Resolve(c.Str(1))
	if !ok {
		js.Throw("SyntaxError", "'"+c.Str(1)+"' is not a valid URL")
	} else if c.Arg(2) == js.False {
		g.Refuse("request", "InvalidAccessError", "a synchronous XMLHttpRequest would stop the container's page; make it asynchronous")
	}
	methodOf.Set(c.This, sanitizer.Upper(c.Str(0)))
	urlOf.Set(c.This, url)
	headersOf.Set(c.This, js.New("Headers"))
	g.Then().XHRAdvance(c.This, newAttempt(g, c.This), opened)
	return js.Undefined
}

func sendXHR(c *Call) any {
	requireUnsent(c)
	g, xhr := GuestOf(c), c.This
	attempt, verb, url, body := attemptOf.Get(xhr), methodOf.Get(xhr), urlOf.Get(xhr), c.Arg(0)
	if verb == "GET" || verb == "HEAD" {
		body = js.Null
	} else if body.Kind() == js.KindObject && IsDocument(body) {
		body = js.Of(g.Serialized(js.New("XMLSerializer").Call("serializeToString", body)))
	}
	detail := js.New("Request", url, js.Fields{"method": verb, "headers": headersOf.Get(xhr), "body": body, "signal": attempt.Get("signal")})
	if timeout := xhr.Get("timeout"); timeout.Int() > 0 {
		timerOf.Set(xhr, g.StartTimer(seam.ClockSetTimeout, g.Callback().XHRFailed(xhr, attempt, "timeout"), timeout.Float(), js.Undefined))
	}
	response := g.TrySend(vdoc.Request{URL: url, Use: sanitizer.Use{Kind: "fetch"}, Detail: detail})
	failed := g.Callback().XHRFailed(xhr, attempt, "error")
	if sending.Set(xhr, true); response.Nullish() {
		js.Page.Call("setTimeout", failed)
	} else {
		g.Network().Read(response).Call("then", g.Callback().XHRArrived(xhr, attempt), failed)
	}
	g.Then().XHRProgress(xhr, attempt, "loadstart")
	return js.Undefined
}

func xhrArrived(g vdoc.Guest, xhr, attempt js.Value, fetched seam.Fetched) {
	if !attemptOf.Get(xhr).Is(attempt) {
		return
	}
	askedURL.Set(fetched.Response(), vdoc.WithoutFragment(urlOf.Get(xhr)))
	conclude(g, xhr, js.Value(fetched))
	then := g.Then()
	then.XHRAdvance(xhr, attempt, headersReceived)
	then.XHRAdvance(xhr, attempt, loading)
	then.XHRProgress(xhr, attempt, "progress")
	then.XHRAdvance(xhr, attempt, done)
	then.XHRProgress(xhr, attempt, "load")
	then.XHRProgress(xhr, attempt, "loadend")
}

func endXHR(g vdoc.Guest, xhr js.Value, why string) {
	attempt := newAttempt(g, xhr)
	g.Then().XHRAdvance(xhr, attempt, done)
	g.Then().XHRProgress(xhr, attempt, why)
	g.Then().XHRProgress(xhr, attempt, "loadend")
}

func abortXHR(c *Call) any {
	if state := stateOf.Get(c.This); sending.Get(c.This) || state == headersReceived || state == loading {
		endXHR(GuestOf(c), c.This, "abort")
	} else if state != done {
		return js.Undefined
	}
	fetchedOf.LaterSet(c.This, js.Null)
	stateOf.LaterSet(c.This, unsent)
	return js.Undefined
}

func xhrHeaders(c *Call) js.Value { return responseOf(c.This).Get("headers").Or(js.New("Headers")) }

func xhrBody(c *Call, as string) any {
	fetched, state := fetchedOf.Get(c.This), stateOf.Get(c.This)
	data := seam.Fetched(fetched).Bytes()
	text := func() js.Value {
		text, _ := page.Decode(data, page.ContentTypeOf(seam.Fetched(fetched)), "script", "utf-8")
		return text
	}
	if as == "" || as == "text" {
		if fetched.Nullish() || state < loading {
			return ""
		}
		return textOf.Keep(fetched, text)
	} else if fetched.Nullish() || state != done {
		return nil
	}
	contentType := mimeOf.Get(c.This).Or(xhrHeaders(c).Call("get", "content-type")).Str()
	return objectOf.Keep(fetched, func() js.Value {
		switch as {
		case "arraybuffer":
			return data.Get("buffer")
		case "blob":
			return js.New("Blob", []any{data}, js.Fields{"type": contentType})
		case "json":
			parsed := js.Realm.Get("JSON").Attempt("parse", text()).Or(nil)
			if parsed.Kind() == js.KindObject {
				c.Guest.Kept().Call("add", parsed)
			}
			return parsed
		}
		if strings.HasPrefix(contentType, "text/html") && c.This.Get("responseType").Str() == "document" {
			return dom.ParseDocument(c, text(), "text/html")
		} else if strings.Contains(contentType, "xml") {
			return dom.ParseDocument(c, text(), "application/xml")
		}
		return js.Null
	})
}
