package vdoc

import (
	"strings"

	"domita/vdoc/freshness"
	"domita/vtable/js"
	"domita/vtable/seam"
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

var (
	cache  js.Global[js.Map] // maps a URL to its one entry, the least recently used first
	cached js.Global[int]    // what all entries cost

	// An entry is the Headers of a response, with these.
	bodyOfEntry js.Note[js.Value]
	statusText  js.Note[string]
	variantOf   js.Note[string]  // the variant of its request
	freshUntil  js.Note[float64] // when it needs revalidating, by the clock
)

func init() {
	seam.ServeCacheArrived(cacheArrived)
	seam.ServeCacheStore(func(_ Guest, entry js.Value, url string, body js.Value) {
		if !body.Nullish() {
			bodyOfEntry.Set(entry, body)
			store(url, entry)
		}
	})
}

func cost(url string, entry js.Value) int {
	return len(url) + entrySize + bodyOfEntry.Get(entry).Get("size").Int()
}

func forget(url string) {
	if entry := cache.Get().Get(url); !entry.Nullish() {
		cached.Set(cached.Get() - cost(url, entry))
		cache.Get().Delete(url)
	}
}

func store(url string, entry js.Value) {
	forget(url)
	cache.Get().Set(url, entry)
	for cached.Set(cached.Get() + cost(url, entry)); cached.Get() > cacheSize; {
		forget(cache.Get().Oldest().Str())
	}
}

func clock() float64 { return js.Realm.Get("Date").Call("now").Float() }

// variant tells apart the requests that a server could answer differently.
func variant(detail js.Value) string {
	if detail.Nullish() {
		return "[]"
	}
	return js.Realm.Get("JSON").Call("stringify", detail.Get("headers").Spread()).Str()
}

// cacheMode is that of a request, which its headers can change.
func cacheMode(detail js.Value) string {
	mode := detail.Get("cache").Or("default").Str()
	if detail.Nullish() || mode != "default" {
		return mode
	}
	for _, header := range detail.Get("headers").Spread() {
		name, value := header.Index(0).Str(), strings.ToLower(header.Index(1).Str())
		if strings.HasPrefix(name, "if-") || name == "range" || name == "cache-control" && strings.Contains(value, "no-store") {
			return "no-store"
		} else if (name == "cache-control" || name == "pragma") && (strings.Contains(value, "no-cache") || strings.Contains(value, "max-age=0")) {
			mode = "no-cache"
		}
	}
	return mode
}

func (g Guest) sendPastBrowserCache(vetted string, init js.Fields, detail js.Value) js.Value {
	network, url := g.Network(), WithoutFragment(vetted)
	mode, method := cacheMode(detail), detail.Get("method").Or("GET").Str()
	if init["cache"] = "no-store"; method != "GET" && method != "HEAD" {
		forget(url)
	}
	if method != "GET" || mode == "no-store" || detail.Get("integrity").Str() != "" || !strings.HasPrefix(url, "http") {
		return network.Send(vetted, js.Of(init), detail)
	}
	entry, asked := cache.Get().Get(url), variant(detail)
	if mode == "reload" || variantOf.Get(entry) != asked {
		entry = js.Undefined
	}
	switch {
	case entry.Nullish() && mode == "only-if-cached":
		return js.Realm.Get("Promise").Call("reject", seam.Error("TypeError", url+" is not in the cache"))
	case entry.Nullish():
	case mode == "force-cache" || mode == "only-if-cached" || mode == "default" && clock() < freshUntil.Get(entry):
		store(url, entry)
		return network.Answer(replay(entry), detail)
	case Under(url, containerOrigin()):
		// To another origin these headers would need a preflight, which it may not answer.
		init["headers"] = conditional(entry, detail)
	default:
		entry = js.Undefined
	}
	return network.Send(vetted, js.Of(init), detail).Call("then", g.Callback().CacheArrived(entry, url, asked))
}

func containerOrigin() string { return js.Page.Get("origin").Str() + "/" }

func conditional(entry, detail js.Value) js.Value {
	headers := js.New("Headers", detail.Get("headers"))
	for validator, condition := range map[string]string{"etag": "if-none-match", "last-modified": "if-modified-since"} {
		if value := entry.Call("get", validator); !value.Nullish() && !headers.Call("has", condition).Bool() {
			headers.Call("set", condition, value)
		}
	}
	return headers
}

func replay(entry js.Value) js.Value {
	return js.New("Response", bodyOfEntry.Get(entry), js.Fields{"statusText": statusText.Get(entry), "headers": entry})
}

// cacheArrived gets the stale entry, if the request was conditional, and returns the response to use.
func cacheArrived(g Guest, stale js.Value, url, asked string, response js.Value) js.Value {
	headers, status := response.Get("headers"), response.Get("status").Int()
	lifetime, storable := freshness.Lifetime(clock(),
		func(name string) string { return headers.Call("get", name).Str() },
		func(date string) float64 { return js.Realm.Get("Date").Call("parse", date).Float() })
	const ok, notModified = 200, 304
	if status == notModified && !stale.Nullish() && !strings.Contains(asked, `"if-`) {
		freshUntil.Set(stale, clock()+lifetime)
		return replay(stale)
	}
	if forget(url); status == ok && storable {
		entry := js.New("Headers", headers)
		variantOf.Set(entry, asked)
		statusText.Set(entry, response.Get("statusText").Str())
		freshUntil.Set(entry, clock()+lifetime)
		g.Network().CopyBody(response, largestResponse).Call("then", g.Callback().CacheStore(entry, url))
	}
	return response
}
