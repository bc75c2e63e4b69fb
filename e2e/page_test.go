// Package e2e tests Domita in Chromium.
package e2e

import (
	"context"
	"encoding/json"
	"fmt"
	"hash/crc32"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/chromedp/cdproto/cdp"
	"github.com/chromedp/chromedp"

	"domita/e2e/browser"
)

var chromium context.Context

func TestMain(m *testing.M) {
	ctx, stop, err := browser.Start()
	if err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
	chromium = ctx
	tabs, _ := chromedp.Targets(ctx)
	for _, tab := range tabs {
		ownTabs.Store(tab.TargetID, true)
	}
	code := m.Run()
	stop()
	os.Exit(code)
}

// server is a loopback server that remembers its requests.
type server struct {
	*httptest.Server
	*http.ServeMux
	lock     sync.Mutex
	requests []*http.Request
	// extraTime is added to the time for which a tab lives.
	extraTime time.Duration
}

func serve(t *testing.T) *server {
	s := &server{ServeMux: browser.Site()}
	ledger := ledgerOf(t)
	s.Server = httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		s.lock.Lock()
		s.requests = append(s.requests, r)
		s.lock.Unlock()
		ledger.saw(r)
		s.ServeHTTP(w, r)
		ledger.redirected(r, w.Header().Get("Location"))
	}))
	s.HandleFunc("/seen", func(w http.ResponseWriter, r *http.Request) {
		_ = json.NewEncoder(w).Encode(s.seen(r.FormValue("under")))
	})
	s.HandleFunc("/reply/", reply)
	s.HandleFunc("/broken/{how}/{file}", brokenAssets)
	t.Cleanup(func() { s.CloseClientConnections(); s.Close() })
	return s
}

// reply answers as its query says: with a body, a type, a status, a redirect or
// a delay. With no body it describes the request.
func reply(w http.ResponseWriter, r *http.Request) {
	query := r.URL.Query()
	if delay, err := time.ParseDuration(query.Get("delay")); err == nil {
		select {
		case <-time.After(delay):
		case <-r.Context().Done():
		}
	}
	w.Header().Set("Content-Type", query.Get("type"))
	switch {
	case query.Has("redirect"):
		http.Redirect(w, r, query.Get("redirect"), http.StatusFound)
	case query.Has("body"):
		_, _ = w.Write([]byte(query.Get("body")))
	default:
		_ = r.ParseMultipartForm(1 << 20)
		_ = json.NewEncoder(w).Encode(map[string]any{"method": r.Method, "cookie": r.Header.Get("Cookie"), "header": r.Header.Get("X-Test"), "form": r.PostForm})
	}
}

// brokenAssets serves the build with one file wrong.
func brokenAssets(w http.ResponseWriter, r *http.Request) {
	switch file := r.PathValue("file"); r.PathValue("how") + " " + file {
	case "missing-wasm domita.wasm", "missing-realm realm.html":
		http.NotFound(w, r)
	case "corrupt-wasm domita.wasm":
		w.Header().Set("Content-Type", "application/wasm")
		fallthrough
	case "other-realm realm.html":
		_, _ = w.Write([]byte("<!doctype html>another page"))
	case "text-wasm domita.wasm":
		w.Header().Set("Content-Type", "text/plain")
		fallthrough
	default:
		http.ServeFile(w, r, filepath.Join(browser.Root(), "dist", file))
	}
}

// seen lists the paths that were requested under a prefix.
func (s *server) seen(prefix string) []string {
	s.lock.Lock()
	defer s.lock.Unlock()
	paths := []string{}
	for _, r := range s.requests {
		if strings.HasPrefix(r.URL.Path, prefix) {
			paths = append(paths, r.URL.Path)
		}
	}
	slices.Sort(paths)
	return paths
}

// long leaves a test to make test-long, so that make test stays quick.
func long(t *testing.T) {
	if testing.Short() {
		t.Skip("make test-long runs this")
	}
}

// tabLifetime ends a test that hangs.
const tabLifetime = 3 * time.Minute

// page is a tab.
type page struct {
	t   *testing.T
	ctx context.Context
	*server
	address  string
	sentinel *sentinel
}

