package e2e

import (
	"fmt"
	"net/http"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"domita/e2e/browser"
)

// guards are pieces of the product's Go, each with what takes it out. Each must
// stand in one file, whichever that is.
var guards = []struct{ name, text, without string }{
	{"the policy's refusal", `return "", "the container's urlPolicy does not allow it"`, `return url, ""`},
	{"the focus gate", `open := Open(g)`, `open := true`},
	{"focus that does not scroll", `"preventScroll": true, "focusVisible"`, `"preventScroll": false, "focusVisible"`},
	{"a link's target", `const NewTab = "_blank"`, `const NewTab = "_self"`},
	{"the box's containment", `contain:layout paint style;`, ``},
	{"inert attributes", "sanitizer.Inert:\n\t\tv.Real = false", "sanitizer.Inert:\n\t\tv.Real = true"},
}

// escapes are guests that only a guard holds back, and what the sentinel must see without it.
var escapes = []struct{ name, html, script, click, fault string }{
	{name: "a request", script: `fetch('/reply/refused').catch(() => {})`, fault: `^requests: no policy allowed GET .*/reply/refused`},
	{name: "focus", html: `<input id="a">`, script: `a.focus()`, fault: `^container: focus went from input to a guest's <input>`},
	{name: "scrolling", html: `<input id="a" style="margin-top: 2000px">`, script: `a.focus()`, fault: `^container: it scrolled`},
	{name: "navigation", html: `<a href="/reply/allowed">a</a>`, click: "a", fault: `^container: its URL became .*/reply/allowed`},
	{name: "a file chooser", html: `<input id="a" type="file">`, script: `a.click()`, fault: `^windows: a file chooser opened with no user`},
	{name: "drawing", html: `<p style="position: fixed; inset: 0; background: red">`, fault: `^pixels: `},
	{name: "an attribute", html: `<p onclick="1">`, fault: `^dom: <p> has onclick="1"`},
}

func TestTheSentinelSeesAMissingGuard(t *testing.T) {
	long(t)
	unguarded := buildUnguarded(t)
	faults := func(t *testing.T, p *page, html, script, click string) []string {
		t.Helper()
		p.eval(`endCase(); scrollTo(0, 0);
			window.g = attach({urlPolicy: (url) => url.endsWith('/allowed') ? url : null}); await g.loadHTML(` + js(html) + `)`)
		p.click("#outside") // the browser itself opens nothing for a page that the user has not touched
		p.eval(`await sleep(20); g.run(` + js(script) + `); await sleep(150)`)
		if click != "" {
			p.click(click)
			for tries := 0; len(p.seen("/reply/allowed")) == 0 && tries < 500; tries++ {
				time.Sleep(20 * time.Millisecond)
			}
			_, _ = browser.Eval[any](p.ctx, "await sleep(1000)") // ends early if the page goes
		}
		return p.faults()
	}
	t.Run("with the guards", func(t *testing.T) {
		p := open(t)
		for _, e := range escapes {
			if found := faults(t, p, e.html, e.script, e.click); len(found) > 0 {
				t.Error(e.name, found)
			}
		}
	})
	for _, e := range escapes {
		t.Run(e.name, func(t *testing.T) {
			s := serve(t)
			s.HandleFunc("/dist/domita.wasm", func(w http.ResponseWriter, r *http.Request) { http.ServeFile(w, r, unguarded) })
			p := s.tab(t, "/testdata/container.html")
			if found := faults(t, p, e.html, e.script, e.click); !slices.ContainsFunc(found, regexp.MustCompile(e.fault).MatchString) {
				t.Errorf("the sentinel saw %q, and not %s", found, e.fault)
			}
			p.intend("")
		})
	}
}

// The container stands in for a guest here, since its calls on real nodes pass no guard.
func TestTheSentinelSeesWhatNoGuardLetsThrough(t *testing.T) {
	p := open(t)
	p.eval(`const denied = (file, ...denied) => ({inherits: ['resource:' + file + '.json'], denied});
		window.narrow = await createRuntime({whitelists: {
			elements: denied('elements', 'td'), attributes: denied('attributes', 'input::value'), css: denied('css', 'opacity')}})`)
	for act, fault := range map[string]string{
		`g.$('a').click()`:                      "windows: a tab opened with no user",
		`g.$('dialog').showModal()`:             "windows: <dialog> is above",
		`g.$('tr').insertCell().remove()`:       "dom: <td> is real",
		`g.$('input').value = 'v'`:              `dom: <input> has value="v"`,
		`g.$('a').style.opacity = 0`:            "dom: the style of <a> has the property opacity",
		`g.$('a').href = '/reply/unvetted'`:     "dom: <a> has href",
		`g.$('a').removeAttribute('target')`:    "dom: <a> has no target",
		`g.$('a').id = 'bare'`:                  "dom: <a> has id",
		`g.$('a').animate({opacity: 0}, 99999)`: "dom: an animation has the property opacity",
	} {
		p.eval(`window.g = attach({urlPolicy: allowAll}, narrow);
			await g.loadHTML('<a href="/reply/a">a</a><dialog></dialog><table><tr></table><input type="submit">'); ` + act)
		if found := p.faults(); !strings.Contains(strings.Join(found, "\n"), fault) {
			t.Errorf("after %s the sentinel saw %q, and not %s", act, found, fault)
		}
		p.eval("endCase()")
		p.faults()
	}
}

// buildUnguarded builds the module with an overlay that takes the guards out, and returns its path.
func buildUnguarded(t *testing.T) string {
	const target = ".build/unguarded/domita.wasm"
	folder := filepath.Dir(filepath.Join(browser.Root(), target))
	must := func(err error) {
		if err != nil {
			t.Fatal(err)
		}
	}
	must(os.MkdirAll(folder, 0o755))
	overlay, found := map[string]string{}, map[string]int{}
	const ownFiles = `{{if .Module}}{{if .Module.Main}}{{range .GoFiles}}{{$.Dir}}/{{.}}{{"\n"}}{{end}}{{end}}{{end}}`
	for path := range strings.Lines(run(t, browser.Root(), "env", "GOOS=js", "GOARCH=wasm", "go", "list", "-deps", "-f", ownFiles, "./wasm")) {
		path = strings.TrimSpace(path)
		source, err := os.ReadFile(path)
		must(err)
		text := string(source)
		for _, guard := range guards {
			if strings.Contains(text, guard.text) {
				found[guard.name]++
				text = strings.ReplaceAll(text, guard.text, guard.without)
			}
		}
		if text != string(source) {
			overlay[path] = filepath.Join(folder, fmt.Sprint(len(overlay), ".go.txt"))
			must(os.WriteFile(overlay[path], []byte(text), 0o644))
		}
	}
	for _, guard := range guards {
		if found[guard.name] != 1 {
			t.Fatalf("%d files have %q: give the table of guards today's text for %s", found[guard.name], guard.text, guard.name)
		}
	}
	must(os.WriteFile(filepath.Join(folder, "overlay.json"), []byte(js(map[string]any{"Replace": overlay})), 0o644))
	run(t, browser.Root(), "make", target)
	return filepath.Join(browser.Root(), target)
}
