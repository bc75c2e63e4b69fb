package html

import (
	"encoding/binary"
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"golang.org/x/net/html"
	"golang.org/x/net/html/atom"
)

// repeated numbers each # in the copies of some markup.
func repeated(markup string, times int) string {
	var out strings.Builder
	for i := range times {
		out.WriteString(strings.ReplaceAll(markup, "#", fmt.Sprint(i)))
	}
	return out.String()
}

var namespaces = map[string]string{"": xhtml, "svg": svg, "math": mathML}

// inside returns the options for a context such as "tr" or "svg g". None is a document.
func inside(context string) (Options, *html.Node) {
	if context == "" {
		return Options{Document: true}, nil
	}
	space, name, foreign := strings.Cut(context, " ")
	if !foreign {
		space, name = "", context
	}
	return Options{Context: name, Namespace: namespaces[space], Foreign: foreign && !HoldsHTML(name)},
		&html.Node{Type: html.ElementNode, Namespace: space, Data: name, DataAtom: atom.Lookup([]byte(name))}
}

var shapes = []struct {
	context, start, unit string
	want                 error
}{
	{"div", "", "<span><div></span>", ErrDepth},
	{"div", "", "<div><marquee></div>", ErrDepth},
	{"div", "", "<div><template></div>", ErrDepth},
	{"div", "", "<li><ul></li>", ErrDepth},
	{"div", "", "<p><button></p><marquee></button>", ErrDepth},
	{"div", "", "<div><select></div><marquee></select>", ErrDepth},
	{"div", "", "<div><table><td></div>", ErrDepth},
	{"div", "", "<div><svg><desc></div>", ErrDepth},
	{"div", "", "<form><div></form>", ErrDepth},
	{"div", "", "<form><table><td><form></form></table></form>", ErrDepth},
	{"div", "", "<b><div></b>", ErrDepth},
	{"div", "", "<div><b></div>x", ErrDepth},
	{"div", "", "<td><span></td>", ErrDepth},
	{"div", "<template>", "<form><dd></form>", ErrDepth},
	{"div", "", "<rt><i id=#><search></rt>", ErrDepth},
	{"", "<svg>", "<html>", ErrDepth},
	{"div", "", "<rt>", ErrDepth},
	{"div", "", "<optgroup>", ErrDepth},
	{"div", "", "<svg><font color=red><x/>", ErrDepth},
	{"", "", "<span><p><table></table></span></p>", ErrDepth},
	{"", "<!doctype html>", "<p><table></table><span></p>", ErrDepth},
	{"select", "", "<select><span></select>", ErrDepth},
	{"tr", "", "<table><span></table>", ErrDepth},
	{"svg g", "", "<input>", ErrDepth},
	{"svg mi", "", "<option>", ErrDepth},
	{"div", "", "<p><b id=#></p>", ErrCopies},
	{"div", "<p>" + repeated("<b id=#>", 100), "<p>x", ErrCopies},
	{"div", "<p><b title=" + strings.Repeat("x", 9000) + ">", "<p>x", ErrCopies},
	{"div", "<select><option>" + strings.Repeat("<br>", 200) + "</option>", "<selectedcontent></selectedcontent>", ErrCopies},

	{"div", "", "<p><font size=2 face=a>x<p><font face=a size=2><b>y", nil},
	{"div", "<ul>", "<li><a href=#><b>x", nil},
	{"div", "<dl>", "<dt><i>x<dd><div>y", nil},
	{"div", "", "<a href=#>x", nil},
	{"div", "", "<b><i>x</b>y</i>", nil},
	{"div", "", "<b><p>x</b>y</p>", nil},
	{"div", "", "<h1>x</h2></p></br></span>", nil},
	{"div", "<table>", "<form><tr><td><font color=#>x<td><b><div>y</form>", nil},
	{"div", "<select><button><selectedcontent></button>", "<optgroup><option>x<option><span>y</span>", nil},
	{"tbody", "", "<tr><td><font color=#>x", nil},
	{"template", "", "<td><span>x", nil},
	{"svg g", "", "<g><path/></g>", nil},
}

func TestTheLimitsFollowTheParser(t *testing.T) {
	for _, c := range shapes {
		options, _ := inside(c.context)
		if got, err := sanitize(t, nil, c.start+repeated(c.unit, 3000), options); !errors.Is(err, c.want) || err != nil && got != "" {
			t.Errorf("%s in %q: %v, want %v", c.unit, c.context, err, c.want)
		}
	}
}

func measure(n *html.Node) (depth, elements int) {
	for child := range n.ChildNodes() {
		d, e := measure(child)
		depth, elements = max(depth, d), elements+e
	}
	if n.Type == html.ElementNode {
		return depth + 1, elements + 1
	}
	return depth, elements
}

// pieces are what the fuzzer's bytes above 127 stand for, so that it spends its time on structure.
var pieces = func() (all []string) {
	for _, tag := range strings.Fields(`a b i nobr font span div p li ul dd dt h1 h2 pre button form select option optgroup table
		caption colgroup col tbody tr td template marquee svg math desc mi g ruby rt rtc input hr br textarea body head dialog annotation-xml`) {
		all = append(all, "<"+tag+">", "</"+tag+">")
	}
	return append(all, "<b id=#>", "<i id=#>", "<font color=#>", "<g/>", "<svg/>", "<input type=hidden>", "x", " ", "\n",
		"<style></style>", "<annotation-xml encoding=text/html>")
}()

func expand(code string) string {
	var out strings.Builder
	for _, c := range []byte(code) {
		if c < 128 {
			out.WriteByte(c)
		} else {
			out.WriteString(pieces[int(c-128)%len(pieces)])
		}
	}
	return out.String()
}

