package e2e

import (
	"strings"
	"testing"
	"time"

	"github.com/chromedp/chromedp"
)

// showing attaches the guest g, whose policy refuses what has "bad" in it, and shows markup.
func showing(t *testing.T, markup string) *page {
	p := open(t)
	p.eval(`window.g = attach({urlPolicy: (url) => url.includes('bad') ? null : url}); await g.loadHTML(` + js(markup) + `);
		window.focused = () => g.root.activeElement?.id ?? document.activeElement.id`)
	return p
}

// tabs counts the browser's tabs.
func (p *page) tabs() (count int) {
	targets, err := chromedp.Targets(p.ctx)
	if err != nil {
		p.t.Fatal(err)
	}
	for _, target := range targets {
		if target.Type == "page" {
			count++
		}
	}
	return count
}

const carriers = `<p id="source" draggable="true">source</p><div id="editor" contenteditable>text</div><input id="field"><script>
	var markup = '<iframe src="/reply/bad-frame"></iframe><img src="/reply/bad-image"><img src="/reply/good" onerror="ran = 1">' +
		'<a id="link" href="/reply/link" target="_top">link</a><b>bold</b><style>p { top: 0 }</style>', log = [];
	var fill = (data) => { data.setData('text/html', markup); data.setData('text/plain', 'plain\ntext') };
	document.oncopy = (e) => { fill(e.clipboardData); return false };
	source.ondragstart = (e) => fill(e.dataTransfer);
	for (const type of ['beforeinput', 'input']) addEventListener(type, (e) => log.push([type, e.inputType, e.isTrusted].join()));
</script>`

func TestPastedAndDroppedMarkupIsSanitized(t *testing.T) {
	for inputType, carry := range map[string]func(p *page, to string){
		"insertFromPaste": func(p *page, to string) { p.click(to); p.shortcut('c'); p.shortcut('v') },
		"insertFromDrop":  func(p *page, to string) { p.drag(`#\:source`, to) },
	} {
		t.Run(inputType, func(t *testing.T) {
			p := showing(t, carriers)
			carry(p, `#\:editor`)
			p.expect(`g.call(() => [editor.innerHTML, log, window.ran])`, []any{
				`text<img src="/reply/bad-image"><img src="/reply/good"><a id="link" href="/reply/link" target="_top">link</a><b>bold</b>`,
				[]string{"beforeinput," + inputType + ",true", "input," + inputType + ",true"}, nil,
			})
			p.expect(`[await seen('/reply/good'), await seen('/reply/bad'), g.$('a').target]`, []any{[]string{"/reply/good"}, []string{}, "_blank"})
			p.shortcut('z')
			p.expect(`g.run('editor.innerHTML')`, "text")

			carry(p, `#\:field`)
			p.expect(`g.run('field.value')`, "plain text")

			// A listener can cancel it, and cannot turn text for a control into markup.
			p.eval(`g.run('editor.onbeforeinput = () => false; field.onbeforeinput = async () => { await 0; editor.focus() }')`)
			carry(p, `#\:editor`)
			p.expect(`g.run('editor.innerHTML')`, "text")
			carry(p, `#\:field`)
			p.expect(`[g.run('editor.textContent + field.value').match(/plain/g).length, g.$('iframe'), await seen('/reply/bad')]`, []any{2, nil, []string{}})
		})
	}
}

func TestWhatIsCopiedInAGuestComesBackAsWritten(t *testing.T) {
	p := showing(t, `<div id="editor" contenteditable>a<a id="x" href="#y">b</a><my-tag>c</my-tag>d</div>`)
	p.click(`#\:editor`)
	for _, letter := range "axv" {
		p.shortcut(letter)
	}
	p.expect(`g.call(() => [editor.textContent, x.getAttribute('href'), editor.querySelector('my-tag').textContent])`, []string{"abcd", "#y", "c"})
}

func TestDraggingEditableTextMovesIt(t *testing.T) {
	p := showing(t, `<div id="editor" contenteditable style="font-size: 30px"><b id="word">word</b> and the <i>rest of it</i></div>`)
	p.doubleClick(`#\:word`)
	x, y := p.centre(`#\:word`)
	p.dragXY(x, y, x+900, y)
	p.expect(`g.run('editor.textContent').trim().replace(/\s+/g, ' ')`, "and the rest of itword")
}

