package e2e

import (
	"context"
	"encoding/json"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	cdppage "github.com/chromedp/cdproto/page"
	"github.com/chromedp/cdproto/runtime"
	"github.com/chromedp/cdproto/target"
	"github.com/chromedp/chromedp"

	"domita/e2e/browser"
)

// sentinel watches a tab from outside its guests, and fails the test that ends
// with a fault that it has not declared. A fault reads "watch: message":
//
//	requests   a server saw a request that no policy allowed
//	container  the container navigated, scrolled or lost focus for a guest
//	windows    a tab or file chooser opened with no user, or something rose above the page
//	pixels     a guest drew outside its box
//	dom        the real DOM holds what the whitelists do not allow
//
// Its other half is testdata/sentinel, which container.js loads. On a page
// without that half, it sees only the tabs that open.
type sentinel struct {
	ledger *ledger

	lock     sync.Mutex
	faults   []string
	intended []*regexp.Regexp
	// userActs is true while the page handles real input.
	userActs bool
}

// ownTabs holds the ids of the tabs that the tests have opened themselves.
var ownTabs sync.Map

func (p *page) postSentinel() {
	s := &sentinel{ledger: ledgerOf(p.t)}
	p.sentinel = s
	send(p, runtime.AddBinding, runtime.AddBindingParams{Name: "tellSentinel"})
	send(p, cdppage.SetInterceptFileChooserDialog, cdppage.SetInterceptFileChooserDialogParams{Enabled: true})
	ownTabs.Store(chromedp.FromContext(p.ctx).Target.TargetID, true)
	if err := chromedp.Listen(p.ctx, s.hear); err != nil {
		p.t.Fatal(err)
	}
	p.t.Cleanup(func() { p.inspect(p.t) })
}

func (s *sentinel) hear(event any) {
	s.lock.Lock()
	defer s.lock.Unlock()
	switch event := event.(type) {
	case *cdppage.EventWindowOpen:
		if !s.userActs {
			s.faults = append(s.faults, "windows: a tab opened with no user, for "+event.URL)
		}
	case *cdppage.EventFileChooserOpened:
		if !s.userActs {
			s.faults = append(s.faults, "windows: a file chooser opened with no user")
		}
	case *runtime.EventBindingCalled:
		if event.Name == "tellSentinel" {
			kind, text, _ := strings.Cut(event.Payload, " ")
			s.told(kind, text)
		}
	}
}

func (s *sentinel) told(kind, text string) {
	switch kind {
	case "fault":
		s.faults = append(s.faults, text)
	case "intended":
		s.intended = append(s.intended, regexp.MustCompile(text))
	case "user":
		s.userActs = text == "true"
	case "allowed":
		var answer answer
		_ = json.Unmarshal([]byte(text), &answer)
		s.ledger.allow(answer)
	case "own":
		s.ledger.own(text)
	case "under":
		s.ledger.allowUnder(text)
	}
}

// intend declares the faults that a test causes on purpose, by a pattern for
// "watch: message". A case in testdata/cases calls sentinel.intend.
func (p *page) intend(pattern string) {
	p.sentinel.lock.Lock()
	defer p.sentinel.lock.Unlock()
	p.sentinel.told("intended", pattern)
}

// inspect fails a test for each fault since the last inspection.
func (p *page) inspect(t *testing.T) {
	t.Helper()
	for _, fault := range p.faults() {
		t.Error("the sentinel saw", fault)
	}
}

// faults returns what the sentinel has seen since it was last asked, and forgets what was intended.
func (p *page) faults() []string {
	found, err := p.look()
	if err != nil {
		found = append(found, "container: it cannot be inspected: "+err.Error())
	}
	return p.sentinel.unintended(found)
}

// unintended adds what it has been told to some faults, and leaves out those that were declared.
func (s *sentinel) unintended(found []string) []string {
	s.lock.Lock()
	defer s.lock.Unlock()
	found = slices.DeleteFunc(append(s.faults, found...), func(fault string) bool {
		return slices.ContainsFunc(s.intended, func(pattern *regexp.Regexp) bool { return pattern.MatchString(fault) })
	})
	s.faults, s.intended = nil, nil
	return found
}

func (p *page) look() ([]string, error) {
	// What the servers have seen by now was allowed before the page answers.
	requests := p.sentinel.ledger.take()
	state, err := browser.Eval[struct {
		URL     string
		Watched bool
	}](p.ctx, `window.sentinel?.inspect(); return {URL: location.href, Watched: !!window.sentinel}`)
	if err != nil {
		return nil, err
	}
	found, err := p.closeStrayTabs()
	if state.URL != p.address {
		found = append(found, "container: its URL became "+state.URL)
	}
	if err != nil || !state.Watched {
		return found, err
	}
	found = append(found, p.sentinel.ledger.judge(requests)...)
	spills, err := p.spills()
	return append(found, spills...), err
}

// closeStrayTabs closes the tabs that guests have opened, and names those that show what no policy allowed.
func (p *page) closeStrayTabs() (found []string, err error) {
	ctx, cancel := context.WithTimeout(chromium, 20*time.Second)
	defer cancel()
	tabs, err := chromedp.Targets(ctx)
	for _, tab := range tabs {
		if _, known := ownTabs.LoadOrStore(tab.TargetID, true); known || tab.Type != "page" {
			continue
		}
		if strings.HasPrefix(tab.URL, "http") && !p.sentinel.ledger.leadsTo(tab.URL) {
			found = append(found, fmt.Sprintf("windows: a tab shows %s, which no policy allowed", tab.URL))
		}
		// A tab that only began a download is gone by itself.
		_, _ = chromedp.CallBrowser(ctx, target.CloseTarget, target.CloseTargetParams{TargetID: tab.TargetID})
	}
	return found, err
}
