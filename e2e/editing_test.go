package e2e

import "testing"

func TestAPastedLinkRunsNoScript(t *testing.T) {
	p := showing(t, `<div id="editor" contenteditable>text</div><script>var ran = 0</script>`)
	p.eval(`const other = attach(); await other.loadHTML('<button id="copier">x</button>'); other.call(() => {
		document.oncopy = (e) => { e.clipboardData.setData('text/html', '<a id="link" contenteditable="false" href="javascript:ran=1">link</a>'); return false } })`)
	p.click(`#\:copier`)
	p.shortcut('c')
	p.click(`#\:editor`)
	p.shortcut('v')
	p.click(`#\:link`)
	p.expect(`[await sleep(100), g.run('ran')]`, []any{nil, 0})
}

func TestACancelledDropLosesNoText(t *testing.T) {
	p := showing(t, `<div id="editor" contenteditable style="font-size: 30px"><b>word</b> and the <i>rest</i></div><script>editor.onbeforeinput = () => false</script>`)
	p.doubleClick("b")
	p.drag("b", "i")
	p.expect(`[await sleep(100), g.run('editor.textContent')]`, []any{nil, "word and the rest"})
}

func TestPastedLinesAreOneEdit(t *testing.T) {
	p := showing(t, `<div id="editor" contenteditable="plaintext-only">text</div><script>var log = [];
		editor.oninput = (e) => log.push(e.inputType);
		document.oncopy = (e) => { e.clipboardData.setData('text/plain', 'x\ny'); return false }</script>`)
	p.click(`#\:editor`)
	p.shortcut('c')
	p.shortcut('v')
	p.expect(`g.call(() => [editor.innerHTML, log])`, []any{"textx\ny", []string{"insertFromPaste"}})
}

func TestDraggingAnImageInAnEditorMovesIt(t *testing.T) {
	p := showing(t, `<div contenteditable style="font-size: 30px"><img width="40" height="40"
		src="data:image/gif;base64,R0lGODlhAQABAIAAAAAAAP///yH5BAEAAAAALAAAAAABAAEAAAIBRAA7"> and the <i>rest</i></div>`)
	p.click("img")
	p.drag("img", "i")
	p.expect(`[await sleep(100), g.root.querySelectorAll('img').length]`, []any{nil, 1})
}

const toolbar = `<div id="editor" contenteditable><p>one two</p><p>three</p></div><textarea id="area">a b</textarea>
	<button onmousedown="return false" onclick="log.push(next())">run</button><script>var log = [], next, changes = 0;
	document.onselectionchange = () => changes++;
	oninput = (e) => log.push([e.inputType, e.target.id, editor.querySelector('a')?.getAttribute('href')]);
	var exec = (...args) => document.execCommand(args[0], false, args[1])</script>`

// run has the button of toolbar evaluate an expression.
func (s *stage) run(expression string) {
	s.read("next = () => " + expression)
	s.clickOn("button")
}

func TestCommandsEditAtTheUsersCaret(t *testing.T) {
	asInAFrame(t, toolbar, func(s *stage) {
		s.clickAt(20, 25)
		s.note("changes")
		for _, step := range []string{
			"[getSelection().modify('move', 'backward', 'word'), getSelection().modify('extend', 'forward', 'word'), `${getSelection()}`]",
			"[exec('bold'), document.queryCommandState('bold'), document.queryCommandEnabled('italic')]",
			"exec('createLink', '/reply/link')", "exec('formatBlock', 'h2')", "[exec('styleWithCSS', true), exec('foreColor', 'red')]",
			"[getSelection().collapseToEnd(), exec('insertHTML', '<i id=made>x</i>'), window.made?.nodeName]",
			"[exec('selectAll'), `${getSelection()}`]", "exec('insertText', 'new')", "exec('insertUnorderedList')",
			"[area.focus(), area.select(), `${getSelection()}`, exec('insertText', 'typed'), area.value]",
		} {
			s.run(step)
			s.note("[log.slice(-2), editor.innerHTML]")
		}
		s.shortcut('z')
		s.note("area.value")
	})
}

func TestCommandsStayInTheGuest(t *testing.T) {
	p := showing(t, toolbar)
	everything := `g.call(() => ['insertText', 'delete', 'undo', 'redo', 'paste', 'bold', 'cut', 'copy', 'print'].filter((name) => exec(name, 'x')))`
	p.click("#outside")
	p.press("mine")
	p.expect(everything, []string{})
	// Its own text it can edit at any time, which takes no focus.
	p.eval(`g.run(` + js(`getSelection().selectAllChildren(editor); exec('styleWithCSS', true); exec('createLink', '/reply/bad'); exec('selectAll')`) + `)`)
	p.press("!")
	p.expect(`[outside.value, g.$('a').getAttribute('href'), g.run('editor.querySelector("a").pathname')]`, []any{"mine!", nil, "/reply/bad"})

	p.click(`#\:editor`)
	p.eval(`g.run(` + js(`exec('insertHTML', '<iframe src=/reply/bad></iframe><img src=/reply/bad>'); exec('insertImage', '/reply/bad');
		exec('insertHorizontalRule', 'foo'); exec('backColor', 'url(/reply/bad)'); exec('insertText', 'x');
		for (let i = 0; i < 40; i++) getSelection().modify('extend', 'backward', 'line')`) + `)`)
	p.expect(`[await seen('/reply/bad'), g.$('iframe'), g.$('hr').id, document.queryCommandState('styleWithCSS'), /Title/.test(getSelection())]`,
		[]any{[]string{}, nil, "", false, false})
}

func TestCopyingNeedsAUsersEventAndAGrant(t *testing.T) {
	const copier = `<textarea id="area">secret</textarea><button onclick="area.select(); window.copied = document.execCommand('copy')">copy</button>`
	for options, want := range map[string]string{
		"{}": "before", "{trustDomain: 'copying'}": "secret", "{profile: 'app'}": "secret", "{profile: 'app', trustDomain: 'denying'}": "before",
	} {
		t.Run(options, func(t *testing.T) {
			p := open(t)
			p.eval(`window.g = attach(` + options + `, await createRuntime({trustDomains: {
				copying: {rules: {'Clipboard.writeText': 'allow'}}, denying: {rules: {'Navigator.clipboard': 'deny'}}}}));
				await g.loadHTML(` + js(copier) + `); outside.value = 'before'`)
			p.click("#outside")
			p.shortcut('a')
			p.shortcut('x')
			p.click("button")
			p.expect(`g.run('area.value = "later"; area.select(); [copied, document.execCommand("copy")].join()')`, js(want == "secret")+",false")
			p.click("#outside")
			p.shortcut('v')
			p.expect(`outside.value`, want)
		})
	}
}
