package e2e

import (
	"bufio"
	"net/http/httptest"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"syscall"
	"testing"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/chromedp"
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

// openDemo shows the demo with no motion, which software WebGL would spend the processor on.
func openDemo(t *testing.T) *page {
	p := (&server{Server: &httptest.Server{URL: start(t, "serve")}}).tab(t, "/shop-origin")
	p.prefer("light")
	p.address = p.URL + "/"
	p.do(chromedp.Navigate(p.address))
	p.eval(`window.inside = (box, selector) => document.querySelector(box + ' .vdoc-doc___').shadowRoot.querySelector(selector);
		window.text = (box) => inside(box, 'body').innerText;
		window.app = (selector) => [...inside('#planets', 'body').children].find((e) => e.shadowRoot).shadowRoot.querySelector(selector)`)
	awaitApp(p, "It was refused")
	return p
}

// awaitApp waits for the app to load, which on a busy machine outlasts an expectation.
func awaitApp(p *page, verdict string) {
	p.eval(`while (!verdict.textContent.startsWith(` + js(verdict) + `)) await new Promise((done) => setTimeout(done, 50))`)
}

func (p *page) prefer(scheme string) {
	send(p, emulation.SetEmulatedMedia, emulation.SetEmulatedMediaParams{Features: []*emulation.MediaFeature{
		{Name: "prefers-color-scheme", Value: scheme}, {Name: "prefers-reduced-motion", Value: "reduce"},
	}})
}

func TestTheDemoRunsFromAnyFolder(t *testing.T) {
	p := openDemo(t)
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
	p.expect(`document.querySelector('.domita-prompt').shadowRoot.querySelector('dialog').innerText.split(/\n+/).slice(0, 2)`,
		[]string{"Allow “delivery” to book a courier for you?", "It is third-party content on this page."})
	p.screenshot("demo-prompt")
	p.click("dialog button:last-child")
	p.expect(`text('[data-gadget=delivery]').includes('Booked 2')`, true)

	closeModal(p)
	mendOrder(p)
	grantNeeds(p)

	p.eval(`script.value = '\nwhile (true);'`)
	p.click("#run")
	p.expect(`[violations.firstChild.textContent.includes('stopped at playground.js:2'), tame.textContent]`, []any{true, "The guest is stopped."})
	changeLooks(p)
}

func closeModal(p *page) {
	const modal = `inside('[data-gadget=bootstrap]', '.modal')`
	p.expect(`inside('[data-gadget=bootstrap]', 'html').dataset.bsTheme`, "light")
	p.click(".btn-primary")
	p.expect(modal+`.matches(':focus')`, true)
	p.press(kb.Escape)
	p.expect(`[`+modal+`.checkVisibility(), !inside('[data-gadget=bootstrap]', '.modal-backdrop')]`, []bool{false, true})
}

func mendOrder(p *page) {
	p.click(`h3 + p + form button`)
	p.click(`[name=":qty"]`)
	p.press(kb.End + "0" + kb.Enter)
	p.expect(`text('#shop').split(/\n+/)`, []string{"The order was not sent", "Tins: The value 30 is above the maximum of 10.", "Back to the order"})
	p.screenshot("demo-refused")
	p.click(`input[type=hidden] ~ button`)
	p.expect(`[...inside('#shop', 'form').querySelectorAll('label input')].map((input) => input.value)`, []string{"Ada", "30"})
	p.click(`[name=":qty"]`)
	p.press(kb.End + kb.Backspace + kb.Enter)
	p.expect(`text('#shop').includes('got 3 for Ada')`, true)
}

func grantNeeds(p *page) {
	const state = `[app('nav').children.length, app('.copy').disabled, app('p').textContent]`
	refused := []any{2, true, "The catalogue of planets did not load."}
	p.expect(state, refused)
	p.expect(`needs.textContent.replace(/\s/g, '')`,
		`profile:"app",urlPolicy:["`+p.URL+`/catalogue/"],rules:{"Navigator.clipboard":"allow"},missing:["trustedTypes"]`)
	p.grant("clipboard-read", "clipboard-write")
	p.click("#grant")
	awaitApp(p, "Granted")
	p.expect(state, []any{5, false, ""})

	p.eval(`window.centreColour = () => {
		const pen = new OffscreenCanvas(1, 1).getContext('2d');
		pen.drawImage(app('*').shadowRoot.querySelector('canvas'), 134, 134, 1, 1, 0, 0, 1, 1);
		const [red, , blue, alpha] = pen.getImageData(0, 0, 1, 1).data;
		return alpha < 255 ? 'nothing' : red > blue ? 'sand' : 'water';
	}`)
	p.click("nav :nth-child(2)")
	p.click(`[name=":sea"]`)
	for key, want := range map[string]string{kb.Home: "sand", kb.End: "water"} {
		p.press(key)
		p.expect(`centreColour()`, want)
	}
	p.click("nav :nth-child(2)")
	p.click(".copy")
	p.expect(`[app('p').textContent, JSON.parse(await navigator.clipboard.readText()).name]`, []string{"Dune is on your clipboard.", "Dune"})
	p.screenshot("demo-granted")
	p.click("#grant")
	awaitApp(p, "It was refused")
	p.expect(state, refused)
}

func changeLooks(p *page) {
	p.prefer("dark")
	p.expect(`[document.body, ...[...document.querySelectorAll('div.guest')].map((box) => inside('#' + (box.id ||= box.dataset.gadget), 'body'))]
		.map((body) => parseInt(getComputedStyle(body).color.slice(4)) > 200)`, slices.Repeat([]bool{true}, 9))
	p.screenshot("demo-dark")
	p.prefer("light")
	send(p, emulation.SetDeviceMetricsOverride, emulation.SetDeviceMetricsOverrideParams{Width: 360, Height: 740, DeviceScaleFactor: 1, Mobile: true})
	p.expect(`[document.documentElement.scrollWidth, [...document.querySelectorAll('.vdoc-doc___')].some((box) => box.scrollWidth > box.clientWidth)]`, []any{360, false})
	p.expect(`[...new Set([...document.querySelectorAll('section > * + *, article + article')].map((part) =>
		Math.round(part.getBoundingClientRect().top - part.previousElementSibling.getBoundingClientRect().bottom)))]`, []int{14})
	p.screenshot("demo-phone")
}
