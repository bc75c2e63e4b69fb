package e2e

import (
	"fmt"
	"image"
	"image/draw"
	"path"
	"reflect"
	"strings"
	"testing"
	"time"

	"github.com/chromedp/chromedp"
)

// The corner and size of a stage in the container.
const stageLeft, stageTop, stageWidth, stageHeight = 60, 110, 600, 360

// stage is a page that is shown in a plain frame or as the guest g.
type stage struct {
	*page
	// noted is what the test has read from it so far, and wanted what it read from the frame.
	noted, wanted []any
}

// asInAFrame does the same to a page in a plain frame and then as a guest, in the
// same place. All that it notes must agree. The page is markup, or a path on the server.
// Guests are the options of each guest, if one with none will not do.
func asInAFrame(t *testing.T, source string, act func(s *stage), guests ...string) {
	t.Helper()
	place := js(fmt.Sprintf("position: fixed; border: 0; left: %dpx; top: %dpx; width: %dpx; height: %dpx", stageLeft, stageTop, stageWidth, stageHeight))
	attribute, load := "src", "load"
	if !strings.HasPrefix(source, "/") {
		attribute, load, source = "srcdoc", "loadHTML", "<!doctype html>"+source
	}
	var wanted []any
	t.Run("frame", func(t *testing.T) {
		s := &stage{page: open(t)}
		s.intend(".") // nothing confines it
		s.eval(`const frame = document.createElement('iframe'); frame.style.cssText = ` + place + `; frame.` + attribute + ` = ` + js(source) + `;
			await new Promise((onload) => document.body.append(Object.assign(frame, {onload})));
			window.inside = (code) => frame.contentWindow.eval(code)`)
		act(s)
		s.screenshot(strings.ReplaceAll(t.Name(), "/", "-"))
		wanted = s.noted
	})
	if len(wanted) == 0 {
		t.Fatal("the test has noted nothing")
	}
	if guests == nil {
		guests = []string{"{}"}
	}
	for i, options := range guests {
		t.Run(fmt.Sprint("guest", i), func(t *testing.T) {
			s := &stage{page: open(t), wanted: wanted}
			s.eval(`window.g = attach({urlPolicy: allowAll, rootAttributes: true, ...` + options + `}); g.box.style.cssText = ` + place + `;
			await g.` + load + `(` + js(source) + `); window.inside = (code) => g.run(code)`)
			act(s)
			s.screenshot(strings.ReplaceAll(t.Name(), "/", "-"))
			s.expect(`g.errors.map(String)`, []string{})
		})
	}
}

func (s *stage) read(expression string) any {
	s.t.Helper()
	return s.eval(`return JSON.parse(inside(` + js("JSON.stringify(["+expression+"])") + `))[0]`)
}

// await waits until an expression of the page is truthy.
func (s *stage) await(expression string) {
	s.t.Helper()
	s.expect(`inside(`+js("!!("+expression+")")+`)`, true)
}

// note reads an expression of the page once it has come to rest.
func (s *stage) note(expression string) {
	s.t.Helper()
	var got, last any
	for tries, rested := 0, 0; tries < 60 && rested < 3; tries, last = tries+1, got {
		s.eval(`await new Promise((done) => requestAnimationFrame(() => setTimeout(done, 30)))`)
		got = s.read(expression)
		if rested++; !reflect.DeepEqual(got, last) || s.wanted != nil && !reflect.DeepEqual(got, s.wanted[len(s.noted)]) {
			rested = 0
		}
	}
	if s.wanted != nil && !reflect.DeepEqual(got, s.wanted[len(s.noted)]) {
		s.t.Errorf("%s\nguest %s\nframe %s\nheard %s", expression, js(got), js(s.wanted[len(s.noted)]), js(s.eval("return heard")))
	}
	s.noted = append(s.noted, got)
}

// notePicture compares what the stage shows with what the frame showed, once it has come to rest.
// So many pixels may differ, and a stage of one colour is a failure.
func (s *stage) notePicture(moment string, tolerated int) {
	s.t.Helper()
	take := func() *image.RGBA {
		return s.pictureOf(image.Pt(stageLeft, stageTop), image.Pt(stageWidth, stageHeight))
	}
	got, differing := take(), -1
	for deadline := time.Now().Add(2 * patience); differing < 0 || differing > tolerated && time.Now().Before(deadline); {
		wanted := got
		if s.wanted != nil {
			wanted = s.wanted[len(s.noted)].(*image.RGBA)
		} else {
			time.Sleep(300 * time.Millisecond)
		}
		got = take()
		differing = differingPixels(got, wanted)
	}
	plain := image.NewRGBA(got.Rect)
	draw.Draw(plain, plain.Rect, image.NewUniform(got.At(stageLeft, stageTop)), image.Point{}, draw.Src)
	if differing > tolerated || differingPixels(got, plain) == 0 {
		s.t.Errorf("%s, %d pixels differ, or the stage is blank; the container heard %s", moment, differing, js(s.eval("return heard")))
	}
	save(s.t, strings.ReplaceAll(path.Dir(s.t.Name()), "/", " ")+" "+moment, got)
	s.noted = append(s.noted, got)
}

// at gives the container's point for the centre of an element of the page.
func (s *stage) at(selector string) (x, y float64) {
	s.t.Helper()
	find := `[...document.querySelectorAll(` + js(selector) + `)].find((e) => e.getBoundingClientRect().width)`
	s.await(find)
	point := s.read(`((r) => [r.x + r.width / 2, r.y + r.height / 2].map(Math.round))(` + find + `.getBoundingClientRect())`).([]any)
	return stageLeft + point[0].(float64), stageTop + point[1].(float64)
}

func (s *stage) clickOn(selector string) {
	s.t.Helper()
	x, y := s.at(selector)
	s.clickAt(x-stageLeft, y-stageTop)
}

// clickAt clicks at a point of the page.
func (s *stage) clickAt(x, y float64) {
	s.t.Helper()
	s.moveTo(x, y)
	s.do(chromedp.MouseClickXY(stageLeft+x, stageTop+y))
}

func (s *stage) moveTo(x, y float64) {
	s.t.Helper()
	s.do(chromedp.MouseEvent("mouseMoved", stageLeft+x, stageTop+y))
	time.Sleep(20 * time.Millisecond) // or the browser merges it with the next
}
