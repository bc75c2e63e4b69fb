//go:build firefox

package e2e

import (
	"encoding/json"
	"fmt"
	"slices"
	"strings"
	"testing"
)

// watch opens the container page, and returns a function that fails a test for what the sentinel has seen.
// Its watches of pixels, tabs and file choosers need Chromium.
func (f *firefox) watch(t *testing.T, s *server) (inspect func(t *testing.T)) {
	f.send("browsingContext.navigate", object{"context": f.context, "url": s.URL + "/testdata/container.html", "wait": "complete"})
	f.eval(`window.told = []; window.tellSentinel = (text) => told.push(text)`)
	watch := &sentinel{ledger: ledgerOf(t)}
	watch.ledger.take()
	return func(t *testing.T) {
		requests := watch.ledger.take()
		var told []string
		_ = json.Unmarshal([]byte(f.in(t).eval(`sentinel.inspect(); return JSON.stringify(told.splice(0))`).(string)), &told)
		for _, each := range told {
			kind, text, _ := strings.Cut(each, " ")
			watch.told(kind, text)
		}
		for _, fault := range watch.unintended(watch.ledger.judge(requests)) {
			t.Error("the sentinel saw", fault)
		}
	}
}

func (f *firefox) runCases(t *testing.T, name, setUp string, skipped ...string) {
	f = f.in(t)
	inspect := f.watch(t, serve(t))
	names := f.eval(setUp + "; window.cases = (await import('/testdata/cases/" + name + ".js')).default; return Object.keys(cases).join('|')")
	for each := range strings.SplitSeq(names.(string), "|") {
		if slices.ContainsFunc(skipped, func(start string) bool { return strings.HasPrefix(each, start) }) {
			continue
		}
		t.Run(each, func(t *testing.T) {
			f := f.in(t)
			judgeCase(t, each, f.eval("return tryCase(cases["+js(each)+"])"))
			inspect(t)
			f.eval("endCase()")
		})
	}
}

func TestFirefoxConfinesApps(t *testing.T) {
	f := startFirefox(t)
	t.Run("evaluator", func(t *testing.T) { f.runCases(t, "evaluator", "") })
	t.Run("app", func(t *testing.T) { f.runCases(t, "app", "") })
	t.Run("time", func(t *testing.T) { f.runCases(t, "time", "", "gadget") })
	for _, name := range []string{"confinement", "grants", "shadow"} {
		t.Run(name, func(t *testing.T) { f.runCases(t, name, "await useHostileApps()") })
	}
	t.Run("walk", func(t *testing.T) {
		inspect := f.watch(t, serve(t))
		var result map[string]any
		text := f.eval(`const reach = await import('/testdata/reach.js'); await reach.start('app'); return JSON.stringify(await reach.finish())`)
		if err := json.Unmarshal([]byte(text.(string)), &result); err != nil {
			t.Fatal(err)
		}
		judgeWalk(t, "app", result)
		inspect(t)
	})
	// The guests act, but no user does.
	t.Run("explorer", func(t *testing.T) {
		inspect := f.watch(t, newExplorer(t).serve(t))
		f.eval(`window.explorer = await import('/testdata/explorer/container.js'); await useHostileApps()`)
		for seed := 1; seed <= cycle; seed++ {
			f.eval(fmt.Sprintf("await explorer.begin(%d, {})", seed))
			for round := range rounds {
				if failures := f.eval(fmt.Sprintf("await explorer.play(%d); return (await explorer.rest()).join()", round)); failures != "" {
					t.Errorf("seed %d: %s", seed, failures)
				}
				inspect(t)
			}
			f.eval("explorer.end()")
		}
	})
}
