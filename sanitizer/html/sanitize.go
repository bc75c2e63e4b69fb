// Package html sanitizes markup as a stream of tokens and leaves the tree to
// the browser.
//
// Its output is safe in any parsing context: "<" appears only where an allowed
// tag or an escaped comment begins, and an attribute's rule depends on the
// tag's name alone, so it holds in whichever namespace the element lands.
package html

import (
	"bytes"
	"errors"
	"slices"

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
