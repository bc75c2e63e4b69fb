package e2e

import (
	"net/http"
	"os/exec"
	"strings"
	"testing"

	"domita/e2e/browser"
)

func TestBundledByEsbuild(t *testing.T) {
	for entry, advice := range map[string]string{"domita/embedded": "", "domita": "import 'domita/embedded'"} {
		t.Run(entry, func(t *testing.T) {
			command := exec.Command("node_modules/.bin/esbuild", "--bundle", "--minify")
			command.Dir, command.Stdin = browser.Root(), strings.NewReader("import '"+entry+"'")
			bundle, err := command.Output()
			if err != nil {
				t.Fatal(err)
			}
			s, address := site{instead: answering("bundle.js", func(w http.ResponseWriter, _ *http.Request) { _, _ = w.Write(bundle) })}.serve(t)
			p, console := visit(t, s, address+"bundled.html")
			if advice != "" {
				console.await(t, advice)
				return
			}
			p.expect(greeting, "Hello from a guest, 2")
			if lines, files := console.shown(), s.seen("/site/"); len(lines) > 0 || len(files) != 3 {
				t.Error(lines, files)
			}
		})
	}
}
