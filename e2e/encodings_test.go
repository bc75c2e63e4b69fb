package e2e

import (
	"net/http"
	"net/url"
	"strings"
	"testing"

	"golang.org/x/text/encoding/htmlindex"
)

func encoded(t *testing.T, label, text string) string {
	encoding, _ := htmlindex.Get(label)
	data, err := encoding.NewEncoder().String(text)
	if err != nil {
		t.Fatal(err)
	}
	return data
}

// serveFiles serves each with no charset, and a page for any other name, as a single-page fallback does.
func (s *server) serveFiles(under string, files map[string]string) {
	types := map[string]string{"css": "text/css", "xhtml": "application/xhtml+xml", "js": "text/javascript", "xml": "application/xml"}
	s.HandleFunc(under+"{name}", func(w http.ResponseWriter, r *http.Request) {
		content, found := files[r.PathValue("name")]
		_, extension, _ := strings.Cut(r.PathValue("name"), ".")
		if w.Header().Set("Content-Type", "text/html"); !found {
			content = "<!doctype html><title>The site</title>"
		} else if types[extension] != "" {
			w.Header().Set("Content-Type", types[extension])
		}
		_, _ = w.Write([]byte(content))
	})
}

// readBothWays gives what an expression is in a page, in a plain frame and in a guest.
func (p *page) readBothWays(path, expression string) (native, tamed any) {
	p.intend("^requests: no policy allowed") // the frame's
	both := p.eval(`const frame = Object.assign(document.createElement('iframe'), {src: ` + js(path) + `}), code = ` + js("JSON.stringify("+expression+")") + `;
		await new Promise((onload) => document.querySelector('main').append(Object.assign(frame, {onload})));
		const guest = attach({urlPolicy: allowAll}); await guest.load(` + js(path) + `);
		try { return [frame.contentWindow.eval(code), guest.run(code)] } finally { endCase() }`).([]any)
	return both[0], both[1]
}

func TestLinksInLegacyEncodings(t *testing.T) {
	p := open(t)
	var text strings.Builder
	for _, r := range "é€ж×あア漢字十═髙纊한글א😀−①" {
		text.WriteString("&#" + js(r) + ";")
	}
	markup := `<a href="é?q=` + text.String() + `&amp;b='#&#233;"></a><a href="mailto:a@b?s=&#233;"></a><img src="/reply/i?&#233;&#12354;">`
	for label := range strings.FieldsSeq("utf-8 latin1 windows-1251 koi8-r iso-8859-8-i ibm866 macintosh x-mac-cyrillic sjis euc-jp iso-2022-jp euc-kr gbk gb18030 big5") {
		path := "/reply/page?" + url.Values{"type": {"text/html; charset=" + label}, "body": {strings.Replace(markup, "é", "&#233;", 1)}}.Encode()
		native, tamed := p.readBothWays(path, `[document.characterSet, [...document.links].map((a) => [a.href, a.search]), document.images[0].src,
			new URL('?é', location).search]`)
		if native != tamed {
			t.Errorf("%s\nnative %s\n tamed %s", label, native, tamed)
		}
	}
	p.expect(`(await (async () => { const asked = []; await attach({urlPolicy: (url) => asked.push(url) && url}).load(reply('page', {type: 'text/html; charset=sjis', body: '<img src="/reply/i?&#12354;">'})); return asked.pop() })()).split('?')[1]`, "%82%A0")
}

func TestOrdinaryFiles(t *testing.T) {
	p := open(t)
	const config = `<widget xmlns="http://www.w3.org/ns/widgets"><name>Жук</name></widget>`
	p.serveFiles("/files/", map[string]string{
		"sheets.html": `<meta charset=utf-8><link rel=stylesheet href=parent.css><style>@import "own.css";</style><p></p><b></b><i></i>`,
		"parent.css":  `@charset "koi8-r"; @import "child.css";`,
		"child.css":   encoded(t, "koi8-r", `@import "last.css"; p::after { content: "Жук" }`),
		"last.css":    encoded(t, "koi8-r", `b::after { content: "Ёж" }`),
		"own.css":     `i::after { content: "Уж" }`,
		"page.xhtml": encoded(t, "windows-1251", `<?xml version="1.0" encoding="windows-1251"?>
			<!DOCTYPE html PUBLIC "-//W3C//DTD XHTML 1.0 Strict//EN" "http://www.w3.org/TR/xhtml1/DTD/xhtml1-strict.dtd">
			<html xmlns="http://www.w3.org/1999/xhtml"><head><title/><script src="a.js"/><style><![CDATA[ body > p { order: 2 } ]]></style></head>
			<body><div/><p>Жук&nbsp;<br/></p><textarea/><script>ran.push(1 &lt; 2, <![CDATA[ '</script>' ]]>)</script></body></html>`),
		"a.js": `var ran = ['a']`,
	})
	for _, c := range [][3]string{
		{"sheets.html", `[...document.body.children].map((e) => getComputedStyle(e, '::after').content[1]).join('')`, `"ЖЁУ"`},
		{"page.xhtml", `[ran, [...document.body.children].map((e) => e.localName).join(), document.querySelector('p').textContent.trim(),
			getComputedStyle(document.querySelector('p')).order, document.characterSet]`, `[["a",true,"</script>"],"div,p,textarea,script","Жук","2","windows-1251"]`},
	} {
		if native, tamed := p.readBothWays("/files/"+c[0], c[1]); native != c[2] || tamed != c[2] {
			t.Errorf("%s\nnative %s\n tamed %s", c[0], native, tamed)
		}
	}
	for folder, content := range map[string]string{
		"koi":    encoded(t, "koi8-r", `<?xml version='1.0' encoding = 'KOI8-R'?>`+config),
		"wide":   encoded(t, "utf-16be", `<?xml version="1.0" encoding="UTF-16"?>`+config),
		"marked": "\uFEFF" + `<?xml version="1.0" encoding="ISO-8859-1"?>` + config,
		"saved":  `<?xml version="1.0" encoding="utf-16"?>` + config,
	} {
		p.serveFiles("/"+folder+"/", map[string]string{"config.xml": content})
		p.expect(`await runtime.openWidget('/`+folder+`/').then(({name, signature}) => [name, signature])`, []string{"Жук", "unsigned"})
	}
}
