// Package html sanitizes markup as a stream of tokens and leaves the tree to
// the browser.
//
// Its output is safe in any parsing context: "<" appears only where an allowed
// tag or an escaped comment begins, and an attribute's rule depends on the
// tag's name alone, so it holds in whichever namespace the element lands.
package html

import (
	"bytes"
	"cmp"
	"errors"
	"slices"
	"strings"

	"golang.org/x/net/html"

	"domita/sanitizer"
	"domita/sanitizer/css"
	"domita/sanitizer/whitelist"
)

// Limits on one piece of markup.
const (
	MaxSize       = 32 << 20
	MaxDepth      = 2048
	MaxAttributes = 1024
)

// The errors for markup that passes a limit.
var (
	ErrSize       = errors.New("the markup is larger than the limit of 32 MB")
	ErrDepth      = errors.New("the markup is nested deeper than the limit of 2048 elements")
	ErrAttributes = errors.New("a tag has more than the limit of 1024 attributes")
	ErrCopies     = errors.New("the markup makes the parser copy more elements than the limit of one for each byte: close its formatting tags")
)

// Sanitizer vets markup and attributes on behalf of one guest.
type Sanitizer struct {
	Schema *sanitizer.Schema
	CSS    *css.Sanitizer
}

// New makes a sanitizer from three whitelists. A nil one means the built-in one,
// and a nil guest means Standalone.
func New(elements, attributes, styles *whitelist.List, guest sanitizer.Guest) (*Sanitizer, error) {
	schema, err := sanitizer.NewSchema(elements, attributes)
	if err != nil {
		return nil, err
	}
	cssSchema, err := css.NewSchema(styles, schema)
	return &Sanitizer{schema, &css.Sanitizer{Schema: cssSchema, Guest: orStandalone(guest)}}, err
}

// Options say where markup is going.
type Options struct {
	// Standalone output is for use without the runtime: it has no stand-ins or
	// kept attributes, and closes every element that it opens and no other.
	Standalone bool
	// Document markup may have html, head and body tags.
	Document bool
	// Scripts keeps stand-ins for scripts that would run. In a Document it also
	// keeps inert ones for frames and plug-ins, which those scripts may look for.
	Scripts bool
	// Foreign is true if the markup goes inside an SVG or MathML element.
	Foreign bool
	// Context and Namespace are the real local name and the namespace of the
	// element that a fragment goes inside, on which the shape of its tree depends.
	// Without them the limits hold for an element that suits its first tag.
	Context, Namespace string
	// Buffer is used for the result's Markup, if it is large enough.
	Buffer []byte
	// OnBase hears the href of each base element as it is read.
	OnBase func(href string)
	// OnScript hears how many lines come before the text of each script that stays.
	OnScript func(line int)
}

// Result is sanitized markup, and what is left to do once it is parsed.
type Result struct {
	Markup []byte
	// StandIns is true if templates with a StandInMarker hold emulated elements.
	StandIns bool
	// Comments is true if the data of some comment needs UnescapeComment.
	Comments bool
	// Handlers is true if some element has an empty HandlerMarker, which says
	// that it has an event handler or autofocus.
	Handlers bool
	// Forms and Media are true if it has a form, and an audio or video element.
	Forms, Media bool
	// Custom is true if it has an element that could be a custom one.
	Custom bool
	// MostNodes bounds the size of its tree, if it is plain: well formed, with no
	// style attribute or sprite, and with nothing left to do. Otherwise it is 0.
	MostNodes int
}

type stream struct {
	*Sanitizer
	Options
	Result
	lexer
	open  nesting
	err   error
	lines int
	// tags and comments count those read, and mostCopies is what their tree may copy.
	tags, comments, mostCopies int
	// checkAt is the next depth at which the output so far is checked.
	checkAt int
	// styled is true once it has a style attribute, another that the CSS sanitizer has seen, or a use element.
	styled bool
}

// Sanitize vets markup. Past a limit it returns an error and nothing else.
func (s *Sanitizer) Sanitize(markup []byte, options Options) (Result, error) {
	if len(markup) > MaxSize {
		return Result{}, ErrSize
	} else if options.Standalone {
		// One call's error and hoisted rules must not reach the next.
		s = &Sanitizer{s.Schema, &css.Sanitizer{Schema: s.CSS.Schema, Guest: s.CSS.Guest, Base: s.CSS.Base, Page: s.CSS.Page}}
	}
	return s.sanitize(lexer{rest: markup}, options)
}