func TestEditingMakesNothingThatTheWhitelistDenies(t *testing.T) {
	p := open(t)
	p.eval(`window.g = attach({}, await createRuntime({whitelists: {elements: {inherits: ['/whitelists/elements.json'], denied: ['b']}}}));
		await g.loadHTML('<div id="editor" contenteditable>text</div>')`)
	p.click(`#\:editor`)
	for _, letter := range "abai" {
		p.shortcut(letter)
	}
	p.expect(`[g.run('editor.innerHTML'), g.rules()]`, []any{"<i>text</i>", []string{"element"}})
}

func TestAClickIsJudgedAfterItsListeners(t *testing.T) {
	p := showing(t, `<input id="text"><input id="box" type="checkbox"><a id="a">a</a><a href="/reply/opened"><input id="inner" type="checkbox"></a>`)
	before := p.tabs()
	p.click(`#\:text`) // the browser itself would now allow a chooser or a tab
	p.eval(`g.call(() => {
		for (const input of [text, box]) input.onclick = () => { input.type = 'file' };
		a.onclick = () => { a.href = '/reply/opened' };
		for (const element of [text, box, a]) element.click();
		inner.dispatchEvent(new MouseEvent('click', {button: 1, bubbles: true}));
	})`)
	p.expect(`g.rules()`, []string{"focus", "focus", "focus"})

	// The user's click follows the link that the listeners leave.
	p.eval(`g.run("a.removeAttribute('href'); a.onclick = () => { a.href = '#there' }")`)
	p.click(`#\:a`)
	p.expect(`g.run('location.hash')`, "#there")
	p.click(`#\:inner`)
	p.expect(`[g.run('inner.checked'), await seen('/reply/opened')]`, []any{true, []string{}})
	if p.tabs() != before {
		t.Error("a tab has opened")
	}
}

func TestAFormThatHidesFromItsGuardTakesNoFocus(t *testing.T) {
	p := showing(t, `<div style="height: 3000px"></div><form id="f"><input id="x" required><input id="y" required><button id="b"></button></form>`)
	p.eval(`outside.focus(); g.call(() => {
		const [form, button] = [f, b];
		x.oninvalid = () => form.remove();
		y.oninvalid = () => document.body.append(form);
		form.requestSubmit(); form.reportValidity(); button.click();
	})`)
	p.expect(`[focused(), scrollY, g.rules()]`, []any{"outside", 0, []string{"focus", "focus", "focus"}})
}

func TestFocusIsShownWithinTheBoxAlone(t *testing.T) {
	for _, road := range []string{"far.focus()", "far.select()", "far.reportValidity()", "label.click()", "getSelection().collapse(edit, 0)"} {
		p := showing(t, `<button onclick="`+road+`">go</button><label id="label" for="far"></label><div style="height: 3000px"></div>
			<input id="far" required><p id="edit" contenteditable>e</p>`)
		p.click("button")
		p.expect(`[[':far', ':edit'].includes(focused()), await sleep(50), scrollY]`, []any{true, nil, 0})
	}
}

func TestATimerMovesTheCaretButNotFocus(t *testing.T) {
	p := showing(t, `<input id="field"><p id="one" contenteditable>one</p><p id="two" contenteditable>two</p>`)
	for _, id := range []string{"field", "two"} {
		p.click(`#\:` + id)
		p.expect(`(g.run('getSelection().collapse(one.firstChild, 1)'), focused())`, ":"+id)
	}
	p.eval(`g.run('getSelection().collapse(two.firstChild, 1)')`)
	p.press("k")
	p.expect(`g.run('two.textContent')`, "tkwo")
}

func TestAMiddleClickOpensOnlyWhatThePolicyAllows(t *testing.T) {
	p := showing(t, `<a id="here" href="#x">here</a> <a id="late" onauxclick="this.href = '#x'">late</a> <a id="out" href="/reply/opened">out</a>`)
	for _, id := range []string{"here", "late", "out"} {
		p.middleClick(`#\:` + id)
	}
	p.expect(`[await seen('/reply/opened'), await seen('/testdata/container.html')]`, [][]string{{"/reply/opened"}, {"/testdata/container.html"}})
}

