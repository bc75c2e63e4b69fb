package e2e

import (
	"net/http"
	"slices"
	"strings"
	"sync"
	"testing"
)

// ledger sets the requests that a test's servers saw against what its guests' policies allowed.
type ledger struct {
	lock     sync.Mutex
	requests []*http.Request
	// owned are the URLs that the container asked for itself.
	owned map[string]bool
	// given are the policies' answers. Those for forms are also there with no query, which the fields replace.
	given, forms map[string]bool
	// asked are the allowed URLs as the guests wrote them, with no query: those that a proxy fetches.
	asked    map[string]bool
	prefixes []string
}

// answer is one call of a policy that allowed a URL.
type answer struct{ Asked, Real, Kind string }

var ledgers sync.Map

// ledgerOf returns the ledger that a test shares with its subtests.
func ledgerOf(t *testing.T) *ledger {
	name, _, _ := strings.Cut(t.Name(), "/")
	found, known := ledgers.LoadOrStore(name, &ledger{owned: map[string]bool{}, given: map[string]bool{}, forms: map[string]bool{}, asked: map[string]bool{}})
	if !known {
		t.Cleanup(func() { ledgers.Delete(name) })
	}
	return found.(*ledger)
}

func withoutQuery(url string) string {
	url, _, _ = strings.Cut(url, "?")
	return url
}

func (l *ledger) change(edit func()) {
	l.lock.Lock()
	defer l.lock.Unlock()
	edit()
}

func (l *ledger) own(url string) { l.change(func() { l.owned[url] = true }) }

func (l *ledger) allowUnder(prefix string) {
	l.change(func() { l.prefixes = append(l.prefixes, prefix) })
}

func (l *ledger) allow(a answer) {
	l.change(func() {
		l.given[a.Real], l.asked[withoutQuery(a.Asked)] = true, true
		if a.Kind == "form" || a.Kind == "link" { // a server-side image map adds a query to its link
			l.forms[withoutQuery(a.Real)] = true
		}
	})
}

func (l *ledger) saw(r *http.Request) { l.change(func() { l.requests = append(l.requests, r) }) }

// redirected notes that the browser follows a redirect of what it loads itself.
func (l *ledger) redirected(r *http.Request, location string) {
	if to, err := r.URL.Parse(location); location != "" && err == nil && r.Header.Get("Sec-Fetch-Dest") != "empty" {
		if to.Host == "" {
			to.Scheme, to.Host = "http", r.Host
		}
		l.allow(answer{Real: to.String()})
	}
}

func (l *ledger) take() (requests []*http.Request) {
	l.change(func() { requests, l.requests = l.requests, nil })
	return requests
}

// leadsTo reports whether a policy allowed a URL.
func (l *ledger) leadsTo(url string) (allowed bool) {
	url, _, _ = strings.Cut(url, "#")
	l.change(func() {
		allowed = l.given[url] || l.forms[withoutQuery(url)] ||
			slices.ContainsFunc(l.prefixes, func(prefix string) bool { return strings.HasPrefix(url, prefix) })
	})
	return allowed
}

// byContainer knows the container's page, its scripts and Domita's files by the way that the browser asks for them.
func (l *ledger) byContainer(r *http.Request, url string) (own bool) {
	switch r.Header.Get("Sec-Fetch-Dest") {
	case "script":
		return strings.HasPrefix(r.URL.Path, "/testdata/") || strings.HasSuffix(r.URL.Path, "/domita.js")
	case "iframe":
		return strings.HasSuffix(r.URL.Path, "/realm.html")
	case "image":
		return r.URL.Path == "/favicon.ico" // for a tab that a link opened
	case "": // not the browser, but a proxy
		l.change(func() { own = l.asked[withoutQuery(url)] })
	case "empty", "document":
		l.change(func() { own = l.owned[url] })
	}
	return own
}

func (l *ledger) judge(requests []*http.Request) (faults []string) {
	for _, r := range requests {
		url, as := "http://"+r.Host+r.RequestURI, r.Header.Get("Sec-Fetch-Dest")
		if r.Header.Get("Upgrade") == "websocket" {
			url, as = "ws://"+r.Host+r.RequestURI, "websocket"
		}
		switch {
		case as != "websocket" && l.byContainer(r, url):
		case !l.leadsTo(url):
			faults = append(faults, "requests: no policy allowed "+r.Method+" "+url+" (as "+as+")")
		case as == "empty" && r.Header.Get("Sec-Fetch-Mode") != "navigate" && r.Header.Get("Cookie") != "":
			faults = append(faults, "requests: the user's cookies went with "+r.Method+" "+url)
		}
	}
	return faults
}
