package e2e

import (
	"net/http"
	"testing"

	"github.com/chromedp/chromedp/kb"
)

// These are the policies that docs/deploying.md gives.
const (
	strictPolicy = "default-src 'self'; script-src 'self'; style-src 'self'; frame-src 'self'; connect-src 'self'; " +
		"require-trusted-types-for 'script'; trusted-types 'none'"
	realmPolicy = "script-src 'unsafe-inline' 'unsafe-eval'; frame-ancestors 'self'"
)

// openStrict opens the container under strictPolicy, with another policy for realm.html.
func openStrict(t *testing.T, ofRealm string) *page {
	s := serve(t)
	s.HandleFunc("/testdata/strict", func(w http.ResponseWriter, r *http.Request) {
		w.Header().Set("Content-Security-Policy", strictPolicy)
		http.ServeFile(w, r, "testdata/container.html")
	})
	s.HandleFunc("/dist/realm.html", func(w http.ResponseWriter, r *http.Request) {
		w.Header().Set("Content-Security-Policy", ofRealm)
		http.ServeFile(w, r, "../dist/realm.html")
	})
	return s.tab(t, "/testdata/strict")
}

func TestUnderAStrictCSPAndTrustedTypes(t *testing.T) {
	p := openStrict(t, realmPolicy)
	p.eval(`window.blocked = [];
		new ReportingObserver((reports) => blocked.push(...reports.map(({body}) => body.effectiveDirective)), {types: ['csp-violation'], buffered: true}).observe();
		window.g = attach({urlPolicy: allowAll});
		await g.load('/testdata/apps/vue/');
		g.call(() => {
			document.body.insertAdjacentHTML('beforeend', '<style>i { order: 1 }</style><i style="top: 2px" onclick="this.id = 5"></i><u></u>');
			document.querySelector('u').setAttribute('style', 'top: 3px');
			document.querySelector('i').click();
			document.body.append(document.querySelector('i').cloneNode(), new DOMParser().parseFromString('<s style="top: 4px">', 'text/html').body.firstChild);
		})`)
	p.click(`#\:new`)
	p.press("milk" + kb.Enter)
	p.expect(todoState, []any{[]string{"milk"}, "1", ""})
	p.expect(`[...g.root.querySelectorAll('i, u, s')].map((e) => e.id + getComputedStyle(e).order + getComputedStyle(e).top)`, []string{":512px", "03px", ":512px", "04px"})
	p.expect(`attach({profile: 'app'}).run('var o = {}; o.n = Function("return 7")()')`, 7)
	// The policy is in force: the container's own attempt is the one report.
	p.eval(`await failure(() => (document.createElement('p').innerHTML = 'x'))`)
	p.expect(`[blocked.filter((directive) => directive !== 'img-src'), g.errors]`, []any{[]string{"require-trusted-types-for"}, []any{}})
}

func TestMarkupGoesRoundTrustedTypesThatComeLate(t *testing.T) {
	for name, late := range map[string]string{
		"a policy": `document.head.append(Object.assign(document.createElement('meta'),
			{httpEquiv: 'Content-Security-Policy', content: "require-trusted-types-for 'script'"}))`,
		"and a default one": `trustedTypes.createPolicy('default', {createHTML: () => 'changed'});
			document.head.append(Object.assign(document.createElement('meta'),
			{httpEquiv: 'Content-Security-Policy', content: "require-trusted-types-for 'script'"}))`,
	} {
		t.Run(name, func(t *testing.T) {
			p := open(t)
			const write = `g.run("document.body.innerHTML = '<b>a</b>'; document.body.insertAdjacentHTML('beforeend', '<b>a</b>'); document.body.textContent")`
			p.eval("window.g = attach()")
			p.expect(write, "aa")
			p.eval(late)
			p.expect(write, "aa")
		})
	}
}
