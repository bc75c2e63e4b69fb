package rewrite

import (
	"cmp"
	"slices"
	"strconv"

	"github.com/tdewolff/parse/v2/js"
)

// scope is the declarations that hold over one run of tokens.
type scope struct {
	from, to int
	parent   *scope
	names    map[string]binding
	order    []string
	// object is the variable that lists the names for eval, and visible the token after which it exists.
	object  string
	visible int
}

// scopeAt returns the innermost scope around a token, or nil.
func (r *rewriter) scopeAt(i int) *scope {
	if r.scopes == nil {
		all := r.bindings()
		slices.SortStableFunc(all, func(a, b binding) int { return cmp.Or(a.from-b.from, b.to-a.to) })
		var s *scope
		for at := range r.tokens {
			for s != nil && s.to < at {
				s = s.parent
			}
			for ; len(all) > 0 && all[0].from == at; all = all[1:] {
				b, name := all[0], r.word(all[0].name)
				if s == nil || s.from != b.from || s.to != b.to {
					s = &scope{from: b.from, to: b.to, parent: s, names: map[string]binding{}}
				}
				if _, known := s.names[name]; !known {
					s.names[name], s.order = b, append(s.order, name)
				}
			}
			r.scopes = append(r.scopes, s)
		}
	}
	return r.scopes[i]
}

// directEval hands eval the variables that are in scope, since SES has only a global one.
func (r *rewriter) directEval(i int) {
	for s := r.scopeAt(i); s != nil; s = s.parent {
		if _, shadowed := s.names["eval"]; shadowed {
			return
		}
	}
	variables := r.variablesAt(r.scopeAt(i), i)
	if variables == "null" && r.tokens[i].in.function == r.top || r.kind(i-1) == js.FunctionToken {
		return
	}
	r.replace(i, Helper+".eval")
	r.after(i+1, variables+",")
}

// variablesAt names an object that has a scope's variables and inherits the outer ones.
// Each is written once, however many evals use it.
func (r *rewriter) variablesAt(s *scope, i int) string {
	if s == nil || s.from == 0 && r.Goal == Script {
		return "null"
	}
	if s.object == "" {
		s.object = "$e" + strconv.Itoa(s.from) + "_" + strconv.Itoa(s.to) + "___"
		r.listVariables(s)
	}
	if i <= s.visible && s.from != 0 {
		return r.variablesAt(s.parent, i)
	}
	return s.object + "()"
}

// listVariables declares a scope's object at the first place in it that can hold a statement.
func (r *rewriter) listVariables(s *scope) {
	tokens := map[string]int{}
	names := slices.DeleteFunc(slices.Clone(s.order), func(name string) bool {
		tokens[name] = s.names[name].name
		return name == "arguments" || slices.Contains(strictWords, name)
	})
	value := func(at int) string {
		s.visible = at
		return s.object + "=()=>({__proto__:" + r.variablesAt(s.parent, at+1) + "," + r.scopeObject(names, tokens)[1:] + ")"
	}
	head, last := r.past(s.from), r.tokens[s.to].group
	switch {
	case s.from == 0:
		r.prelude.WriteString("const " + value(0) + ";")
	case r.kind(s.from) == js.OpenBraceToken && r.kind(s.from-1) == js.CloseParenToken && r.kind(r.tokens[s.from-1].group.open-1) == js.SwitchToken:
		r.after(r.tokens[s.from].in.function.open, "var "+s.object+";")
		r.after(s.from, "case("+value(s.from)+"):")
	case r.kind(head) == js.ArrowToken && r.kind(head+1) != js.OpenBraceToken:
		r.after(head, "{const "+value(head)+";return(")
		r.after(s.to, ")}")
	case r.kind(s.from-1) == js.ForToken || r.kind(s.from-1) == js.AwaitToken && r.kind(s.from-2) == js.ForToken:
		r.after(head-1, "{const "+value(head-1)+";")
		r.after(s.to, "}")
	case last != nil && last.holdsStatements():
		r.after(last.open, "const "+value(last.open)+";")
	default:
		// A class has no such place for its own name.
		s.visible = s.to
	}
}
