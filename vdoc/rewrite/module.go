package rewrite

import "domita/sanitizer/jsontext"

// Module is how an ES module links to others.
//
// Its code becomes an async function of a gate, import.meta and an object of its
// imports, whose getters keep every binding live. It gives the gate a getter for each
// of its own exports, awaits the gate, runs, and tells the gate how that ended.
type Module struct {
	Requests []Request
	// Imports name locals, and Reexports name exports.
	Imports, Reexports []Link
	// Stars are the requests of export *.
	Stars []int
}

// Request is a module that another asks for. Type is its import attribute.
type Request struct{ Specifier, Type string }

// Link ties a name to an export of a request, or to its namespace if that is "*".
type Link struct {
	Name     string
	Request  int
	Imported string
}

type export struct {
	name string
	word *word
	at   int
}

const (
	gate        = "$x___"
	meta        = "$meta___"
	imports     = "$i___"
	defaultName = "$default___"
)

// wrapModule writes the end of the function, and returns its start.
func (p *parser) wrapModule(prelude string) string {
	p.insert(len(p.text), "\n;"+gate+".done()}catch("+spare+"){"+gate+".fail("+spare+")}})")
	p.keepEdit()
	return "(async function(" + gate + "," + meta + "," + imports + "){try{" + prelude + "await " + gate + ";"
}

func (p *parser) writeExports() {
	if p.Goal != ESModule {
		return
	}
	p.shared = append(p.shared, gate+".declare({__proto__:null,")
	for _, e := range p.exports {
		if e.word.binding == nil {
			p.failAt(e.at, "Export '"+e.word.text+"' is not defined in module")
		}
		p.shared = append(p.shared, "["+quote(e.name)+"]:()=>"+e.word.binding.local()+",")
	}
	p.shared = append(p.shared, "});")
}

// moduleItem reads an import or an export declaration.
func (p *parser) moduleItem() bool {
	start := p.start
	switch {
	case p.depth > 1:
		return false
	case p.eatWord("export"):
		p.exportDeclaration(start)
		return true
	case p.keyword != "import" || p.peek().kind == '(' || p.peek().kind == '.':
		return false
	}
	var pairs [][2]string
	if p.next(); p.isName() {
		pairs = append(pairs, [2]string{"default", p.moduleName()})
		p.eat(',')
	}
	if p.eat('*') && p.eatWord("as") {
		pairs = append(pairs, [2]string{"*", p.moduleName()})
	} else if p.kind == '{' {
		pairs = append(pairs, p.pairs()...)
	}
	request := p.request(start)
	for _, pair := range pairs {
		p.module.Imports = append(p.module.Imports, Link{pair[1], request, pair[0]})
		p.scope.bindings = append(p.scope.bindings, binding{word: p.intern(pair[1]), kind: imported, member: imports + "." + pair[1]})
	}
	return true
}

// moduleName reads a word or a string.
func (p *parser) moduleName() string {
	text := p.spelling()
	if p.kind == quoted {
		text = p.text[p.start+1 : p.stop-1]
		if value, _, err := jsontext.Parse(`"` + text + `"`); err == nil {
			text, _ = value.(string)
		}
	} else if p.kind != name {
		p.unexpected()
	}
	p.next()
	return text
}

// pairs reads {a, b as c} as [a a] and [b c].
func (p *parser) pairs() (pairs [][2]string) {
	for p.expect('{'); !p.eat('}'); p.eat(',') {
		first := p.moduleName()
		pair := [2]string{first, first}
		if p.eatWord("as") || p.eat(':') {
			pair[1] = p.moduleName()
		}
		pairs = append(pairs, pair)
	}
	return pairs
}

// request reads a specifier, and removes the declaration that it ends.
func (p *parser) request(start int) int {
	if p.eatWord("from"); p.kind != quoted {
		p.unexpected()
	}
	request := Request{Specifier: p.moduleName()}
	if p.eatWord("with") || !p.newline && p.eatWord("assert") {
		for _, pair := range p.pairs() {
			if pair[0] == "type" {
				request.Type = pair[1]
			}
		}
	}
	p.relink(start, p.last, ";")
	if p.semicolon(start); p.requests == nil {
		p.requests = map[Request]int{}
	}
	if _, known := p.requests[request]; !known {
		p.requests[request], p.module.Requests = len(p.module.Requests), append(p.module.Requests, request)
	}
	return p.requests[request]
}

func (p *parser) exportDeclaration(start int) {
	m := &p.module
	switch {
	case p.eat('*'):
		if p.eatWord("as") {
			m.Reexports = append(m.Reexports, Link{p.moduleName(), p.request(start), "*"})
		} else {
			m.Stars = append(m.Stars, p.request(start))
		}
	case p.kind == '{':
		pairs := p.pairs()
		if p.keyword == "from" {
			request := p.request(start)
			for _, pair := range pairs {
				m.Reexports = append(m.Reexports, Link{pair[1], request, pair[0]})
			}
			return
		}
		for _, pair := range pairs {
			p.exports = append(p.exports, export{pair[1], p.intern(pair[0]), start})
		}
		p.relink(start, p.last, ";")
		p.semicolon(start)
	case p.eatWord("default"):
		p.exportDefault(start)
	default:
		p.relink(start, p.last, "")
		known := len(p.scope.bindings)
		if !p.declaration() {
			p.unexpected()
		}
		for _, b := range p.scope.bindings[known:] {
			p.exports = append(p.exports, export{b.word.text, b.word, start})
		}
	}
}

func (p *parser) exportDefault(start int) {
	keywords, current, declares := span{start, p.last}, p.token, p.keyword == "class" || p.atFunction()
	if p.keyword == "class" {
		p.next()
	} else if declares {
		p.functionKeyword()
	}
	own, nameAt := p.word, p.start
	named := declares && p.isName()
	if p.token = current; !named {
		own = p.intern(defaultName)
		p.declare(own, lexical, keywords)
	}
	p.exports = append(p.exports, export{"default", own, start})
	switch {
	case named:
		p.relink(start, keywords.stop, "")
		p.declaration()
	case declares:
		p.relink(start, keywords.stop, "")
		p.insert(nameAt, defaultName)
		p.keepEdit()
		p.primary()
	default:
		p.relink(start, keywords.stop, "const "+defaultName+"=")
		p.value()
		p.semicolon(start)
	}
}
