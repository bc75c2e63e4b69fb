package rewrite

import (
	"strings"

	"github.com/tdewolff/parse/v2/js"

	"domita/sanitizer/jsontext"
)

// Module is an ES module as an async generator function. It takes a function,
// to which it gives a getter for each of its own exports, and import.meta. It
// then yields, and runs its body when resumed. Its imports are free names,
// which the kernel supplies as getters, so every binding is live.
type Module struct {
	Code     string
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

const defaultName = "$default___"

type moduleRewriter struct {
	*rewriter
	Module
	getters strings.Builder
	numbers map[Request]int
}

// ESModule rewrites the module at a URL.
func ESModule(text, url string) (*Module, error) {
	r, err := newRewriter(text, Options{Goal: Function, Base: url}, true)
	if err != nil {
		return nil, err
	}
	r.isModule = true
	m := moduleRewriter{rewriter: r, numbers: map[Request]int{}}
	for i := 1; i < r.top.close && err == nil; i = r.past(i) {
		switch next := r.kind(i + 1); {
		case r.afterDot(i) || r.replaced[i]:
		case r.kind(i) == js.ImportToken && next != js.OpenParenToken && next != js.DotToken:
			err = m.importDeclaration(i)
		case r.kind(i) == js.ExportToken:
			err = m.exportDeclaration(i)
		}
	}
	if err != nil {
		return nil, err
	}
	r.walk()
	m.Code = "(async function*($export___,$meta___){$export___({__proto__:null," + m.getters.String() + "});yield;" + r.output() + "\n})"
	return &m.Module, nil
}

// JSONModule wraps the text of a JSON module.
func JSONModule(text string) *Module {
	return &Module{Code: "(async function*(declare){let value;declare({default:()=>value});yield;value=JSON.parse(" + quote(text) + ")})"}
}

// nameAt reads an identifier or a string.
func (m *moduleRewriter) nameAt(i int) string {
	word := m.word(min(i, m.top.close))
	if m.kind(i) != js.StringToken {
		return word
	}
	if value, _, err := jsontext.Parse(`"` + word[1:len(word)-1] + `"`); err == nil {
		word, _ = value.(string)
		return word
	}
	return word[1 : len(word)-1]
}

// remove blanks the tokens from one up to another. A semicolon keeps their neighbours apart.
func (m *moduleRewriter) remove(from, to int) {
	m.replace(from, ";")
	for i := from + 1; i < min(to, m.top.close); i++ {
		m.replace(i, "")
	}
}

// request reads the specifier at a token, and removes the declaration that it ends.
func (m *moduleRewriter) request(start, i int) (int, error) {
	if m.kind(i) != js.StringToken {
		return 0, m.fail(int(m.tokens[start].start), "expected the name of a module")
	}
	request, end := Request{Specifier: m.nameAt(i)}, i+1
	if (m.kind(end) == js.WithToken || m.is(end, "assert")) && m.kind(end+1) == js.OpenBraceToken {
		if m.nameAt(end+2) == "type" {
			request.Type = m.nameAt(end + 4)
		}
		end = m.past(end + 1)
	}
	m.remove(start, end)
	if _, known := m.numbers[request]; !known {
		m.numbers[request], m.Requests = len(m.Requests), append(m.Requests, request)
	}
	return m.numbers[request], nil
}

// pairs reads {a, b as c} as [a a] and [b c].
func (m *moduleRewriter) pairs(open int) (pairs [][2]string) {
	for i := open + 1; i < m.past(open)-1; i += 2 {
		pair := [2]string{m.nameAt(i), m.nameAt(i)}
		if m.kind(i+1) == js.AsToken {
			i += 2
			pair[1] = m.nameAt(i)
		}
		pairs = append(pairs, pair)
	}
	return pairs
}

func (m *moduleRewriter) importDeclaration(start int) error {
	var pairs [][2]string
	i := start + 1
	if m.name(i) {
		if pairs, i = append(pairs, [2]string{"default", m.word(i)}), i+1; m.kind(i) == js.CommaToken {
			i++
		}
	}
	if m.kind(i) == js.MulToken {
		pairs, i = append(pairs, [2]string{"*", m.nameAt(i + 2)}), i+3
	} else if m.kind(i) == js.OpenBraceToken {
		pairs, i = append(pairs, m.pairs(i)...), m.past(i)
	}
	if m.kind(i) == js.FromToken {
		i++
	}
	request, err := m.request(start, i)
	for _, pair := range pairs {
		m.Imports = append(m.Imports, Link{pair[1], request, pair[0]})
	}
	return err
}

func (m *moduleRewriter) export(name, local string) {
	m.getters.WriteString("[" + quote(name) + "]:()=>" + local + ",")
}

func (m *moduleRewriter) exportDeclaration(start int) error {
	i := start + 1
	switch {
	case m.kind(i) == js.MulToken && m.kind(i+1) == js.AsToken:
		request, err := m.request(start, i+4)
		m.Reexports = append(m.Reexports, Link{m.nameAt(i + 2), request, "*"})
		return err
	case m.kind(i) == js.MulToken:
		request, err := m.request(start, i+2)
		m.Stars = append(m.Stars, request)
		return err
	case m.kind(i) == js.OpenBraceToken && m.kind(m.past(i)) == js.FromToken:
		request, err := m.request(start, m.past(i)+1)
		for _, pair := range m.pairs(i) {
			m.Reexports = append(m.Reexports, Link{pair[1], request, pair[0]})
		}
		return err
	case m.kind(i) == js.OpenBraceToken:
		for _, pair := range m.pairs(i) {
			m.export(pair[1], pair[0])
		}
		m.remove(start, m.past(i))
	case m.kind(i) == js.DefaultToken:
		m.exportDefault(start)
	case m.declaration(i):
		for _, target := range m.declarators(i) {
			for _, name := range m.boundNames(target) {
				m.export(m.word(name), m.word(name))
			}
		}
		m.remove(start, i)
	default:
		name := m.declaredName(m.pastAsync(i))
		if name == 0 {
			return m.fail(int(m.tokens[start].start), "expected a declaration after export")
		}
		m.export(m.word(name), m.word(name))
		m.remove(start, i)
	}
	return nil
}

func (m *moduleRewriter) pastAsync(i int) int {
	if m.kind(i) == js.AsyncToken && m.kind(i+1) == js.FunctionToken {
		i++
	}
	return min(i, m.top.close)
}

func (m *moduleRewriter) exportDefault(start int) {
	m.remove(start, start+2)
	keyword := m.pastAsync(start + 2)
	switch kind := m.kind(keyword); {
	case kind != js.FunctionToken && kind != js.ClassToken:
		m.after(start+1, "const "+defaultName+"=")
	case m.declaredName(keyword) != 0:
		m.export("default", m.word(m.declaredName(keyword)))
		return
	case m.kind(keyword+1) == js.MulToken:
		m.after(keyword+1, defaultName)
	default:
		m.after(keyword, " "+defaultName)
	}
	m.export("default", defaultName)
}
