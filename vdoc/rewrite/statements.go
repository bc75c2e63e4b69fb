package rewrite

// semicolon ends a statement. One that a line break stands for is written out,
// since an edit on either side could join the two lines.
func (p *parser) semicolon(start int) {
	switch {
	case p.eat(';') || p.kind == '}' || p.kind == end:
	case p.newline:
		p.endStatement(start)
	default:
		p.unexpected()
	}
}

func (p *parser) statement() {
	p.descend()
	start := p.start
	for p.label() {
		p.labelled = p.start + 1
		// A function keeps its meaning without its labels, which strict code does not allow.
		if p.keyword == "function" && !p.Strict {
			p.replace(start, p.start, "")
		}
	}
	switch start = p.start; {
	case p.kind == '{':
		p.block("")
	case p.eat(';') || p.kind == name && (p.keywordStatement() || p.declaration()):
	default:
		p.expression()
		p.semicolon(start)
	}
	p.depth--
}

func (p *parser) label() bool {
	if c := p.at(p.stop); !p.isName() || c != ':' && (plain[c] || p.peek().kind != ':') {
		return false
	}
	p.labelName()
	p.next()
	return true
}

func (p *parser) labelName() {
	if p.word.awkward && !p.Strict {
		p.replace(p.start, p.stop, p.word.local())
	}
	p.next()
}

// block reads one, and writes a statement at its start.
func (p *parser) block(first string) {
	p.blockOf(p.openScope(p.mark()), first)
}

func (p *parser) blockOf(s *scope, first string) {
	p.anchor(s, p.stop)
	for p.expect('{'); !p.eat('}'); {
		p.statement()
	}
	p.insert(s.anchor, first+p.closeScope(s))
}

func (p *parser) condition() {
	p.expect('(')
	p.expression()
	p.expect(')')
}

// keywordStatement reads a statement that starts with a keyword and declares nothing.
func (p *parser) keywordStatement() bool {
	start := p.start
	switch keyword := p.keyword; keyword {
	case "if":
		for more := true; more; {
			p.next()
			p.condition()
			p.branch()
			if more = p.eatWord("else"); more && p.keyword != "if" {
				p.branch()
				break
			}
		}
	case "for":
		p.forStatement()
	case "while":
		l := p.beginLoop()
		p.next()
		l.before = span{start, p.stop}
		p.condition()
		l.after = span{p.last - 1, p.last}
		p.loopBody(l)
	case "do":
		p.next()
		if p.loopBody(loop{}); !p.eatWord("while") {
			p.unexpected()
		}
		if p.condition(); !p.eat(';') {
			p.endStatement(start)
		}
	case "return", "throw", "break", "continue", "debugger":
		switch p.next(); {
		case p.newline || p.kind == ';' || p.kind == '}' || p.kind == end:
		case keyword == "return" || keyword == "throw":
			p.expression()
		case p.isName():
			p.labelName()
		}
		p.semicolon(start)
	case "try":
		p.tryStatement()
	case "switch":
		p.switchStatement()
	case "with":
		p.withStatement()
	default:
		return p.Goal == ESModule && p.moduleItem()
	}
	return true
}

// branch reads the statement of an if or an else. A function there stands in a block of its own.
func (p *parser) branch() {
	if p.keyword != "function" || p.Strict {
		p.statement()
		return
	}
	start, s := p.start, p.openScope(p.mark())
	p.statement()
	p.closeScope(s)
	p.wrap(start, p.last, ofBody, "{", "}")
}

func (p *parser) forStatement() {
	l := p.beginLoop()
	p.next()
	p.eatWord("await")
	p.expect('(')
	s := p.openScope(p.mark())
	p.noIn = true
	initialized := false
	if kind, declares := p.variableKind(); declares {
		initialized = p.variables(kind, true)
	} else if p.kind != ';' {
		leaves := len(p.leaves)
		if target := p.assignment(); p.keyword == "in" || p.keyword == "of" {
			p.leaf(target, leaves)
			p.targets(leaves)
		}
		if p.leaves = p.leaves[:leaves]; p.eat(',') {
			p.expression()
		}
	}
	if p.noIn = false; p.eatWord("in") || p.eatWord("of") {
		if p.expression(); initialized {
			p.wrap(0, p.last, ofScope, "", ")")
		}
	} else {
		l.before = span{p.start, p.stop}
		p.expect(';')
		if l.empty = p.kind == ';'; !l.empty {
			p.expression()
		}
		l.after = span{p.start, p.stop}
		if p.expect(';'); p.kind != ')' {
			p.expression()
		}
	}
	p.expect(')')
	p.anchor(s, p.start)
	p.loopBody(l)
	if link := p.closeScope(s); link != "" {
		p.wrap(s.anchor, p.last, ofScope, "{"+link, "}")
	}
}

// tryStatement checks the time in each catch and finally, so that neither runs once the guest is stopped.
func (p *parser) tryStatement() {
	p.next()
	if p.block(""); p.eatWord("catch") {
		s := p.openScope(p.mark())
		if p.eat('(') {
			if p.isName() {
				p.bindingTarget(caught)
			} else {
				p.bindingTarget(parameter)
			}
			p.expect(')')
		}
		p.blockOf(s, p.checked())
	}
	if p.eatWord("finally") {
		p.block(p.checked())
	}
}

func (p *parser) switchStatement() {
	p.next()
	p.condition()
	s := p.openScope(p.mark())
	p.anchor(s, p.stop)
	for p.expect('{'); !p.eat('}'); {
		switch {
		case p.eatWord("case"):
			p.expression()
			p.expect(':')
		case p.eatWord("default"):
			p.expect(':')
		default:
			p.statement()
		}
	}
	// No statement can come first in a switch, but a case that matches nothing can.
	if link := p.closeScope(s); link != "" {
		p.function.prelude = append(p.function.prelude, "var "+s.name+";")
		p.insert(s.anchor, "case("+link[len("const "):len(link)-1]+",0/0):")
	}
}
