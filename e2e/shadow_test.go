package e2e

import (
	"testing"

	"github.com/chromedp/chromedp/kb"
)

// shaded shows a page whose controls are in a closed shadow root inside an open one.
func shaded(t *testing.T) *page {
	p := open(t)
	p.eval(`window.g = attach({urlPolicy: (url) => url.includes('bad') ? null : url}); g.box.style.height = '300px';
		await g.load('/testdata/pages/shadow.html')`)
	return p
}

func TestLinksFormsAndFocusInAClosedRoot(t *testing.T) {
	p := shaded(t)
	p.click(`#\:shown`)
	p.expect(`[g.run('location.hash'), location.hash]`, []string{"#there", ""})
	p.click(`#\:turn`)
	p.expect(`[g.call(() => [far.shadowRoot.activeElement === last, document.activeElement.id, scrollY > 2000]), scrollY]`, []any{[]any{true, "host", true}, 0})
	p.click(`#\:field`)
	p.press("a")
	p.expect(`g.call(() => log)`, []string{"keydown,host,middle", "beforeinput,host,middle"})
	p.press(kb.Enter)
	p.expect(`[await seen('/reply/sent'), g.run('location.search')]`, []any{[]string{"/reply/sent"}, "?q=a"})
}

func TestEditingInAClosedRoot(t *testing.T) {
	p := shaded(t)
	p.click(`#\:editor`)
	p.shortcut('c')
	p.shortcut('v')
	p.expect(`[g.call(() => [$('editor').innerHTML, log.at(-1)]), await seen('/reply/bad')]`,
		[]any{[]string{`text<img src="/reply/bad-image"><u>pasted</u>`, "beforeinput,host,middle"}, []string{}})
	p.eval(`g.run("$('editor').textContent = 'word'")`)
	p.shortcut('a')
	p.click(`#\:bold`)
	p.expect(`g.call(() => [$('editor').innerHTML, ...[[], [root]].map((shadowRoots) => getSelection().getComposedRanges({shadowRoots})[0].endContainer.nodeName)])`,
		[]string{"<b>word</b>", "BODY", "#text"})
}

func TestDialogsAndPopoversInAClosedRoot(t *testing.T) {
	p := shaded(t)
	p.eval(`window.state = () => g.call(() => [$('d').open, $('p').matches(':popover-open'), root.activeElement?.id])`)
	p.click(`#\:open`)
	p.expect(`state()`, []any{true, false, "inner"})
	p.screenshot("shadow-dialog")
	p.eval(`window.inert = () => g.call(() => [text, $('field'), $('inner')].map((e) => getComputedStyle(e).interactivity))`)
	p.expect(`inert()`, []string{"inert", "inert", "auto"})
	p.press(kb.Escape)
	p.expect(`state()`, []any{false, false, "open"})
	p.click(`#\:pop`)
	p.click(`#\:inside`)
	p.expect(`state().slice(0, 2)`, []bool{false, true})
	p.click(`#\:field`)
	p.expect(`state()`, []any{false, false, "field"})
	p.eval(`g.run("$('d').showModal(); $('d').replaceWith($('inner'))")`)
	p.expect(`inert()`, []string{"auto", "auto", "auto"})
}
