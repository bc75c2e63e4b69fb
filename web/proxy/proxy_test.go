package proxy

import (
	"fmt"
	"io"
	"log/slog"
	"net/http"
	"net/http/httptest"
	"net/netip"
	"net/url"
	"runtime"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"time"
)

// rig is a proxy and its one listed upstream, both on loopback.
type rig struct {
	t               *testing.T
	proxy, upstream *httptest.Server
}

// newRig takes more keys of the configuration, in which @ is the upstream's origin.
func newRig(t *testing.T, more string, upstream http.HandlerFunc) rig {
	return newLoggingRig(t, io.Discard, more, upstream)
}

func newLoggingRig(t *testing.T, log io.Writer, more string, upstream http.HandlerFunc) rig {
	r := rig{t: t, upstream: httptest.NewServer(upstream)}
	host := r.upstream.Listener.Addr().String()
	config, err := ParseConfig([]byte(fmt.Sprintf(`{"referers": {"c.example": "cors read WRITE", "reader.example": "read"}, "upstreams": [%q]%s}`,
		host, strings.ReplaceAll(more, "@", r.upstream.URL))))
	if err != nil {
		t.Fatal(err)
	}
	handler, err := New(config, slog.New(slog.NewTextHandler(log, nil)))
	if err != nil {
		t.Fatal(err)
	}
	r.proxy = httptest.NewServer(handler)
	t.Cleanup(func() { r.proxy.Close(); r.upstream.Close() })
	return r
}

// send asks for a path of the upstream, or for a URL. It posts if there is a body.
func (r rig) send(target, body string, headers ...string) (*http.Response, string, error) {
	if strings.HasPrefix(target, "/") {
		target = r.upstream.URL + target
	}
	method, route := "GET", "/fetch"
	if body != "" {
		method, route = "POST", "/submit"
	}
	request, _ := http.NewRequest(method, r.proxy.URL+route+"?url="+url.QueryEscape(target), strings.NewReader(body))
	headers = append([]string{"Referer", "https://c.example/", "Content-Type", "application/x-www-form-urlencoded"}, headers...)
	for i := 0; i < len(headers); i += 2 {
		request.Header.Set(headers[i], headers[i+1])
	}
	response, err := r.proxy.Client().Do(request)
	if err != nil {
		return &http.Response{}, "", err
	}
	defer func() { _ = response.Body.Close() }()
	text, err := io.ReadAll(response.Body)
	return response, string(text), err
}

func (r rig) expect(status int, want, target, body string, headers ...string) *http.Response {
	r.t.Helper()
	response, text, err := r.send(target, body, headers...)
	if err != nil || response.StatusCode != status || !strings.Contains(text, want) {
		r.t.Errorf("%s %s: got %d %q (%v), want %d %q", target, body, response.StatusCode, text, err, status, want)
	}
	return response
}

func echo(out http.ResponseWriter, r *http.Request) {
	body, _ := io.ReadAll(r.Body)
	fmt.Fprintf(out, "[%s|%s]", r.URL.RawQuery, body)
}

func TestRightsAndUpstreams(t *testing.T) {
	r := newRig(t, "", echo)
	r.expect(200, "[a=1|]", "/x?a=1", "")
	r.expect(403, `"read": the request has no usable Referer`, "/x", "", "Referer", "")
	r.expect(403, `"write": the whitelist does not give it to reader.example`, "/x", "a=1", "Referer", "https://reader.example/")
	r.expect(403, "not a listed upstream", r.proxy.URL+"/healthz", "")
	r.expect(403, "credentials", strings.Replace(r.upstream.URL, "//", "//u:p@", 1), "")
	r.expect(400, "absolute http", "file:///x", "")
}

func TestAddressCheck(t *testing.T) {
	set, _ := parseUpstreams([]string{"gadgets.example", "127.0.0.1:9000", "[::1]"})
	for address, allowed := range map[string]bool{
		"93.184.216.34:443": true, "[2606:2800::1]:443": true, "127.0.0.1:9000": true, "[::ffff:127.0.0.1]:9000": true, "[::1]:443": true,
		"127.0.0.1:9001": false, "127.0.0.2:9000": false, "10.0.0.1:80": false, "192.168.1.1:80": false, "169.254.1.1:80": false, "0.0.0.0:9000": false,
		"100.64.0.1:80": false, "[fd00::1]:80": false, "[fe80::1%eth0]:80": false, "[::ffff:10.0.0.1]:80": false, "[64:ff9b::a00:1]:80": false, "224.0.0.1:80": false,
	} {
		if err := set.checkAddress(netip.MustParseAddrPort(address)); (err == nil) != allowed {
			t.Errorf("%s: %v", address, err)
		}
	}
}

