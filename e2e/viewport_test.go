package e2e

import (
	"testing"

	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"
)

// inBox shows a page in a box that has a size, in a container that can scroll.
func inBox(t *testing.T, markup string) *page {
	p := open(t)
	p.eval(`window.g = attach({rootAttributes: true});
		g.box.style.cssText = 'width: 400px; height: 300px; margin-bottom: 3000px';
		await g.loadHTML(` + js("<!doctype html>"+markup+`<div style="height: 2000px"></div>`) + `);
		await sleep(100)`)
	return p
}

func (p *page) wheel(selector string, distance float64) {
	p.t.Helper()
	x, y := p.centre(selector)
	// The protocol needs both deltas, and its Go types leave out a zero.
	send(p, input.DispatchMouseEvent, input.DispatchMouseEventParams{Type: "mouseWheel", X: x, Y: y, DeltaX: 1e-9, DeltaY: distance})
}

func TestTheWheelOverAFixedElementScrollsTheBox(t *testing.T) {
	p := inBox(t, `<nav style="position: fixed; top: 0; width: 100px; height: 50px"></nav>
		<aside style="position: fixed; top: 100px; width: 100px; height: 50px; overflow: auto"><p style="height: 500px"></aside>
		<script>var ends = 0; document.onscrollend = () => ends++</script>`)
	const state = `[g.run('scrollY'), g.$('aside').scrollTop, scrollY, g.run('ends') > 0]`
	p.wheel("nav", 120)
	p.expect(state, []any{120, 0, 0, true})
	p.wheel("aside", 30)
	p.expect(state, []any{120, 30, 0, true})
}

func TestOverflowOnBodyLocksTheBox(t *testing.T) {
	p := inBox(t, `<p>text`)
	p.intend("container: it scrolled") // the wheel goes on to the container, as it does from a frame
	p.eval(`g.run('document.body.style.overflow = "hidden"'); await sleep(100)`)
	p.wheel("p", 20)
	p.expect(`[g.run('scrollY'), scrollY]`, []any{0, 20})
}

func TestAClickOnTheBackdropReachesTheDialog(t *testing.T) {
	p := inBox(t, `<button onclick="window.hit = 'button'">Behind</button><dialog onclick="window.hit = event.target.localName">Hello</dialog>`)
	p.eval(`g.run('document.querySelector("dialog").showModal()')`)
	p.do(chromedp.MouseClickXY(p.centre("button")))
	p.expect(`g.run('window.hit')`, "dialog")
}