// mostlyLong leaves two rows in three of a table to make test-long, always the same ones.
func mostlyLong(t *testing.T) {
	if crc32.ChecksumIEEE([]byte(t.Name()))%3 != 0 {
		long(t)
	}
}

// open shows the container page, whose helpers are in testdata/container.js.
func open(t *testing.T) *page { return serve(t).tab(t, "/testdata/container.html") }

// tab opens a page under the sentinel.
func (s *server) tab(t *testing.T, path string) *page {
	t.Helper()
	ctx, closeTab := chromedp.NewContext(chromium)
	ctx, cancel := context.WithTimeout(ctx, tabLifetime+s.extraTime)
	t.Cleanup(func() { closeTab(); cancel() })
	p := &page{t: t, ctx: ctx, server: s, address: s.URL + path}
	p.postSentinel()
	p.sentinel.ledger.own(p.address)
	p.do(chromedp.Navigate(p.address))
	p.eval("") // waits until the page is ready
	return p
}

func (p *page) do(steps ...chromedp.Action[chromedp.Void]) {
	p.t.Helper()
	if err := chromedp.Do(p.ctx, steps...); err != nil {
		p.t.Fatal(err)
	}
}

// send gives the tab a command of the DevTools protocol.
func send[P, R any](p *page, command cdp.Command[P, R], params P) R {
	p.t.Helper()
	result, err := chromedp.Call(p.ctx, command, params)
	if err != nil {
		p.t.Fatal(err)
	}
	return result
}

// eval runs the body of an async function in the container.
func (p *page) eval(body string) any {
	p.t.Helper()
	result, err := browser.Eval[any](p.ctx, "await window.ready;\n"+body)
	if err != nil {
		p.t.Fatal(err)
	}
	return result
}

// expect waits for an expression of the container to have a value.
func (p *page) expect(expression string, want any) {
	p.t.Helper()
	var wanted, got any
	if err := json.Unmarshal([]byte(js(want)), &wanted); err != nil {
		p.t.Fatal(err)
	}
	for deadline := time.Now().Add(8 * time.Second); time.Now().Before(deadline); time.Sleep(20 * time.Millisecond) {
		if got = p.eval("try { return " + expression + " } catch (error) { return `${error}` }"); reflect.DeepEqual(got, wanted) {
			return
		}
	}
	p.t.Fatalf("%s\n got %s\nwant %s\nheard %s", expression, js(got), js(want), js(p.eval("return window.heard")))
}

func js(value any) string {
	text, _ := json.Marshal(value)
	return string(text)
}

// centre waits for the element that a selector finds, in the page or any open shadow root.
func (p *page) centre(selector string) (x, y float64) {
	p.t.Helper()
	const find = `const find = (root) => [...root.querySelectorAll(%s)].find((e) => e.getClientRects().length) ??
		[...root.querySelectorAll('*')].map((e) => e.shadowRoot && find(e.shadowRoot)).find(Boolean);
		for (let tries = 0; !find(document) && tries < 300; tries++) await new Promise((done) => setTimeout(done, 20));
		Element.prototype.scrollIntoView.call(find(document), {block: 'nearest'});
		const box = find(document).getBoundingClientRect();
		return [box.x + box.width / 2, box.y + box.height / 2]`
	point := p.eval(fmt.Sprintf(find, js(selector))).([]any)
	return point[0].(float64), point[1].(float64)
}

// click presses the real mouse on an element.
func (p *page) click(selector string) {
	p.t.Helper()
	p.do(chromedp.MouseClickXY(p.centre(selector)))
}

// press types with the real keyboard.
func (p *page) press(keys string) {
	p.t.Helper()
	p.do(chromedp.KeyEvent(keys))
}

// screenshot saves the tab in the folder that the variable SCREENSHOTS names, if any.
func (p *page) screenshot(name string) {
	if folder := os.Getenv("SCREENSHOTS"); folder != "" {
		image, err := chromedp.Run(p.ctx, chromedp.FullScreenshot(100))
		if err == nil {
			err = os.WriteFile(filepath.Join(folder, name+".png"), image, 0o644)
		}
		if err != nil {
			p.t.Error(err)
		}
	}
}
