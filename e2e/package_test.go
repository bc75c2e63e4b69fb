package e2e

import (
	"net/http"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"domita/e2e/browser"
)

// repository commits the checkout's files, as they are now, to a new repository.
func repository(t *testing.T) string {
	long(t)
	folder := t.TempDir()
	run(t, folder, "git", "init", "--quiet")
	inFolder := []string{"--git-dir", filepath.Join(folder, ".git"), "--work-tree", browser.Root(), "-c", "user.name=test", "-c", "user.email=test@example.invalid"}
	run(t, browser.Root(), "git", append(inFolder, "add", "--all")...)
	run(t, browser.Root(), "git", append(inFolder, "commit", "--quiet", "--no-gpg-sign", "--message", "Package")...)
	return "git+file://" + folder
}

func packed(t *testing.T) string {
	folder := t.TempDir()
	lines := strings.Fields(run(t, browser.Root(), "npm", "pack", "--silent", "--pack-destination", folder))
	return filepath.Join(folder, lines[len(lines)-1])
}

func TestThePackageRunsOutsideTheCheckout(t *testing.T) {
	tool := func(name string) string { return filepath.Join(browser.Root(), "node_modules", ".bin", name) }
	for name, source := range map[string]func(*testing.T) string{"npm pack": packed, "git": repository} {
		t.Run(name, func(t *testing.T) {
			project := t.TempDir()
			if err := os.CopyFS(project, os.DirFS("testdata/consumer")); err != nil {
				t.Fatal(err)
			}
			run(t, project, "npm", "install", "--no-audit", "--no-fund", "--prefer-offline", source(t))
			run(t, project, tool("tsc"), "--strict", "--noEmit", "--module", "preserve", "--target", "es2022", "main.ts")
			run(t, project, tool("vite"), "build", "--base", "./")
			s := serve(t)
			s.Handle("/project/", http.StripPrefix("/project", http.FileServer(http.Dir(project))))
			for _, path := range []string{"/project/plain.html", "/project/dist/"} {
				s.tab(t, path).expect(`document.querySelector('.vdoc-doc___').shadowRoot.querySelector('p').textContent`, "Hello from a guest")
			}
		})
	}
}
