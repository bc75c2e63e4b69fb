package e2e

import "testing"

// saving is a page that offers downloads. The container notes and cancels each that the browser begins.
const saving = `window.saved = [];
	navigation.addEventListener('navigate', (event) => {
		saved.push(event.downloadRequest + ' ' + event.destination.url.slice(0, 5));
		event.preventDefault();
	});
	window.offer = async (options, runtime) => {
		endCase();
		window.g = attach(options, runtime);
		await g.load('/testdata/pages/downloads.html');
	}`

func TestDownloadsFollowTheGate(t *testing.T) {
	p := open(t)
	p.eval(saving)
	clickAll := func(ids ...string) {
		for _, id := range ids {
			p.click(`#\:` + id)
		}
	}
	p.eval(`await offer({profile: 'app'}); g.run('save("data:,a"); save(blob())')`)
	p.expect(`[saved, g.rules()]`, [][]string{{}, {"focus", "focus"}})
	clickAll("plain", "data", "blob", "script")
	p.expect(`[saved.splice(0), g.rules()]`, [][]string{{"a.txt data:", "b.txt blob:", "c.txt data:", "c.txt blob:"}, {"focus", "focus"}})

	p.eval(`await offer({profile: 'app', trustDomain: 'none'}, await createRuntime({trustDomains: {none: {rules: {'Window.download': 'deny'}}}}))`)
	clickAll("data", "blob")
	p.expect(`[saved, g.rules()]`, [][]string{{}, {"Window.download", "Window.download"}})

	// A gadget can save its own blobs, as it can follow any link, and nothing more.
	p.eval(`await offer({})`)
	clickAll("data", "blob")
	p.expect(`saved`, []string{"b.txt blob:"})
}
