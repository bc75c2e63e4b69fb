package main

import (
	"fmt"
	"net/http"
	"net/http/httptest"
	"path"
	"sync/atomic"

	"domita/e2e/browser"
)

// site serves the benchmark. From a request for /novel?on until one for /novel, each script and
// style sheet ends in a new comment, so that it is as new to every cache as on a first visit.
func site() http.Handler {
	files := browser.Site()
	var novel atomic.Bool
	var serial atomic.Int64
	return http.HandlerFunc(func(out http.ResponseWriter, r *http.Request) {
		// Isolation gives performance.now() its full precision.
		out.Header().Set("Cross-Origin-Opener-Policy", "same-origin")
		out.Header().Set("Cross-Origin-Embedder-Policy", "require-corp")
		switch kind := path.Ext(r.URL.Path); {
		case r.URL.Path == "/novel":
			novel.Store(r.URL.Query().Has("on"))
		case novel.Load() && (kind == ".js" || kind == ".css"):
			file := httptest.NewRecorder()
			files.ServeHTTP(file, httptest.NewRequest(http.MethodGet, r.URL.Path, nil))
			out.Header().Set("Content-Type", file.Header().Get("Content-Type"))
			out.Header().Set("Cache-Control", "no-store")
			out.WriteHeader(file.Code)
			fmt.Fprintf(out, "%s\n/* %d */", file.Body, serial.Add(1))
		default:
			// Nothing is used again without asking, or the caches would answer in place of a novel file.
			out.Header().Set("Cache-Control", "no-cache")
			files.ServeHTTP(out, r)
		}
	})
}