var contexts = []string{"", "div", "table", "tbody", "tr", "colgroup", "select", "template", "svg g", "svg desc", "math mi"}

// FuzzTheTreeIsNoLargerThanForeseen holds what the limits are checked against
// to a real parser. Repeats make any difference in one's favour add up.
func FuzzTheTreeIsNoLargerThanForeseen(f *testing.F) {
	for i, c := range shapes {
		f.Add("", c.unit, uint8(i))
		f.Add(c.start[:min(len(c.start), 60)], c.unit, uint8(1))
	}
	f.Add("<i><b><nobr>0<q><span><dt></i><nobr><marquee><rtc>", "<br>", uint8(1))
	s, _ := New(nil, nil, nil, policy{})
	f.Fuzz(func(t *testing.T, start, unit string, where uint8) {
		context := contexts[int(where)%len(contexts)]
		options, parent := inside(context)
		result, err := s.Sanitize([]byte(expand(start)+repeated(expand(unit), 6)), options)
		if err != nil {
			return
		}
		roots, err := html.ParseFragment(strings.NewReader(string(result.Markup)), parent)
		if err != nil {
			return // past this parser's own limit
		}
		var depth, elements int
		for _, root := range roots {
			d, e := measure(root)
			depth, elements = max(depth, d), elements+e
		}
		for _, assumed := range []unknowns{0, quirksMode, inChromium, quirksMode | inChromium} {
			foreseen := newTree(options, assumed)
			if foreseen.read(result.Markup, math.MaxInt) != nil || depth <= int(foreseen.deepest) && elements <= foreseen.elements {
				return
			}
		}
		if !farFromABlock(result.Markup, options) {
			t.Errorf("%q in %q has %d elements, %d deep", result.Markup, context, elements, depth)
		}
	})
}

// farFromABlock reports whether a formatting element is ever more than three
// places outside a block. The adoption agency closes such a one in the standard
// and in Chromium, but x/net/html leaves it open.
func farFromABlock(output []byte, options Options) bool {
	for end, c := range output {
		if c != '>' {
			continue
		}
		prefix := newTree(options, 0)
		_ = prefix.read(output[:end+1], math.MaxInt)
		for i, far := len(prefix.stack)-2, 1; prefix.top().traits&special != 0 && i > 1 && prefix.stack[i].traits&endsScope == 0; i, far = i-1, far+1 {
			if far > 3 && prefix.stack[i].traits&formatting != 0 {
				return true
			}
		}
	}
	return false
}

// nested closes all that some pieces open: each end tag among them closes the current element.
func nested(code string) string {
	var out, open []string
	for _, c := range []byte(code) {
		switch piece := pieces[int(c)%len(pieces)]; {
		case piece[0] != '<' || strings.HasSuffix(piece, "/>") || strings.Contains(piece, "><"):
			out = append(out, piece)
		case piece[1] != '/':
			name, _, _ := strings.Cut(piece[1:len(piece)-1], " ")
			if out = append(out, piece); !IsVoid(name) {
				open = append(open, "</"+name+">")
			}
		case len(open) > 0:
			out, open = append(out, open[len(open)-1]), open[:len(open)-1]
		}
	}
	slices.Reverse(open)
	return strings.Join(append(out, open...), "")
}

func isTidy(s *Sanitizer, markup string, options Options) ([]byte, bool) {
	st := stream{Sanitizer: s, Options: options, lexer: lexer{rest: []byte(markup)}}
	result, _ := st.run()
	return result.Markup, !st.open.tidy.lost && len(st.open.stack) == 0
}

func TestWellFormedMarkupIsTidy(t *testing.T) {
	s, _ := New(nil, nil, nil, policy{})
	for _, markup := range []string{
		"<table><tr><td><p><a><b>x</b></a><br></p></td></tr></table>", "<tr><td>x</td></tr>", "<ul><li><ul><li>x</li></ul></li></ul>",
		"<form><select><option>x</option></select><input></form>", "<button><svg><path/></svg></button>",
	} {
		if _, tidy := isTidy(s, markup, Options{}); !tidy {
			t.Error(markup)
		}
	}
}

func FuzzTidyMarkupLeavesNothingOpen(f *testing.F) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 300 {
		f.Add(string(binary.LittleEndian.AppendUint32(nil, random.Uint32())), uint8(random.Uint32()))
	}
	s, _ := New(nil, nil, nil, policy{})
	f.Fuzz(func(t *testing.T, code string, where uint8) {
		options, _ := inside(contexts[int(where)%len(contexts)])
		output, tidy := isTidy(s, repeated(nested(code), 3), options)
		for assumed := unknowns(0); tidy && assumed < 2*inChromium; assumed++ {
			// In a table, an implied tbody may stay open.
			if tree := newTree(options, assumed); tree.read(output, 0) != nil || len(tree.stack) > 2 || len(tree.stack) == 2 && tree.top().kind.name != "tbody" {
				t.Fatalf("%q in %q", output, options.Context)
			}
		}
	})
}

func BenchmarkWellFormed(b *testing.B) {
	s, _ := New(nil, nil, nil, policy{})
	markup := []byte("<table>" + repeated(`<tr class="row"><td>#</td><td><a class="label">item <b>#</b></a></td><td><span title="x"></span></td></tr>`, 1000))
	b.SetBytes(int64(len(markup)))
	for b.Loop() {
		if _, err := s.Sanitize(markup, Options{}); err != nil {
			b.Fatal(err)
		}
	}
}
