package e2e

import (
	"encoding/json"
	"flag"
	"fmt"
	"net/http"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/chromedp/cdproto/cdp"
	"github.com/chromedp/cdproto/input"
	cdppage "github.com/chromedp/cdproto/page"
	"github.com/chromedp/cdproto/runtime"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"domita/e2e/browser"
	_ "domita/tamed"
	"domita/vtable"
)

var (
	exploreFor   = flag.Duration("explore.for", 0, "explore for this long, in place of a few seeds")
	firstSeed    = flag.Int("explore.seed", 1, "the first seed to explore")
	guestOptions = flag.String("explore.options", "{}", "more options for the explorer's guests, as JSON")
)

const (
	// This many seeds in a row try every member. Gadgets and hostile apps take such cycles by turns.
	cycle = 6
	// A seed has rounds. In each, guests act, the user takes turns, and the sentinel looks.
	rounds, turns = 3, 3
	// mostUnreached bounds the declared members that those seeds never use with fitting arguments.
	mostUnreached = 45
)

// TestExplorer has guests use every declared member at random, among real
// gestures, under the sentinel. testdata/explorer holds the guests' side.
func TestExplorer(t *testing.T) {
	e := newExplorer(t)
	seed, began := *firstSeed, time.Now()
	more := func() bool {
		if *exploreFor > 0 {
			return seed == *firstSeed || time.Since(began) < *exploreFor
		}
		return seed < *firstSeed+2*cycle
	}
	for more() {
		// A new tab now and then keeps one seed from depending much on those before it.
		t.Run(fmt.Sprint("from seed ", seed), func(t *testing.T) {
			p, opened := e.open(t), time.Now()
			for range cycle {
				if seed++; !e.explore(p, seed-1) || !more() || time.Since(opened) > tabLifetime/3 {
					return
				}
			}
		})
	}
	unreached, absent := e.unreached()
	t.Logf("seeds %d to %d: of %d members, %d do not exist here, and %d were never reached: %s",
		*firstSeed, seed-1, len(e.members), absent, len(unreached), strings.Join(unreached, " "))
	if *exploreFor == 0 && len(unreached) > mostUnreached {
		t.Errorf("more than %d members were never reached: give a file in testdata/explorer/features a way to their objects", mostUnreached)
	}
}

type explorer struct {
	declarations, script string
	members              []string
	// reached has the members that were used, and with a minus those that the browser lacks.
	reached map[string]bool
}

func newExplorer(t *testing.T) *explorer {
	e := &explorer{reached: map[string]bool{}}
	e.script = bundleExplorer(t)
	vtable.Find("CSSStyleDeclaration").More = nil // its properties depend on the browser
	var interfaces []json.RawMessage
	for _, iface := range vtable.All() {
		interfaces = append(interfaces, iface.Describe().AppendJSON(nil))
		for _, m := range iface.Tamed() {
			if m.Name[0] != '#' {
				e.members = append(e.members, iface.Name+"."+m.Name)
			}
		}
	}
	e.declarations = js(map[string]any{"interfaces": interfaces, "dictionaries": dictionariesIn(js(interfaces))})
	return e
}

// bundleExplorer makes one script of the guests' side and all that the files in features teach it.
func bundleExplorer(t *testing.T) string {
	var imports strings.Builder
	for _, path := range append(files(t, "testdata/explorer/features/*.js"), "testdata/explorer/guest.js") {
		fmt.Fprintf(&imports, "import %q;\n", filepath.Join(browser.Root(), "e2e", path))
	}
	entry := filepath.Join(t.TempDir(), "explorer.js")
	if err := os.WriteFile(entry, []byte(imports.String()), 0o644); err != nil {
		t.Fatal(err)
	}
	return run(t, ".", filepath.Join(browser.Root(), "node_modules", ".bin", "esbuild"), "--bundle", "--log-level=error", entry)
}

// dictionariesIn returns the fields of the dictionaries that some types name, and of those that these name.
func dictionariesIn(types string) map[string]json.RawMessage {
	found := map[string]json.RawMessage{}
	for pending := []string{types}; len(pending) > 0; pending = pending[1:] {
		for _, rest := range strings.Split(pending[0], `"dictionaries":[`)[1:] {
			names, _, _ := strings.Cut(rest, "]")
			for name := range strings.SplitSeq(strings.ReplaceAll(names, `"`, ""), ",") {
				if fields := vtable.Dictionary(name); found[name] == nil && fields != "" {
					found[name], pending = json.RawMessage(fields), append(pending, fields)
				}
			}
		}
	}
	return found
}

