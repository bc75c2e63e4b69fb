//go:build firefox

package e2e

import (
	"bufio"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
	"time"

	"golang.org/x/net/websocket"
)

// offline sends whatever is not for loopback to a loopback port where nothing listens.
const offline = `user_pref("network.proxy.type", 1); user_pref("network.proxy.failover_direct", false);
user_pref("network.proxy.http", "127.0.0.1"); user_pref("network.proxy.http_port", 9);
user_pref("network.proxy.ssl", "127.0.0.1"); user_pref("network.proxy.ssl_port", 9);
user_pref("network.proxy.allow_bypass", false); user_pref("network.dns.disabled", true);`

// measurable allows WebGL on a software renderer, which needs a display even when Firefox is headless,
// and keeps the clocks of two realms from being rounded apart.
const measurable = `user_pref("webgl.force-enabled", true); user_pref("privacy.reduceTimerPrecision", false);`

// firefox is one tab, driven over WebDriver BiDi.
type firefox struct {
	t       *testing.T
	socket  *websocket.Conn
	context string
}

type object = map[string]any

func startFirefox(t *testing.T) *firefox {
	path, err := exec.LookPath("firefox-esr")
	if err != nil {
		path = "firefox"
	}
	profile := t.TempDir()
	if err := os.WriteFile(filepath.Join(profile, "user.js"), []byte(offline+measurable), 0o644); err != nil {
		t.Fatal(err)
	}
	const origin = "http://localhost"
	command := exec.Command(path, "--headless", "--no-remote", "--profile", profile, "--remote-debugging-port", "0", "--remote-allow-origins", origin)
	output, _ := command.StderrPipe()
	if err := command.Start(); err != nil {
		t.Fatal(err)
	}
	f := &firefox{t: t}
	t.Cleanup(func() { _ = command.Process.Signal(syscall.SIGTERM); _ = command.Wait(); time.Sleep(time.Second) })
	for lines := bufio.NewScanner(output); f.socket == nil && lines.Scan(); {
		if _, address, found := strings.Cut(lines.Text(), "listening on "); found {
			f.socket, err = websocket.Dial(address+"/session", "", origin)
		}
	}
	if f.socket == nil {
		t.Fatal("Firefox did not start:", err)
	}
	go func() { _, _ = io.Copy(io.Discard, output) }()
	f.send("session.new", object{"capabilities": object{}})
	f.context = f.send("browsingContext.create", object{"type": "tab"})["context"].(string)
	return f
}

// in returns the same tab, whose failures end only a subtest.
func (f firefox) in(t *testing.T) *firefox {
	f.t = t
	return &f
}

// lastCommand numbers the commands, so that a late answer to one that has timed out is passed over.
var lastCommand float64

func (f *firefox) send(method string, params object) object {
	f.t.Helper()
	var answer object
	_ = f.socket.SetDeadline(time.Now().Add(tabLifetime))
	lastCommand++
	err := websocket.JSON.Send(f.socket, object{"id": lastCommand, "method": method, "params": params})
	for err == nil && answer["id"] != lastCommand {
		answer = nil
		err = websocket.JSON.Receive(f.socket, &answer)
	}
	if err != nil || answer["type"] != "success" {
		f.t.Fatal(method, answer, err)
	}
	return answer["result"].(object)
}

// eval runs the body of an async function, and returns its result if that is a primitive.
func (f *firefox) eval(body string) any {
	f.t.Helper()
	result := f.send("script.evaluate", object{"expression": "(async () => { await window.ready; " + body + "})()", "awaitPromise": true, "target": object{"context": f.context}})
	if result["type"] != "success" {
		f.t.Fatal(result["exceptionDetails"])
	}
	return result["result"].(object)["value"]
}

func TestFirefox(t *testing.T) {
	f := startFirefox(t)
	f.send("browsingContext.navigate", object{"context": f.context, "url": serve(t).URL + "/testdata/container.html", "wait": "complete"})
	failures := f.eval(fiveExamples)
	if failures != "5" {
		t.Error("the five examples:", failures)
	}

	const state = `return [g.root.activeElement?.id ?? document.activeElement.id, g.rules(), g.errors].join()`
	f.eval(`window.g = attach(); await g.loadHTML(` + js(focusPage) + `); outside.focus();
		g.run('go.onclick = async () => { await 0; target.focus() }; target.focus(); go.click()'); await sleep(50)`)
	if got := f.eval(state); got != "outside,focus,focus," {
		t.Error("with no user:", got)
	}
	at := func(side string) any {
		return f.eval(`return Math.round(g.$('button').getBoundingClientRect().` + side + `) + 5`)
	}
	f.send("input.performActions", object{"context": f.context, "actions": []object{{"type": "pointer", "id": "mouse", "actions": []object{
		{"type": "pointerMove", "x": at("x"), "y": at("y")}, {"type": "pointerDown", "button": 0}, {"type": "pointerUp", "button": 0},
	}}}})
	if got := f.eval(state); got != ":target,focus,focus," {
		t.Error("after a click:", got)
	}
}

func TestFirefoxViewport(t *testing.T) {
	f := startFirefox(t)
	f.send("browsingContext.navigate", object{"context": f.context, "url": serve(t).URL + "/testdata/container.html", "wait": "complete"})
	failures := f.eval(`const failures = await (await import('/testdata/oracle.js')).compare('/testdata/oracle/viewport.js');
		for (const test of Object.values((await import('/testdata/cases/viewport.js')).default)) failures.push(await runCase(test));
		return failures.filter(Boolean).join('\n')`)
	if failures != "" {
		t.Error(failures)
	}
}
