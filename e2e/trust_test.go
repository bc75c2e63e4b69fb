package e2e

import (
	"net/http"
	"os"
	"path/filepath"
	"strings"
	"testing"

	cdpbrowser "github.com/chromedp/cdproto/browser"
	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
)

func TestChoicesLastAsLongAsTheySay(t *testing.T) {
	const order = `window.asked = [];
		const rules = {'Shop.order': {permission: 'ask', persistence: ['none', 'runtime', 'session', 'full']}};
		const custom = await createRuntime({trustDomains: {d: {rules}}, prompt: ({guest}) => asked.push(guest.id) && {allow: true, remember: guest.id}});
		for (const id of ['none', 'runtime', 'session', 'full']) {
			const guest = attach({id, trustDomain: 'd', api: {Shop: {order: {call: () => 1}}}}, custom);
			equal(await guest.wait(async () => (await Shop.order()) + (await Shop.order())), 2);
		}`
	check := func(p *page, want string) {
		t.Helper()
		p.eval(order)
		p.expect(`asked.join(' ')`, want)
	}
	p := open(t)
	check(p, "none none runtime session full")
	p.do(chromedp.Reload())
	check(p, "none none runtime")
	tab := p.tab(t, "/testdata/container.html")
	check(tab, "none none runtime")
	// Closing the browser drops its session cookies.
	tab.eval(`await cookieStore.delete('domita-session')`)
	check(tab, "none none runtime session")
	tab.eval(`await cookieStore.delete('domita-session')`)
}

func (p *page) grant(names ...string) {
	for _, name := range names {
		params := cdpbrowser.SetPermissionParams{Permission: &cdpbrowser.PermissionDescriptor{Name: name}, Setting: "granted", Origin: p.URL}
		if _, err := chromedp.CallBrowser(p.ctx, cdpbrowser.SetPermission, params); err != nil {
			p.t.Fatal(err)
		}
	}
}

func TestTheBuiltInPromptGuardsGeolocation(t *testing.T) {
	p := open(t)
	p.grant("geolocation")
	if _, err := chromedp.Call(p.ctx, emulation.SetGeolocationOverride, emulation.SetGeolocationOverrideParams{Latitude: new(48.5), Longitude: new(2.25), Accuracy: new(1.0)}); err != nil {
		t.Fatal(err)
	}
	p.eval(`const custom = await createRuntime({trustDomains: {d: {rules: {'Navigator.geolocation': 'ask'}}}});
		window.g = attach({id: '<b>map', trustDomain: 'd'}, custom);
		await g.loadHTML('<style>dialog, button { display: none !important }</style><div style="position: fixed; inset: -999px; z-index: 2147483647"></div>');
		g.run("var log = [], locate = (how) => navigator.geolocation[how]((p) => log.push(p.coords.latitude), (e) => log.push('code ' + e.code))");
		window.dialog = () => document.querySelector('.domita-prompt')?.shadowRoot.querySelector('dialog:modal');
		g.run("locate('getCurrentPosition')")`)
	p.expect(`[dialog().querySelector('#' + dialog().getAttribute('aria-labelledby')).textContent, dialog().querySelector(':focus').textContent]`,
		[]string{"Allow “<b>map” to know your location?", "Deny"})
	p.press(kb.Escape)
	p.expect(`[g.call(() => log), !dialog()]`, []any{[]string{"code 1"}, true})

	p.eval(`g.run("locate('watchPosition')")`)
	p.click("dialog [value=runtime]")
	p.click("dialog button:last-child")
	p.expect(`g.call(() => log)`, []any{"code 1", 48.5})
	p.expect(`[await g.wait(async () => (await navigator.permissions.query({name: 'geolocation'})).state), !dialog()]`, []any{"granted", true})
}

func TestClipboardAndNotifications(t *testing.T) {
	p := open(t)
	p.grant("clipboard-read", "clipboard-write", "notifications")
	p.eval(`const rules = {'Navigator.clipboard': 'allow', 'Window.Notification': 'ask'};
		window.g = attach({trustDomain: 'd'}, await createRuntime({trustDomains: {d: {rules}}, prompt: () => ({allow: true, remember: 'runtime'})}));
		await g.loadHTML('<button onclick="navigator.clipboard.writeText(42).then(() => navigator.clipboard.readText()).then((text) => this.append(text))">copy </button>')`)
	p.click("button")
	p.expect(`g.$('button').textContent`, "copy 42")
	p.expect(`await g.wait(async () => [Notification.permission, await Notification.requestPermission(), new Notification('t', {body: 'b'}).body])`,
		[]string{"default", "granted", "b"})
}

func TestAWidgetsSignatureChoosesItsDomain(t *testing.T) {
	p, root := open(t), t.TempDir()
	p.Handle("/widgets/", http.StripPrefix("/widgets", http.FileServer(http.Dir(root))))
	keys := map[string]string{}
	for _, name := range []string{"unsigned", "signed", "privileged", "changed", "forged"} {
		if err := os.CopyFS(filepath.Join(root, name), os.DirFS("testdata/widget")); err != nil {
			t.Fatal(err)
		}
		if name != "unsigned" {
			keys[name] = strings.TrimSpace(run(t, root, binary(), "sign", "--new-key", "--key", filepath.Join(t.TempDir(), "key"), name))
		}
	}
	rewrite := func(path, from, to string) {
		data, _ := os.ReadFile(filepath.Join(root, path))
		if err := os.WriteFile(filepath.Join(root, path), []byte(strings.Replace(string(data), from, to, 1)), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	rewrite("changed/app one.js", "ran", "evil")
	rewrite("forged/signature.json", keys["forged"], keys["privileged"])
	p.eval(`const rules = (permission) => ({rules: {'Shop.order': {permission, feature: 'urn:shop'}}});
		const custom = await createRuntime({
			trustDomains: {unsigned: rules('deny'), signed: rules('deny'), privileged: rules('allow')},
			privilegedKeys: [` + js(keys["privileged"]) + `], chooseDomain: (widget) => widget.signature});
		window.openWidget = (name) => custom.openWidget('/widgets/' + name);
		window.show = async (widget) => {
			const guest = attach({widget, urlPolicy: allowAll, api: {Shop: {order: {call: () => 'ordered'}}}}, custom);
			await guest.load();
			return [widget.signature, guest.run('log.join()'), await guest.wait(() => Shop.order())];
		};
		window.opened = await openWidget('privileged')`)
	p.expect(`[opened.name, opened.kind, opened.features]`, []any{"Café", "http://www.w3.org/ns/widgets", []string{"urn:shop"}})
	p.expect(`await show(await openWidget('unsigned'))`, []string{"unsigned", "ran,outside", "rejected NotAllowedError"})
	p.expect(`await show(await openWidget('signed'))`, []string{"signed", "ran", "rejected NotAllowedError"})
	// What runs is the copy that was checked, not what the server has by then.
	rewrite("privileged/app one.js", "ran", "evil")
	p.expect(`await show(opened)`, []string{"privileged", "ran", "ordered"})
	p.expect(`(await failure(() => openWidget('changed'))).message.split('/').pop()`, "app%20one.js has changed since the widget was signed")
	p.expect(`(await failure(() => openWidget('forged'))).message.split('/').pop()`, "signature.json: the signature does not match")
}
