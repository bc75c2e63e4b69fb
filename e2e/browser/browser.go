// Package browser holds the plumbing that the tests and benchmarks share:
// Chromium, and a loopback server for the build and the test data.
package browser

import (
	"context"
	"errors"
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"
	"time"

	"github.com/chromedp/chromedp"
)

// Root is the checkout's folder.
func Root() string {
	_, file, _, _ := runtime.Caller(0)
	return filepath.Join(filepath.Dir(file), "..", "..")
}

func find() (string, error) {
	for _, name := range []string{os.Getenv("CHROMIUM"), "chromium", "chromium-browser", "google-chrome"} {
		if path, err := exec.LookPath(name); err == nil {
			return path, nil
		}
	}
	return "", errors.New("no Chromium: install it, or name it in the variable CHROMIUM")
}

// Start runs a headless Chromium that can reach loopback only.
func Start() (context.Context, func(), error) {
	path, err := find()
	if err != nil {
		return nil, nil, err
	}
	options := append(chromedp.DefaultExecAllocatorOptions[:],
		// Each window would otherwise load pages for its own toolbar, which costs more than most tests.
		chromedp.Flag("disable-features", "Translate,WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup,InitialWebUI,WebUIReloadButton,PreloadTopChromeWebUI"),
		chromedp.ExecPath(path), chromedp.WindowSize(1280, 900), chromedp.DisableGPU, chromedp.WSURLReadTimeout(time.Minute),
		chromedp.Flag("no-sandbox", os.Geteuid() == 0), chromedp.Flag("disable-component-update", true), chromedp.Flag("disable-quic", true),
		chromedp.Flag("host-resolver-rules", "MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost"),
		chromedp.Flag("disable-smooth-scrolling", true), chromedp.Flag("enable-unsafe-swiftshader", true), // WebGL with no GPU
		chromedp.Flag("js-flags", "--expose-gc"), chromedp.Flag("enable-precise-memory-info", true))
	allocator, stopAllocator := chromedp.NewExecAllocator(context.Background(), options...)
	ctx, stop := chromedp.NewContext(allocator)
	return ctx, func() { stop(); stopAllocator() }, chromedp.Do(ctx)
}

// Site serves the build, the npm packages and the test data.
func Site() *http.ServeMux {
	mux := http.NewServeMux()
	for route, folder := range map[string]string{
		"/dist/": "dist", "/node_modules/": "node_modules", "/testdata/": "e2e/testdata", "/bench/": "e2e/bench", "/build/": ".build",
		"/whitelists/": "sanitizer/whitelist/lists",
	} {
		files := http.StripPrefix(strings.TrimSuffix(route, "/"), http.FileServer(http.Dir(filepath.Join(Root(), folder))))
		mux.Handle(route, files)
	}
	return mux
}

// Eval runs the body of an async function in a tab and returns its result.
func Eval[T any](ctx context.Context, body string) (T, error) {
	return chromedp.Run(ctx, chromedp.Evaluate[T]("(async () => {"+body+"\n})().then((result) => result ?? null)", chromedp.EvalAwaitPromise))
}
