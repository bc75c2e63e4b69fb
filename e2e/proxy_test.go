package e2e

import (
	"fmt"
	"io"
	"net/http"
	"os"
	"path/filepath"
	"testing"

	"github.com/chromedp/chromedp"
)

func TestAGuestOfASecondOriginThroughTheProxy(t *testing.T) {
	upstream := serve(t)
	upstream.HandleFunc("POST /testdata/shop/order", func(w http.ResponseWriter, r *http.Request) {
		file, header, err := r.FormFile("photo")
		if err != nil {
			t.Error(err)
			return
		}
		content, _ := io.ReadAll(file)
		fmt.Fprintf(w, `<p id="done">%s %s %s %q</p><object></object>`, r.FormValue("qty"), header.Filename, content, r.Header.Get("Cookie"))
	})
	upstream.HandleFunc("GET /testdata/shop/search", func(w http.ResponseWriter, r *http.Request) { fmt.Fprint(w, "found ", r.FormValue("q")) })
	config, photo := filepath.Join(t.TempDir(), "config.json"), filepath.Join(t.TempDir(), "photo.txt")
	for path, text := range map[string]string{photo: "pixels", config: js(map[string]any{
		"referers": map[string]string{"127.0.0.1": "cors read WRITE"}, "upstreams": []string{upstream.Listener.Addr().String()},
		"forms": map[string]any{upstream.URL + "/testdata/shop/order": map[string]string{"qty": "integer:0:10", "photo": "upload"}},
	})} {
		if err := os.WriteFile(path, []byte(text), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	proxy := start(t, "proxy", "--config", config, "--allow-http-loopback")

	p := open(t)
	load := `await g.load(` + js(upstream.URL+"/testdata/shop/index.html") + `)`
	p.eval(`await cookieStore.set('secret', '1'); window.g = attach({urlPolicy: proxyPolicy(` + js(proxy) + `)}); ` + load + `; g.run('cancel = true')`)
	defer p.eval(`await cookieStore.delete('secret')`)
	p.expect(`[g.$('img').naturalWidth > 0, g.$('img').src.startsWith(`+js(proxy)+`), getComputedStyle(g.$('img')).order]`, []any{true, true, "7"})
	p.click(`#\:order`)
	p.eval(`g.run('cancel = false')`)
	p.do(chromedp.SetUploadFiles(chromedp.JSPath(`g.$('[type=file]')`), []string{photo}))
	p.click(`#\:order`)
	p.expect(`[g.$('body').innerHTML, location.pathname]`, []string{`<p id=":done">3 photo.txt pixels ""</p><x_object></x_object>`, "/testdata/container.html"})
	if orders := upstream.seen("/testdata/shop/order"); len(orders) != 1 {
		t.Error("a cancelled submit must send nothing:", orders)
	}

	p.eval(load + `; g.run('document.forms[0].elements.qty.value = 15')`)
	p.click(`#\:order`)
	p.expect(`JSON.parse(g.$('pre').textContent).qty.error`, []any{"too-large", 15, 10})
	p.eval(load)
	p.click(`#\:search`)
	p.expect(`g.$('body').textContent`, "found a b")
}