func TestAListedNameCannotLeadToLoopback(t *testing.T) {
	upstream := httptest.NewServer(http.HandlerFunc(func(http.ResponseWriter, *http.Request) { t.Error("the upstream was reached") }))
	defer upstream.Close()
	named := strings.Replace(upstream.URL, "127.0.0.1", "localhost", 1)
	newRig(t, `, "upstreams": ["`+strings.TrimPrefix(named, "http://")+`"]`, echo).expect(403, "not listed literally", named, "")
}

func TestHeaders(t *testing.T) {
	r := newRig(t, "", func(out http.ResponseWriter, r *http.Request) {
		if leaked := r.Header.Get("Cookie") + r.Header.Get("Authorization") + r.Referer(); leaked != "" {
			t.Error("the upstream got", leaked)
		}
		for name, value := range map[string]string{"Set-Cookie": "a=1", "Www-Authenticate": "Basic", "ETag": `"e"`, "Cache-Control": "max-age=5", "Content-Type": "text/html; charset=gbk"} {
			out.Header().Set(name, value)
		}
		http.ServeContent(out, r, "", time.Time{}, strings.NewReader("<script>"))
	})
	header := r.expect(206, "scr", "/", "", "Range", "bytes=1-3", "Cookie", "c=1", "Authorization", "Basic x").Header
	for name, want := range map[string]string{
		"Set-Cookie": "", "Www-Authenticate": "", "Cache-Control": "max-age=5", "Content-Range": "bytes 1-3/8", "Content-Type": "text/plain; charset=gbk",
		"Content-Security-Policy": "sandbox; default-src 'none'", "X-Content-Type-Options": "nosniff", "Access-Control-Allow-Origin": "https://c.example",
	} {
		if got := header.Get(name); got != want {
			t.Errorf("%s is %q", name, got)
		}
	}
	r.expect(304, "", "/", "", "If-None-Match", `"e"`)
}

func TestBadUpstreams(t *testing.T) {
	unlisted := httptest.NewServer(http.HandlerFunc(func(http.ResponseWriter, *http.Request) { t.Error("an unlisted server was reached") }))
	defer unlisted.Close()
	r := newRig(t, `, "limits": {"responseBytes": 100, "formBytes": 50, "seconds": 0.5}`, func(out http.ResponseWriter, r *http.Request) {
		if strings.HasSuffix(r.URL.Path, "-later") {
			_, _ = flusher{out}.Write([]byte("start"))
		}
		switch kind, _, _ := strings.Cut(r.URL.Path[1:], "-"); kind {
		case "slow":
			<-r.Context().Done()
		case "large":
			_, _ = out.Write(make([]byte, 101))
		case "dropped":
			panic(http.ErrAbortHandler)
		case "end":
		default:
			http.Redirect(out, r, map[string]string{"in": "/end", "out": unlisted.URL, "loop": "/loop"}[kind], http.StatusFound)
		}
	})
	r.expect(504, "in time", "/slow", "")
	r.expect(502, "limit of 100 bytes", "/large", "")
	r.expect(502, "dropped the connection", "/dropped", "")
	r.expect(403, "redirect was refused", "/out", "")
	r.expect(502, "more than 5 times", "/loop", "")
	r.expect(413, "limit of 50 bytes", "/end", strings.Repeat("a", 51))
	if got := r.expect(200, "", "/in", "").Header.Get("Domita-URL"); got != r.upstream.URL+"/end" {
		t.Error(got)
	}
	for _, path := range []string{"/slow-later", "/large-later", "/dropped-later"} {
		if _, text, err := r.send(path, ""); err == nil || !strings.HasPrefix(text, "start") || len(text) > 100 {
			t.Errorf("%s must stream and then fail: %q, %v", path, text, err)
		}
	}
}

