package vdoc

import (
	"strings"

	"domita/vdoc/freshness"
	"domita/vtable"
)

// The browser's cache holds what was fetched with the user's cookies, and gives
// it to a request that has none. So a guest's requests neither read nor write
// it. The runtime keeps a cache of its own in memory, of such requests alone.
const (
	cacheSize       = 32 << 20
	largestResponse = 8 << 20
	// entrySize is what an entry costs besides its URL and body.
	entrySize = 2048
)

func init() {
	vtable.Serve("cache.arrived", cacheArrived)
	vtable.Serve("cache.store", func(c *vtable.Call) any {
		if body := c.Arg(1); !body.Nullish() {
			c.This.Set("body", body)
			store(c.Str(0), c.This)
		}
		return nil
	})
}

// cache maps a URL to its one entry, the least recently used first.
func cache() vtable.Value { return Table(vtable.Kernel().Get("state"), "cache") }

func cost(url string, entry vtable.Value) int {
	return len(url) + entrySize + entry.Get("body").Get("size").Int()
}

func forget(url string) {
	if entry := cache().Call("get", url); !entry.Nullish() {
		state := vtable.Kernel().Get("state")
		state.Set("cached", state.Get("cached").Int()-cost(url, entry))
		cache().Call("delete", url)
	}
}

func store(url string, entry vtable.Value) {
	forget(url)
	cache().Call("set", url, entry)
	state := vtable.Kernel().Get("state")
	for state.Set("cached", state.Get("cached").Int()+cost(url, entry)); state.Get("cached").Int() > cacheSize; {
		forget(cache().Call("keys").Call("next").Get("value").Str())
	}
}

func clock() float64 { return vtable.Realm().Get("Date").Call("now").Float() }

// variant tells apart the requests that a server could answer differently.
func variant(detail vtable.Value) string {
	if detail.Nullish() {
		return "[]"
	}
	return vtable.Realm().Get("JSON").Call("stringify", detail.Get("headers").Spread()).Str()
}

func (g Guest) sendPastBrowserCache(vetted string, init vtable.Fields, detail vtable.Value) vtable.Value {
	network, url := g.Get("network"), WithoutFragment(vetted)
	mode, method := detail.Get("cache").Or("default").Str(), detail.Get("method").Or("GET").Str()
	if init["cache"] = "no-store"; method != "GET" && method != "HEAD" {
		forget(url)
	}
	if method != "GET" || mode == "no-store" || detail.Get("integrity").Str() != "" || !strings.HasPrefix(url, "http") {
		return network.Call("send", vetted, init, detail)
	}
	entry, asked := cache().Call("get", url), variant(detail)
	if mode == "reload" || entry.Get("variant").Str() != asked {
		entry = vtable.Undefined
	}
	switch {
	case entry.Nullish() && mode == "only-if-cached":
		return vtable.Realm().Get("Promise").Call("reject", vtable.Kernel().Call("error", "TypeError", url+" is not in the cache"))
	case entry.Nullish():
	case mode == "force-cache" || mode == "only-if-cached" || mode == "default" && clock() < entry.Get("freshUntil").Float():
		store(url, entry)
		return network.Call("answer", replay(entry), detail)
	case Under(url, containerOrigin()):
		// To another origin these headers would need a preflight, which it may not answer.
		init["headers"] = conditional(entry, detail)
	default:
		entry = vtable.Undefined
	}
	return network.Call("send", vetted, init, detail).Call("then", g.Now.Callback("cache.arrived", entry, url, asked))
}

func containerOrigin() string { return vtable.Page().Get("origin").Str() + "/" }

func conditional(entry, detail vtable.Value) vtable.Value {
	headers := vtable.New("Headers", detail.Get("headers"))
	for validator, condition := range map[string]string{"etag": "if-none-match", "last-modified": "if-modified-since"} {
		if value := entry.Get("headers").Call("get", validator); !value.Nullish() && !headers.Call("has", condition).Bool() {
			headers.Call("set", condition, value)
		}
	}
	return headers
}

func replay(entry vtable.Value) vtable.Value {
	return vtable.New("Response", entry.Get("body"), vtable.Fields{"statusText": entry.Get("statusText"), "headers": entry.Get("headers")})
}

// cacheArrived gets the stale entry, if the request was conditional, and returns the response to use.
func cacheArrived(c *vtable.Call) any {
	stale, url, response := c.This, c.Str(0), c.Arg(2)
	headers, status := response.Get("headers"), response.Get("status").Int()
	lifetime, storable := freshness.Lifetime(clock(),
		func(name string) string { return headers.Call("get", name).Str() },
		func(date string) float64 { return vtable.Realm().Get("Date").Call("parse", date).Float() })
	const ok, notModified = 200, 304
	if status == notModified && !stale.Nullish() && !strings.Contains(c.Str(1), `"if-`) {
		stale.Set("freshUntil", clock()+lifetime)
		return replay(stale)
	}
	if forget(url); status == ok && storable {
		entry := vtable.Of(vtable.Fields{"variant": c.Arg(1), "headers": headers, "statusText": response.Get("statusText"), "freshUntil": clock() + lifetime})
		c.Guest.Get("network").Call("copyBody", response, largestResponse).Call("then", c.Callback("cache.store", entry, url))
	}
	return response
}
