//go:build setups

package e2e

import (
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"domita/e2e/browser"
)

var setups = filepath.Join(browser.Root(), "e2e", "testdata", "setups")

// tool finds a program of the set-ups' packages, or of the checkout's.
func tool(name string) string {
	path := filepath.Join(setups, "node_modules", ".bin", name)
	if _, err := os.Stat(path); err != nil {
		return filepath.Join(browser.Root(), "node_modules", ".bin", name)
	}
	return path
}

// launch runs a tool's own server in a folder of the set-ups.
func launch(t *testing.T, folder, name string, args ...string) string {
	return startServer(t, func(port string) *exec.Cmd {
		command := exec.Command(name, append(args, "--port", port)...)
		command.Dir, command.Env = filepath.Join(setups, folder), append(os.Environ(), "PORT="+port)
		return command
	})
}

// static serves a folder of the set-ups over the public one, with some headers for its page.
func static(t *testing.T, folder, headers string) string {
	s := serve(t)
	s.HandleFunc("/", func(w http.ResponseWriter, r *http.Request) {
		path := filepath.Join(setups, folder, r.URL.Path)
		if _, err := os.Stat(path); err != nil {
			path = filepath.Join(setups, "public", r.URL.Path)
		} else if r.URL.Path == "/" {
			setHeaders(w, headers)
		}
		http.ServeFile(w, r, path)
	})
	return s.URL
}

// greets requires the guest at an address to run, with nothing in the console.
func greets(t *testing.T, address, realm string) {
	t.Helper()
	p, console := visit(t, serve(t), address+"/")
	p.eval(`for (let tries = 0; tries < 600 && !document.querySelector('.vdoc-doc___'); tries++) await new Promise((done) => setTimeout(done, 50))`)
	defer func() {
		if lines := console.shown(); len(lines) > 0 {
			t.Error("the console shows", lines)
		}
	}()
	p.expect(`[`+greeting+`, frames.length, frames[0].location.protocol]`, []any{"Hello from a guest", 1, realm})
}

func TestSetUps(t *testing.T) {
	for _, variable := range []string{"NEXT_TELEMETRY_DISABLED", "NEXT_IGNORE_INCORRECT_LOCKFILE"} {
		t.Setenv(variable, "1")
	}
	run(t, setups, "npm", "install", "--no-save", "--ignore-scripts", "--no-audit", "--no-fund", "--prefer-offline", packed(t))
	in := func(folder string) string { return filepath.Join(setups, folder) }

	t.Run("Vite dev", func(t *testing.T) {
		greets(t, launch(t, "vite", tool("vite"), "--force", "--host", "127.0.0.1"), "about:")
	})
	t.Run("Vite dev with a policy", func(t *testing.T) {
		t.Setenv("POLICY", "script-src 'self'")
		greets(t, launch(t, "vite", tool("vite"), "--host", "127.0.0.1"), "http:")
	})
	t.Run("Vite build", func(t *testing.T) {
		run(t, in("vite"), tool("vite"), "build")
		greets(t, static(t, "vite/dist", ""), "about:")
		greets(t, static(t, "vite/dist", csp+strictPolicy), "http:")
	})
	t.Run("webpack and helmet", func(t *testing.T) {
		run(t, in("webpack"), tool("webpack"), "--output-clean")
		greets(t, static(t, "webpack/dist", ""), "about:")
		greets(t, static(t, "webpack/dist", csp+strictPolicy), "http:")

		address := launch(t, "", "node", "helmet.js")
		p, console := visit(t, serve(t), address+"/")
		console.await(t, "frame-ancestors 'self'")
		p.expect(`(await fetch('/')).headers.get('content-security-policy')`, helmetPolicy)
		t.Setenv("MENDED", "1")
		greets(t, launch(t, "", "node", "helmet.js"), "http:")
	})
	for _, bundler := range []string{"--turbopack", "--webpack"} {
		t.Run("Next.js "+strings.Trim(bundler, "-"), func(t *testing.T) {
			run(t, in("next"), tool("next"), "build", bundler)
			address := launch(t, "next", tool("next"), "start", "--hostname", "127.0.0.1")
			greets(t, address, "about:")
			p, console := visit(t, serve(t), address+"/policy")
			console.await(t, "loud.js was refused")
			p.expect(greeting, "quiet")
		})
	}
	t.Run("React 19", func(t *testing.T) {
		run(t, in("react"), tool("tsc"), "--ignoreConfig", "--strict", "--noEmit", "--jsx", "react-jsx", "--module", "preserve", "--target", "es2022", "main.tsx")
		run(t, in("react"), tool("esbuild"), "main.tsx", "--bundle", "--format=esm", "--jsx=automatic", "--outdir=out")
		address := static(t, "react", "")
		p, console := visit(t, serve(t), address+"/")
		console.await(t, "loud.js was refused")
		// The violation makes React render again, with new options, and the guest stays.
		p.expect(`[`+greeting+`, document.querySelector('output').textContent]`, []string{"quiet", "url"})
		p, console = visit(t, serve(t), address+"/?late")
		console.await(t, "and so loads nothing")
		p.expect(`document.querySelector('domita-frame').children.length`, 0)
	})
}
