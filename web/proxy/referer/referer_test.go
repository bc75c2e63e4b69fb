package referer

import (
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"
)

func list(t *testing.T, hosts map[string]string) *Whitelist {
	w, err := New(hosts)
	if err != nil {
		t.Fatal(err)
	}
	return w
}

func TestCheck(t *testing.T) {
	w := list(t, map[string]string{"Example.com": "cors read WRITE Edit-own", `^([^.]*\.)?partner\.com$`: "read", `^a\.org|b\.partner\.com$`: "cors", "localhost": "read"})
	for _, c := range [][3]string{
		{"GET", "https://example.com:8443/p", "cors read"},
		{"POST", "https://EXAMPLE.com/", "cors edit-own read write"},
		{"PUT", "https://example.com/", ""},
		{"HEAD", "https://example.com/", ""},
		{"GET", "", ""},
		{"GET", "http://example.com/", ""},
		{"GET", "http://localhost/", ""},
		{"GET", "https://example.com@evil.example/", ""},
		{"GET", "https://exampleXcom/", ""},
		{"GET", "https://b.partner.com/", "cors read"},
		{"GET", "https://a.b.partner.com/", ""},
		{"GET", "https://a.org.evil.example/", ""},
	} {
		if got := strings.Join(w.Check(c[0], c[1]).Rights, " "); got != c[2] {
			t.Errorf("%s from %s has %q", c[0], c[1], got)
		}
	}
	w.AllowHTTPLoopback = true
	if !w.Check("GET", "http://localhost:1/").Has("read") || w.Check("GET", "http://example.com/").Has("read") {
		t.Error("the flag must admit http on loopback, and only there")
	}
	for _, key := range []string{"https://example.com", "example.com:443", "*.example.com", "^($", `^a`} {
		if _, err := New(map[string]string{key: "read"}); err == nil {
			t.Errorf("%q was accepted", key)
		}
	}
}

func TestMiddleware(t *testing.T) {
	a, b := list(t, map[string]string{"h.example": "CORS one"}), list(t, map[string]string{"h.example": "two"})
	handler := a.Middleware(b.Middleware(http.HandlerFunc(func(out http.ResponseWriter, r *http.Request) {
		_, _ = out.Write([]byte(strings.Join(append(a.From(r).Rights, b.From(r).Rights...), " ")))
	})))
	for _, c := range []struct {
		method, asks, origin, body string
		status                     int
	}{
		{"GET", "", "", "one two", 200}, {"POST", "", "https://h.example:8443", "cors one two", 200},
		{"OPTIONS", "POST", "https://h.example:8443", "", 204}, {"OPTIONS", "GET", "", `this needs the right "cors"`, 403},
	} {
		request, response := httptest.NewRequest(c.method, "/", nil), httptest.NewRecorder()
		request.Header.Set("Referer", "https://h.example:8443/page")
		request.Header.Set("Access-Control-Request-Method", c.asks)
		handler.ServeHTTP(response, request)
		if header := response.Header(); response.Code != c.status || header.Get("Access-Control-Allow-Origin") != c.origin ||
			!strings.HasPrefix(response.Body.String(), c.body) || !strings.Contains(header.Get("Vary"), "Referer") {
			t.Error(c, response)
		}
	}
}
