package tamed

import (
	"strings"

	"domita/sanitizer"
	"domita/vdoc"
	"domita/vtable"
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

func init() {
	orDefault := func(fallback any) member {
		return property(func(c *call) any { return c.This.Get(c.Member.Name).Or(fallback) }, (*call).Native)
	}
	ofResponse := func(name string, fallback any) member {
		return get(func(c *call) any { return c.This.Get("fetched").Get("response").Get(name).Or(fallback) })
	}
	declare(
		iface{Name: "XMLHttpRequestEventTarget XMLHttpRequestUpload", Made: true},
		iface{Name: "XMLHttpRequest", Made: true, Withheld: withheld{devices: "setPrivateToken"}, Members: members{
			"constructor":        method(func(*call) any { return vtable.Make("XMLHttpRequest", vtable.New("EventTarget")) }),
			"upload":             same(func(*call) any { return vtable.Make("XMLHttpRequestUpload", vtable.New("EventTarget")) }),
			"readyState timeout": orDefault(0),
			"withCredentials":    orDefault(false),
			"responseType":       orDefault(""),
			"status":             ofResponse("status", 0),
			"statusText":         ofResponse("statusText", ""),
			"responseURL":        get(func(c *call) any { return c.This.Get("fetched").Get("response").Note("url").Or("") }),
			"open":               method(openXHR),
			"send":               method(sendXHR),
			"abort":              method(abortXHR),
			"overrideMimeType":   method(func(c *call) any { c.This.Set("mimeType", c.Arg(0)); return undefined }),
			"setRequestHeader": method(func(c *call) any {
				requireUnsent(c)
				return c.This.Get("headers").Call("append", c.Arg(0), c.Arg(1))
			}),
			"getResponseHeader": method(func(c *call) any { return xhrHeaders(c).Attempt("get", c.Arg(0)).Or(nil) }),
			"getAllResponseHeaders": method(func(c *call) any {
				var lines strings.Builder
				for _, pair := range xhrHeaders(c).Spread() {
					lines.WriteString(pair.Index(0).Str() + ": " + pair.Index(1).Str() + "\r\n")
				}
				return lines.String()
			}),
			"response":     get(func(c *call) any { return xhrBody(c, c.This.Get("responseType").Str()) }),
			"responseText": get(func(c *call) any { return xhrBody(c, "text") }),
			"responseXML":  get(func(c *call) any { return xhrBody(c, "document") }),
		}},
	)
	serve("xhr.arrived", xhrArrived)
	serve("xhr.advance", func(c *call) any {
		if c.This.Get("attempt").Is(c.Arg(0)) {
			c.This.Set("readyState", c.Arg(1))
			fire(c, c.This, "Event", "readystatechange", nil)
		}
		return nil
	})
	serve("xhr.progress", func(c *call) any {
		if size := c.This.Get("fetched").Get("bytes").Len(); c.This.Get("attempt").Is(c.Arg(0)) {
			fire(c, c.This, "ProgressEvent", c.Str(1), fields{"lengthComputable": size > 0, "loaded": size, "total": size})
		}
		return nil
	})
	serve("xhr.failed", func(c *call) any {
		if c.This.Get("attempt").Is(c.Arg(0)) && c.This.Get("sending").Bool() {
			endXHR(c, c.Str(1))
		}
		return nil
	})
}

func requireUnsent(c *call) {
	if c.This.Get("readyState").Int() != opened || c.This.Get("sending").Bool() {
		throw("InvalidStateError", "the request must be opened and not yet sent")
	}
}

// newAttempt makes whatever is still to come from the last one go unheard.
func newAttempt(c *call) value {
	if old := c.This.Get("attempt"); !old.Nullish() {
		old.Call("abort")
	}
	c.Guest.Get("timers").Call("stop", c.This.Get("timer"))
	attempt := vtable.New("AbortController")
	c.This.Set("attempt", attempt)
	c.This.Set("sending", false)
	c.This.Set("fetched", nil)
	return attempt
}

func openXHR(c *call) any {
	url, ok := vdoc.Resolve(c.Str(1), guestOf(c).Base())
	if !ok {
		throw("SyntaxError", "'"+c.Str(1)+"' is not a valid URL")
	} else if c.Arg(2) == vtable.False {
		guestOf(c).Refuse("request", "InvalidAccessError", "a synchronous XMLHttpRequest would stop the container's page; make it asynchronous")
	}
	c.This.Set("method", sanitizer.Upper(c.Str(0)))
	c.This.Set("url", url)
	c.This.Set("headers", vtable.New("Headers"))
	c.Then("xhr.advance", c.This, newAttempt(c), opened)
	return undefined
}

func sendXHR(c *call) any {
	requireUnsent(c)
	g, attempt, method, body := guestOf(c), c.This.Get("attempt"), c.This.Get("method").Str(), c.Arg(0)
	if method == "GET" || method == "HEAD" {
		body = null
	} else if body.Kind() == vtable.Object && isDocument(body) {
		body = vtable.Of(g.Serialized(vtable.New("XMLSerializer").Call("serializeToString", body)))
	}
	url := c.This.Get("url").Str()
	detail := vtable.New("Request", url, fields{"method": method, "headers": c.This.Get("headers"), "body": body, "signal": attempt.Get("signal")})
	if timeout := c.This.Get("timeout"); timeout.Int() > 0 {
		c.This.Set("timer", after(c, timeout, c.Callback("xhr.failed", c.This, attempt, "timeout")))
	}
	response := g.TrySend(vdoc.Request{URL: url, Use: sanitizer.Use{Kind: "fetch"}, Detail: detail})
	failed := c.Callback("xhr.failed", c.This, attempt, "error")
	if c.This.Set("sending", true); response.Nullish() {
		vtable.Page().Call("setTimeout", failed)
	} else {
		g.Get("network").Call("read", response).Call("then", c.Callback("xhr.arrived", c.This, attempt), failed)
	}
	c.Then("xhr.progress", c.This, attempt, "loadstart")
	return undefined
}

func xhrArrived(c *call) any {
	attempt, fetched := c.Arg(0), c.Arg(1)
	if !c.This.Get("attempt").Is(attempt) {
		return nil
	}
	fetched.Get("response").Notes().Set("url", vdoc.WithoutFragment(c.This.Get("url").Str()))
	c.Guest.Get("timers").Call("stop", c.This.Get("timer"))
	c.This.Set("fetched", fetched)
	c.This.Set("sending", false)
	c.Then("xhr.advance", c.This, attempt, headersReceived)
	c.Then("xhr.advance", c.This, attempt, loading)
	c.Then("xhr.progress", c.This, attempt, "progress")
	c.Then("xhr.advance", c.This, attempt, done)
	c.Then("xhr.progress", c.This, attempt, "load")
	c.Then("xhr.progress", c.This, attempt, "loadend")
	return nil
}

func endXHR(c *call, why string) {
	attempt := newAttempt(c)
	c.Then("xhr.advance", c.This, attempt, done)
	c.Then("xhr.progress", c.This, attempt, why)
	c.Then("xhr.progress", c.This, attempt, "loadend")
}

func abortXHR(c *call) any {
	if state := c.This.Get("readyState").Int(); c.This.Get("sending").Bool() || state == headersReceived || state == loading {
		endXHR(c, "abort")
	} else if state != done {
		return undefined
	}
	c.LaterSet(c.This, "fetched", nil)
	c.LaterSet(c.This, "readyState", unsent)
	return undefined
}

func xhrHeaders(c *call) value {
	return c.This.Get("fetched").Get("response").Get("headers").Or(vtable.New("Headers"))
}

func xhrBody(c *call, as string) any {
	fetched, state := c.This.Get("fetched"), c.This.Get("readyState").Int()
	text := func() value { text, _ := decode(fetched, "script", "utf-8"); return text }
	if as == "" || as == "text" {
		if fetched.Nullish() || state < loading {
			return ""
		}
		return fetched.Keep("text", func() any { return text() })
	} else if fetched.Nullish() || state != done {
		return nil
	}
	contentType := c.This.Get("mimeType").Or(xhrHeaders(c).Call("get", "content-type")).Str()
	return fetched.Keep("body", func() any {
		switch as {
		case "arraybuffer":
			return fetched.Get("bytes").Get("buffer")
		case "blob":
			return vtable.New("Blob", []any{fetched.Get("bytes")}, fields{"type": contentType})
		case "json":
			parsed := vtable.Realm().Get("JSON").Attempt("parse", text()).Or(nil)
			if parsed.Kind() == vtable.Object {
				c.Guest.Get("own").Call("add", parsed)
			}
			return parsed
		}
		if strings.HasPrefix(contentType, "text/html") && c.This.Get("responseType").Str() == "document" {
			return parseDocument(c, text(), "text/html")
		} else if strings.Contains(contentType, "xml") {
			return parseDocument(c, text(), "application/xml")
		}
		return nil
	})
}
