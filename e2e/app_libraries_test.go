package e2e

import (
	"strings"
	"testing"

	"domita/e2e/browser"
)

// TestLibrariesInApps loads libraries that change built-ins, unchanged from npm.
// Each page's result must be the one that it has in a plain frame.
func TestLibrariesInApps(t *testing.T) {
	long(t)
	run(t, browser.Root(), "node_modules/.bin/esbuild", "--bundle", "--minify", "--log-level=error", "--outfile=.build/core-js-stable.js", "core-js/stable")
	for _, path := range files(t, "testdata/libraries/*.html") {
		t.Run(stem(path), func(t *testing.T) {
			p := open(t)
			p.eval(`window.g = attach({profile: 'app', urlPolicy: allowAll}); await g.load('/` + path + `')`)
			tamed := p.eval(`return until(() => g.run('window.result'))`)
			p.screenshot(stem(path))
			p.intend("^container: focus went from .* to iframe") // the plain page
			native := p.eval(`const frame = Object.assign(document.createElement('iframe'), {src: '/` + path + `'});
				await new Promise((onload) => g.box.after(Object.assign(frame, {onload})));
				return until(() => frame.contentWindow.result)`)
			if tamed != native || strings.Contains(native.(string), "failed") {
				t.Errorf("\nnative %s\n tamed %s", native, tamed)
			}
			p.expect(`g.errors.map(String)`, []string{})
		})
	}
}
