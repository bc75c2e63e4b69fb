package proxy

import (
	"fmt"
	"net/http"
	"net/http/httptest"
	"net/url"
	"os"
	"sync"
	"testing"

	"github.com/chromedp/chromedp"

	"domita/e2e/browser"
)

func TestAMediaElementFollowsNoPlaylistFromTheProxy(t *testing.T) {
	var followed sync.Map
	container := httptest.NewServer(http.HandlerFunc(func(out http.ResponseWriter, r *http.Request) {
		followed.Store(r.URL.Path, true)
		fmt.Fprint(out, "<!doctype html>")
	}))
	defer container.Close()
	r := newRig(t, `, "allowHTTPLoopback": true, "referers": {"127.0.0.1": "cors read"}`, func(out http.ResponseWriter, r *http.Request) {
		out.Header().Set("Cache-Control", "max-age=999")
		out.Header().Set("Access-Control-Allow-Origin", "*")
		out.Header().Set("Content-Type", "video/mp4")
		fmt.Fprintf(out, "#EXTM3U\n#EXT-X-TARGETDURATION:1\n#EXTINF:1,\n%s%s.ts\n#EXT-X-ENDLIST\n", container.URL, r.URL.Path)
	})
	script, err := os.ReadFile("testdata/play.js")
	if err != nil {
		t.Fatal(err)
	}
	ctx, stop, err := browser.Start()
	if err != nil {
		t.Fatal(err)
	}
	defer stop()
	if err := chromedp.Do(ctx, chromedp.Navigate(container.URL)); err != nil {
		t.Fatal(err)
	}
	play := func(address string) {
		if start, err := browser.Eval[string](ctx, fmt.Sprintf("const play = %s\nreturn play(%q)", script, address)); start != playlistStart {
			t.Errorf("fetch(%q) gave %q, %v", address, start, err)
		}
	}
	play(r.upstream.URL + "/direct")
	if _, ok := followed.Load("/direct.ts"); !ok {
		t.Skip("this browser follows no playlist even without the proxy")
	}
	for _, path := range []string{"/plain", "/named.m3u8"} {
		play(r.proxy.URL + "/fetch?url=" + url.QueryEscape(r.upstream.URL+path))
		if _, ok := followed.Load(path + ".ts"); ok {
			t.Error("the browser followed", path)
		}
	}
}
