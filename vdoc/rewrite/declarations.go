package rewrite

// declaration reads one, if the current word starts one.
func (p *parser) declaration() bool {
	start := p.start
	switch kind, declares := p.variableKind(); {
	case declares:
		p.variables(kind, false)
		p.semicolon(start)
	case p.keyword == "class":
		p.class(true)
	case p.atFunction():
		p.functionDeclaration()
	default:
		return false
	}
	return true
}

func (p *parser) atFunction() bool {
	if p.keyword != "async" {
		return p.keyword == "function"
	}
	next := p.peek()
	return next.keyword == "function" && !next.newline
}

// variableKind reports whether variables are declared here, and how.
func (p *parser) variableKind() (bindingKind, bool) {
	switch p.keyword {
	case "var":
		return variable, true
	case "const":
		return lexical, true
	case "let":
		next := p.peek()
		return lexical, next.isName() || next.kind == '[' || next.kind == '{'
	case "using":
		next := p.peek()
		return lexical, next.isName() && !next.newline && next.keyword != "of"
	case "await":
		current := p.token
		p.next()
		declares := p.keyword == "using" && p.function.async
		if declares {
			_, declares = p.variableKind()
		}
		p.token = current
		return lexical, declares
	}
	return 0, false
}

// variables reads a keyword and its declarators. It reports whether they are
// those of for (var a = 1 in b), which it opens a parenthesis for.
func (p *parser) variables(kind bindingKind, inFor bool) (initialized bool) {
	keyword := p.start
	p.eatWord("await")
	for p.next(); ; {
		start, leaves := p.start, len(p.leaves)
		target := p.bindingPattern(kind)
		assigns, operator, value := p.kind == '=', p.token, operand{}
		if p.eat('=') {
			value = p.value()
		}
		iterates := inFor && (p.keyword == "in" || p.keyword == "of")
		if initialized = assigns && iterates && target.form == named && !p.Strict; initialized {
			p.replace(operator.start, operator.stop, " in("+p.uses[target.use].word.local()+"=")
			p.replace(p.start, p.stop, ",")
		}
		// A var may prove to live in an object, and its declarator is then an assignment.
		for _, i := range p.leaves[leaves:] {
			if u := &p.uses[i]; kind == variable && iterates {
				p.own(u)
				u.role, u.declarator = destructure, -1-keyword
			} else if kind == variable && assigns {
				p.own(u)
				if u.role, u.declarator = destructure, 1+start; target.form == named {
					u.role, u.operator, u.last = assign, span{operator.start, operator.stop}, p.last
					u.value = value.anonymousAt()
				}
			}
		}
		if p.leaves = p.leaves[:leaves]; !p.eat(',') {
			return initialized
		}
	}
}

// bindingPattern reads a name or a pattern and declares its names, which it leaves among the leaves.
func (p *parser) bindingPattern(kind bindingKind) (target operand) {
	leaves := len(p.leaves)
	switch {
	case p.isName():
		target = p.reference()
		p.leaf(target, leaves)
	case p.kind == '[' || p.kind == '{':
		target = p.primary()
	default:
		p.unexpected()
	}
	p.declareLeaves(leaves, kind)
	return target
}

func (p *parser) bindingTarget(kind bindingKind) {
	leaves := len(p.leaves)
	p.bindingPattern(kind)
	p.leaves = p.leaves[:leaves]
}

func (p *parser) declareLeaves(from int, kind bindingKind) {
	for _, i := range p.leaves[from:] {
		u := &p.uses[i]
		if u.word == nil {
			p.failAt(u.start, "Invalid destructuring assignment target")
		}
		u.role = declare
		p.declare(u.word, kind, u.span)
	}
}

func (p *parser) declare(w *word, kind bindingKind, at span) {
	s := p.scope
	if kind == variable {
		s = &p.function.scope
	}
	s.bindings = append(s.bindings, binding{word: w, kind: kind, span: at, sloppy: !p.Strict})
}

// declareName reads the name of a function or a class.
func (p *parser) declareName(kind bindingKind) *word {
	w := p.word
	p.declare(w, kind, span{p.start, p.stop})
	p.labelName()
	return w
}

func (p *parser) functionDeclaration() {
	start, f := p.start, p.functionKeyword()
	inBlock, plain := p.scope != &p.function.scope, !f.async && !f.generator && !p.Strict
	kind := hoisted
	if inBlock && plain {
		kind = blockFunction
	} else if inBlock {
		kind = lexical
	}
	if !p.isName() {
		p.unexpected()
	}
	f.name = p.declareName(kind)
	declared := len(p.scope.bindings) - 1
	p.functionRest(f)
	if p.scope.bindings[declared].ends = p.last; kind == blockFunction && f.name.text != "arguments" {
		p.scope.hoists, p.function.hasHoists = true, true
		p.note(use{word: f.name, role: hoist, span: span{start, p.last}, detail: &detail{home: p.scope}})
	}
}
