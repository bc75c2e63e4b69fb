package e2e

import (
	"testing"

	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp/kb"

	"domita/e2e/browser"
)

// library compares one of testdata/apps in a frame and as a guest of each profile. Their libraries come from npm, unchanged.
func library(t *testing.T, name string, act func(s *stage)) {
	long(t)
	asInAFrame(t, "/testdata/apps/"+name+"/", act, "{focus: 'recent'}", "{profile: 'app'}")
}

// places is an expression for where the elements of a selector are.
func places(selector string) string {
	return `[...document.querySelectorAll(` + js(selector) + `)].map((e) => e.getBoundingClientRect()).map((r) => [r.x, r.y, r.width, r.height].map(Math.round))`
}

// wheel turns the real wheel over a point of the page.
func (s *stage) wheel(x, y, by float64) {
	s.t.Helper()
	s.moveTo(x, y)
	// The protocol needs both deltas, and the library leaves out a zero.
	send(s.page, input.DispatchMouseEvent, input.DispatchMouseEventParams{Type: "mouseWheel", X: stageLeft + x, Y: stageTop + y, DeltaX: 1e-9, DeltaY: by})
}

const atRest = `!document.getAnimations().length`

func TestElementPlus(t *testing.T) {
	library(t, "element-plus", func(s *stage) {
		s.wheel(500, 50, 140)
		s.await("scrollY === 140")
		s.clickOn(".el-date-editor")
		s.at(".el-picker__popper")
		s.await(atRest)
		s.note(places(".el-picker__popper"))
		s.clickOn(".el-date-table__row:nth-child(3) td:nth-child(3)")
		s.await("state.day && " + atRest)
		s.clickOn("#open")
		s.await("state.shown && " + atRest)
		s.note(places(".el-overlay, .el-dialog"))
		s.clickOn(".el-dialog input")
		s.press("typed")
		x, y := s.at(".el-dialog__header")
		s.dragXY(x, y, x+60, y+40)
		s.wheel(20, 300, 100)
		s.note("[state.day, state.text, scrollY, " + places(".el-dialog") + "]")
		s.press(kb.Escape)
		s.await("!state.shown")
	})
}

func TestFloatingUI(t *testing.T) {
	library(t, "floating-ui", func(s *stage) {
		s.clickOn("button")
		s.await(`document.querySelector('.tip').textContent === 'top'`)
		s.note(places(".tip"))
		s.wheel(500, 50, 220)
		s.await(`scrollY === 220 && document.querySelector('.tip').textContent === 'bottom'`)
		s.note(places(".tip"))
	})
}

func TestScrollTrigger(t *testing.T) {
	library(t, "gsap", func(s *stage) {
		for _, to := range []string{"300", "600", "900"} {
			s.wheel(300, 200, 300)
			s.await("scrollY === " + to)
			s.note("[tween.progress(), " + places("section, #ball") + "]")
		}
	})
}

func TestLeaflet(t *testing.T) {
	library(t, "leaflet", func(s *stage) {
		const state = "[view.getCenter().toString(), view.getZoom(), window.clicked]"
		s.dragXY(stageLeft+300, stageTop+60, stageLeft+340, stageTop-20) // and out of the box
		s.clickAt(450, 250)
		s.note(state)
		s.clickOn(".leaflet-marker-icon")
		s.await(`document.querySelector('.leaflet-popup') && !document.querySelector('.leaflet-pan-anim')`)
		s.note(places(".leaflet-popup, .leaflet-marker-icon, path.leaflet-interactive"))
		s.clickOn(".leaflet-control-zoom-in")
		s.await(`view.getZoom() === 13 && !document.querySelector('.leaflet-zoom-anim')`)
		s.note(state)
	})
}

func TestTiptap(t *testing.T) {
	run(t, browser.Root(), "node_modules/.bin/esbuild", "e2e/testdata/apps/tiptap/app.js", "--bundle", "--minify", "--outfile=.build/tiptap.js")
	library(t, "tiptap", func(s *stage) {
		const state = "[tiptap.getHTML(), tiptap.state.selection.from, tiptap.state.selection.to, tiptap.isFocused]"
		s.clickAt(20, 53)
		s.note(state)
		s.press(kb.End)
		s.note(state)
		s.press(" and **bold** more" + kb.Enter + "second")
		s.note(state)
		s.clickOn("button")
		s.note(state)
		s.press(kb.Enter + "- item")
		s.note(state)
		for _, letter := range "aixvz" {
			s.shortcut(letter)
			s.note(state)
		}
	})
}
