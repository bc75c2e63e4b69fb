package e2e

import (
	"testing"
	"time"

	"github.com/chromedp/cdproto/cdp"
	"github.com/chromedp/cdproto/heapprofiler"
	"github.com/chromedp/cdproto/memory"
	"github.com/chromedp/chromedp"
)

type usage struct{ heap, nodes, wasm float64 }

func (p *page) usage() usage {
	for range 3 {
		p.eval(`await new Promise(requestAnimationFrame); await sleep(20)`)
		if _, err := chromedp.Call(p.ctx, heapprofiler.CollectGarbage, cdp.Empty{}); err != nil {
			p.t.Fatal(err)
		}
	}
	counters, err := chromedp.Call(p.ctx, memory.GetDOMCounters, cdp.Empty{})
	if err != nil {
		p.t.Fatal(err)
	}
	return usage{p.eval(`return performance.memory.usedJSHeapSize`).(float64), float64(counters.Nodes), p.eval(`return runtime.memory()`).(float64)}
}

func TestMemoryStaysLevel(t *testing.T) {
	long(t)
	// Each function of testdata/endurance.js, and how many times to run it before the thousand that count.
	for work, warmUp := range map[string]int{"cycle": 333, "appCycle": 150, "thousandNodes": 333} {
		t.Run(work, func(t *testing.T) {
			s := serve(t)
			s.extraTime = 5 * time.Minute // for a thousand frames
			p := s.tab(t, "/testdata/container.html")
			// The sentinel's own records would be measured too, so this runtime is not watched.
			p.eval(`runtime.dispose(); runtime = await (await import('/dist/domita.js')).createRuntime()`)
			repeat := func(n int) usage {
				p.eval(`const work = await import('/testdata/endurance.js'); for (let i = 0; i < ` + js(n) + `; i++) await work.` + work + `(i)`)
				return p.usage()
			}
			before := repeat(warmUp)
			after := repeat(1000)
			t.Logf("before %.0f, after %.0f", before, after)
			if after.heap-before.heap > 1<<20 || after.nodes-before.nodes > 20 || after.wasm-before.wasm > 4<<20 {
				t.Error("memory grew")
			}
			p.expect(`heard`, []string{})
		})
	}
}
