//go:build webkit

package e2e

import (
	"encoding/json"
	"net/http"
	"os/exec"
	"strings"
	"testing"
	"time"
)

// webKit is one window, driven over WebDriver. Its value is the address of the session.
type webKit string

func startWebKit(t *testing.T) webKit {
	driver := webKit(startServer(t, func(port string) *exec.Cmd {
		return exec.Command("xvfb-run", "--auto-servernum", "WebKitWebDriver", "--host=127.0.0.1", "--port="+port)
	}))
	// Whatever is not for loopback goes to a loopback port where nothing listens.
	session := driver.send(t, "POST", "/session", `{"capabilities": {"alwaysMatch": {"timeouts": {"script": 120000},
		"proxy": {"proxyType": "manual", "httpProxy": "127.0.0.1:9", "sslProxy": "127.0.0.1:9", "noProxy": ["127.0.0.1"]}}}}`)
	w := driver + "/session/" + webKit(session.(map[string]any)["sessionId"].(string))
	t.Cleanup(func() { w.send(t, "DELETE", "", "") })
	return w
}

func (w webKit) send(t *testing.T, method, path, body string) any {
	t.Helper()
	request, _ := http.NewRequest(method, string(w)+path, strings.NewReader(body))
	// The driver waits for ever for a browser that crashed as it started.
	response, err := (&http.Client{Timeout: 150 * time.Second}).Do(request)
	if err != nil {
		t.Fatal("WebKit did not answer:", err)
	}
	defer func() { _ = response.Body.Close() }()
	var answer struct{ Value any }
	if err := json.NewDecoder(response.Body).Decode(&answer); err != nil || response.StatusCode != http.StatusOK {
		t.Fatal(path, answer, err)
	}
	return answer.Value
}

func (w webKit) open(t *testing.T, address string) {
	w.send(t, "POST", "/url", `{"url": `+js(address)+`}`)
}

// eval runs the body of an async function.
func (w webKit) eval(t *testing.T, body string) any {
	t.Helper()
	return w.send(t, "POST", "/execute/sync", `{"args": [], "script": `+js("return (async () => { await window.ready; "+body+" })()")+`}`)
}

func TestWebKit(t *testing.T) {
	w := startWebKit(t)
	checkSites(t, w.open, w.eval)
	w.open(t, serve(t).URL+"/testdata/container.html")
	t.Run("the five examples", func(t *testing.T) {
		if failures := w.eval(t, fiveExamples); failures != "5" {
			t.Error(failures)
		}
	})
	t.Run("the focus gate", func(t *testing.T) {
		const state = `return [g.root.activeElement?.id ?? document.activeElement.id, g.rules(), g.errors].join()`
		at := w.eval(t, `window.g = attach(); await g.loadHTML(`+js(focusPage)+`); outside.focus();
			g.run('go.onclick = async () => { await 0; target.focus() }; target.focus(); go.click()'); await sleep(50);
			const {x, y} = g.$('button').getBoundingClientRect(); return '"x": ' + Math.round(x + 5) + ', "y": ' + Math.round(y + 5)`)
		if got := w.eval(t, state); got != "outside,focus,focus," {
			t.Error("with no user:", got)
		}
		w.send(t, "POST", "/actions", `{"actions": [{"type": "pointer", "id": "mouse", "actions": [{"type": "pointerMove", `+at.(string)+`},
			{"type": "pointerDown", "button": 0}, {"type": "pointerUp", "button": 0}]}]}`)
		if got := w.eval(t, "await sleep(200); "+state); got != ":target,focus,focus," {
			t.Error("after a click:", got)
		}
	})
}
