package css

import (
	"errors"
	"fmt"
	"math"
	"strconv"
	"strings"
)

// term is a node of the CSS value grammar.
type term struct {
	op   termOp
	text string
	kids []*term
	// least and most bound a repeat's count or a symbol's number.
	least, most float64
	commas      bool
}

type termOp int

const (
	word     termOp = iota // a keyword or a punctuation mark
	symbol                 // <length>, <color> or 'property'
	call                   // name( kids[0] )
	sequence               // a b
	allOf                  // a && b
	someOf                 // a || b
	oneOf                  // a | b
	repeat                 // a?  a*  a+  a#  a{1,4}
)

var errNoName = errors.New("a property in quotes has no name")

type signatureParser struct {
	text  string
	depth int
}

func parseSignature(text string) (*term, error) {
	p := signatureParser{text: strings.ToLower(text)}
	t, err := p.combination(oneOf)
	if err == nil && p.text != "" {
		err = fmt.Errorf("unexpected %q", p.text)
	}
	return t, err
}

func (p *signatureParser) skipSpace() { p.text = strings.TrimLeft(p.text, " \t\r\n") }

func (p *signatureParser) take(prefix string) (ok bool) {
	p.text, ok = strings.CutPrefix(p.text, prefix)
	return ok
}

// until takes the text up to a closing mark, and the mark.
func (p *signatureParser) until(closer string) (string, error) {
	inside, rest, found := strings.Cut(p.text, closer)
	if !found {
		return "", fmt.Errorf("%s is missing", closer)
	}
	p.text = rest
	return inside, nil
}

// combination reads terms joined by op, which binds more loosely than op-1.
func (p *signatureParser) combination(op termOp) (*term, error) {
	t := &term{op: op}
	for {
		p.skipSpace()
		if op == sequence && (p.text == "" || strings.ContainsRune("|&])", rune(p.text[0]))) {
			break
		}
		read := p.multiplied
		if op != sequence {
			read = func() (*term, error) { return p.combination(op - 1) }
		}
		kid, err := read()
		if err != nil {
			return nil, err
		}
		t.kids = append(t.kids, kid)
		if op != sequence && !p.take([]string{"&&", "||", "|"}[op-allOf]) {
			break
		}
	}
	if len(t.kids) == 1 {
		return t.kids[0], nil
	}
	if len(t.kids) > 30 && (op == allOf || op == someOf) {
		return nil, errors.New("more than 30 terms in any order")
	}
	return t, nil
}

func (p *signatureParser) multiplied() (*term, error) {
	t, err := p.single()
	for n := 0; err == nil; n++ {
		if n > MaxDepth {
			return nil, errDepth
		}
		p.skipSpace()
		r := &term{op: repeat, kids: []*term{t}, least: 1, most: math.Inf(1)}
		switch {
		case p.take("?"):
			r.least, r.most = 0, 1
		case p.take("*"):
			r.least = 0
		case p.take("+"):
		case p.take("#"):
			if r.commas = true; p.take("{") {
				err = p.count(r)
			}
		case p.take("{"):
			err = p.count(r)
		case p.take("!"):
			r.most, r.text = 1, "!"
		default:
			return t, nil
		}
		t = r
	}
	return nil, err
}

func (p *signatureParser) count(t *term) error {
	text, err := p.until("}")
	if err != nil {
		return err
	}
	if !strings.Contains(text, ",") {
		text += "," + text
	}
	t.least = 0
	return t.bound(text)
}

// bound reads "least,most", where either may be left out.
func (t *term) bound(text string) error {
	least, most, _ := strings.Cut(text, ",")
	for i, side := range []string{least, most} {
		if side = strings.Trim(side, " abcdefghijklmnopqrstuvwxyz%"); side == "" || strings.Contains(side, "∞") {
			continue
		}
		n, err := strconv.ParseFloat(side, 64)
		if err != nil {
			return fmt.Errorf("%q is not a range", text)
		}
		*[]*float64{&t.least, &t.most}[i] = n
	}
	return nil
}

func (p *signatureParser) nested(closer string) (*term, error) {
	if p.depth++; p.depth > MaxDepth {
		return nil, errDepth
	}
	t, err := p.combination(oneOf)
	if p.depth--; err == nil && !p.take(closer) {
		err = fmt.Errorf("%s is missing", closer)
	}
	return t, err
}

func (p *signatureParser) single() (*term, error) {
	switch {
	case p.take("["):
		return p.nested("]")
	case p.take("("):
		return p.nested(")")
	case p.take("<"):
		inside, err := p.until(">")
		if err != nil {
			return nil, err
		}
		t := &term{op: symbol, least: math.Inf(-1), most: math.Inf(1)}
		name, limits, _ := strings.Cut(strings.Replace(strings.TrimSuffix(inside, "]"), "[", ":", 1), ":")
		if t.text = "<" + strings.TrimSpace(name) + ">"; strings.HasPrefix(name, "'") {
			t.text = strings.Trim(name, "' ")
		}
		if t.text == "" {
			return nil, errNoName
		}
		return t, t.bound(limits)
	case p.take("'"):
		name, err := p.until("'")
		if len(name) == 1 {
			return &term{op: word, text: name}, err
		} else if name == "" && err == nil {
			return nil, errNoName
		}
		return &term{op: symbol, text: name, least: math.Inf(-1), most: math.Inf(1)}, err
	case p.take(`"`):
		text, err := p.until(`"`)
		return &term{op: word, text: Quote(text)}, err
	}
	rest := strings.TrimLeft(p.text, "abcdefghijklmnopqrstuvwxyz0123456789-_.%")
	name := p.text[:len(p.text)-len(rest)]
	if name == "" {
		name, p.text = p.text[:1], p.text[1:]
		return &term{op: word, text: name}, nil
	}
	p.text = rest
	if p.skipSpace(); !p.take("(") {
		return &term{op: word, text: name}, nil
	}
	args, err := p.nested(")")
	return &term{op: call, text: name, kids: []*term{args}}, err
}
