package rewrite

import (
	"strconv"
	"strings"
)

// manner is what is known of a function before its parameters.
type manner struct {
	top, arrow, async, generator bool
	// expression is true for a function expression, whose name only it can see.
	expression bool
	name       *word
	// nameAt is where a function that has no name could be given one.
	nameAt int
}

// function is a function, a class's initializer or the program, with the scope of its parameters and body.
type function struct {
	scope
	outer *function
	// owner is the function whose this and arguments are meant here: itself, unless it is an arrow.
	owner *function
	manner
	// strict is true for a strict function, and strictOutside for one in strict code.
	strict, strictOutside bool
	inBody                bool
	// simple is true if the parameters are plain names.
	simple    bool
	boxesThis bool
	// redeclares is true if some var has lost its declarator.
	redeclares bool
	// hasHoists is true if some block of it hoists a function.
	hasHoists bool
	// calls is true if it may call what could call it again. The body of an arrow with no braces ends at bodyEnds.
	calls    bool
	bodyEnds int
	// statement is where the current one of its body starts, and firstCalling where the first with a call does.
	statement, firstCalling int
	arguments               argumentsUse
	// temporaries is how many the function needs, and lastKeyed where the latest was taken for a computed member.
	temporaries, lastKeyed int
	prelude                []string
}

func (p *parser) openFunction(from mark, given manner) *function {
	f := reuse(&p.spareFunctions)
	*f = function{manner: given, scope: scope{bindings: f.bindings[:0]}}
	f.outer, f.owner, f.strict, f.strictOutside = p.function, f, p.Strict, p.Strict
	if f.arrow {
		f.owner = f.outer.owner
	}
	f.parent, f.mark, f.of = p.scope, from, f
	p.scope, p.function = &f.scope, f
	if p.tangles++; p.Timed {
		p.functions = append(p.functions, f)
	}
	return f
}

func (p *parser) enterBody(f *function, at int) {
	f.inBody = true
	p.anchor(&f.scope, at)
}

// directives reads the strings that start a body. What the function needs is written after them.
func (p *parser) directives(f *function) {
	for p.kind == quoted {
		start, stop := p.start, p.stop
		if next := p.peek(); next.kind != ';' && next.kind != '}' && next.kind != end && (!next.newline || continues(next)) {
			return
		}
		p.Strict = p.Strict || p.text[start+1:stop-1] == "use strict"
		f.strict = p.Strict
		if p.statement(); !f.top {
			f.anchor = p.last
		}
	}
}

// continues reports whether a token can follow a string within one expression.
func continues(t token) bool {
	if t.kind == name {
		return t.keyword == "in" || t.keyword == "instanceof"
	}
	return t.kind != quoted && t.kind != number && t.kind != '{' && t.kind != step && t.kind != prefix
}

// closeFunction returns the statements that must come first in the body.
func (p *parser) closeFunction(f *function) string {
	link := p.closeScope(&f.scope)
	p.function, p.Strict = f.outer, f.strictOutside
	first := ""
	if f.boxesThis {
		first = `var $this___=typeof this=="object"&&this||` + boxedThis + ";"
	}
	for i := range f.temporaries {
		f.prelude = append(f.prelude, "var "+temporaryName(i)+";")
	}
	if !p.Timed && !f.top && f.scope.name == "" && !f.dynamic {
		p.spareFunctions = append(p.spareFunctions, f)
	}
	if first == "" && len(f.prelude) == 0 {
		return link
	}
	return first + link + strings.Join(f.prelude, "")
}

const boxedThis = helper + ".self(this)"

// this returns what stands for this. That of sloppy code is always an object.
func (p *parser) this() string {
	switch f := p.function.owner; {
	case f.top && p.Goal == Direct:
		return "(" + caller + ".self())"
	case f.top || f.strict:
		return "this"
	case !f.inBody:
		return "(" + boxedThis + ")"
	default:
		f.boxesThis = true
		return "$this___"
	}
}

func temporaryName(number int) string { return "$t" + strconv.Itoa(number) + "___" }

// temporary returns a variable of the innermost body.
func (p *parser) temporary(number int) string {
	f := p.body()
	f.temporaries = max(f.temporaries, number+1)
	return temporaryName(number)
}

func (p *parser) body() *function {
	f := p.function
	for !f.inBody {
		f = f.outer
	}
	return f
}

func (p *parser) functionKeyword() (f manner) {
	f.async = p.eatWord("async")
	p.next()
	f.generator = p.eat('*')
	return f
}

func (p *parser) functionExpression() operand {
	f := p.functionKeyword()
	if f.expression = true; !p.isName() {
		f.nameAt = p.start
		p.functionRest(f)
		return operand{form: anonymous}
	}
	f.name = p.word
	p.labelName()
	p.functionRest(f)
	return operand{}
}

// functionRest reads parameters and a body.
func (p *parser) functionRest(given manner) {
	f := p.openFunction(p.mark(), given)
	open := p.start
	count, _ := p.list()
	f.simple = count == len(p.leaves)-f.leaves && !f.strict && plainParameters(p.text[open:p.last])
	p.parameters(f)
	p.functionBody(f)
}

// plainParameters runs for every function, where strings.ContainsAny would build its set each time.
func plainParameters(text string) bool {
	for i := range len(text) {
		if c := text[i]; c == '=' || c == '[' || c == '{' {
			return false
		}
	}
	return true
}

func (p *parser) parameters(f *function) {
	p.declareLeaves(f.leaves, parameter)
	p.leaves = p.leaves[:f.leaves]
}

func (p *parser) functionBody(f *function) {
	outer := p.noIn
	p.noIn = false
	p.enterBody(f, p.stop)
	p.expect('{')
	for p.directives(f); p.kind != '}'; {
		f.statement = p.start
		p.statement()
	}
	if first := p.closeFunction(f); first != "" && p.text[f.anchor-1] != '{' {
		p.insert(f.anchor, ";"+first)
	} else {
		p.insert(f.anchor, first)
	}
	p.next()
	p.noIn = outer
}

// arrow reads from the =>. The parameters are the leaves since a mark.
func (p *parser) arrow(from mark, async bool) operand {
	f := p.openFunction(from, manner{arrow: true, async: async})
	p.parameters(f)
	if p.expect(arrow); p.kind == '{' {
		p.functionBody(f)
	} else {
		p.enterBody(f, p.start)
		p.value()
		f.bodyEnds = p.last
		if first := p.closeFunction(f); first != "" {
			p.wrap(f.anchor, p.last, ofBody, "{"+first+"return(", ")}")
		}
	}
	return operand{form: arrowFunction}
}
