package e2e

import (
	"testing"

	"github.com/chromedp/chromedp/kb"
)

func TestOverlaysOfComponents(t *testing.T) {
	asInAFrame(t, "/testdata/pages/overlays.html", func(s *stage) {
		s.await("observed.size === 2")
		s.wheel(400, 200, 100)
		s.await("scrollY === 100")
		s.clickOn("#drop")
		s.note("[" + deeplyFocused + ", " + places("#menu") + "]")
		s.wheel(400, 200, 40)
		s.await("scrollY === 140")
		s.note(places("#menu"))
		s.clickOn("#item") // which no ancestor clips
		s.press(kb.Escape)
		s.note("[chosen, " + deeplyFocused + "]")
		s.clickOn("#ask")
		s.note(deeplyFocused)
		s.press(kb.Escape)
		s.note(deeplyFocused)
	}, "{}", "{profile: 'app'}")
}
