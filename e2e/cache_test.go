package e2e

import (
	"fmt"
	"net/http"
	"strconv"
	"sync/atomic"
	"testing"
)

// cachingPage signs the user in. Each path under /cached/ answers with the cookie
// that it got, as a page, script and sheet at once, and with its query as Cache-Control.
func cachingPage(t *testing.T) *page {
	p := open(t)
	p.HandleFunc("/cached/", func(w http.ResponseWriter, r *http.Request) {
		w.Header().Set("Cache-Control", r.URL.RawQuery)
		w.Header().Set("ETag", `"same for all"`)
		if r.Header.Get("If-None-Match") != "" {
			w.WriteHeader(http.StatusNotModified)
			return
		}
		fmt.Fprintf(w, "window.who = %q", r.Header.Get("Cookie"))
	})
	p.eval(`await cookieStore.set('user', 'ann'); window.g = attach({urlPolicy: allowAll});
		window.read = (url, init, guest = g) => guest.wait((...args) => fetch(...args).then((response) => response.text()), url, init ?? {})`)
	t.Cleanup(func() { p.eval(`await cookieStore.delete('user')`) })
	return p
}

const nobody = `window.who = ""`

func TestAGuestNeverSeesAResponseToTheUser(t *testing.T) {
	p := cachingPage(t)
	for i, mode := range []string{"default", "force-cache", "no-cache", "reload", "no-store"} {
		url := js(fmt.Sprintf("/cached/%d?private,max-age=999", i))
		p.eval(`await g.wait((src) => new Promise((onerror) => Object.assign(new Image(), {onerror, src})), ` + url + `)`)
		p.expect(`await read(`+url+`, {cache: `+js(mode)+`})`, nobody)
	}
	const url = `'/cached/all?max-age=999'`
	p.expect(`await (await fetch(`+url+`)).text()`, `window.who = "user=ann"`)
	p.eval(`await g.loadHTML('<script src="' + ` + url + ` + '"></script>')`)
	p.expect(`g.run('who')`, "")
	p.eval(`await g.load(` + url + `)`)
	p.expect(`g.$('body').textContent`, nobody)
	// Nor does the user get the guest's.
	p.expect(`await (await fetch(`+url+`)).text()`, `window.who = "user=ann"`)
}

func TestRepeatLoadsComeFromTheRuntimesOwnCache(t *testing.T) {
	p := cachingPage(t)
	for path, requests := range map[string]int{"/cached/fresh?max-age=999": 1, "/cached/stale?no-cache": 3, "/cached/never?no-store": 3} {
		for range 3 {
			p.expect(`[await read(`+js(path)+`, {}, attach({urlPolicy: allowAll})), await sleep(30)][0]`, nobody)
		}
		p.expect(`(await seen(`+js(path)+`.split('?')[0])).length`, requests)
	}
	const fresh = `'/cached/fresh?max-age=999'`
	p.eval(`await read(` + fresh + `, {headers: {'X-Test': '1'}}); await read(` + fresh + `, {method: 'POST'}); await read(` + fresh + `)`)
	p.expect(`(await seen('/cached/fresh')).length`, 4)
	p.expect(`await read(`+fresh+`, {}, attach())`, "rejected TypeError")
}

func TestPublicURLsUseTheBrowsersCache(t *testing.T) {
	p := cachingPage(t)
	p.eval(`for (const name of ['public/a', 'publicity']) await (await fetch('/cached/' + name + '?max-age=999', {credentials: 'omit'})).text();
		window.g = attach({urlPolicy: allowAll, publicURLs: ['/cached/public/']});
		for (const name of ['public/a', 'publicity']) await read('/cached/' + name + '?max-age=999')`)
	p.expect(`await seen('/cached/')`, []string{"/cached/public/a", "/cached/publicity", "/cached/publicity"})
}

func TestARequestsOwnHeadersCanAskForAFreshResponse(t *testing.T) {
	p := cachingPage(t)
	var count atomic.Int32
	p.HandleFunc("/count/", func(w http.ResponseWriter, _ *http.Request) {
		w.Header().Set("Cache-Control", "max-age=999")
		_, _ = w.Write([]byte(strconv.Itoa(int(count.Add(1)))))
	})
	p.eval(`window.fresh = [];
		for (const header of [['Cache-Control', 'no-cache'], ['Cache-Control', 'max-age=0'], ['Pragma', 'no-cache'], ['If-None-Match', '"x"']]) {
			const get = () => read('/count/' + fresh.length, {headers: [header]}), first = await get();
			fresh.push((await sleep(60), first !== await get()));
		}`)
	p.expect(`fresh`, []bool{true, true, true, true})
}
