package rewrite

import "strings"

// form is what the parser remembers of an expression.
type form uint8

const (
	other form = iota
	named
	member
	// pattern is an array or object literal, which may prove to be one.
	pattern
	// defaulted is an assignment by =, which may prove to be part of a pattern.
	defaulted
	// anonymous is a function or class that takes its name from an assignment.
	anonymous
	arrowFunction
)

type operand struct {
	form form
	// span leaves out any parentheses around the expression, and outer has them.
	span
	outer span
	// use is the index of a name's. For a member it is the offset of the key, unless that is computed, and split is that of the . or [.
	use, split int
}

// key gives the name of a member, unless that is computed.
func (p *parser) key(e operand) string {
	if e.form != member || e.use == 0 {
		return ""
	} else if key := p.text[e.use:e.stop]; strings.IndexByte(key, '\\') < 0 {
		return key
	}
	return p.unescape(p.text[e.use:e.stop])
}

func (e *operand) anonymousAt() int {
	if e.form == anonymous || e.form == arrowFunction {
		return e.outer.start
	}
	return 0
}

func (p *parser) expression() {
	for p.value(); p.eat(','); {
		p.value()
	}
}

// inner reads an expression between brackets.
func (p *parser) inner() {
	outer := p.noIn
	p.noIn = false
	p.expression()
	p.noIn = outer
}

// value reads an assignment expression that cannot be part of a pattern.
func (p *parser) value() operand {
	leaves := len(p.leaves)
	e := p.assignment()
	p.leaves = p.leaves[:leaves]
	return e
}

// assignment reads an assignment expression. Chains of = and of ?: are read in a loop, since bundles have long ones.
func (p *parser) assignment() operand {
	p.descend()
	start, open, leaves := p.start, len(p.assignments), len(p.leaves)
	e := p.operation()
	result, kept := e, leaves
	if e.form == pattern {
		kept = len(p.leaves)
	}
	for first := true; e.form != arrowFunction && (p.kind == '?' || p.kind == '=' || p.kind == compound || p.kind == logical); first = false {
		assigned := -1
		if p.kind == '?' {
			p.next()
			outer := p.noIn
			p.noIn = false
			p.value()
			p.noIn = outer
			if p.expect(':'); first {
				result.form, kept = other, leaves
			}
		} else {
			if assigned = p.assignTo(e, leaves); first && p.kind == '=' {
				result.form, kept = defaulted, len(p.leaves)
			} else if first {
				result.form, kept = other, leaves
			}
			p.next()
		}
		leaves = len(p.leaves)
		if e = p.operation(); assigned >= 0 {
			p.uses[assigned].value = e.anonymousAt()
		}
	}
	for _, i := range p.assignments[open:] {
		p.uses[i].last = p.last
	}
	p.assignments, p.leaves = p.assignments[:open], p.leaves[:kept]
	result.outer = span{start, p.last}
	p.depth--
	return result
}

// operation reads operands and the binary operators between them, whose precedence matters to no edit.
func (p *parser) operation() operand {
	if p.keyword == "yield" && p.function.generator {
		start := p.start
		p.next()
		if k := p.kind; !p.newline && k != ')' && k != ']' && k != '}' && k != ',' && k != ';' && k != ':' && k != end && p.keyword != "in" {
			p.eat('*')
			p.value()
		}
		return p.resumed(start)
	}
	e := p.unary()
	for e.form != arrowFunction {
		if k := p.kind; k != binary && k != sign && k != '*' && k != '/' && (k != name || p.keyword != "instanceof" && (p.keyword != "in" || p.noIn)) {
			break
		}
		p.next()
		p.unary()
		e.form = other
	}
	return e
}

func (p *parser) unary() operand {
	operator := span{p.start, p.stop}
	k, keyword := p.kind, p.keyword
	if k == sign || k == prefix || k == step || k == name && (keyword == "typeof" || keyword == "void" || keyword == "delete" || keyword == "await" && p.function.async) {
		p.descend()
		p.next()
		switch e := p.unary(); {
		case k == step:
			p.change(e, update, operator)
		case keyword == "delete":
			p.change(e, remove, operator)
		case keyword == "typeof" && e.form == named:
			p.uses[e.use].role = probe
		case keyword == "await":
			p.resumed(operator.start)
		}
		p.depth--
		return operand{}
	}
	e := p.chain(true)
	if p.kind == step && !p.newline {
		operator = span{p.start, p.stop}
		p.next()
		p.change(e, update, operator)
		return operand{}
	}
	return e
}

// chain reads a primary expression and its members and calls.
func (p *parser) chain(calls bool) operand {
	start := p.start
	e := p.primary()
	for maybe := false; ; {
		e.outer = span{start, p.last}
		next := operand{split: p.start}
		switch k := p.kind; {
		case e.form == arrowFunction:
			return e
		case k == optional:
			if p.next(); p.kind != '(' && p.kind != '[' {
				p.propertyName()
			} else if p.kind == '(' {
				p.called(e)
			}
			maybe = true
		case k == '.':
			if p.next(); p.kind == name {
				next.form, next.use = member, p.start
			}
			p.propertyName()
		case k == '[':
			p.next()
			p.inner()
			p.expect(']')
			next.form = member
		case k == '(' && calls:
			p.call(e)
		case k == '`':
			p.called(e)
			p.noteCall(e)
			p.template()
		default:
			return e
		}
		if next.span = (span{start, p.last}); maybe || p.text[start:e.outer.stop] == "super" {
			next.form = other
		} else if e.form == named && p.uses[e.use].word.text == "arguments" {
			p.ofArguments(e, &next)
		}
		e = next
	}
}

func (p *parser) propertyName() {
	if !p.eat(private) {
		p.expect(name)
	}
}

func (p *parser) called(callee operand) {
	if callee.form == named {
		p.uses[callee.use].role = call
	}
}

func (p *parser) call(callee operand) {
	open, leaves := p.start, len(p.leaves)
	p.noteCall(callee)
	count, last := p.list()
	p.leaves = p.leaves[:leaves]
	if callee.form == named && p.uses[callee.use].word.text == "eval" {
		p.directEval(callee.outer.start, open)
		return
	}
	p.called(callee)
	// These two only read the arguments object that they are given.
	if last.form == named && p.uses[last.use].word.text == "arguments" && callee.form == member &&
		(p.key(callee) == "apply" && count == 2 || p.key(callee) == "call" && strings.HasSuffix(p.text[:callee.split], "slice")) {
		p.function.owner.arguments.escapes--
		p.function.owner.arguments.read = true
	}
}
