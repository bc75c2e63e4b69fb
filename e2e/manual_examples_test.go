package e2e

import (
	"net/http"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

// TestTheManualsExamplesRun runs each block of JavaScript and HTML in a container. The hosts that they name become
// the test's server, and testdata/manual/examples.js says what each must bring about.
func TestTheManualsExamplesRun(t *testing.T) {
	m, s, root := readManual(t), serve(t), t.TempDir()
	if err := os.CopyFS(filepath.Join(root, "widgets", "cafe"), os.DirFS("testdata/manual/apps/weather")); err != nil {
		t.Fatal(err)
	}
	key := run(t, root, "sh", "-ec", "PATH="+filepath.Dir(binary())+"\n"+m.code(t, "trust.md#widgets", "sh"))
	s.Handle("/", http.FileServer(http.Dir("testdata/manual")))
	s.Handle("/gadgets/", http.StripPrefix("/gadgets", http.FileServer(http.Dir("testdata/manual/apps"))))
	s.Handle("/widgets/", http.FileServer(http.Dir(root)))

	examples := regexp.MustCompile(`https://\w+\.example`).ReplaceAllString(js(m.examples), s.URL)
	p, console := visit(t, s, s.URL+"/")
	p.eval(`window.manual = await import('/examples.js');
		await manual.start(` + strings.ReplaceAll(examples, "MFkw…", strings.TrimSpace(key)) + `)`)
	for i, e := range m.examples {
		if e.Language != "js" && e.Language != "html" {
			continue
		}
		if fault := p.eval(`return manual.run(` + js(i) + `).catch(String)`); fault != nil {
			t.Errorf("%s: %s", e.Place, fault)
		}
	}
	p.expect(`manual.unused()`, []string{})
	// The map is refused things on purpose, and so is the guest that lacks a feature.
	for _, line := range console.shown() {
		if !strings.Contains(line, `guest \"map\"`) && !strings.Contains(line, "open is withheld") {
			t.Error("the console shows", line)
		}
	}
}

func TestTheManualsFilesAndGoRun(t *testing.T) {
	m, folder := readManual(t), t.TempDir()
	file := func(name, text string) string {
		path := filepath.Join(folder, name)
		if err := os.WriteFile(path, []byte(text), 0o644); err != nil {
			t.Fatal(err)
		}
		return path
	}
	if list := run(t, folder, binary(), "whitelist", file("list.json", m.code(t, "whitelists.md#format", "json"))); !strings.Contains(list, `"img::ismap"`) || strings.Contains(list, "warning") {
		t.Error("the whitelist resolves to", list)
	}
	if start(t, "proxy", "--config", file("proxy.json", m.code(t, "proxy.md#configuration", "json"))) == "" {
		t.Error("the proxy does not start")
	}
	code := m.code(t, "filters.md#in-go", "go")
	_, want, _ := strings.Cut(code, "// ")
	program := file("main.go", `package main; import ("fmt"; "domita/sanitizer/filter"); func main() {`+code+"}")
	if got := run(t, ".", "go", "run", program); got != want {
		t.Errorf("the filter prints %q, not %q", got, want)
	}
}
