package html

import (
	"bytes"
	"cmp"

	"domita/sanitizer"
)

// spareCopies is how many copies of elements any markup may cause, beyond one for each of its bytes.
const spareCopies = 10000

// fewTags is a number of tags that can reach neither limit.
const fewTags = 64

const (
	xhtml  = "http://www.w3.org/1999/xhtml"
	svg    = "http://www.w3.org/2000/svg"
	mathML = "http://www.w3.org/1998/Math/MathML"
)

// checkTree refuses output whose tree would be too deep or too large, under
// any of the unknowns that matter to it.
func checkTree(output []byte, options Options, mostCopies int) error {
	for tries := []unknowns{0}; len(tries) > 0; tries = tries[1:] {
		t := newTree(options, tries[0])
		if err := t.read(output, mostCopies); err != nil {
			return err
		}
		for _, u := range [...]unknowns{quirksMode, insideForm, inChromium} {
			if t.asked&^t.assumed&u != 0 {
				tries = append(tries, t.assumed|u)
			}
		}
	}
	return nil
}

// contextMode returns the insertion mode that markup starts in.
func contextMode(options Options) mode {
	first := modeIn(cmp.Or(options.Context, "template"))
	if first == inCell || options.Document || options.Foreign || options.Namespace != "" && options.Namespace != xhtml {
		return inBody
	}
	return first
}

func newTree(options Options, assumed unknowns) *tree {
	t := &tree{tagKinds: tagKinds{all: map[string]*tagKind{}}, isOpen: []bool{false}, assumed: assumed, form: outerForm}
	t.p, t.selects, t.template = t.named("p"), t.named("select"), t.named("template")
	name := sanitizer.Lower(options.Context)
	base := node{kind: t.named(""), traits: setsMode}
	switch space := options.Namespace; {
	case space == svg || space == "" && options.Foreign && name == "":
		base.space = inSVG
	case space == mathML:
		base.space = inMath
	case space != xhtml && (space != "" || options.Foreign):
		base.space = inOther
	}
	switch {
	case options.Document:
		base.depth, t.elements, t.form = 2, 3, 0 // html, head and body
	case base.space != inHTML:
		base.kind = t.named(name)
		base.traits |= foreignTraits(base.space, name, nil)
	default:
		t.context = t.named(options.Context)
		base.mode = contextMode(options)
	}
	t.stack, t.deepest = append(make([]node, 0, 32), base), base.depth
	return t
}

// read follows our output, in which "<" always begins a tag or a comment, and the next ">" ends it.
func (t *tree) read(output []byte, mostCopies int) error {
	var after *tagKind
	for i := 0; i < len(output); {
		if t.deepest > MaxDepth || t.copies > mostCopies {
			break
		}
		if output[i] != '<' {
			end := skipTo(output, i, '<')
			t.text(output[i:end], after)
			t.listed += 1 + (end-i)/bytesPerCopy
			i = end
			continue
		}
		start := i + 1
		closing := output[start] == '/'
		if closing {
			start++
		}
		end, hash := start, 0
		for c := output[end]; c != '>' && c != ' ' && c != '/'; c = output[end] {
			end, hash = end+1, hash*31+int(c)
		}
		if i = end + 1; output[end] != '>' {
			i = skipTo(output, end, '>') + 1
			t.listed += (i - end) / bytesPerCopy
		}
		if after = nil; output[start] == '!' {
			t.listed++
			continue
		}
		recent := &t.recent[uint(hash)%uint(len(t.recent))]
		if *recent == nil || (*recent).name != string(output[start:end]) {
			*recent = t.named(string(output[start:end]))
		}
		if kind := *recent; closing {
			t.end(kind)
		} else if after = kind; t.start(kind, output[end:i-1]) {
			i += textLength(output[i:], kind.name)
		}
	}
	if t.countShown(); t.deepest+t.shownAt+t.framesets > MaxDepth {
		return ErrDepth
	} else if t.copies > mostCopies {
		return ErrCopies
	}
	return nil
}

// skipTo returns the place of the next c, or the end.
func skipTo(text []byte, i int, c byte) int {
	if n := bytes.IndexByte(text[i:], c); n >= 0 {
		return i + n
	}
	return len(text)
}

// textLength returns the length of a raw-text element's content and end tag.
func textLength(rest []byte, name string) int {
	if n := bytes.Index(rest, []byte("</"+name+">")); n >= 0 && name != "plaintext" {
		return n + len(name) + 3
	}
	return len(rest)
}
