// Package rewrite turns scripts and modules that were written for a browser
// into strict code that means the same in an SES compartment.
//
// It exists for compatibility only. SES evaluates whatever comes out, so a
// mistake here can break a guest but cannot free it. Every edit stays on its
// line.
package rewrite

import (
	"cmp"
	"slices"
	"strings"

	"domita/sanitizer/jsontext"
)

// Helper is the global through which rewritten code reaches the kernel's
// helpers (web/kernel/scripts.ts).
const Helper = "$d___"

// Goal says how code is being run.
type Goal string

// The goals.
const (
	// Script shares all its top-level declarations with other scripts.
	Script Goal = "script"
	// Eval, unless it is strict, shares its vars and functions.
	Eval Goal = "eval"
	// Direct and Function share nothing.
	Direct   Goal = "direct"
	Function Goal = "function"
)

// Status says what the global object has under a name.
type Status int

// The kernel knows these numbers.
const (
	New Status = iota
	Existing
	Constant
)

// Options describe the setting of a script.
type Options struct {
	Goal Goal
	// Base is the URL against which import() resolves.
	Base   string
	Status func(name string) Status
}

// edit replaces the text between two offsets.
type edit struct {
	start, end int32
	text       string
}

type rewriter struct {
	*source
	Options
	edits []edit
	// replaced marks the tokens that an edit has taken.
	replaced map[int]bool
	prelude  strings.Builder
	shared   map[string]Status
	withs    []*with
	scopes   []*scope
	named    map[*group]bool
	isModule bool
}

func newRewriter(text string, options Options, strict bool) (*rewriter, error) {
	s, err := tokenize(text, strict)
	return &rewriter{source: s, Options: options, replaced: map[int]bool{}, shared: map[string]Status{}, named: map[*group]bool{}}, err
}

// Classic rewrites a classic script. Strict reports whether it asks for strict mode.
func Classic(text string, options Options) (code string, strict bool, err error) {
	if !needsReading(text) {
		return text, false, nil
	}
	r, err := newRewriter(text, options, false)
	if err != nil {
		return "", false, err
	}
	r.walk()
	return r.output(), r.top.strict, nil
}

// needsReading is false for text in which nothing can need an edit.
func needsReading(text string) bool {
	for _, sign := range []string{
		"var", "let", "const", "class", "function", "this", "with", "import", "eval", "delete", "<!--", "-->", `\`, "#!", "use strict", "async", "constructor",
	} {
		if strings.Contains(text, sign) {
			return true
		}
	}
	for i := 1; i < len(text); i++ {
		if text[i-1] == '0' && text[i]-'0' < 10 {
			return true
		}
	}
	return slices.ContainsFunc(strictWords, func(word string) bool { return strings.Contains(text, word) })
}

func quote(text string) string { return evade(jsontext.Format(text)) }

// replace gives a token new text, unless an earlier edit has.
func (r *rewriter) replace(i int, text string) {
	if !r.replaced[i] {
		r.replaced[i] = true
		r.edits = append(r.edits, edit{r.tokens[i].start, r.tokens[i].end, text})
	}
}

func (r *rewriter) before(i int, text string) {
	r.edits = append(r.edits, edit{r.tokens[i].start, r.tokens[i].start, text})
}

func (r *rewriter) after(i int, text string) {
	r.edits = append(r.edits, edit{r.tokens[i].end, r.tokens[i].end, text})
}

func (r *rewriter) output() string {
	for _, comment := range r.comments {
		text := r.text[comment[0]:comment[1]]
		if text[0] != '/' || evade(text) != text || strings.Contains(text, "import") {
			r.edits = append(r.edits, edit{comment[0], comment[1], " " + strings.Repeat("\n", strings.Count(text, "\n"))})
		}
	}
	if len(r.edits) == 0 && r.prelude.Len() == 0 {
		return r.text
	}
	// At one offset, insertions keep their order and come before a replacement.
	slices.SortStableFunc(r.edits, func(a, b edit) int { return cmp.Or(cmp.Compare(a.start, b.start), cmp.Compare(a.end, b.end)) })
	var out strings.Builder
	out.Grow(len(r.text) + r.prelude.Len() + 16*len(r.edits))
	out.WriteString(r.prelude.String())
	at := int32(0)
	for _, e := range r.edits {
		out.WriteString(r.text[at:max(at, e.start)])
		out.WriteString(e.text)
		at = max(at, e.end)
	}
	out.WriteString(r.text[at:])
	return out.String()
}