func (s *Sanitizer) sanitize(tokens lexer, options Options) (Result, error) {
	st := stream{Sanitizer: s, Options: options, lexer: tokens}
	return st.run()
}

func (st *stream) run() (Result, error) {
	options := st.Options
	st.open.foreignBase, st.open.base.mode = options.Foreign, contextMode(options)
	// Under an element such as mi, whether tags are HTML depends on the namespace.
	st.open.tidy.lost = !options.Foreign && options.Namespace != "" && options.Namespace != xhtml
	st.mostCopies, st.checkAt = len(st.rest)+spareCopies, 8*MaxDepth
	st.Markup = slices.Grow(options.Buffer[:0], len(st.rest)+len(st.rest)/3+64)
	for st.err == nil {
		switch kind := st.next(); kind {
		case html.ErrorToken:
			st.closeTo(0)
			if st.open.tidy.lost && st.tags > fewTags {
				st.err = checkTree(st.Markup, options, st.mostCopies)
			}
			if !st.open.tidy.lost && !st.styled && !st.StandIns && !st.Comments && !st.Handlers && !st.Media {
				st.MostNodes = 3*(st.tags+st.comments) + 1 // each tag's node, a text, and an implied element
			}
			if st.err == nil {
				return st.Result, nil
			}
		case html.TextToken:
			st.text()
		case html.DoctypeToken:
			if options.Document && bytes.LastIndexByte(st.raw, '<') == 0 {
				st.Markup = append(st.Markup, st.raw...)
			}
		case html.CommentToken:
			st.comment()
			st.comments++
		case html.StartTagToken, html.SelfClosingTagToken:
			st.tags++
			st.startTag(kind == html.SelfClosingTagToken)
		case html.EndTagToken:
			st.tags++
			st.endTag(st.Schema.ElementBytes(st.name))
		}
	}
	return Result{}, st.err
}

func (st *stream) next() html.TokenType {
	kind := st.lexer.next(st.open.foreign())
	if st.OnScript != nil {
		st.lines += bytes.Count(st.raw, []byte{'\n'})
	}
	return kind
}

func (st *stream) put(texts ...string) {
	out := st.Markup
	for _, text := range texts {
		out = append(out, text...)
	}
	st.Markup = out
}

// rawText lists the elements whose content is text, outside SVG and MathML.
func rawText(tag string) bool {
	switch tag {
	case "script", "style", "title", "textarea", "noscript", "iframe", "noembed", "noframes", "xmp", "plaintext":
		return true
	}
	return false
}

func isRoot(tag string) bool { return tag == "html" || tag == "head" || tag == "body" }

func (st *stream) startTag(selfClosing bool) {
	element := st.Schema.ElementBytes(st.name)
	if len(st.attrs) > MaxAttributes {
		st.err = ErrAttributes
		return
	}
	st.Forms = st.Forms || element.Name == "form"
	st.Media = st.Media || element.Name == "audio" || element.Name == "video"
	st.Custom = st.Custom || element.Fate == sanitizer.Unknown
	foreign := st.open.enter(element)
	if !foreign && element.Name == "image" {
		element = st.Schema.Element("img") // as the browser would
	}
	if foreign && (selfClosing || element.Fate != sanitizer.Emulated) {
		st.notRawText()
	}
	closed := foreign && selfClosing
	switch {
	case isRoot(element.Name):
		if st.Document {
			st.open.tidy.lost = st.open.tidy.lost || len(st.open.stack) > 0
			st.tag(element.Name, element, "")
		}
	case element.Fate == sanitizer.Emulated:
		st.emulated(element, closed, foreign)
	case element.Fate == sanitizer.Denied && st.Document && st.Scripts && sanitizer.Embedders[element.Name] != "":
		st.embedder(element, foreign)
	case element.Fate == sanitizer.Denied || st.Standalone && (element.Fate == sanitizer.Unknown || element.Animates()):
		st.drop(element)
		if !foreign && rawText(element.Name) {
			st.content()
		}
	case closed:
		st.open.written(element)
		st.tag(realTag(element), element, "/")
	default:
		inner := st.open.written(element)
		st.tag(realTag(element), element, "")
		// A void element stays open in SVG and MathML.
		if element.Empty && foreign {
			st.open.tidy.lost = true
		}
		if element.Empty && !IsVoid(element.Name) {
			st.put("</", realTag(element), ">")
		} else if !element.Empty {
			st.push(element, foreign, inner)
		}
	}
}