func TestRateLimit(t *testing.T) {
	r := newRig(t, `, "limits": {"requestsPerSecond": 0.001, "burst": 2}`, echo)
	for _, status := range []int{200, 200, 429} {
		r.expect(status, "", "/", "")
	}
}

func TestSubmitRestoresNames(t *testing.T) {
	r := newRig(t, "", echo)
	r.expect(200, "[|z=1&token=t&a=2&z=3+4&%3Acolon=]", "/", "%3Az=1&token=t&:a=2&:z=3+4&::colon=")
	r.expect(400, `field "Token[]" has the name`, "/", ":Token[]=evil&token=t")
	r.expect(400, `field "token" has the name`, "/?token=evil", "token=t")
	r.expect(400, "cannot be read", "/", "a=%zz")
	r.expect(415, "a form is", "/", "{}", "Content-Type", "application/json")
	const part = "--b\r\nContent-Disposition: form-data; name=\":f\"; filename=\"é.txt\"\r\nContent-Type: text/x\r\n\r\n\x00data\r\n"
	r.expect(200, "name=\"f\"; filename=\"é.txt\"\r\nContent-Type: text/x\r\n\r\n\x00data\r\n", "/", part+"--b--", "Content-Type", "multipart/form-data; boundary=b")
	r.expect(400, "cannot be read", "/", part, "Content-Type", "multipart/form-data; boundary=b")
}

func TestSubmitAppliesFilters(t *testing.T) {
	r := newRig(t, `, "formsFromQuery": ["@/search"], "forms": {"@/search": {"q": "string:1:3"},
		"@/order": {"qty": "integer:0:10", "gift": "checkbox", "tag": ["string"], "rows": [{"n": "id"}]}}`, echo)
	r.expect(200, "[|tag=%26lt%3B&qty=3&rows%5B0%5D%5Bn%5D=4&tag=b&gift=false]", "/order?qty=99&s=1", ":tag=<&:qty=03&:extra=1&:rows[0][n]=4&:tag=b")
	for _, path := range []string{"/order", "/Order/", "/x/../%6frder;a", "/order?qty=1"} {
		r.expect(422, `"qty":{"error":["too-large",15,10],"value":null}`, path, ":qty=15")
	}
	r.expect(422, `["not-scalar"]`, "/order", ":qty=1&:qty=99")
	r.expect(422, `["missing"]`, "/order?qty=1", ":gift=on")
	r.expect(422, `["missing"]`, "/order?qty=1", "")
	r.expect(200, "[|]", "/order", "")
	r.expect(200, "[q=abc|]", "/search?q=abc", "")
	r.expect(422, "too-long", "/search?q=abcd", "")
}

func TestBadConfigsNameTheCause(t *testing.T) {
	for text, want := range map[string]string{
		`{"referer": {}}`: `unknown field "referer"`, `{"limits": {"size": 1}}`: `unknown field "size"`, "{\n,}": "line 2", `{"version": 2}`: "version 2", "": "empty",
		`{"upstreams": ["https://h"]}`: `"https://h" is not a host`, `{"forms": {"https://h/": {"a": "nope"}}}`: `a: filter "nope"`,
	} {
		config, err := ParseConfig([]byte(text))
		if err == nil {
			_, err = New(config, nil)
		}
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: %v", text, err)
		}
	}
}

func TestMemoryIsFlatUnderLoad(t *testing.T) {
	body := make([]byte, 128<<10)
	r := newRig(t, `, "limits": {"requestsPerSecond": 1e6}`, func(out http.ResponseWriter, _ *http.Request) { _, _ = out.Write(body) })
	var served atomic.Int64
	heapAfter := func(requests int) int64 {
		var clients sync.WaitGroup
		for range 8 {
			clients.Go(func() {
				for i := range requests / 8 {
					_, text, _ := r.send(fmt.Sprint("/", i), "")
					served.Add(int64(len(text)))
				}
			})
		}
		clients.Wait()
		var stats runtime.MemStats
		runtime.GC()
		runtime.GC()
		runtime.ReadMemStats(&stats)
		return int64(stats.HeapAlloc)
	}
	before := heapAfter(200)
	if growth := heapAfter(2000) - before; growth > 1<<20 || served.Load() != 2200*int64(len(body)) {
		t.Errorf("the heap grew by %d bytes over %d served", growth, served.Load())
	}
}
