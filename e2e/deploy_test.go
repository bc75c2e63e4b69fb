package e2e

import (
	"io/fs"
	"net/http"
	"os"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	cdplog "github.com/chromedp/cdproto/log"
	"github.com/chromedp/cdproto/runtime"
	"github.com/chromedp/chromedp"
)

// greeting is what the guest of a deployed page shows, in a `<domita-frame>` or not, once it has run.
const greeting = `document.querySelector('.vdoc-doc___').shadowRoot.querySelector('p').textContent`

// console holds the errors and warnings that a tab's console shows.
type console struct {
	lock  sync.Mutex
	lines []string
}

func (c *console) hear(event any) {
	c.lock.Lock()
	defer c.lock.Unlock()
	switch event := event.(type) {
	case *cdplog.EventEntryAdded:
		if event.Entry.Level == "error" || event.Entry.Level == "warning" {
			c.lines = append(c.lines, event.Entry.Text+" "+event.Entry.URL)
		}
	case *runtime.EventExceptionThrown:
		c.lines = append(c.lines, js(event.ExceptionDetails))
	case *runtime.EventConsoleAPICalled:
		if (event.Type == "error" || event.Type == "warning") && len(event.Args) > 0 {
			c.lines = append(c.lines, event.Args[0].Description+string(event.Args[0].Value))
		}
	}
}

// shown returns the lines so far, but for the missing icon of a test's site.
func (c *console) shown() []string {
	c.lock.Lock()
	defer c.lock.Unlock()
	return slices.DeleteFunc(slices.Clone(c.lines), func(line string) bool { return strings.Contains(line, "favicon.ico") })
}

// await waits for a line that holds a text.
func (c *console) await(t *testing.T, text string) {
	t.Helper()
	for deadline := time.Now().Add(20 * time.Second); !slices.ContainsFunc(c.shown(), func(line string) bool { return strings.Contains(line, text) }); time.Sleep(20 * time.Millisecond) {
		if time.Now().After(deadline) {
			t.Fatal("the console lacks", text, "and shows", c.shown())
		}
	}
}

// visit opens an address on any server of the test's, and listens to its console from the start.
func visit(t *testing.T, s *server, address string) (*page, *console) {
	t.Helper()
	p, c := s.tab(t, "/testdata/blank.html"), &console{}
	if err := chromedp.Listen(p.ctx, c.hear); err != nil {
		t.Fatal(err)
	}
	p.address = address
	p.do(chromedp.Navigate(address))
	return p, c
}

// site is a way of serving testdata/deploy at /site/, with the build at /site/dist/.
type site struct {
	// all, page and realm are the headers of every file, the page and realm.html: one on each line.
	all, page, realm string
	// meta is a policy in the page's markup.
	meta string
	// cdn, if set, holds the headers of a second origin that serves the build.
	cdn string
	// entry replaces domita.js, and assets is the option.
	entry, assets string
	// instead answers for the files that it names.
	instead map[string]http.HandlerFunc
}

func setHeaders(w http.ResponseWriter, lines string) {
	for line := range strings.Lines(lines) {
		name, value, _ := strings.Cut(strings.TrimSpace(line), ": ")
		w.Header().Set(name, value)
	}
}

// serve returns the server and the address of the page.
func (d site) serve(t *testing.T) (*server, string) {
	s, dist := serve(t), "/site/dist/"
	files := func(headers string) http.HandlerFunc {
		return func(w http.ResponseWriter, r *http.Request) {
			name := r.PathValue("name")
			if setHeaders(w, headers); name == "realm.html" {
				setHeaders(w, d.realm)
			}
			folder := os.DirFS("testdata/deploy")
			if _, err := fs.Stat(folder, name); err != nil {
				folder = os.DirFS("../dist")
			}
			if other := d.instead[name]; other != nil {
				other(w, r)
			} else {
				http.ServeFileFS(w, r, folder, name)
			}
		}
	}
	if d.cdn != "" {
		cdn := serve(t)
		cdn.HandleFunc(dist+"{name}", files(d.cdn))
		dist = cdn.URL + dist
	}
	s.HandleFunc("/site/{name}", files(d.all))
	s.HandleFunc("/site/dist/{name}", files(d.all))
	s.HandleFunc("/site/{$}", func(w http.ResponseWriter, _ *http.Request) {
		setHeaders(w, d.all)
		setHeaders(w, d.page)
		markup := `<!doctype html><title>Site</title>`
		if d.meta != "" {
			markup += `<meta http-equiv="Content-Security-Policy" content="` + d.meta + `">`
		}
		entry := dist + "domita.js"
		if d.entry != "" {
			entry = dist + d.entry
		}
		_, _ = w.Write([]byte(markup + `<script src="start.js" data-entry="` + entry + `" data-assets="` + d.assets + `"></script>`))
	})
	return s, s.URL + "/site/"
}

