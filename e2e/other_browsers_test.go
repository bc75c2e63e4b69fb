//go:build firefox || webkit

package e2e

import (
	"strings"
	"testing"
)

// fiveExamples runs those of the specification, and gives their number and then their failures.
const fiveExamples = `const examples = Object.values((await import('/testdata/cases/specification.js')).default), failures = [];
	for (const example of examples) failures.push(await runCase(example));
	return examples.length + failures.join('')`

// checkSites requires Domita to start at each working site in another browser, with one realm that is confined.
func checkSites(t *testing.T, open func(*testing.T, string), eval func(*testing.T, string) any) {
	for realm, sites := range working {
		for name, site := range sites {
			t.Run(name, func(t *testing.T) {
				// WebKit upgrades requests to loopback too, where nothing speaks TLS.
				site.all = strings.Replace(site.all, ";upgrade-insecure-requests", "", 1)
				s, address := site.serve(t)
				open(t, address)
				got := eval(t, `return await started || [`+greeting+`, shown, refusals, await breakOut()].join('|')`)
				if want := "Hello from a guest, 2|" + realm + "||refused refused refused refused"; got != want || len(s.seen("/leak")) > 0 {
					t.Errorf("\n got %s %s\nwant %s", got, s.seen("/leak"), want)
				}
			})
		}
	}
}
