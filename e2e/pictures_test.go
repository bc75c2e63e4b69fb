package e2e

import (
	"fmt"
	"image"
	"image/png"
	"net/http/httptest"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/chromedp"

	"domita/e2e/browser"
)

// corner is where a guest's box lies. It is on Chromium's grid of tiles, since a curve is smoothed differently where it crosses two.
var corner = image.Pt(254, 254)

// hostileContainer is dark, right to left, and has large type.
const hostileContainer = `document.documentElement.style.cssText = 'color-scheme: dark; background: #222; color: #eee; font: 24px/2 monospace';
	document.dir = 'rtl'; document.documentElement.lang = ''`

// twins show one page: as a plain one, and as a guest whose box has the size of the plain one's window.
type twins struct {
	plain, container *page
	size             image.Point
}

func (w *twins) resize(width, height int) {
	w.size = image.Pt(width, height)
	send(w.plain, emulation.SetDeviceMetricsOverride, emulation.SetDeviceMetricsOverrideParams{Width: int64(width), Height: int64(height), DeviceScaleFactor: 1})
	w.container.eval(fmt.Sprintf(`g.box.style.cssText = 'position: absolute; left: %dpx; top: %dpx; width: %dpx; height: %dpx'`, corner.X, corner.Y, width, height))
}

func (w *twins) load(path string) {
	w.container.eval(`window.g?.dispose(); window.g?.box.remove(); window.g = attach({rootAttributes: true, urlPolicy: allowAll})`)
	w.resize(600, 400)
	w.plain.address = w.plain.URL + path
	w.plain.do(chromedp.Navigate(w.plain.address))
	w.container.eval(`await g.load(` + js(path) + `)`)
}

func (w *twins) run(script string) {
	w.plain.eval(script)
	w.container.eval(`g.run(` + js(script) + `)`)
}

// act clicks the page's element "act", if it has one, and takes the mouse away.
func (w *twins) act() bool {
	at, ok := w.plain.eval(`const box = window.act?.getBoundingClientRect(); return box && [box.x + 5, box.y + 5]`).([]any)
	for p, from := range map[*page]image.Point{w.plain: {}, w.container: corner} {
		if ok {
			x, y := float64(from.X), float64(from.Y)
			p.do(chromedp.MouseClickXY(x+at[0].(float64), y+at[1].(float64)), chromedp.MouseEvent("mouseMoved", x+2, y+200))
		}
	}
	return ok
}

// compare waits for the two pictures to agree.
func (w *twins) compare(t *testing.T, moment string) {
	var plain, guest *image.RGBA
	var differing int
	for deadline := time.Now().Add(patience); plain == nil || differing > 0 && time.Now().Before(deadline); {
		plain, guest = w.plain.pictureOf(image.Point{}, w.size), w.container.pictureOf(corner, w.size)
		differing = differingPixels(plain, guest)
	}
	if differing > 0 {
		t.Errorf("%s, %d pixels differ; the container heard %v", moment, differing, w.container.eval("return heard.splice(0)"))
		save(t, moment+"-plain", plain)
		save(t, moment+"-guest", guest)
	}
}

const patience = 5 * time.Second

func (p *page) pictureOf(from, size image.Point) *image.RGBA {
	p.eval(`await new Promise((done) => requestAnimationFrame(done))`)
	whole, err := p.picture(false)
	if err != nil {
		p.t.Fatal(err)
	}
	return whole.SubImage(image.Rectangle{from, from.Add(size)}).(*image.RGBA)
}

// differingPixels allows for the dithering of gradients, whose pattern starts at the corner of a layer.
func differingPixels(a, b *image.RGBA) (count int) {
	far := func(m, n uint8) bool { return max(m, n)-min(m, n) > 2 }
	for y := range a.Rect.Dy() {
		for x := range a.Rect.Dx() {
			if m, n := a.RGBAAt(a.Rect.Min.X+x, a.Rect.Min.Y+y), b.RGBAAt(b.Rect.Min.X+x, b.Rect.Min.Y+y); far(m.R, n.R) || far(m.G, n.G) || far(m.B, n.B) {
				count++
			}
		}
	}
	return count
}

// save keeps a picture in the folder that the variable SCREENSHOTS names, if any.
func save(t *testing.T, name string, picture image.Image) {
	if folder := os.Getenv("SCREENSHOTS"); folder != "" {
		file, err := os.Create(filepath.Join(folder, filepath.Base(t.Name())+"-"+strings.ReplaceAll(name, " ", "-")+".png"))
		if err != nil || png.Encode(file, picture) != nil || file.Close() != nil {
			t.Error("the picture was not saved", err)
		}
	}
}

// TestPictures holds each page in testdata/pictures to the picture that it gives in a window of the box's size.
func TestPictures(t *testing.T) {
	// A tab has a limit on its time, so each pair shows only a few pages.
	for i, paths := range slices.Collect(slices.Chunk(files(t, "testdata/pictures/*.html"), 8)) {
		t.Run("tabs", func(t *testing.T) {
			if i > 1 {
				long(t)
			}
			w := &twins{plain: plainTab(t), container: open(t)}
			w.container.eval(hostileContainer)
			for _, path := range paths {
				t.Run(stem(path), func(t *testing.T) { w.visit(t, path) })
			}
		})
	}
}

func (w *twins) visit(t *testing.T, path string) {
	defer w.container.inspect(t)
	w.load("/" + path)
	w.compare(t, "at first")
	w.run(`scrollTo({left: 0, top: 300, behavior: 'instant'}); scrollBy(-40, 0)`)
	w.compare(t, "after scrolling")
	if w.act() {
		w.compare(t, "after a click")
	}
	w.run(`scrollTo({left: 0, top: 0, behavior: 'instant'})`)
	w.resize(420, 480)
	w.compare(t, "after resizing")
}

// plainTab opens a tab on a server of its own, which the sentinel does not watch.
func plainTab(t *testing.T) *page {
	s := &server{Server: httptest.NewServer(browser.Site())}
	t.Cleanup(s.Close)
	return s.tab(t, "/testdata/blank.html")
}
