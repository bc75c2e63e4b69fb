package e2e

import (
	"net/http"
	"strings"
	"testing"
)

func TestSaysWhyItCannotStart(t *testing.T) {
	const strict, mend = csp + "default-src 'self'", `"Content-Security-Policy: frame-ancestors 'self'"`
	elsewhere := serve(t).URL
	outdated := func(w http.ResponseWriter, _ *http.Request) {
		_, _ = w.Write([]byte("<!doctype html><title>Domita</title>"))
	}
	for name, test := range map[string]struct {
		site
		says []string
	}{
		"helmet":          {site{all: helmet}, []string{`realm.html is served with a Content-Security-Policy that has "script-src 'self'"`, mend, `make that "script-src 'self' 'unsafe-eval'"`}},
		"no frames":       {site{page: strict, all: deny}, []string{`"X-Frame-Options: DENY"`, `"X-Frame-Options: SAMEORIGIN"`, `add "script-src 'self' 'unsafe-eval'"`}},
		"frame-ancestors": {site{page: strict, realm: csp + "frame-ancestors 'none'"}, []string{`"frame-ancestors 'none'"`, mend}},
		"no unsafe-eval":  {site{page: strict, realm: csp + "script-src 'unsafe-inline'"}, []string{`has "script-src 'unsafe-inline'"`, mend}},
		"sandbox":         {site{page: strict, realm: csp + "sandbox"}, []string{`has "sandbox"`, mend}},
		"a download":      {site{page: strict, realm: "Content-Disposition: attachment"}, []string{`"Content-Disposition: inline"`}},
		"plain text":      {site{page: strict, realm: "Content-Type: text/plain"}, []string{`"Content-Type: text/html"`}},
		"an embedder":     {site{page: strict + "\nCross-Origin-Embedder-Policy: require-corp"}, []string{"Cross-Origin-Embedder-Policy"}},
		"frame-src":       {site{page: strict + "; frame-src 'none'"}, []string{`"frame-src 'none'" (make that "frame-src 'self'")`}},
		"Trusted Types":   {site{page: csp + strictPolicy, entry: "embedded.js"}, []string{"no realm.html", "assets", "require-trusted-types-for"}},
		"a CDN":           {site{meta: "script-src *", cdn: cors}, []string{"must have the container's origin", "assets", `"script-src * 'unsafe-eval'"`}},
		"no realm":        {site{page: strict, instead: answering("realm.html", http.NotFound)}, []string{"realm.html failed to load: status 404"}},
		"another page":    {site{page: strict, instead: answering("realm.html", singlePage)}, []string{"realm.html did not start", "single-page fallback"}},
		"another version": {site{page: strict, instead: answering("realm.html", outdated)}, []string{"another version"}},
		"a login":         {site{page: strict, instead: answering("realm.html", redirectTo("/site/guest.html"))}, []string{"realm.html redirects to http", "/site/guest.html"}},

		"module: connect-src": {site{page: csp + "connect-src 'none'"}, []string{`domita.wasm failed to load`, `(make that "connect-src 'self'")`}},
		"module: no CORS":     {site{assets: elsewhere + "/dist/"}, []string{`"Access-Control-Allow-Origin: http://127.0.0.1:`}},
		"module: a redirect":  {site{instead: answering("domita.wasm", redirectTo(elsewhere+"/dist/domita.wasm"))}, []string{"redirects to another origin"}},
		"module: a fallback":  {site{instead: answering("domita.wasm", singlePage)}, []string{"single-page fallback", "domita/embedded"}},
	} {
		t.Run(name, func(t *testing.T) {
			mostlyLong(t)
			s, address := test.serve(t)
			p, _ := visit(t, s, address)
			message := p.eval(`return started`).(string)
			t.Log(message)
			for _, part := range test.says {
				if !strings.Contains(message, part) {
					t.Errorf("the message lacks %s", part)
				}
			}
			p.expect(`[frames.length, window.fellBack]`, []any{0, nil})
		})
	}
}

func TestSaysWhatAPolicyTakesFromGuests(t *testing.T) {
	s, address := site{all: csp + "default-src 'self'; script-src 'self' 'unsafe-eval'"}.serve(t)
	p, console := visit(t, s, address)
	if failure := p.eval(`return started`); failure != "" {
		t.Fatal(failure)
	}
	console.await(t, "lose style attributes in markup")
	console.await(t, "style-src-attr 'self' 'unsafe-inline'")
}