// push opens an element. Markup that is far too deep is refused before its end.
func (st *stream) push(element *sanitizer.Element, foreign bool, inner place) {
	if st.open.push(element, foreign, inner) > st.checkAt {
		st.checkAt *= 8
		st.err = checkTree(st.Markup, st.Options, st.mostCopies)
	}
}

// IsVoid reports whether the HTML syntax gives an element no end tag.
func IsVoid(tag string) bool {
	switch tag {
	case "area", "base", "br", "col", "embed", "hr", "img", "input", "link", "meta", "param", "source", "track", "wbr":
		return true
	}
	return false
}

func realTag(element *sanitizer.Element) string {
	if element.Fate == sanitizer.Real {
		return element.Name
	}
	return element.StandInTag()
}

func (st *stream) drop(element *sanitizer.Element) {
	why := element.Reason
	if why == "" {
		why = "it cannot be used here"
	}
	st.CSS.Guest.Report("element", "<"+element.Name+"> dropped: "+why)
}

func (st *stream) defaultSizes(element *sanitizer.Element, srcset string) {
	for _, a := range st.attrs {
		if string(a.name) == "sizes" {
			return
		}
	}
	if sizes, needed := st.DefaultSizes(element, srcset); needed {
		st.putAttr("sizes", []byte(sizes))
	}
}

func (st *stream) putAttr(name string, value []byte) {
	st.put(" ", name, `="`)
	st.Markup = append(appendEscaped(st.Markup, value, true), '"')
}

func (st *stream) tag(name string, element *sanitizer.Element, slash string) {
	st.Markup = append(append(st.Markup, '<'), name...)
	link, targeted, handlers := false, false, false
	st.styled = st.styled || element.Name == "use"
	for _, a := range st.attrs {
		rule := element.AttrBytes(a.name)
		if verdict := rule.Type.Check(a.value); verdict != sanitizer.InFull && !rule.Narrow() && !rule.Restyles(a.value) {
			out := append(append(append(st.Markup, ' '), rule.Name...), `="`...)
			if verdict == sanitizer.WithPrefix {
				out = append(out, sanitizer.Prefix...)
			}
			st.Markup = append(appendEscaped(out, a.value, true), '"')
			continue
		}
		value := string(a.value)
		if rule.Type == sanitizer.Style || rule.Type == sanitizer.CSSValue {
			st.err, st.styled = cmp.Or(st.err, css.Fits(value)), true
		}
		v := st.Attribute(element, rule, value)
		st.styled = st.styled || rule.Styled
		if v.Kept && !st.Standalone {
			st.putAttr(sanitizer.KeptAttr(rule.Name), a.value)
			handlers = handlers || rule.Type == sanitizer.Script || rule.Name == "autofocus"
			if rule.Name == "is" {
				st.putAttr(sanitizer.IsValueMarker, a.value)
				st.Custom = true
			}
		}
		if v.Real || st.Standalone && v.Kept && strings.HasSuffix(rule.Name, "method") && rule.Listed {
			st.putAttr(rule.Name, []byte(v.Value))
			link = link || IsLink(element, rule) && (!st.Standalone || !strings.HasPrefix(v.Value, "#"))
			if rule.Type == sanitizer.SrcSet {
				st.defaultSizes(element, v.Value)
			}
			targeted = targeted || rule.Name == "target"
		}
	}
	if link && !targeted {
		st.put(` target="`, NewTab, `"`)
	}
	for _, attribute := range Fixed(element.Name) {
		if !st.Standalone {
			st.putAttr(attribute[0], []byte(attribute[1]))
		}
	}
	if handlers {
		st.Handlers = true
		st.put(" ", sanitizer.HandlerMarker)
	}
	st.Markup = append(append(st.Markup, slash...), '>')
}