func TestAVideoStaysInItsBox(t *testing.T) {
	p := showing(t, `<video controls controlslist="" width="300" height="300"></video>`)
	// The browser offers full screen only for a video that has a picture.
	p.eval(`const canvas = document.createElement('canvas'); canvas.getContext('2d').fillRect(0, 0, 9, 9);
		g.$('video').srcObject = canvas.captureStream(); await until(() => g.$('video').videoWidth);
		window.entered = 0; addEventListener('fullscreenchange', () => entered++, true)`)
	p.doubleClick("video")
	p.expect(`[await sleep(400), entered, g.run('document.body.innerHTML')]`, []any{nil, 0, `<video controls="" controlslist="" width="300" height="300"></video>`})

	// The browser's own menu can do what this does.
	p.click("#outside")
	p.intend("fullscreen|focus went from input to nothing")
	p.eval(`await g.$('video').requestFullscreen()`)
	p.expect(`[document.fullscreenElement, g.rules()]`, []any{nil, []string{"element"}})
}

func TestChangingAFocusedInputDoesNotScrollTheContainer(t *testing.T) {
	for _, road := range []string{"text type = 'search'", "date min = '2020-01-01'", "date max = '2020-01-01'", "date step = 2",
		"date defaultValue = '2020-01-01'", "time value = '10:00:30'", "time valueAsNumber = 1500", "date removeAttribute('type')"} {
		t.Run(road, func(t *testing.T) {
			mostlyLong(t)
			kind, change, _ := strings.Cut(road, " ")
			p := showing(t, `<input id="x" type="`+kind+`"><div style="height: 4000px"></div>`)
			p.click(`#\:x`)
			p.eval(`scrollTo(0, 2000); g.run(` + js("x."+change) + `); await sleep(150)`)
			p.expect(`scrollY`, 2000)
		})
	}
}

func TestALabelThatLeavesTheDocumentOpensNoTab(t *testing.T) {
	p := showing(t, `<label onclick="this.remove()"><span>some text</span><a href="#x"><input type="button"></a></label>`)
	before := p.tabs()
	p.click("span")
	if time.Sleep(time.Second); p.tabs() != before {
		t.Error("a tab has opened at the container's address")
	}
}

func TestAFormIsNotSubmittedFromItsOwnEvents(t *testing.T) {
	p := showing(t, `<form id="f"><button>go</button></form><form id="v"><input id="x" required></form><script>var submits = 0, invalids = 0;
		f.onsubmit = () => { if (submits++ < 3) f.requestSubmit(); return false };
		x.oninvalid = () => { if (invalids++ < 3) v.requestSubmit() }; v.requestSubmit()</script>`)
	p.click("button")
	p.expect(`g.call(() => [submits, invalids])`, []int{1, 1})
}

func TestValidationShowsTheFirstControlThatCanHaveFocus(t *testing.T) {
	p := showing(t, `<form id="f"><input required hidden><input id="x" required></form><button onclick="f.requestSubmit()">go</button>`)
	p.eval(`g.box.style.height = '300px'`) // for the browser's message
	p.click("button")
	p.expect(`[focused(), g.run("x.matches(':user-invalid')")]`, []any{":x", true})
}

func TestControlsInAnAnchorWork(t *testing.T) {
	p := showing(t, `<a><details id="d">x</details></a>
		<form><input id="y" required><a><button onclick="event.stopPropagation()">go</button></a></form>`)
	p.eval(`g.box.style.height = '300px'`) // for the browser's message
	for _, selector := range []string{"details", "button"} {
		p.click(selector)
	}
	p.expect(`[g.run('d.open'), focused()]`, []any{true, ":y"})
}

func TestAPassiveListenerCannotLetAClickThrough(t *testing.T) {
	p := showing(t, `<input id="x" type="checkbox"><script>var prevented;
		x.addEventListener('click', (e) => { x.type = 'file'; e.preventDefault(); prevented = e.defaultPrevented }, {passive: true})</script>`)
	p.click("#outside")
	p.eval(`g.run('x.click()')`)
	p.expect(`[await sleep(200), g.run('prevented'), g.rules()]`, []any{nil, false, []string{"focus"}})
}

func TestAFormThatLeavesTheDocumentOpensNoTab(t *testing.T) {
	p := showing(t, `<form><input onkeypress="this.form.remove()"><a href="#x"><button disabled>a</button></a></form><script>
		document.querySelector('button').disabled = false</script>`)
	before := p.tabs()
	p.click("form input")
	p.press("\r")
	if time.Sleep(time.Second); p.tabs() != before {
		t.Error("a tab has opened at the container's address")
	}
}
