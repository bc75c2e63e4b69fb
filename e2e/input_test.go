package e2e

import (
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
)

func TestAGuestSeesOnlyItsOwnInput(t *testing.T) {
	p := open(t)
	p.eval(`window.g = attach(); g.box.style.marginLeft = '100px';
		await g.loadHTML('<body><input id="own" style="position:absolute; left:10px; top:0; width:20px; box-sizing:border-box">x');
		g.run("var log = []; for (const type of ['keydown', 'focusin', 'click']) addEventListener(type, (e) => { log.push([type, e.key, e.relatedTarget, e.clientX].join()); window.last = e }, true)")`)
	p.click("#outside")
	p.press("a")
	p.click(`#\:own`)
	p.press("b")
	p.expect(`g.call(() => [log, last.target === own, last.isTrusted, last.view === window, last.composedPath()])`,
		[]any{[]string{"focusin,,,", "click,,,20", "keydown,b,,"}, true, true, true, []any{}})
}

func TestFragmentLinksRouteInsideTheGuest(t *testing.T) {
	p := open(t)
	p.eval(`window.g = attach(); await g.loadHTML(` + js(`<a id="a" href="#/a">a</a> <a id="b" href="#/b" onclick="return false">b</a>
		<a id="c" href="#c" onclick="event.stopPropagation()">c</a> <a id="d" href="javascript:log.push('script')">d</a>
		<script>var log = []; onhashchange = () => log.push(location.hash)</script>`) + `)`)
	for _, link := range []string{"a", "b", "c"} {
		p.click(`#\:` + link)
	}
	p.expect(`g.call(() => [log, document.querySelector(':target').id])`, []any{[]string{"#/a", "#c"}, "c"})
	p.click(`#\:d`)
	p.expect(`[g.run('log[2]'), location.hash]`, []string{"script", ""})
}

func TestOtherLinksOpenANewTabThroughThePolicy(t *testing.T) {
	p := open(t)
	p.eval(`const custom = await createRuntime({trustDomains: {d: {rules: {'Window.open': 'allow'}}}});
		window.g = attach({trustDomain: 'd', urlPolicy: (url) => url.includes('no') ? null : url.replace('/x/', '/reply/opened/')}, custom);
		await g.loadHTML('<a id="no" href="/x/no">no</a> <a id="yes" href="/x/link" target="_top">yes</a> <button onclick="window.open(\'/x/window\')">o</button>');
		g.run('yes.click()')`)
	p.click(`#\:no`)
	p.expect(`await seen('/reply/opened')`, []string{})
	p.click(`#\:yes`)
	p.expect(`await seen('/reply/opened')`, []string{"/reply/opened/link"})
	p.click(`button`)
	p.expect(`[await seen('/reply/opened'), location.pathname]`, []any{[]string{"/reply/opened/link", "/reply/opened/window"}, "/testdata/container.html"})
}

func TestDialogsAndPopoversAnswerToTheUser(t *testing.T) {
	p := open(t)
	p.eval(`window.g = attach(); g.box.style.height = '300px'; await g.loadHTML(` + js(`<button id="open" commandfor="d" command="show-modal">open</button>
		<button id="pop" popovertarget="p">pop</button><p id="text">text</p><dialog id="d"><input></dialog><div id="p" popover>popover</div>`) + `);
		window.shown = () => g.call(() => [d.open, p.matches(':popover-open')])`)
	p.click(`#\:open`)
	p.expect(`[shown(), g.root.activeElement.localName]`, []any{[]bool{true, false}, "input"})
	p.screenshot("dialog")
	p.press(kb.Escape)
	p.expect(`[shown(), g.root.activeElement.id]`, []any{[]bool{false, false}, ":open"})
	p.click(`#\:pop`)
	p.expect(`shown()`, []bool{false, true})
	p.click(`#\:text`)
	p.expect(`shown()`, []bool{false, false})
}

func TestTheUsersSelectionIsSeenOnlyInTheGuest(t *testing.T) {
	p := open(t)
	p.eval(`window.g = attach(); await g.loadHTML('<b>word</b>')`)
	for _, step := range [][2]string{{"b", "word"}, {"h1", ""}} {
		p.eval(`foo.style.display = 'inline'`)
		x, y := p.centre(step[0])
		p.do(chromedp.MouseClickXY(x, y), chromedp.MouseClickXY(x, y, chromedp.ClickCount(2)))
		p.expect(`g.run('String(getSelection())')`, step[1])
	}
}
