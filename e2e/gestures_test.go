package e2e

import (
	"time"

	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"
)

// middleClick presses the real middle button on an element.
func (p *page) middleClick(selector string) {
	p.t.Helper()
	x, y := p.centre(selector)
	p.do(chromedp.MouseClickXY(x, y, chromedp.ButtonMiddle))
}

// doubleClick presses the real left button twice on an element.
func (p *page) doubleClick(selector string) {
	p.t.Helper()
	x, y := p.centre(selector)
	p.do(chromedp.MouseClickXY(x, y), chromedp.MouseClickXY(x, y, chromedp.ClickCount(2)))
}

// shortcut presses Control with a letter, such as 'c' to copy and 'v' to paste.
func (p *page) shortcut(letter rune) {
	p.t.Helper()
	capital := letter - 'a' + 'A'
	for _, kind := range []input.DispatchKeyEventType{"rawKeyDown", "keyUp"} {
		if _, err := chromedp.Call(p.ctx, input.DispatchKeyEvent, input.DispatchKeyEventParams{
			Type: kind, Modifiers: 2, Key: string(letter), Code: "Key" + string(capital), WindowsVirtualKeyCode: int64(capital),
		}); err != nil {
			p.t.Fatal(err)
		}
	}
}

// drag carries one element to another with the real mouse.
func (p *page) drag(from, to string) {
	p.t.Helper()
	x, y := p.centre(from)
	toX, toY := p.centre(to)
	p.dragXY(x, y, toX, toY)
}

func (p *page) dragXY(x, y, toX, toY float64) {
	p.t.Helper()
	const steps = 4
	p.do(chromedp.MouseEvent("mouseMoved", x, y), chromedp.MouseEvent("mousePressed", x, y, chromedp.ButtonLeft, chromedp.ClickCount(1)))
	for step := 1.0; step <= steps+1; step++ {
		part := min(step/steps, 1)
		p.do(chromedp.MouseEvent("mouseMoved", x+(toX-x)*part, y+(toY-y)*part, chromedp.ButtonLeft))
		time.Sleep(20 * time.Millisecond) // the browser starts a drag in another process
	}
	p.do(chromedp.MouseEvent("mouseReleased", toX, toY, chromedp.ButtonLeft, chromedp.ClickCount(1)))
}
