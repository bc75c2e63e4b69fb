package e2e

import (
	"bytes"
	"fmt"
	"image"
	"image/draw"
	"image/png"
	"slices"

	cdppage "github.com/chromedp/cdproto/page"
	"github.com/chromedp/chromedp"

	"domita/e2e/browser"
)

// barePage is the latest picture of a container with its guests hidden. Most
// containers look alike, so one picture usually settles an inspection.
var barePage *image.RGBA

// spills compares the page with and without its guests, outside their boxes.
func (p *page) spills() ([]string, error) {
	var spill image.Rectangle
	// A box can change its size between two pictures, so a spill must be seen again.
	for try := range 4 {
		boxes, err := p.boxes()
		if err != nil || len(boxes) == 0 {
			return nil, err
		}
		if try > 0 || barePage == nil {
			if barePage, err = p.picture(true); err != nil {
				return nil, err
			}
		}
		shown, err := p.picture(false)
		if err != nil {
			return nil, err
		}
		if spill = difference(shown, barePage, boxes); spill.Empty() {
			return nil, nil
		}
	}
	p.screenshot("spill")
	return []string{fmt.Sprint("pixels: a guest drew outside its box, in ", spill)}, nil
}

func (p *page) boxes() (boxes []image.Rectangle, err error) {
	sides, err := browser.Eval[[][4]int](p.ctx, "return sentinel.boxes()")
	for _, s := range sides {
		boxes = append(boxes, image.Rect(s[0], s[1], s[2], s[3]))
	}
	return boxes, err
}

func (p *page) picture(veiled bool) (*image.RGBA, error) {
	if veiled {
		if _, err := browser.Eval[any](p.ctx, "sentinel.veil(true)"); err != nil {
			return nil, err
		}
		defer func() { _, _ = browser.Eval[any](p.ctx, "sentinel.veil(false)") }()
	}
	shot, err := chromedp.Call(p.ctx, cdppage.CaptureScreenshot, cdppage.CaptureScreenshotParams{OptimizeForSpeed: new(true)})
	if err != nil {
		return nil, err
	}
	decoded, err := png.Decode(bytes.NewReader(shot.Data))
	if pixels, ok := decoded.(*image.RGBA); ok || err != nil {
		return pixels, err
	}
	pixels := image.NewRGBA(decoded.Bounds())
	draw.Draw(pixels, pixels.Rect, decoded, image.Point{}, draw.Src)
	return pixels, nil
}

// difference bounds the pixels that differ outside the boxes. Text is smoothed
// differently over a veil's layer, so a faint change does not count.
func difference(a, b *image.RGBA, boxes []image.Rectangle) (bounds image.Rectangle) {
	if a.Rect != b.Rect {
		return a.Rect
	}
	far := func(m, n uint8) bool { return max(m, n)-min(m, n) > 8 }
	for y := range a.Rect.Dy() {
		if row := y * a.Stride; bytes.Equal(a.Pix[row:row+a.Stride], b.Pix[row:row+a.Stride]) {
			continue
		}
		for x := range a.Rect.Dx() {
			m, n := a.RGBAAt(x, y), b.RGBAAt(x, y)
			if (far(m.R, n.R) || far(m.G, n.G) || far(m.B, n.B)) && !slices.ContainsFunc(boxes, image.Pt(x, y).In) {
				bounds = bounds.Union(image.Rect(x, y, x+1, y+1))
			}
		}
	}
	return bounds
}
