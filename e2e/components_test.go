package e2e

import (
	"testing"

	"github.com/chromedp/chromedp/kb"
)

// deeplyFocused is an expression for the hosts around what has focus, and for that element.
const deeplyFocused = `(function chain(e) { return e ? [e.id || e.localName, ...chain(e.shadowRoot?.activeElement)] : [] })(document.activeElement)`

// clickOnThe clicks on the element that an expression gives, for those that no selector of the document finds.
func (s *stage) clickOnThe(element string) {
	s.t.Helper()
	s.await(element)
	point := s.read(`((r) => [r.x + r.width / 2, r.y + r.height / 2].map(Math.round))(` + element + `.getBoundingClientRect())`).([]any)
	s.clickAt(point[0].(float64), point[1].(float64))
}

func TestLit(t *testing.T) {
	library(t, "lit", func(s *stage) {
		const root = "document.querySelector('to-do').shadowRoot"
		const state = "[document.querySelector('to-do').items, toggles, " + deeplyFocused + "]"
		s.clickOnThe(root + ".querySelector('input')")
		s.press("<i>bread</i>" + kb.Enter + "eggs" + kb.Enter)
		s.note(state)
		s.notePicture("added", 0)
		s.clickOnThe(root + ".querySelector('to-do-item').shadowRoot.querySelector('label')")
		s.note(state)
		s.clickOnThe(root + ".querySelector('input')")
		s.press(kb.Tab + " ")
		s.note(state)
		s.note(root + `.innerHTML.replace(/lit\$\d+/g, '')`)
		s.notePicture("done", 0)
	})
}

func TestShoelace(t *testing.T) {
	library(t, "shoelace", func(s *stage) {
		const curves = 40 // so many of their pixels may be smoothed differently
		hears := func(event string) {
			s.t.Helper()
			s.awaitLong("told.includes('" + event + "')")
			s.note("[sent, told.toSorted(), scrollY, " + deeplyFocused + "]")
			s.read("told.length = 0")
		}
		s.awaitLong("!document.querySelector(':not(:defined)') && told.includes('sl-load sl-icon')")
		s.notePicture("at first", curves)
		s.read("told.length = 0")
		s.clickOn("sl-input")
		s.press("Ann" + kb.Enter)
		s.await("sent.length")
		s.clickOn("sl-select")
		hears("sl-after-show sl-select")
		s.notePicture("choosing", curves)
		s.press(kb.ArrowDown + kb.Enter)
		hears("sl-after-hide sl-select")
		s.clickOn("sl-checkbox")
		s.clickOn("#send")
		hears("sl-change sl-checkbox")
		x, y := s.at("#open")
		s.moveTo(x-stageLeft, y-stageTop)
		hears("sl-after-show sl-tooltip")
		s.notePicture("with a tooltip", curves)
		s.clickOn("#open")
		s.moveTo(5, 5)
		s.await("told.includes('sl-after-hide sl-tooltip')")
		hears("sl-after-show sl-dialog")
		s.press("typed" + kb.Tab + kb.Tab)
		s.wheel(20, 300, 100)
		s.note("[$('#inner').value, scrollY, " + deeplyFocused + "]")
		s.notePicture("with a dialog", curves)
		s.press(kb.Escape)
		s.await("told.includes('sl-after-hide sl-dialog')")
		hears("sl-after-show sl-tooltip") // since focus has come back
		s.clickOn("sl-tab[panel=second]")
		hears("sl-after-hide sl-tooltip")
		s.notePicture("on the second tab", curves)
		s.press(kb.ArrowRight)
		hears("sl-tab-show sl-tab-group")
		s.notePicture("on the third tab", curves)
		s.clickOnThe("$('sl-input').shadowRoot.querySelector('[part=clear-button]')")
		s.clickOn("#send")
		hears("sl-invalid sl-input")
	})
}
