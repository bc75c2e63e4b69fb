package e2e

import (
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
)

// housings make root, which gets a box and a field of the container's, and holder, which gets the box if it differs.
var housings = map[string]string{
	"page":          `root = main`,
	"open root":     `root = main.attachShadow({mode: 'open'})`,
	"closed root":   `root = main.attachShadow({mode: 'closed'})`,
	"closed slot":   `root = main.attachShadow({mode: 'closed'}); root.append(document.createElement('slot')); holder = main`,
	"focusable":     `root = main; main.tabIndex = -1`,
	"dialog":        `root = main.appendChild(document.createElement('dialog')); root.show()`,
	"another frame": `root = main.appendChild(document.createElement('iframe')).contentDocument.body`,
}

// housed shows a guest that logs its keys, with a field of the container's after it.
func housed(t *testing.T, housing string) (p *page, press func(element string)) {
	p = open(t)
	p.intend("focus|pixel|scroll") // the sentinel does not see into every housing
	p.eval(`let main = document.querySelector('main'), root, holder; ` + housing + `;
		const box = document.createElement('div');
		window.field = document.createElement('input');
		(holder ?? root).append(box); root.append(field);
		window.g = runtime.attach(box);
		await g.loadHTML(` + js(logging("keydown blur", `<p>text</p><b onmousedown="return false">held</b><input>`)) + `);
		window.keys = () => g.run('kept.filter((e) => e.key || e.target === window).map((e) => e.key ?? "|").join("")')`)
	return p, func(element string) {
		point := p.eval(`const e = ` + element + `, r = e.getBoundingClientRect(), f = e.ownerDocument.defaultView.frameElement?.getBoundingClientRect();
			return [r.x + r.width / 2 + (f?.x ?? 0), r.y + r.height / 2 + (f?.y ?? 0)]`).([]any)
		p.do(chromedp.MouseClickXY(point[0].(float64), point[1].(float64)))
		p.eval(`await sleep(30)`)
	}
}

func TestKeysAreTheGuestsOrTheContainersWhereverTheBoxIs(t *testing.T) {
	for name, housing := range housings {
		t.Run(name, func(t *testing.T) {
			mostlyLong(t)
			p, press := housed(t, housing)
			press(`g.root.querySelector('p')`)
			p.press("a")
			press(`g.root.querySelector('input')`)
			p.press("b" + kb.Tab + "c")
			p.eval(`await sleep(30); field.blur()`)
			p.press("d")
			press(`field`)
			press(`g.root.querySelector('b')`)
			p.press("e")
			p.expect(`[keys(), field.value]`, []string{"abTab|", "ce"})
		})
	}
}

func TestAGuestLosesTheKeyboardToAFrame(t *testing.T) {
	p, press := housed(t, housings["page"])
	p.eval(`window.frame = document.body.appendChild(document.createElement('iframe'))`)
	press(`g.root.querySelector('p')`)
	p.press("a")
	press(`frame`)
	p.eval(`frame.remove(); focus()`)
	p.press("b")
	p.expect(`keys()`, "a|")
}

func TestAHiddenGuestHearsNoKeys(t *testing.T) {
	p, press := housed(t, housings["page"])
	press(`g.root.querySelector('p')`)
	for _, style := range []string{"display: none", "visibility: hidden", "interactivity: inert", ""} {
		p.eval(`document.querySelector('main').style = ` + js(style))
		p.press("a")
	}
	p.expect(`keys()`, "a")
}
