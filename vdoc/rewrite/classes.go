package rewrite

func (p *parser) class(declared bool) (e operand) {
	strict, noIn := p.Strict, p.noIn
	p.Strict, p.noIn = true, false
	p.descend()
	if p.next(); declared && p.isName() {
		p.declareName(lexical)
	}
	s := p.openScope(p.mark())
	if !declared && p.isName() {
		p.declareName(lexical)
	} else {
		e.form = anonymous
	}
	if p.eatWord("extends") {
		leaves := len(p.leaves)
		p.chain(true)
		p.leaves = p.leaves[:leaves]
	}
	for p.expect('{'); !p.eat('}'); {
		p.classElement()
	}
	p.closeScope(s)
	p.Strict, p.noIn = strict, noIn
	p.depth--
	return e
}

func (p *parser) classElement() {
	start := p.start
	switch {
	case p.eat(';'):
	case p.keyword == "static" && p.peek().kind == '{':
		p.next()
		p.functionBody(p.openFunction(p.mark(), manner{}))
	default:
		if p.modifier("static"); p.method() {
			return
		}
		if p.eat('=') {
			// An initializer has its own this, and no place for a statement.
			f := p.openFunction(p.mark(), manner{})
			p.value()
			p.closeFunction(f)
		}
		p.semicolon(start)
	}
}

// modifier reads a word such as get, unless that is the key.
func (p *parser) modifier(keyword string) bool {
	if p.keyword != keyword {
		return false
	}
	next := p.peek()
	switch next.kind {
	case name, private, quoted, number, '[':
	case '*':
		if keyword == "get" || keyword == "set" {
			return false
		}
	default:
		return false
	}
	return (keyword != "async" || !next.newline) && p.eat(name)
}

// method reads the key of a member of an object or a class, and the rest if it is a method.
func (p *parser) method() bool {
	f := manner{async: p.modifier("async")}
	if f.generator = p.eat('*'); !f.async && !f.generator && !p.modifier("get") {
		p.modifier("set")
	}
	switch p.kind {
	case quoted, number:
		p.literal()
	case '[':
		p.next()
		p.value()
		p.expect(']')
	default:
		p.propertyName()
	}
	if p.kind != '(' {
		return false
	}
	p.functionRest(f)
	return true
}
