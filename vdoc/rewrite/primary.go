package rewrite

import (
	"slices"
	"strings"
)

func (p *parser) primary() operand {
	switch p.kind {
	case name:
		return p.startingWithWord()
	case quoted, number:
		p.literal()
	case '(':
		return p.parenthesized()
	case '[':
		p.elements(']')
		return operand{form: pattern}
	case '{':
		p.object()
		return operand{form: pattern}
	case '`':
		p.template()
	case private:
		p.next()
	default:
		if p.at(p.start) != '/' {
			p.unexpected()
		}
		p.regexp()
	}
	return operand{}
}

func (p *parser) startingWithWord() operand {
	from := p.mark()
	switch p.keyword {
	case "function":
		return p.functionExpression()
	case "class":
		return p.class(false)
	case "this":
		if this := p.this(); this != "this" {
			p.replace(p.start, p.stop, this)
		}
		p.next()
	case "null", "true", "false", "super":
		p.next()
	case "new":
		p.descend()
		if p.next(); p.eat('.') {
			p.expect(name)
		} else {
			if p.noteCall(p.chain(false)); p.kind == '(' {
				known := len(p.functions)
				p.list()
				p.noteCallbacks(known)
			}
			p.leaves = p.leaves[:from.leaves]
		}
		p.depth--
	case "import":
		p.importExpression()
	case "async":
		if e, is := p.startingWithAsync(); is {
			return e
		}
		fallthrough
	default:
		e := p.reference()
		if p.kind != arrow {
			return e
		}
		p.leaf(e, from.leaves)
		return p.arrow(from, false)
	}
	return operand{}
}

// startingWithAsync reads an async function, or a call of something named async.
func (p *parser) startingWithAsync() (e operand, is bool) {
	from, next := p.mark(), p.peek()
	switch {
	case next.newline:
	case next.keyword == "function":
		return p.functionExpression(), true
	case next.isName() && (next.keyword != "of" || !p.noIn):
		p.next()
		p.leaf(p.reference(), from.leaves)
		return p.arrow(from, true), true
	case next.kind == '(':
		callee := p.reference()
		if p.list(); p.kind != arrow {
			p.called(callee)
			p.noteCall(callee)
			return operand{}, true
		}
		p.uses[callee.use].role = declare
		return p.arrow(from, true), true
	}
	return e, false
}

// reference reads the name of a variable.
func (p *parser) reference() operand {
	if !p.isName() {
		p.unexpected()
	}
	at := span{p.start, p.stop}
	if p.word.awkward && p.word.text == "arguments" {
		p.function.owner.arguments.named = true
		p.function.owner.arguments.escapes++
	}
	p.note(use{word: p.word, span: at, strict: p.Strict, detail: plainly})
	p.next()
	return operand{form: named, span: at, outer: at, use: len(p.uses) - 1}
}

// note adds a use. Append would grow a long list by only a quarter each time.
func (p *parser) note(u use) {
	if len(p.uses) == cap(p.uses) {
		p.uses = slices.Grow(p.uses, 16+2*len(p.uses))
	}
	p.uses = append(p.uses, u)
}

// leaf notes an element of what may prove to be a pattern. Those of a nested one are already there.
func (p *parser) leaf(e operand, from int) {
	switch e.form {
	case named:
		p.leaves = append(p.leaves[:from], e.use)
	case member:
		p.leaves = append(p.leaves[:from], p.useMember(e))
	}
}

func (p *parser) element() operand {
	leaves := len(p.leaves)
	e := p.assignment()
	p.leaf(e, leaves)
	return e
}

// elements reads from an opening bracket to a closing one. The count of a list with a ... is 0.
func (p *parser) elements(closer kind) (count int, last operand) {
	outer, spread := p.noIn, false
	p.noIn = false
	for p.next(); p.kind != closer; count++ {
		if closer == ']' && p.eat(',') {
			continue
		}
		spread = p.eat(ellipsis) || spread
		if last = p.element(); p.kind != closer {
			p.expect(',')
		}
	}
	p.next()
	if p.noIn = outer; spread {
		return 0, operand{}
	}
	return count, last
}

// list reads arguments or parameters.
func (p *parser) list() (count int, last operand) {
	if p.kind != '(' {
		p.unexpected()
	}
	start := p.stop
	if count, last = p.elements(')'); p.Frozen && p.kind == '.' && p.last-start < 40 && strings.HasPrefix(p.text[p.stop:], "constructor") {
		p.sampleFunction(start, p.last-1)
	}
	return count, last
}

// sampleFunction replaces the empty function in (async function(){}).constructor,
// which is how code finds the constructors that SES has disabled.
func (p *parser) sampleFunction(start, stop int) {
	switch strings.Join(strings.Fields(p.text[start:stop]), "") {
	case "asyncfunction(){}", "async()=>{}":
		p.replace(start, stop, helper+`.sample("AsyncFunction")`)
	case "function*(){}":
		p.replace(start, stop, helper+`.sample("GeneratorFunction")`)
	case "function(){}", "()=>{}":
		p.replace(start, stop, helper+`.sample("Function")`)
	}
}

func (p *parser) parenthesized() operand {
	from := p.mark()
	count, e := p.list()
	if p.kind == arrow {
		return p.arrow(from, false)
	}
	switch p.leaves = p.leaves[:from.leaves]; {
	case count == 1 && (e.form == named || e.form == member):
		return e
	case count == 1 && e.anonymousAt() != 0:
		return operand{form: anonymous}
	}
	return operand{}
}

func (p *parser) object() {
	outer := p.noIn
	p.noIn = false
	for p.next(); p.kind != '}'; {
		// A loop of the engine's own may be calling an iterator that never ends.
		if p.keyword == "done" || p.keyword == "value" {
			p.noteCall(operand{})
		}
		switch {
		case p.eat(ellipsis):
			p.element()
		case p.atShorthand():
			// The reference is the next use, whether or not a default follows.
			first := len(p.uses)
			p.element()
			p.uses[first].shorthand = true
		case !p.method():
			p.expect(':')
			p.element()
		}
		if p.kind != '}' {
			p.expect(',')
		}
	}
	p.next()
	p.noIn = outer
}

func (p *parser) atShorthand() bool {
	if !p.isName() || p.at(p.stop) == ':' || p.at(p.stop) == '(' {
		return false
	}
	next := p.peek().kind
	return next == ',' || next == '}' || next == '='
}

func (p *parser) importExpression() {
	start := p.start
	if p.next(); p.kind == '(' {
		p.relink(start, p.stop, helper+".import("+quote(p.Base)+",")
		p.call(operand{})
	} else if p.Goal == ESModule && p.eat('.') && p.eatWord("meta") {
		p.relink(start, p.last, meta)
	} else {
		p.unexpected()
	}
}
