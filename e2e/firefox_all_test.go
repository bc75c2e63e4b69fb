//go:build firefox

package e2e

import (
	"encoding/json"
	"strings"
	"testing"
)

func TestFirefoxStarts(t *testing.T) {
	f := startFirefox(t)
	checkSites(t, func(_ *testing.T, address string) {
		f.send("browsingContext.navigate", object{"context": f.context, "url": address, "wait": "complete"})
	}, func(_ *testing.T, body string) any { return f.eval(body) })
}

// TestFirefoxCases is TestCases and TestHostileApps.
func TestFirefoxCases(t *testing.T) {
	f := startFirefox(t)
	for _, path := range files(t, "testdata/cases/*.js") {
		t.Run(stem(path), func(t *testing.T) { f.runCases(t, stem(path), "") })
	}
	for _, name := range confining {
		t.Run("hostile "+name, func(t *testing.T) { f.runCases(t, name, "await useHostileApps()") })
	}
}

// TestFirefoxOracle is TestOracle. The records of firefoxDiffers must differ, and no others.
func TestFirefoxOracle(t *testing.T) {
	browser := startFirefox(t)
	for _, path := range files(t, "testdata/oracle/*.js") {
		for _, profile := range profiles {
			if profile != "app" && strings.HasPrefix(stem(path), "apps-") {
				continue
			}
			t.Run(stem(path)+"/"+profile, func(t *testing.T) {
				f := browser.in(t)
				f.watch(t, serve(t))
				var differences []string
				text := f.eval("const { compare } = await import('/testdata/oracle.js');" +
					"return JSON.stringify(await compare('/" + path + "', " + js(profile) + ", Infinity).catch((error) => [`${error}`]))")
				if err := json.Unmarshal([]byte(text.(string)), &differences); err != nil {
					t.Fatal(err)
				}
				judgeDifferences(t, stem(path), differences)
			})
		}
	}
}
