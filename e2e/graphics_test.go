package e2e

import "testing"

func TestPixi(t *testing.T) {
	long(t)
	asInAFrame(t, "/testdata/apps/pixi/", func(s *stage) {
		s.await("window.state?.renderer === 'webgl'")
		s.notePicture("at first", 0)
		s.clickAt(100, 240)
		s.dragXY(stageLeft+300, stageTop+240, stageLeft+440, stageTop+280)
		s.await("state.taps === 1 && state.ball && !state.dragging")
		s.note("[state, document.querySelector('canvas').style.cursor]")
		s.notePicture("after a tap and a drag", 0)
	}, "{profile: 'app'}")
}