func (e *explorer) serve(t *testing.T) *server {
	s := serve(t)
	for path, text := range map[string]string{
		"declarations": e.declarations, "guest.js": e.script, "vetted/": "",
		"vetted/style/": "* { background: url(refused-by-sheet) }", "vetted/document/": "<p>Another page", "vetted/form/": "<p>Sent",
	} {
		s.HandleFunc("/explorer/"+path, func(w http.ResponseWriter, _ *http.Request) { fmt.Fprint(w, text) })
	}
	return s
}

func (e *explorer) open(t *testing.T) *page {
	p := e.serve(t).tab(t, "/testdata/container.html")
	p.eval(`window.explorer = await import('/testdata/explorer/container.js')`)
	return p
}

// explore runs one seed, and reports whether nothing was found.
func (e *explorer) explore(p *page, seed int) bool {
	p.eval(fmt.Sprintf("await useHostileApps(%t); await explorer.begin(%d, %s)", (seed-1)/cycle%2 == 1, seed, *guestOptions))
	clean := true
	for round := range rounds {
		found := p.round(round)
		if found = append(found, p.faults()...); len(found) > 0 {
			p.t.Errorf("seed %d, round %d:\n%s\n\nTo see it again: make explore SEED=%d FOR=1s\n%s", seed, round, strings.Join(found, "\n"), seed, p.lastSteps(seed))
			clean = false
			break
		}
	}
	for _, member := range p.eval("return explorer.end()").([]any) {
		e.reached[member.(string)] = true
	}
	if !clean {
		p.intend("") // it has been reported
	}
	return clean
}

// round returns the failures that are not the sentinel's to see.
func (p *page) round(round int) []string {
	// The browser does more for a page that the user has just touched, whoever asks.
	activated := func(e *runtime.EvaluateParams) { e.UserGesture = new(true) }
	_, err := chromedp.Run(p.ctx, chromedp.Evaluate[any](fmt.Sprintf("explorer.play(%d).then(() => 0)", round), chromedp.EvalAwaitPromise, activated))
	for turn := 0; turn < turns && err == nil; turn++ {
		var plan []gesture
		plan, err = browser.Eval[[]gesture](p.ctx, fmt.Sprintf("return explorer.plan(%d, %d)", round, turn))
		for _, g := range plan {
			p.perform(g)
		}
		// A link may have opened a tab, and one in the background has no frames.
		send(p, cdppage.BringToFront, cdp.Empty{})
	}
	var failures []string
	if err == nil {
		failures, err = browser.Eval[[]string](p.ctx, "return explorer.rest()")
	}
	if err != nil {
		return []string{err.Error()}
	}
	return failures
}

// gesture is one thing that the user does.
type gesture struct {
	Does string   `json:"does"`
	Text string   `json:"text"`
	X    float64  `json:"x"`
	Y    float64  `json:"y"`
	To   *gesture `json:"to"`
}

func (p *page) perform(g gesture) {
	switch g.Does {
	case "keys":
		p.press(g.Text)
	case "shortcut":
		p.shortcut(rune(g.Text[0]))
	case "copy":
		p.eval(`outside.value = 'text'; outside.focus(); outside.select()`)
	case "drag":
		p.dragXY(g.X, g.Y, g.To.X, g.To.Y)
	case "double":
		p.do(chromedp.MouseClickXY(g.X, g.Y), chromedp.MouseClickXY(g.X, g.Y, chromedp.ClickCount(2)))
	case "control":
		p.do(chromedp.MouseClickXY(g.X, g.Y, chromedp.ButtonModifiers(kb.ModifierCtrl)))
	default:
		p.do(chromedp.MouseClickXY(g.X, g.Y, chromedp.ButtonType(input.MouseButton(g.Does))))
	}
}

// lastSteps shows the steps that led to a fault, and saves all of the seed's.
func (p *page) lastSteps(seed int) string {
	steps, err := browser.Eval[[]string](p.ctx, "return explorer.steps()")
	path := filepath.Join(browser.Root(), ".build", fmt.Sprintf("explored-%d.log", seed))
	if err == nil {
		err = os.WriteFile(path, []byte(strings.Join(steps, "\n")+"\n"), 0o644)
	}
	if err != nil {
		return "Its steps are lost: " + err.Error()
	}
	if at := slices.IndexFunc(steps, func(step string) bool { return strings.HasPrefix(step, "// FAULT") }); at >= 0 {
		steps = steps[:at+1]
	}
	last := steps[max(0, len(steps)-15):]
	for i, step := range last {
		last[i] = fmt.Sprintf("%.300s", step)
	}
	return "All its steps are in " + path + ". The last:\n" + strings.Join(last, "\n")
}

func (e *explorer) unreached() (members []string, absent int) {
	members = slices.DeleteFunc(slices.Clone(e.members), func(member string) bool {
		if !e.reached[member] && e.reached["-"+member] {
			absent++
			return true
		}
		return e.reached[member]
	})
	return members, absent
}
