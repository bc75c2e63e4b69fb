//go:build firefox

package e2e

import (
	"encoding/json"
	"testing"
)

func TestFirefoxStarts(t *testing.T) {
	f := startFirefox(t)
	checkSites(t, func(_ *testing.T, address string) {
		f.send("browsingContext.navigate", object{"context": f.context, "url": address, "wait": "complete"})
	}, func(_ *testing.T, body string) any { return f.eval(body) })
}

// ofChromium are the cases that rest on V8's globals, stacks and columns, or on Chromium's order of attributes.
var ofChromium = []string{
	"it has every global", "its hook for stacks", "an error has the line and column", "an error carries the guest’s file name",
	"html and body have no attributes",
}

// TestFirefoxCases is TestCases and TestHostileApps.
func TestFirefoxCases(t *testing.T) {
	f := startFirefox(t)
	for _, path := range files(t, "testdata/cases/*.js") {
		t.Run(stem(path), func(t *testing.T) { f.runCases(t, stem(path), "", ofChromium...) })
	}
	for _, name := range confining {
		t.Run("hostile "+name, func(t *testing.T) { f.runCases(t, name, "await useHostileApps()", ofChromium...) })
	}
}

func TestFirefoxOracle(t *testing.T) {
	f := startFirefox(t)
	for _, path := range files(t, "testdata/oracle/*.js") {
		for _, profile := range profiles {
			t.Run(stem(path)+"/"+profile, func(t *testing.T) {
				f.watch(t, serve(t))
				var differences []string
				text := f.eval("return JSON.stringify(await (await import('/testdata/oracle.js')).compare('/" + path + "', " + js(profile) + ").catch((error) => [`${error}`]))")
				if err := json.Unmarshal([]byte(text.(string)), &differences); err != nil {
					t.Fatal(err)
				}
				for _, difference := range differences {
					t.Error(difference)
				}
			})
		}
	}
}
