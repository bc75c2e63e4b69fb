package rewrite

import "github.com/tdewolff/parse/v2/js"

// past returns the token after i, or after the group that i opens.
func (s *source) past(i int) int {
	if i >= s.top.close {
		return s.top.close
	}
	if g := s.tokens[i].group; g != nil && g.open == i {
		return g.close + 1
	}
	return i + 1
}

// breaksLine reports whether a semicolon is inserted before a token.
func (s *source) breaksLine(i int) bool {
	t := &s.tokens[i]
	if !t.newline || !s.endsValue(i-1) {
		return false
	}
	switch t.kind {
	case js.InToken, js.InstanceofToken, js.ExtendsToken:
		return false
	case js.OpenBraceToken:
		return t.group.kind == block
	case js.StringToken, js.IncrToken, js.DecrToken, js.NotToken, js.BitNotToken:
		return true
	}
	return js.IsIdentifierName(t.kind) || js.IsNumeric(t.kind)
}

// expressionEnd returns the token after the assignment expression that starts at i.
func (s *source) expressionEnd(i int) int {
	i = min(i, s.top.close)
	for first, conditions, limit := i, 0, s.tokens[i-1].after().close; i < limit; i = s.past(i) {
		switch s.kind(i) {
		case js.QuestionToken:
			conditions++
		case js.ColonToken:
			conditions--
		case js.CommaToken, js.SemicolonToken, js.TemplateMiddleToken:
			return i
		}
		if conditions < 0 || i > first && s.breaksLine(i) {
			break
		}
	}
	return i
}

// after returns the group in which the next token lies.
func (t *token) after() *group {
	if t.kind == js.OpenParenToken || t.kind == js.OpenBracketToken || t.kind == js.OpenBraceToken || t.kind == js.TemplateStartToken {
		return t.group
	}
	return t.in
}

// statementEnd returns the token after the statement that starts at i.
func (s *source) statementEnd(i, depth int) int {
	if i >= s.top.close || depth > maxDepth {
		return s.top.close
	}
	switch s.kind(i) {
	case js.OpenBraceToken, js.SemicolonToken:
		return s.past(i)
	case js.IfToken:
		if i = s.statementEnd(s.past(i+1), depth+1); s.kind(i) == js.ElseToken {
			return s.statementEnd(i+1, depth+1)
		}
		return i
	case js.ForToken, js.WhileToken, js.WithToken, js.SwitchToken:
		return s.statementEnd(s.past(i+1), depth+1)
	case js.DoToken:
		i = s.past(s.statementEnd(i+1, depth+1) + 1)
	case js.TryToken:
		for i = s.past(i + 1); s.kind(i) == js.CatchToken || s.kind(i) == js.FinallyToken; i = s.past(i) {
			if i++; s.kind(i) == js.OpenParenToken {
				i = s.past(i)
			}
		}
		return i
	default:
		for i = s.expressionEnd(i); s.kind(i) == js.CommaToken; {
			i = s.expressionEnd(i + 1)
		}
	}
	if s.kind(i) == js.SemicolonToken {
		i++
	}
	return i
}

// boundNames returns the tokens that a name, a pattern or a parameter list binds.
func (s *source) boundNames(i int) (names []int) {
	if s.name(i) {
		return []int{i}
	}
	if i >= s.top.close || s.past(i) == i+1 {
		return nil
	}
	g := s.tokens[i].group
	for i++; i < g.close; i++ {
		if s.kind(i) == js.EllipsisToken {
			i++
		} else if g.kind == object && s.kind(s.past(i)) == js.ColonToken {
			i = s.past(i) + 1
		}
		names = append(names, s.boundNames(i)...)
		for i < g.close && s.kind(i) != js.CommaToken {
			i = s.past(i)
		}
	}
	return names
}

// declarators returns the first token of each target after var, let or const.
func (s *source) declarators(keyword int) (targets []int) {
	for i := keyword + 1; i < s.top.close; i++ {
		targets = append(targets, i)
		if i = s.past(i); s.kind(i) == js.EqToken {
			i = s.expressionEnd(i + 1)
		}
		if s.kind(i) != js.CommaToken {
			break
		}
	}
	return targets
}

