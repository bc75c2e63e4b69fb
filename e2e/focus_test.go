package e2e

import (
	"testing"
	"time"

	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
)

const focusPage = `<button id="go" type="button">go</button>
	<form onsubmit="return false"><input id="target" value="text" pattern="x"><label for="target">label</label><button id="send">send</button></form>
	<input id="box" type="checkbox"><p contenteditable id="edit">edit</p><dialog><input id="inner"></dialog>`

// focusGuest attaches the guest g, runs its script, and leaves focus in the container's input.
func focusGuest(t *testing.T, options, script string) *page {
	p := open(t)
	p.eval(`window.g = attach(` + options + `); await g.loadHTML(` + js(focusPage) + `); outside.focus(); g.run(` + js(script) + `);
		window.focused = () => g.root.activeElement?.id ?? document.activeElement.id`)
	return p
}

// roads are all the ways in which a guest might take focus, and where each takes it.
var roads = map[string][2]string{
	"focus":          {`target.focus()`, ":target"},
	"select":         {`target.select()`, ":target"},
	"label":          {`document.querySelector('label').click()`, ":target"},
	"label event":    {`document.querySelector('label').dispatchEvent(new MouseEvent('click'))`, ":target"},
	"reportValidity": {`target.reportValidity()`, ":target"},
	"requestSubmit":  {`target.form.requestSubmit()`, ":target"},
	"submit button":  {`send.click()`, ":target"},
	"autofocus":      {`document.body.insertAdjacentHTML('beforeend', '<input id="auto" autofocus>')`, ":auto"},
	"dialog":         {`document.querySelector('dialog').showModal()`, ":inner"},
	"selection":      {`getSelection().collapse(edit.firstChild, 1)`, ":edit"},
}

func TestEveryRoadToFocusNeedsTheUser(t *testing.T) {
	for name, road := range roads {
		t.Run(name, func(t *testing.T) {
			p := focusGuest(t, "", road[0])
			p.eval(`await sleep(50)`)
			p.press("k")
			p.expect(`[focused(), outside.value]`, []string{"outside", "k"})
			if name != "dialog" && name != "selection" {
				p.expect(`g.rules()`, []string{"focus"})
			}
			p.eval(`await g.loadHTML(` + js(focusPage) + `); g.run(` + js(`go.onclick = () => {`+road[0]+`}`) + `)`)
			p.click(`#\:go`)
			p.expect(`focused()`, road[1])
		})
	}
}

func TestALabelThatAppearsDuringAClickTakesNoFocus(t *testing.T) {
	p := focusGuest(t, "", `var label = document.querySelector('label');
		label.innerHTML = '<input type="button" onclick="this.type = \'hidden\'">'; label.firstChild.click()`)
	p.press("k")
	p.expect(`[focused(), outside.value]`, []string{"outside", "k"})
}

func TestAGuestCannotCaptureAPressElsewhere(t *testing.T) {
	p := focusGuest(t, "", `go.onpointerdown = (e) => { go.setPointerCapture(e.pointerId); window.captured = go.hasPointerCapture(e.pointerId) }`)
	p.eval(`outside.onpointerdown = (e) => g.run('go.setPointerCapture(' + e.pointerId + ')')`)
	p.click("#outside")
	p.click(`#\:go`)
	p.expect(`[g.rules(), g.run('captured')]`, []any{[]string{"focus"}, true})
}

func TestKeysTouchesAndMicrotasksGrantFocus(t *testing.T) {
	p := focusGuest(t, "", `go.addEventListener('keydown', async () => { await 0; await 0; target.focus() });
		box.addEventListener('touchstart', () => edit.focus())`)
	p.click(`#\:go`)
	p.press(kb.ArrowDown)
	p.expect(`focused()`, ":target")
	x, y := p.centre(`#\:box`)
	if _, err := chromedp.Call(p.ctx, input.DispatchTouchEvent, input.DispatchTouchEventParams{Type: "touchStart", TouchPoints: []*input.TouchPoint{{X: x, Y: y}}}); err != nil {
		t.Fatal(err)
	}
	p.expect(`[focused(), g.rules()]`, []any{":edit", []string{}})
}

func TestWhatShowsNoIntentGrantsNothing(t *testing.T) {
	p := focusGuest(t, "", `var tries = 0, grab = () => { tries++; target.focus() };
		go.onmouseover = box.oninput = box.onchange = box.onclick = window.onscroll = go.onmouseenter = grab;
		box.click();
		box.dispatchEvent(new KeyboardEvent('keydown'));
		go.onclick = (event) => setTimeout(() => { grab(); box.addEventListener('click', grab); box.onclick = box.oninput = box.onchange = null; box.dispatchEvent(event) })`)
	p.expect(`[g.run('tries'), focused()]`, []any{3, "outside"})
	p.click(`#\:go`)
	p.expect(`[g.run('tries'), g.rules().length, focused()]`, []any{7, 7, ":go"})
	p.expect(`(g.run('go.blur()'), [focused(), g.violations.at(-1).message])`,
		[]string{":go", "guest: button.blur() ignored: focus can move only while handling a user's click or key press"})
}

func TestOneGuestsEventGrantsAnotherNothing(t *testing.T) {
	p := focusGuest(t, "", "")
	p.eval(`window.other = attach({api: {Page: {poke: {call: () => g.run('target.focus()')}}}});
		await other.loadHTML('<button id="other" onclick="Page.poke()">other</button>')`)
	p.click(`#\:other`)
	p.expect(`[g.rules(), other.root.activeElement.id]`, []any{[]string{"focus"}, ":other"})
}

func TestRecentExtendsTheGrantForASecond(t *testing.T) {
	p := focusGuest(t, `{focus: 'recent'}`, `go.onclick = () => setTimeout(() => target.focus(), 20)`)
	p.click(`#\:go`)
	p.expect(`focused()`, ":target")

	time.Sleep(1100 * time.Millisecond)
	p.expect(`(g.run('edit.focus(); go.onclick = () => {}'), focused())`, ":target")

	p.click(`#\:go`)
	p.click(`#outside`)
	p.expect(`(g.run('edit.focus()'), [focused(), g.rules()])`, []any{"outside", []string{"focus", "focus"}})
}
