package e2e

import (
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/chromedp/cdproto/cdp"
	"github.com/chromedp/cdproto/network"
	"github.com/chromedp/chromedp"

	"domita/e2e/browser"
)

func files(t *testing.T, pattern string) []string {
	paths, err := filepath.Glob(pattern)
	if err != nil || len(paths) == 0 {
		t.Fatal("no files match", pattern, err)
	}
	return paths
}

var profiles = []string{"gadget", "app"}

func stem(path string) string { return strings.TrimSuffix(filepath.Base(path), filepath.Ext(path)) }

// TestCases runs the behaviours that need no real input. Each module in
// testdata/cases exports them by name, as uses of the product by a container.
func TestCases(t *testing.T) {
	for _, path := range files(t, "testdata/cases/*.js") {
		t.Run(stem(path), func(t *testing.T) { open(t).runCases(t, path) })
	}
}

// confining names the cases that must also hold for apps, whatever they do to their built-ins.
var confining = []string{"confinement", "grants", "guarantees", "limits", "media", "shadow", "shadow-styles", "sheets", "trust"}

func TestHostileApps(t *testing.T) {
	for _, name := range confining {
		t.Run(name, func(t *testing.T) {
			if !slices.Contains([]string{"confinement", "guarantees", "shadow"}, name) {
				long(t)
			}
			p := open(t)
			p.eval("await useHostileApps()")
			p.runCases(t, "testdata/cases/"+name+".js")
		})
	}
}

func (p *page) runCases(t *testing.T, path string) {
	for _, name := range p.eval("window.cases = (await import('/" + path + "')).default; return Object.keys(cases)").([]any) {
		t.Run(name.(string), func(t *testing.T) {
			if failure, err := browser.Eval[any](p.ctx, "return tryCase(cases["+js(name)+"])"); failure != nil || err != nil {
				t.Error(failure, err)
			}
			p.inspect(t)
			if _, err := browser.Eval[any](p.ctx, "endCase()"); err != nil {
				t.Error(err)
			}
		})
	}
	// The plain pages of later tests would send what a case has set.
	if _, err := chromedp.Call(p.ctx, network.ClearBrowserCookies, cdp.Empty{}); err != nil {
		t.Error(err)
	}
}

// TestOracle runs each script in testdata/oracle in a plain page and in a
// guest of each profile, or only an app if its name says so. All that it records must agree.
func TestOracle(t *testing.T) {
	p := open(t)
	p.intend("^container: focus went from .* to iframe|^requests: .*lobster") // the plain page
	for _, path := range files(t, "testdata/oracle/*.js") {
		for _, profile := range profiles {
			if profile != "app" && strings.HasPrefix(stem(path), "apps-") {
				continue
			}
			t.Run(stem(path)+"/"+profile, func(t *testing.T) {
				differences, err := browser.Eval[[]string](p.ctx, "return (await import('/testdata/oracle.js')).compare('/"+path+"', "+js(profile)+")")
				if err != nil {
					t.Fatal(err)
				}
				for _, difference := range differences {
					t.Error(difference)
				}
			})
		}
	}
}
