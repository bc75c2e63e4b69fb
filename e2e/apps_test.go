package e2e

import (
	"os/exec"
	"testing"

	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"domita/e2e/browser"
)

// app loads one of testdata/apps as the guest g. Their libraries come from npm, unchanged.
func app(t *testing.T, name string) *page {
	p := open(t)
	p.eval(`window.g = attach({urlPolicy: allowAll}); g.box.style.cssText = 'height: 400px; width: 700px; margin-left: 50px';
		await g.load('/testdata/apps/` + name + `/')`)
	t.Cleanup(func() {
		p.screenshot(name)
		p.expect(`g.errors.map(String)`, []string{})
	})
	return p
}

func run(t *testing.T, dir, name string, args ...string) string {
	t.Helper()
	command := exec.Command(name, args...)
	command.Dir = dir
	output, err := command.CombinedOutput()
	if err != nil {
		t.Fatalf("%s %v: %v\n%s", name, args, err, output)
	}
	return string(output)
}

const todoState = `[[...g.root.querySelectorAll('li')].map((li) => li.textContent), g.$('#\\:count')?.textContent, g.$('input').value]`

func TestTodoApps(t *testing.T) {
	run(t, browser.Root(), "node", "e2e/testdata/apps/svelte/build.mjs")
	for _, name := range []string{"jquery3", "jquery4", "react", "preact", "vue", "svelte", "backbone", "knockout", "handlebars", "alpine"} {
		t.Run(name, func(t *testing.T) {
			mostlyLong(t)
			p := app(t, name)
			p.click(`#\:new`)
			p.press("milk" + kb.Enter)
			p.expect(todoState, []any{[]string{"milk"}, "1", ""})
			p.press("<b>tea" + kb.Enter)
			p.expect(todoState, []any{[]string{"milk", "<b>tea"}, "2", ""})
			p.click(".remove")
			p.expect(todoState, []any{[]string{"<b>tea"}, "1", ""})
			p.expect(`g.violations`, []string{})
		})
	}
}

func TestTwoGuestsSideBySide(t *testing.T) {
	p := app(t, "jquery3")
	p.eval(`window.plain = attach(); document.querySelector('main').style.display = 'flex';
		plain.run("document.body.innerHTML = '<ul><li>mine</li></ul><b id=count>0</b>'; count.onclick = () => count.textContent++")`)
	p.click(`#\:new`)
	p.press("milk" + kb.Enter)
	p.expect(todoState, []any{[]string{"milk"}, "1", ""})
	p.expect(`[plain.$('body').textContent, plain.run('typeof $')]`, []string{"mine0", "undefined"})
}

func TestD3(t *testing.T) {
	p := app(t, "d3")
	p.expect(`[g.$('circle').getAttribute('r'), g.root.querySelectorAll('.tick').length]`, []any{"10", 11})
	x, y := p.centre("circle")
	held := func(e *input.DispatchMouseEventParams) { e.Button, e.Buttons = "left", 1 }
	p.do(chromedp.MouseEvent("mousePressed", x, y, held), chromedp.MouseEvent("mouseMoved", x+100, y, held), chromedp.MouseEvent("mouseReleased", x+100, y, held))
	p.expect(`g.$('circle').getAttribute('cx')`, "172")
}

func TestChartJS(t *testing.T) {
	p := app(t, "chart")
	p.expect(`g.run('window.drawn') && [...g.$('canvas').getContext('2d').getImageData(210, 100, 1, 1).data]`, []int{0, 128, 128, 255})
	p.click("canvas")
	p.expect(`g.run('window.clicked')`, 1)
}

func TestBootstrap(t *testing.T) {
	p := app(t, "bootstrap")
	p.click(`#\:menu`)
	p.expect(`((menu, button) => [Math.round(menu.left - button.left), Math.round(menu.top - button.bottom)])(
		...['.dropdown-menu.show', '.btn'].map((selector) => g.$(selector).getBoundingClientRect()))`, []int{0, 2})
	p.click(".dropdown-item")
	p.expect(`g.run('window.shown') && JSON.stringify(g.$('.modal').getBoundingClientRect()) === JSON.stringify(g.box.getBoundingClientRect())`, true)
	p.screenshot("bootstrap-modal")
	p.click(".btn-close")
	p.expect(`[g.$('.modal-backdrop'), g.$('.modal').style.display]`, []any{nil, "none"})
}
