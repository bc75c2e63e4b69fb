package e2e

import (
	"testing"

	"github.com/chromedp/chromedp/kb"
)

// TestNothingRealIsReachable has a guest gather all that it can reach. The
// container then looks at each object itself, through the kernel's own record.
func TestNothingRealIsReachable(t *testing.T) {
	p := open(t)
	p.eval(`window.reach = await import('/testdata/reach.js'); await reach.start()`)
	p.click("#outside")
	p.click(`#\:text`)
	p.press("a" + kb.Tab)
	result := p.eval(`return reach.finish()`).(map[string]any)
	if leaks := result["leaks"].([]any); len(leaks) > 0 {
		t.Errorf("the guest reached %v", leaks)
	}
	if result["objects"].(float64) < 10000 || result["planted"].(float64) != 4 {
		t.Errorf("the walk is too small, or the check misses planted leaks: %v", result)
	}
	t.Log(result["objects"], "objects")
}