const (
	csp = "Content-Security-Policy: "
	// helmet holds what the package of that name sends by default. The test of the tools holds it to that.
	helmet = csp + helmetPolicy + `
		Cross-Origin-Opener-Policy: same-origin
		Cross-Origin-Resource-Policy: same-origin
		Origin-Agent-Cluster: ?1
		Referrer-Policy: no-referrer
		X-Content-Type-Options: nosniff
		X-Frame-Options: SAMEORIGIN`
	helmetPolicy = "default-src 'self';base-uri 'self';font-src 'self' https: data:;form-action 'self';frame-ancestors 'self';" +
		"img-src 'self' data:;object-src 'none';script-src 'self';script-src-attr 'none';style-src 'self' https: 'unsafe-inline';" +
		"upgrade-insecure-requests"
	ownHeader = csp + "frame-ancestors 'self'"
	deny      = "X-Frame-Options: DENY"
	cors      = "Access-Control-Allow-Origin: *"
)

func answering(file string, handler http.HandlerFunc) map[string]http.HandlerFunc {
	return map[string]http.HandlerFunc{file: handler}
}

func singlePage(w http.ResponseWriter, _ *http.Request) {
	_, _ = w.Write([]byte("<!doctype html><title>The site</title><script>top.fellBack = true</script>"))
}

func redirectTo(url string) http.HandlerFunc {
	return http.RedirectHandler(url, http.StatusFound).ServeHTTP
}

// working has the sites where Domita starts, by what its realm's frame shows.
var working = map[string]map[string]site{
	"about:srcdoc": {
		"no headers":              {},
		"no frames":               {all: deny},
		"no frames by policy":     {all: csp + "frame-ancestors 'none'"},
		"a CDN":                   {cdn: cors},
		"a CDN and a policy":      {cdn: cors, page: csp + "script-src * 'unsafe-eval'"},
		"a fallback":              {page: csp + "object-src 'none'", instead: answering("realm.html", singlePage)},
		"a mild policy in markup": {meta: "img-src 'self'"},
		"embedded":                {entry: "embedded.js", instead: answering("domita.wasm", singlePage)},
	},
	"/site/dist/realm.html": {
		"a strict policy":           {page: csp + strictPolicy},
		"a strict policy in markup": {meta: strictPolicy},
		"helmet with unsafe-eval":   {all: strings.Replace(helmet, "script-src 'self'", "script-src 'self' 'unsafe-eval'", 1)},
		"helmet, mended":            {all: helmet, realm: ownHeader},
		"a CDN, strict, and assets": {cdn: cors, page: csp + "script-src *", assets: "dist"},
	},
}

func TestStartsWhereItIsDeployed(t *testing.T) {
	for realm, sites := range working {
		for name, site := range sites {
			t.Run(name, func(t *testing.T) {
				mostlyLong(t)
				s, address := site.serve(t)
				p, console := visit(t, s, address)
				if failure := p.eval(`return started`); failure != "" {
					t.Fatal(failure)
				}
				p.expect(`[`+greeting+`, shown, window.fellBack]`, []any{"Hello from a guest, 2", []string{realm}, nil})
				if lines := console.shown(); len(lines) > 0 {
					t.Error("the console shows", lines)
				}
				p.expect(`await breakOut()`, "refused refused refused refused")
				if paths := s.seen("/leak"); len(paths) > 0 {
					t.Error("the realm requested", paths)
				}
			})
		}
	}
}
