package e2e

import (
	"testing"

	"github.com/chromedp/chromedp/kb"

	"domita/e2e/browser"
)

// focused is an expression for what has focus.
const focused = `((e) => [e.localName, e.role, e.localName === 'body' || e.textContent])(document.activeElement)`

func TestAGGrid(t *testing.T) {
	library(t, "ag-grid", func(s *stage) {
		const shown = `[...document.querySelectorAll('.ag-row')].map((row) => row.textContent).sort()`
		s.at(".ag-cell")
		s.note(places(".ag-header-cell"))
		s.notePicture("at first", 0)
		s.clickOn(".ag-header-cell[col-id=price] .ag-header-cell-text")
		s.clickOn(".ag-row[row-index='1'] .ag-selection-checkbox")
		s.note("[grid.getSelectedRows(), " + shown + "]")
		s.clickOn(".ag-row[row-index='2'] [col-id=name]")
		s.press(kb.ArrowDown + kb.Enter)
		s.at(".ag-cell-inline-editing input")
		s.press("typed" + kb.Enter)
		s.note("[grid.getDisplayedRowAtIndex(3).data, " + focused + "]")
		x, y := s.at(".ag-header-cell[col-id=name] .ag-header-cell-resize")
		s.dragXY(x, y, x+50, y)
		s.wheel(300, 200, 2000)
		s.await("grid.getVerticalPixelRange().top === 2000")
		s.note("[" + places(".ag-header-cell") + ", " + shown + "]")
		s.clickOn(".ag-header-cell-filter-button")
		s.at(".ag-filter input")
		s.press("m 49")
		s.await("grid.getDisplayedRowCount() === 11")
		s.note(places(".ag-menu"))
		s.press(kb.Escape)
		s.notePicture("filtered", 20) // the round corners of a clip are smoothed differently
	})
}

func TestSweetAlert(t *testing.T) {
	library(t, "sweetalert", func(s *stage) {
		// On a busy machine the first opening can outlast the second in which a timer may move focus.
		s.clickOn("#ask")
		s.await("Swal.isVisible() && " + atRest)
		s.clickOn(".swal2-cancel")
		s.await("window.answer && !document.querySelector('.swal2-container')")
		s.clickOn("#ask")
		s.await("document.activeElement.matches('.swal2-input') && " + atRest)
		s.press(kb.Enter)
		s.await("Swal.getValidationMessage().textContent && " + atRest)
		s.note("[" + focused + ", " + places(".swal2-container, .swal2-popup") + "]")
		s.notePicture("asking", 0)
		s.press("Ann" + kb.Tab)
		s.note(focused)
		s.press(kb.Enter)
		s.await("document.querySelector('.swal2-success') && " + atRest)
		s.note("[answer, " + focused + "]")
		s.notePicture("greeting", 0)
		s.press(kb.Escape)
		s.await("window.last && !Swal.isVisible()")
		s.note("[last, " + focused + ", document.body.className]")
	})
}

func TestRadix(t *testing.T) {
	long(t)
	run(t, browser.Root(), "node_modules/.bin/esbuild", "e2e/testdata/apps/radix/app.js", "--bundle", "--minify", "--outfile=.build/radix.js")
	library(t, "radix", func(s *stage) {
		state := "[chosen, scrollY, " + focused + ", " + places("[role=dialog], [role=listbox], .overlay") + "]"
		s.clickOn("#outer")
		s.at("[role=option]")
		s.note(state)
		s.press(kb.ArrowDown)
		s.note(state)
		s.press(kb.Enter)
		s.note(state)
		s.clickOn("#open")
		s.await("document.activeElement.localName === 'input'")
		s.press("typed" + kb.Tab + kb.Tab + kb.Tab)
		s.wheel(20, 300, 100)
		s.note(state)
		s.clickOn("#inner")
		s.at("[role=option]")
		s.notePicture("open", 0)
		s.clickOn("[role=option]:last-child")
		s.note(state)
		s.clickAt(20, 300)
		s.await("!document.querySelector('[role=dialog]')")
		s.note(state)
	})
}
