package e2e

import "testing"

// An element can have focus and the attribute contenteditable, and yet be nothing that the browser edits.
func TestACommandSelectsNothingOfTheContainers(t *testing.T) {
	p := showing(t, `<button onclick="next()">run</button><div id="place"></div><script>var next</script>`)
	p.eval(`document.body.append('after'); window.escaped = []`)
	for _, spoil := range []string{
		"e.style.display = 'none'", "e.inert = true", "e.style.webkitUserModify = 'read-only'", "e.style.visibility = 'hidden'",
		"e.onselectstart = () => { e.contentEditable = false }", "e.onselectstart = () => { getSelection().removeAllRanges(); e.remove() }",
	} {
		for _, act := range []string{"document.execCommand('selectAll')", "getSelection().modify('extend', 'backward', 'documentboundary')"} {
			p.eval(`g.run(` + js(`next = () => { place.innerHTML = '<div id=e contenteditable>text</div>'; e.focus(); getSelection().collapse(e.firstChild, 2);`+
				spoil+`;`+act+` }`) + `)`)
			p.click("button")
			p.eval(`const [range] = getSelection().getComposedRanges({shadowRoots: [g.root]});
				if (range && [range.startContainer, range.endContainer].some((end) => end.getRootNode() !== g.root)) escaped.push(` + js(spoil+"; "+act) + `)`)
		}
	}
	p.expect(`[escaped, g.errors.map(String)]`, [][]string{{}, {}})
}

func TestAnEditOnTheBenchIsNoUsersEvent(t *testing.T) {
	p := showing(t, `<div id="editor" contenteditable>a<p contenteditable="false"><b id="island" contenteditable>text</b></p>z</div><input id="thief"><script>var log = [];
		island.oninput = () => { log.push(editor.contains(island)); thief.focus() }</script>`)
	p.click("#outside")
	p.eval(`g.run(` + js(`getSelection().setBaseAndExtent(island.firstChild, 1, editor.lastChild, 1); document.execCommand('insertText', false, 'x')`) + `)`)
	p.expect(`[focused(), g.run('log.includes(false)')]`, []any{"outside", false})
}

func TestTheValueOfACommandIsVetted(t *testing.T) {
	p := showing(t, `<style>@font-face { font-family: Own; src: local(Arial) }</style><div id="editor" contenteditable>text</div>`)
	p.click(`#\:editor`)
	p.eval(`g.call(() => {
		const exec = (name, value) => document.execCommand(name, false, value), names = ['foreColor', 'backColor', 'fontName'];
		exec('styleWithCSS', true);
		for (const first of names) for (const second of names) for (const [open, close] of [['"', '"'], ['/*', '*/'], ['(', '']]) {
			editor.innerHTML = '<span>text</span>';
			exec('selectAll');
			exec(first, 'var(--a,' + open);
			exec(second, "var(--b,'" + close + ");background-image:url(/reply/bad);--c:(')");
			if (getComputedStyle(editor.firstChild).backgroundImage !== 'none') window.written = editor.innerHTML;
		}
	})`)
	p.expect(`[await seen('/reply/bad'), g.run('window.written')]`, []any{[]string{}, nil})
	for _, css := range []bool{true, false} {
		p.expect(`[g.call((css) => {
			editor.innerHTML = 'text';
			for (const [name, value] of [['styleWithCSS', css], ['selectAll'], ['fontName', 'Own']]) document.execCommand(name, false, value);
			return [document.queryCommandValue('fontName'), editor.firstChild.face ?? editor.firstChild.style.fontFamily];
		}, `+js(css)+`), /^"?own-\d+___/i.test(getComputedStyle(g.$('#\\:editor > *')).fontFamily)]`, []any{[]string{"Own", "Own"}, true})
	}
}

func TestTheBenchIsClearedAfterAStackOverflow(t *testing.T) {
	p := showing(t, `<div id="editor" contenteditable><p>one <b>two</b></p></div>`)
	p.eval(`g.call(() => {
		getSelection().selectAllChildren(editor);
		const dive = (act) => { try { dive(act) } catch { act() } };
		for (const act of [() => getSelection().toString(), () => document.execCommand('italic')]) dive(act);
	})`)
	p.expect(`((frame) => [frame.checkVisibility(), frame.contentDocument.querySelectorAll('div').length, g.run('editor.textContent')])(document.querySelector('iframe'))`,
		[]any{false, 0, "one two"})
}

func TestANestedDocumentKeepsItsStylesThroughAnEdit(t *testing.T) {
	showing(t, `<div id="editor" contenteditable><p>text</p><p id="place" contenteditable="false"></p></div>`).expect(`window.got ??= g.call(() => {
		const inner = place.appendChild(document.createVirtualDocument()), top = () => getComputedStyle(inner.body).top;
		inner.head.innerHTML = '<style>body { top: 7px }</style>';
		const before = top();
		getSelection().selectAllChildren(editor.firstChild);
		return [before, document.execCommand('bold'), top()];
	})`, []any{"7px", true, "7px"})
}

// The browser's editor joins the text of values, so one that is left open can make a declaration of a string in the next.
func TestAnEditMakesNoDeclarationOfAString(t *testing.T) {
	p := showing(t, `<style>.named { font-family: var(--name) }</style><div id="editor" contenteditable>text</div><script src="/testdata/pages/open-values.js"></script>`)
	p.click(`#\:editor`)
	p.expect(`[window.got ??= g.run('tryOpenValues().join("\\n")'), await seen('/reply/bad')]`, []any{"", []string{}})
}

func TestCommandsWorkInEveryKindOfField(t *testing.T) {
	asInAFrame(t, toolbar+`<input id=ro readonly value="read only"><div id=empty contenteditable></div><span id=inl contenteditable></span>`, func(s *stage) {
		s.clickAt(20, 25)
		for _, step := range []string{
			"[exec('selectAll'), exec('foreColor', 'ff0000'), exec('fontName', 'Times New Roman'), exec('hiliteColor', '#ff0'), exec('fontSize', 5), document.queryCommandValue('fontName'), document.queryCommandValue('foreColor')]",
			"[exec('removeFormat'), exec('selectAll'), exec('delete')]",
			"[ro.focus(), exec('selectAll'), ro.selectionStart, ro.selectionEnd]",
			"[area.focus(), exec('selectAll'), area.selectionStart, area.selectionEnd]",
			"[empty.focus(), exec('bold'), exec('insertText', 'x'), empty.innerHTML]",
			"[inl.focus(), exec('insertText', 'x'), inl.innerHTML]",
		} {
			s.run(step)
			s.note("[log.slice(-1), editor.innerHTML]")
		}
	})
}
