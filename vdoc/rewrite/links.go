package rewrite

import (
	"strconv"
	"strings"
)

// linkage makes a scope an object at run time: a link of the chain that a with or
// a direct eval searches. Each is written once, however much code searches it.
type linkage struct {
	outerLink *scope
	anchored  bool
	// name is the variable that holds the link, if any code needs it.
	name string
	// evals is true if there is a direct eval inside, which must see the scope's variables.
	evals bool
	// dynamic is true if only running tells which names the scope has.
	dynamic bool
}

func (p *parser) anchor(s *scope, at int) {
	s.anchor, s.anchored, s.outerLink, p.link = at, true, p.link, s
}

func (p *parser) linkName(s *scope) string {
	if s.name == "" {
		s.name = p.unique("$w")
	}
	return s.name
}

// closeLink returns the statement that declares a scope's link, if it is needed.
func (p *parser) closeLink(s *scope) string {
	if !s.anchored {
		return ""
	}
	if p.link = s.outerLink; s.name == "" && !s.dynamic {
		return ""
	}
	declaration, outer := "const "+p.linkName(s)+"=", "null"
	if s.outerLink != nil {
		outer = p.linkName(s.outerLink)
		s.outerLink.evals = s.outerLink.evals || s.evals
	} else if p.Goal == Direct {
		outer = caller + ".link"
	}
	if !s.evals && s.outerLink != nil {
		return declaration + outer + ";"
	}
	var variables strings.Builder
	for i := range s.bindings {
		// Other code finds a script's own declarations among the globals.
		if b := &s.bindings[i]; s.evals && b.word.binding == b && !b.foreign && (s.outerLink != nil || p.Goal != Script) {
			variables.WriteString(p.accessors(b))
		}
	}
	// A function takes the vars that its evals declare.
	takes := s.of != nil && !s.of.top && s.dynamic
	return declaration + "new " + helper + ".Link(" + outer + ",()=>({__proto__:null," + variables.String() + "})," + flag(takes) + ");"
}

// accessors writes the members of an object literal that stand for a variable.
func (p *parser) accessors(b *binding) string {
	key := b.word.quoted()
	if b.local() == "arguments" {
		return "arguments,"
	}
	return "get " + key + "(){return " + b.local() + "},set " + key + "(" + spare + "){" + p.target(&use{word: b.word, detail: plainly}, b) + "=" + spare + "},"
}

// passes notes that a name must be looked for in a dynamic scope first.
func (p *parser) passes(u *use, s *scope) {
	if u.role == hoist || u.role == declare {
		return
	}
	if p.own(u).levels++; u.home == nil {
		u.home = s
	}
	if s.outerLink == nil {
		// All that the caller of an eval sees.
		u.levels = -1
	}
}

func (u *use) search() string { return u.word.quoted() + "," + strconv.Itoa(u.levels) }

func (u *use) ifFound(found, otherwise string) string {
	return "(" + u.home.name + ".find(" + u.search() + ")?" + found + ":" + otherwise + ")"
}

func (p *parser) withStatement() {
	start := p.start
	if p.Strict {
		p.failAt(start, "Strict mode code may not include a with statement")
	}
	p.next()
	p.condition()
	closer, outer, s := p.last, p.linkName(p.link), p.openScope(p.mark())
	p.anchor(s, p.start)
	s.dynamic = true
	p.replace(start, start+len("with"), "{const "+p.linkName(s)+"="+helper+".with("+outer+",")
	p.replace(closer-1, closer, "));")
	p.statement()
	p.closeScope(s)
	p.wrap(start, p.last, ofBody, "", "}")
}

// directEval hands eval the caller's variables and this, since the evaluator has only a global one.
func (p *parser) directEval(start, open int) {
	p.link.evals = true
	p.tangles++
	if f := p.function; !p.Strict && f.inBody && !f.top {
		f.dynamic = true
		p.linkName(&f.scope)
	}
	p.wrap(start, p.last, ofExpression, helper+".eval(", "")
	p.replace(open, open+1, ","+p.linkName(p.link)+",()=>"+p.this()+","+flag(p.Strict)+",")
}
