package e2e

import (
	"testing"

	"github.com/chromedp/chromedp/kb"
)

// logging is a page that logs some events at its window.
func logging(types, markup string) string {
	return markup + `<script>var log = [], kept = [], tag = (node) => node === window ? 'window' : node?.nodeName ?? null;
		for (const type of '` + types + `'.split(' ')) addEventListener(type, (e) => {
			kept.push(e);
			log.push([type, tag(e.target), tag(e.relatedTarget), e.clientX, e.pageY, e.buttons, e.key, e.isTrusted, e.cancelable].join());
		}, true)</script>`
}

func TestBlankSpaceBelongsToHTML(t *testing.T) {
	page := logging("pointerdown mousedown mouseup click keydown keypress keyup focus blur", `<p>short</p><input>
		<script>onkeydown = (e) => { if (e.key === '/') { document.querySelector('input').focus(); return false } }</script>`)
	asInAFrame(t, page, "{}", func(s *stage) {
		s.click("#outside")
		s.note("document.hasFocus()")
		s.clickAt(300, 300)
		s.press("a")
		// A frame gets focus after the press, and a box before it.
		s.note("[log.sort(), document.hasFocus(), tag(document.activeElement)]")
		s.read("log = []")
		s.press("/b")
		s.note("[log, document.querySelector('input').value]")
		s.read("[document.activeElement.remove(), log = []]")
		s.press("c")
		s.note("log")
		s.read("log = []")
		s.click("h1")
		s.press("d")
		s.note("[log, document.hasFocus()]")
	})
}

func TestAGuestHearsNoKeysThatAreForTheContainer(t *testing.T) {
	p := showing(t, logging("keydown", `<p>text</p>`))
	p.press("a")
	p.click("p")
	p.press("b")
	p.eval(`outside.focus(); outside.blur()`)
	p.press("c")
	// A press that the guest cancels leaves focus where it is.
	p.eval(`g.run('onmousedown = () => false')`)
	p.click("#outside")
	p.click("p")
	p.press("d")
	p.expect(`[g.run('kept.map((e) => e.key).join()'), outside.value]`, []string{"b", "d"})
}

func TestThePointerEntersAndLeavesHTMLAtTheEdgeOfTheBox(t *testing.T) {
	asInAFrame(t, `<p>short</p><script>var log = [];
		for (const type of ['mouseenter', 'mouseleave']) for (const node of [document.documentElement, document.body])
			node.addEventListener(type, (e) => log.push([type, node.nodeName, e.relatedTarget?.nodeName].join()))</script>`, "{}", func(s *stage) {
		for _, point := range [][2]float64{{-20, 300}, {20, 300}, {20, 25}, {20, 300}, {-20, 300}} {
			s.moveTo(point[0], point[1])
		}
		s.note("log")
	})
}

func TestADragGoesOnOutsideTheBox(t *testing.T) {
	page := logging("mousemove mouseup pointermove pointerup", `<p style="user-select: none; height: 100px">handle</p>`)
	asInAFrame(t, page, "{}", func(s *stage) {
		x, y := s.at("p")
		s.dragXY(x, y, x, 20)
		s.moveTo(-30, -30)
		s.note("log")
	})
}

func TestRelatedTargetsOutliveTheirEvents(t *testing.T) {
	asInAFrame(t, logging("focusin focusout", `<input><textarea></textarea>`), "{}", func(s *stage) {
		s.clickOn("input")
		s.press(kb.Tab)
		s.click("#outside")
		s.note("kept.map((e) => [e.type, tag(e.target), tag(e.relatedTarget)])")
	})
}

func TestEveryCoordinateIsTheBoxs(t *testing.T) {
	asInAFrame(t, `<body style="font: 20px monospace"><div style="height: 200px"></div><p>some plain words</p>
		<div style="position: relative; left: 30px"><b>placed words</b></div><input value="typed words"><div style="height: 900px"></div><script>var log = [];
		onclick = (e) => {
			const caret = document.caretPositionFromPoint(e.x, e.y), range = document.caretRangeFromPoint(e.x, e.y);
			log.push([e.layerX, e.isTrusted && e.layerY, e.offsetX, e.offsetY, caret.offsetNode.nodeName, caret.offset, range.startContainer.nodeName, range.startOffset]);
			if (e.target.nodeName !== 'INPUT') log.push(caret.getClientRect().x);
		}</script>`, "{}", func(s *stage) {
		s.read("scrollTo(0, 100)")
		for _, selector := range []string{"p", "b", "input"} {
			s.clickOn(selector)
		}
		s.read("document.querySelector('b').dispatchEvent(new MouseEvent('click', {bubbles: true, clientX: 70, clientY: 160}))")
		s.note("[log, document.caretRangeFromPoint(-20, -60), document.caretPositionFromPoint(20, -60)]")
	})
}

func TestTheFocusOfAUsersClickOpensTheGate(t *testing.T) {
	p := showing(t, `<div id="wrap" tabindex="0" onfocus="x.focus()">wrapper</div><input id="x"><input id="y" onfocus="setTimeout(() => x.focus(), 50)">`)
	p.click(`#\:wrap`)
	p.expect(`[focused(), g.rules()]`, []any{":x", []string{}})
	p.click(`#\:y`)
	p.expect(`[focused(), g.rules()]`, []any{":y", []string{"focus"}})
	p.eval(`HTMLElement.prototype.focus.call(g.$('#\\:wrap'))`)
	p.expect(`[focused(), g.rules()]`, []any{":wrap", []string{"focus", "focus"}})
}
