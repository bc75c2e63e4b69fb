package e2e

import (
	"bufio"
	"net/http/httptest"
	"os/exec"
	"path/filepath"
	"regexp"
	"syscall"
	"testing"

	"github.com/chromedp/chromedp/kb"

	"domita/e2e/browser"
)

func binary() string { return filepath.Join(browser.Root(), "bin", "domita") }

// start runs one of the binary's servers from an empty folder, and returns its origin.
func start(t *testing.T, args ...string) string {
	command := exec.Command(binary(), append(args, "--listen", "127.0.0.1:0")...)
	command.Dir = t.TempDir()
	output, _ := command.StdoutPipe()
	if err := command.Start(); err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() {
		_ = command.Process.Signal(syscall.SIGTERM)
		if err := command.Wait(); err != nil {
			t.Error("no graceful shutdown:", err)
		}
	})
	line, _ := bufio.NewReader(output).ReadString('\n')
	return regexp.MustCompile(`http://[\d.:]+`).FindString(line)
}

func TestTheDemoRunsFromAnyFolder(t *testing.T) {
	p := (&server{Server: &httptest.Server{URL: start(t, "serve")}}).tab(t, "/")
	p.eval(`window.text = (selector) => document.querySelector(selector + ' .vdoc-doc___').shadowRoot.querySelector('body').innerText`)
	p.expect(`[tame.textContent.includes('id="hello"'), real.textContent.includes('id=":hello"'), violations.children.length]`, []any{true, true, 2})
	p.expect(`text('[data-gadget=chart]').includes('22') && text('#shop').includes('Tea shop')`, true)

	p.click(`#\:new`)
	p.press("Try it" + kb.Enter)
	p.expect(`text('[data-gadget=todo]').includes('Try it')`, true)
	p.click(`#\:attempts > :nth-child(3)`)
	p.expect(`violations.firstChild.textContent.includes('tracker.example')`, true)
	p.eval(`await new Promise((done) => setTimeout(done, 1000))`)
	p.screenshot("demo")

	p.click(`form[data--method=post] button`)
	p.expect(`text('#shop').includes('got 3 for Ada')`, true)
	p.click(`#\:book`)
	p.centre("dialog")
	p.screenshot("demo-prompt")
	p.click("dialog button:last-child")
	p.expect(`text('[data-gadget=delivery]').includes('Booked 2')`, true)

	p.eval(`script.value = '\nwhile (true);'`)
	p.click("#run")
	p.expect(`[violations.firstChild.textContent.includes('stopped at playground.js:2'), tame.textContent]`, []any{true, "The guest is stopped."})
}
