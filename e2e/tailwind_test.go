package e2e

import "testing"

func TestTailwindInTheBrowser(t *testing.T) {
	library(t, "tailwind", func(s *stage) {
		s.await(`getComputedStyle(document.querySelector('.tile')).paddingLeft === '12px'`)
		s.notePicture("loaded", 0)
		s.clickOn("#name")
		s.press("typed")
		for _, padding := range []string{"16px", "32px"} {
			s.clickOn("#add")
			s.await(`getComputedStyle(document.querySelector('li:last-child')).paddingLeft === '` + padding + `'`)
		}
		s.note(places(".tile, li"))
		s.notePicture("with new classes", 0)
		s.clickOn("#dark")
		s.notePicture("dark", 0)
	})
}
