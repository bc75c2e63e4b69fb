package html

import (
	"errors"
	"regexp"
	"slices"
	"strings"
	"testing"

	"golang.org/x/net/html"
	"golang.org/x/net/html/atom"

	"domita/sanitizer"
	"domita/sanitizer/whitelist"
)

// policy refuses URLs with "bad" in them, and marks the rest.
type policy struct{}

func (policy) URL(ref, _ string, _ sanitizer.Use) (string, bool) {
	return "ok:" + ref, !strings.Contains(ref, "bad")
}
func (policy) Report(string, string) {}

func sanitize(t testing.TB, elements *whitelist.List, markup string, options Options) (string, error) {
	s, err := New(elements, nil, nil, policy{})
	if err != nil {
		t.Fatal(err)
	}
	result, err := s.Sanitize([]byte(markup), options)
	return string(result.Markup), err
}

var standalone = map[string]string{
	`<P ID=a Class="b c__" onclick=x nope>1 < 2`:                 `<p id=":a" class="b ">1 &lt; 2`,
	`<script>alert(1)</script><object><b>x</object>`:             `<b>x</b>`,
	`<iframe><b>x</iframe></div><ul><li>a<li>b</ul>`:             `<ul><li>a<li>b</ul>`,
	`<a href=x target=_top>1</a><a href=bad>2</a><a href=#f>`:    `<a href="ok:x" target="_blank">1</a><a>2</a><a href="#:f"></a>`,
	`<img srcset="a 1x,bad 2x, c,d 3w" usemap="#m"></img>`:       `<img srcset="ok:a 1x, ok:c,d 3w" usemap="#:m">`,
	`<svg><use href=x /><path fill="url(#g)"/><set to=x>`:        `<svg><use/><path fill="url(&quot;#:g&quot;)"/></svg>`,
	`<label for=a aria-owns="b c" title="</p>">`:                 `<label for=":a" aria-owns=":b :c" title="&lt;/p&gt;"></label>`,
	`<textarea></p><img></textarea><!-- <i> -->`:                 `<textarea>&lt;/p&gt;&lt;img&gt;</textarea><!-- &lt;i&gt; -->`,
	`<svg><style>a{content:"<img>&#1"}</style><![CDATA[<b>]]>`:   `<svg><style>a{content:"\3c img>\26 #1"}</style>&lt;b&gt;</svg>`,
	`<noscript><p title="</noscript><img src=x onerror=y>"></p>`: `<img src="ok:x">">`,
}

func TestStandalone(t *testing.T) {
	for markup, want := range standalone {
		if got, err := sanitize(t, nil, markup, Options{Standalone: true}); got != want || err != nil {
			t.Errorf("%s\n got %s\nwant %s (%v)", markup, got, want, err)
		}
	}
}

func TestEmptyAndOptionalEndAreEnforced(t *testing.T) {
	elements := &whitelist.List{
		Allowed: map[string]bool{"span": true, "p": true, "b": true},
		Types:   map[string]whitelist.Type{"span": {"empty": true}, "p": {"optionalEnd": false}, "b": {"optionalEnd": "true"}},
	}
	if got, _ := sanitize(t, elements, "<span>x</span><p><b>y", Options{Standalone: true}); got != "<span></span>x<p><b>y</p>" {
		t.Error(got)
	}
}

func TestLimits(t *testing.T) {
	for markup, want := range map[string]error{
		strings.Repeat("<div>", MaxDepth+1): ErrDepth, strings.Repeat("x", MaxSize+1): ErrSize, strings.Repeat("<div>", MaxDepth): nil,
		"<table>" + strings.Repeat("<tr><td><font>a</td><td><p>b", 9000): nil, strings.Repeat("<li><a>x</a><br>", 9000): nil,
	} {
		if got, err := sanitize(t, nil, markup, Options{}); !errors.Is(err, want) || err != nil && got != "" {
			t.Errorf("%.30s: %v", markup, err)
		}
	}
}

