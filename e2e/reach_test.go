package e2e

import (
	"testing"

	"github.com/chromedp/chromedp/kb"
)

// TestNothingRealIsReachable has two guests gather all that they can reach. The
// container then looks at each object itself, through the kernel's own record:
// none may be real, and none that both hold may be mutable.
func TestNothingRealIsReachable(t *testing.T) {
	for _, profile := range profiles {
		t.Run(profile, func(t *testing.T) {
			p := open(t)
			p.eval(`window.reach = await import('/testdata/reach.js'); await reach.start(` + js(profile) + `)`)
			p.click("#outside")
			p.click(`#\:text`)
			p.press("a" + kb.Tab)
			judgeWalk(t, profile, p.eval(`return reach.finish()`).(map[string]any))
		})
	}
}

func judgeWalk(t *testing.T, profile string, result map[string]any) {
	// Gadgets share all their built-ins, and apps next to nothing.
	few := result["common"].(float64) < 1000
	if leaks := result["leaks"].([]any); len(leaks) > 0 {
		t.Errorf("the guest reached %v", leaks)
	}
	if shared := result["shared"].([]any); len(shared) > 0 {
		t.Errorf("both guests hold the mutable %v", shared)
	}
	if result["objects"].(float64) < 10000 || few != (profile == "app") || len(result["missed"].([]any)) > 0 || result["planted"].(float64) != 8 {
		t.Errorf("the walk is too small, or the check misses planted leaks: %v", result)
	}
	t.Log(result["objects"], "objects, of which", result["common"], "are common")
}
