package e2e

import (
	"testing"

	"github.com/chromedp/chromedp"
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
	asInAFrame(t, page, func(s *stage) {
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
			node.addEventListener(type, (e) => log.push([type, node.nodeName, e.relatedTarget?.nodeName].join()))</script>`, func(s *stage) {
		for _, point := range [][2]float64{{-20, 300}, {20, 300}, {20, 25}, {20, 300}, {-20, 300}} {
			s.moveTo(point[0], point[1])
		}
		s.note("log")
	})
}

func TestADragGoesOnOutsideTheBox(t *testing.T) {
	page := logging("mousemove mouseup pointermove pointerup", `<p style="user-select: none; height: 100px">handle</p>`)
	asInAFrame(t, page, func(s *stage) {
		x, y := s.at("p")
		s.dragXY(x, y, x, 20)
		s.moveTo(-30, -30)
		s.note("log")
	})
}

func TestRelatedTargetsOutliveTheirEvents(t *testing.T) {
	asInAFrame(t, logging("focusin focusout", `<input><textarea></textarea>`), func(s *stage) {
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
		}</script>`, func(s *stage) {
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

func TestKeysScrollTheBoxFromAFixedElement(t *testing.T) {
	asInAFrame(t, `<nav style="position: fixed; padding: 40px"><button>x</button> <b>text</b></nav><div style="height: 3000px"></div>`, func(s *stage) {
		for _, selector := range []string{"button", "b"} {
			s.clickOn(selector)
			s.press(kb.PageDown)
			s.note("scrollY")
			s.press(kb.ArrowUp)
			s.note("scrollY")
		}
	})
}

func TestTabStaysInAModalDialogAndThenLeavesTheGuest(t *testing.T) {
	p := showing(t, `<button id="opener" onclick="d.showModal()">open</button><div><input id="before"><dialog id="d"><input id="a"><input id="b"></dialog></div><a href="#x">after</a>`)
	p.eval(`document.body.append(Object.assign(document.createElement('input'), {id: 'next'}))`)
	back := func() { p.do(chromedp.KeyEvent(kb.Tab, chromedp.KeyModifiers(kb.ModifierShift))) }
	p.click(`#\:opener`)
	for _, want := range []string{":b", "next"} {
		p.press(kb.Tab)
		p.expect(`focused()`, want)
	}
	for _, want := range []string{":b", ":a", "outside"} {
		back()
		p.expect(`focused()`, want)
	}
	p.press(kb.Tab + kb.Escape + kb.Tab)
	p.expect(`[focused(), g.run('document.body.innerHTML.includes("data-")')]`, []any{":before", false})
}

func TestBlankSpaceDismissesAPopover(t *testing.T) {
	asInAFrame(t, `<button popovertarget="p">open</button><p id="p" popover>text</p>`, func(s *stage) {
		for _, dismiss := range []func(){func() { s.clickAt(500, 320) }, func() { s.clickOn("p"); s.press(kb.Escape) }} {
			s.clickOn("button")
			s.note("p.checkVisibility()")
			dismiss()
			s.note("p.checkVisibility()")
		}
	})
}

func TestIntersectionObserversWatchTheBox(t *testing.T) {
	asInAFrame(t, `<nav style="position: fixed">fixed</nav><div style="height: 500px"></div><p>lazy</p><div style="height: 900px"></div><script>var seen = {};
		for (const [name, selector, options] of [['plain', 'p', {}], ['early', 'p', {rootMargin: '300px 0px'}], ['late', 'p', {rootMargin: '-50%'}],
			['fixed', 'nav', {}], ['document', 'p', {root: document}]]) {
			new IntersectionObserver((entries, observer) => {
				const {isIntersecting, rootBounds, boundingClientRect} = entries.at(-1);
				seen[name] = [isIntersecting, boundingClientRect.y, observer.root?.nodeName, name === 'document' && rootBounds.height];
			}, {root: document, ...options}).observe(document.querySelector(selector));
		}
		var implicit = new IntersectionObserver(([entry]) => { seen.implicit = entry.isIntersecting }); implicit.observe(document.querySelector('p'))</script>`, func(s *stage) {
		for _, to := range []string{"0", "200", "345", "1000"} {
			s.read("scrollTo(0, " + to + ")")
			s.note("[seen, implicit.root]")
		}
	})
}