func TestEncodings(t *testing.T) {
	for _, c := range [][4]string{
		{"\xFF\xFE<\x00", "text/html; charset=latin1", "document", "utf-16le"},
		{"<meta charset=koi8-r>", `text/html; charset="latin1"`, "document", "latin1"},
		{`<!-- <meta charset=a> --><meta http-equiv=Content-Type content="text/html; charset=gbk">`, "", "document", "gbk"},
		{"<meta charset=UTF-16>", "", "document", "utf-8"},
		{"caf\xe9", "", "document", "windows-1252"},
		{`@charset "big5";`, "text/css", "style", "big5"},
	} {
		if labels := slices.DeleteFunc(Encodings([]byte(c[0]), c[1], c[2], ""), func(l string) bool { return l == "" }); labels[0] != c[3] {
			t.Errorf("%q: %v", c[0], labels)
		}
	}
}

var (
	opening = regexp.MustCompile(`<(!--[^<>]*-->|/?([^\s/<>"]+)[^<>]*>)?`)
	fetches = regexp.MustCompile(`^(src|srcset|href|poster|action|formaction|background|data)$`)
)

// FuzzOutputIsSafeInAnyContext checks invariant and tree: each "<" begins an
// allowed tag or a comment, and no parse of the output has anything else.
func FuzzOutputIsSafeInAnyContext(f *testing.F) {
	for markup := range standalone {
		f.Add(markup)
	}
	f.Fuzz(func(t *testing.T, markup string) {
		output, _ := sanitize(t, nil, markup, Options{})
		allowed := func(tag string) bool {
			tag = sanitizer.Lower(tag)
			return strings.HasPrefix(tag, "x_") || whitelist.Elements().Allowed[tag] && !slices.Contains(sanitizer.EmulatedTags, tag)
		}
		for _, m := range opening.FindAllStringSubmatch(output, -1) {
			if m[1] == "" || m[2] != "" && !allowed(m[2]) {
				t.Fatalf("%q gives %q", markup, output)
			}
		}
		for _, context := range [][2]string{{"", "div"}, {"", "select"}, {"", "tr"}, {"svg", "g"}, {"math", "mi"}} {
			nodes, _ := html.ParseFragment(strings.NewReader(output), &html.Node{Type: html.ElementNode, Namespace: context[0], Data: context[1], DataAtom: atom.Lookup([]byte(context[1]))})
			for _, root := range nodes {
				for _, n := range append(slices.Collect(root.Descendants()), root) {
					if n.Type == html.ElementNode && (!allowed(n.Data) || slices.ContainsFunc(n.Attr, func(a html.Attribute) bool {
						return strings.HasPrefix(a.Key, "on") || fetches.MatchString(a.Key) && !strings.HasPrefix(a.Val, "ok:") && !strings.HasPrefix(a.Val, "#")
					})) {
						t.Fatalf("%q gives %q, which has <%s %v> in %s", markup, output, n.Data, n.Attr, context)
					}
				}
			}
		}
	})
}

func FuzzTheShortcutChangesNothing(f *testing.F) {
	for markup := range standalone {
		f.Add(strings.Repeat(`<a href="x>" data-1="">b &amp; c</a><p a="1" a="2">`+markup, 9))
	}
	for _, markup := range []string{"<input checked >a", "<p\n\tid='a\"' hidden/>b", `<p id ="a" b = c><svg><g a/><g / ><b a="1"c>`, "<p a", "<p a=", "a&b"} {
		f.Add(markup)
	}
	s, _ := New(nil, nil, nil, policy{})
	tree := func(markup string, noShortcut bool) string {
		result, _ := s.sanitize(lexer{rest: []byte(markup), noShortcut: noShortcut}, Options{Document: true})
		var out strings.Builder
		if document, err := html.Parse(strings.NewReader(string(result.Markup))); err == nil {
			_ = html.Render(&out, document)
		}
		return out.String()
	}
	f.Fuzz(func(t *testing.T, markup string) {
		if fast, slow := tree(markup, false), tree(markup, true); fast != slow && !strings.ContainsAny(markup, "\x00\r") {
			t.Errorf("%q gives %q, not %q", markup, fast, slow)
		}
	})
}
