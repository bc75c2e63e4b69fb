// Package demo is the container page that domita serve shows, with its proxy
// and a small upstream for it.
package demo

import (
	"embed"
	"errors"
	"io/fs"
	"log/slog"
	"net"
	"net/http"
	"time"

	"domita/web/proxy"
)

// built holds the runtime and the guests' libraries, which make build copies there.
//
//go:embed site built
var files embed.FS

// Site serves the demo.
type Site struct {
	http.Handler
	upstream *http.Server
}

// Close stops the upstream.
func (s *Site) Close() error { return s.upstream.Close() }

func folder(name string) http.Handler {
	sub, _ := fs.Sub(files, name)
	return http.FileServerFS(sub)
}

// Start runs the upstream on a loopback port of its own, which makes it a second origin.
func Start(log *slog.Logger) (*Site, error) {
	if _, err := files.Open("built/dist/domita.wasm"); err != nil {
		return nil, errors.New("this binary was built without the demo's files: use make build")
	}
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		return nil, err
	}
	origin := "http://" + listener.Addr().String()
	site := &Site{upstream: &http.Server{Handler: shop(), ReadHeaderTimeout: 10 * time.Second}}
	go func() { _ = site.upstream.Serve(listener) }()

	const rights = "read WRITE"
	forward, err := proxy.New(proxy.Config{
		Referers: map[string]string{"127.0.0.1": rights, "localhost": rights, "::1": rights}, AllowHTTPLoopback: true,
		Upstreams: []string{listener.Addr().String()},
		Forms:     map[string]any{origin + "/order": map[string]any{"name": "pre:trim;string:1:40;raw", "qty": "integer:1:10"}},
	}, log)
	if err != nil {
		return nil, errors.Join(err, site.Close())
	}
	mux := http.NewServeMux()
	mux.Handle("/", folder("site"))
	mux.Handle("/dist/", folder("built"))
	mux.Handle("/gadgets/lib/", http.StripPrefix("/gadgets", folder("built")))
	mux.Handle("/planets/lit.js", folder("built"))
	mux.Handle("/proxy/", http.StripPrefix("/proxy", explainRefusals(forward)))
	mux.HandleFunc("GET /shop-origin", func(out http.ResponseWriter, _ *http.Request) { _, _ = out.Write([]byte(origin)) })
	site.Handler = mux
	return site, nil
}