// declaration reports whether a token is the var, let or const of a declaration.
func (s *source) declaration(i int) bool {
	switch t := &s.tokens[i]; {
	case s.afterDot(i) || !t.in.holdsStatements() && t.in.kind != control:
		return false
	case t.kind == js.LetToken:
		return s.name(i+1) || s.kind(i+1) == js.OpenBraceToken || s.kind(i+1) == js.OpenBracketToken
	default:
		return t.kind == js.VarToken || t.kind == js.ConstToken
	}
}

// declaredName returns the name after a function or class keyword, or 0.
func (s *source) declaredName(keyword int) int {
	i := keyword + 1
	if s.kind(i) == js.MulToken {
		i++
	}
	if s.afterDot(keyword) || s.atKey(keyword) || !s.name(i) {
		return 0
	}
	return i
}

// bodyAfter returns the body of the function or class whose keyword or name is at i.
func (s *source) bodyAfter(i int) *group {
	for ; i < s.top.close; i = s.past(i) {
		if g := s.tokens[i].group; g != nil && (g.kind == functionBody || g.kind == classBody) {
			return g
		}
	}
	return s.top
}

// binding is a declared name and the tokens over which it holds.
type binding struct {
	name, from, to int
	variable       bool
}

// bindings lists every declaration.
func (s *source) bindings() (all []binding) {
	add := func(names []int, from, to int, variable bool) {
		for _, name := range names {
			all = append(all, binding{name, from, to, variable})
		}
	}
	arrowEnds := map[int]int{}
	for i := 1; i < s.top.close; i++ {
		t := &s.tokens[i]
		switch {
		case s.declaration(i):
			from, to := t.in.open, t.in.close
			if t.kind == js.VarToken {
				from, to = t.in.function.open, t.in.function.close
			} else if t.in.kind == control {
				to = s.statementEnd(to+1, 0) - 1
			}
			for _, target := range s.declarators(i) {
				add(s.boundNames(target), from, to, t.kind == js.VarToken)
			}
		case (t.kind == js.FunctionToken || t.kind == js.ClassToken) && s.declaredName(i) != 0:
			if s.declares(i) {
				add([]int{s.declaredName(i)}, t.in.open, t.in.close, false)
			} else {
				add([]int{s.declaredName(i)}, i, s.bodyAfter(i).close, false)
			}
		case t.kind == js.ArrowToken:
			params := i - 1
			if s.kind(params) == js.CloseParenToken {
				params = s.tokens[params].group.open
			}
			// In a=>b=>c, both end together.
			if s.kind(params-1) != js.ArrowToken || arrowEnds[params-1] == 0 {
				arrowEnds[i] = s.expressionEnd(i+1) - 1
			} else {
				arrowEnds[i] = arrowEnds[params-1]
			}
			add(s.boundNames(params), params, arrowEnds[i], false)
		case t.kind == js.OpenParenToken && s.kind(t.group.close+1) == js.OpenBraceToken:
			if body := s.tokens[t.group.close+1].group; body.kind == functionBody || s.kind(i-1) == js.CatchToken {
				add(s.boundNames(i), i, body.close, false)
			}
		}
	}
	return all
}

// reference reports whether a name stands for a variable, and not for a
// property, a label or a keyword. Shorthand is true for the a in {a}.
func (s *source) reference(i int) (is, shorthand bool) {
	before, next := s.kind(i-1), s.kind(i+1)
	switch kind := s.kind(i); {
	case !s.name(i) || s.afterDot(i) || s.declaration(i):
		return false, false
	case s.atKey(i):
		shorthand = s.tokens[i].in.kind == object && (next == js.CommaToken || next == js.CloseBraceToken || next == js.EqToken)
		return shorthand, shorthand
	case next == js.ColonToken && s.tokens[i].starts,
		(before == js.BreakToken || before == js.ContinueToken) && !s.tokens[i].newline,
		kind == js.OfToken && s.tokens[i].in.kind == control && s.endsValue(i-1),
		kind == js.AsyncToken && (next == js.FunctionToken || s.kind(s.past(i+1)) == js.ArrowToken):
		return false, false
	}
	return true, false
}
