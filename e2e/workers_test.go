package e2e

import (
	"bytes"
	"fmt"
	"image"
	"image/color"
	"image/jpeg"
	"os"
	"path/filepath"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"domita/e2e/browser"
)

func TestWorkersUnderARealmsCSP(t *testing.T) {
	for policy, want := range map[string]string{realmPolicy + "; worker-src data:": "message", realmPolicy: "error"} {
		p := openStrict(t, policy)
		p.eval(`window.g = attach({profile: 'app', urlPolicy: allowAll}); window.outcomes = await g.wait(() => Promise.all(
			['/reply/worker?body=postMessage(0)', URL.createObjectURL(new Blob(['postMessage(0)']))].map((url) => new Promise((done) => {
				const worker = new Worker(url);
				worker.onmessage = worker.onerror = ({type}) => done(type);
			}))))`)
		p.expect(`[...outcomes, g.errors.some(({message}) => message.includes('worker-src data:'))]`, []any{want, want, want == "error"})
	}
}

// mayPaste gives the options of an app in a runtime that lets it have the clipboard. Monaco offers Paste only then.
const mayPaste = `(window.runtime = await createRuntime({trustDomains: {editor: {rules: {'Navigator.clipboard': 'allow'}}}}),
	{profile: 'app', trustDomain: 'editor'})`

func TestMonaco(t *testing.T) {
	long(t)
	asInAFrame(t, "/testdata/apps/monaco/", func(s *stage) {
		const state = "[editor.getValue(), editor.getPosition(), editor.hasTextFocus(), problems()]"
		s.awaitLong("window.problems?.().length === 1") // only the worker can find it
		s.clickAt(300, 200)
		s.note(state)
		s.notePicture("with a problem", 0)
		s.press("point.")
		s.awaitLong(`document.querySelectorAll('.suggest-widget.visible .monaco-list-row').length === 2`)
		s.note(`[...document.querySelectorAll('.suggest-widget .label-name')].map((e) => e.textContent)`)
		s.note(places(".suggest-widget"))
		s.notePicture("suggesting", 0)
		s.press(kb.ArrowDown + kb.Enter + " = true")
		s.awaitLong("problems().some((each) => each.includes('boolean'))")
		s.note(state)
		s.dragXY(stageLeft+80, stageTop+10, stageLeft+200, stageTop+28)
		s.note("editor.getSelection()")
		s.notePicture("selected", 0)
		s.shortcut('z')
		s.note("editor.getValue()")
		s.do(chromedp.MouseClickXY(stageLeft+150, stageTop+10, chromedp.ButtonRight))
		s.notePicture("with its menu", 0)
	}, mayPaste)
}

// awaitLong is await, for what a compiler must first be loaded for.
func (s *stage) awaitLong(expression string) {
	s.t.Helper()
	s.eval(`for (let i = 0; i < 200 && !inside(` + js("!!("+expression+")") + `); i++) await sleep(100)`)
	s.await(expression)
}

// samplePDF has two pages: text with shapes, and a photograph.
func samplePDF(t *testing.T) []byte {
	picture := image.NewRGBA(image.Rect(0, 0, 64, 64))
	for i := range 64 * 64 {
		picture.Set(i%64, i/64, color.RGBA{uint8(i % 64 * 4), uint8(i / 64 * 4), 160, 255})
	}
	var photo, file, table bytes.Buffer
	if err := jpeg.Encode(&photo, picture, nil); err != nil {
		t.Fatal(err)
	}
	stream := func(keys, data string) string {
		return fmt.Sprintf("<< %s /Length %d >>\nstream\n%s\nendstream", keys, len(data), data)
	}
	const page = "<< /Type /Page /Parent 2 0 R /MediaBox [0 0 600 300] /Resources << /Font << /F 5 0 R >> /XObject << /P 6 0 R >> >> /Contents %d 0 R >>"
	objects := []string{
		"<< /Type /Catalog /Pages 2 0 R >>", "<< /Type /Pages /Kids [3 0 R 4 0 R] /Count 2 >>", fmt.Sprintf(page, 7), fmt.Sprintf(page, 8),
		"<< /Type /Font /Subtype /Type1 /BaseFont /Times-Italic >>",
		stream("/Subtype /Image /Width 64 /Height 64 /ColorSpace /DeviceRGB /BitsPerComponent 8 /Filter /DCTDecode", photo.String()),
		stream("", "BT /F 32 Tf 40 240 Td (Parsed in a worker) Tj ET 0.9 0.3 0.1 rg 40 40 200 120 re f 0 0 0.8 RG 6 w 300 40 m 350 260 480 0 560 200 c S"),
		stream("", "BT /F 32 Tf 40 240 Td (The second page) Tj ET q 200 0 0 180 200 30 cm /P Do Q"),
	}
	file.WriteString("%PDF-1.4\n")
	for i, object := range objects {
		fmt.Fprintf(&table, "%010d 00000 n \n", file.Len())
		fmt.Fprintf(&file, "%d 0 obj\n%s\nendobj\n", i+1, object)
	}
	const end = "xref\n0 %[1]d\n0000000000 65535 f \n%[2]strailer\n<< /Size %[1]d /Root 1 0 R >>\nstartxref\n%[3]d\n%%%%EOF\n"
	fmt.Fprintf(&file, end, len(objects)+1, table.String(), file.Len())
	return file.Bytes()
}

func TestPDFJS(t *testing.T) {
	long(t)
	if err := os.WriteFile(filepath.Join(browser.Root(), ".build", "sample.pdf"), samplePDF(t), 0o644); err != nil {
		t.Fatal(err)
	}
	asInAFrame(t, "/testdata/apps/pdfjs/", func(s *stage) {
		s.awaitLong("window.shown === 1")
		s.await("worker.port instanceof Worker") // and not its stand-in on the page's thread
		s.note(places(".textLayer span"))
		s.notePicture("text and shapes", 0)
		s.dragXY(stageLeft+42, stageTop+50, stageLeft+200, stageTop+50)
		s.await("getSelection().toString().startsWith('Parsed')")
		s.note("getSelection().toString()")
		s.notePicture("selected", 0)
		s.clickOn("button")
		s.await("shown === 2")
		s.notePicture("a photograph", 0)
	}, "{profile: 'app'}")
}
