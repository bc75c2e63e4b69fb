package rewrite

import (
	"fmt"
	"strings"

	"github.com/tdewolff/parse/v2"
	"github.com/tdewolff/parse/v2/js"
)

// token is one token of the source. tdewolff's parser keeps no positions, and
// the rewriter must edit the text in place to keep its lines, so it works on
// the lexer's tokens and the brackets around them.
type token struct {
	kind js.TokenType
	// newline is true if a line ends between this token and the one before.
	newline bool
	// starts is true if a statement can start here.
	starts bool
	// label is true for the colon of a label or a case.
	label      bool
	start, end int32
	// in is the group that the token lies in. A bracket lies outside its own.
	in *group
	// group is the group that a bracket opens or closes.
	group *group
}

type groupKind uint8

const (
	program groupKind = iota
	block
	functionBody
	classBody
	object
	parens
	control // the parentheses of if, while, for, with, switch and catch
	brackets
	template
)

// group is what lies between two brackets.
type group struct {
	kind        groupKind
	open, close int
	parent      *group
	// function is the nearest function body, or the program.
	function *group
	strict   bool
	// declared is true for the body of a function or class declaration.
	declared   bool
	arrow      bool
	conditions int // how many ? await their :
	prologue   int // the token up to which there are only directives
	class      int // 1 + the token of a class keyword that awaits its body
}

func (g *group) holdsStatements() bool { return g.kind <= functionBody }

// source is a script with its tokens. The first and last tokens are sentinels.
type source struct {
	text     string
	tokens   []token
	comments [][2]int32
	top      *group
}

func (s *source) kind(i int) js.TokenType { return s.tokens[max(0, min(i, len(s.tokens)-1))].kind }

func (s *source) word(i int) string { return s.text[s.tokens[i].start:s.tokens[i].end] }

func (s *source) is(i int, word string) bool { return i < len(s.tokens) && s.word(i) == word }

func (s *source) afterDot(i int) bool {
	return s.kind(i-1) == js.DotToken || s.kind(i-1) == js.OptChainToken
}

// name reports whether a token can be the name of a variable in sloppy code.
func (s *source) name(i int) bool { return js.IsIdentifier(s.kind(i)) }

// endsValue reports whether an expression can end with a token.
func (s *source) endsValue(i int) bool {
	switch t := &s.tokens[i]; t.kind {
	case js.CloseParenToken:
		return t.group.kind != control
	case js.CloseBraceToken:
		return t.group.kind != block && !t.group.declared
	case js.CloseBracketToken, js.StringToken, js.RegExpToken, js.TemplateToken, js.TemplateEndToken, js.PrivateIdentifierToken,
		js.ThisToken, js.SuperToken, js.NullToken, js.TrueToken, js.FalseToken, js.IncrToken, js.DecrToken:
		return true
	default:
		return js.IsNumeric(t.kind) || s.name(i) || js.IsIdentifierName(t.kind) && s.afterDot(i)
	}
}

// startsStatement decides for the token after i, in a group that holds statements.
func (s *source) startsStatement(i int, newline bool) bool {
	switch t := &s.tokens[i]; t.kind {
	case js.ErrorToken, js.SemicolonToken, js.OpenBraceToken, js.CloseBraceToken:
		return true
	case js.ElseToken, js.DoToken, js.TryToken, js.FinallyToken, js.CatchToken:
		return !s.afterDot(i) || newline
	case js.ColonToken:
		return t.label
	case js.CloseParenToken:
		return newline || t.group.kind == control
	case js.BreakToken, js.ContinueToken, js.ReturnToken:
		return newline
	}
	return newline && s.endsValue(i)
}

// declares reports whether a function or class keyword starts a declaration.
func (s *source) declares(keyword int) bool {
	if s.kind(keyword-1) == js.AsyncToken && !s.tokens[keyword].newline {
		keyword--
	}
	return s.tokens[keyword].starts || s.kind(keyword-1) == js.ExportToken || s.kind(keyword-1) == js.DefaultToken && s.kind(keyword-2) == js.ExportToken
}

// functionKeyword returns the keyword of the function whose parameters open at a token, or 0.
func (s *source) functionKeyword(open int) int {
	i := open - 1
	if s.kind(i) != js.FunctionToken && js.IsIdentifierName(s.kind(i)) {
		i--
	}
	if s.kind(i) == js.MulToken {
		i--
	}
	if s.kind(i) == js.FunctionToken && !s.afterDot(i) {
		return i
	}
	return 0
}

// classify says what the bracket at token i opens.
func (s *source) classify(i int, g *group) {
	t, before := &s.tokens[i], &s.tokens[i-1]
	switch {
	case t.kind == js.OpenBracketToken:
		g.kind = brackets
	case t.kind == js.OpenParenToken:
		g.kind = parens
		keyword := i - 1
		if before.kind == js.AwaitToken {
			keyword--
		}
		switch s.kind(keyword) {
		case js.IfToken, js.WhileToken, js.ForToken, js.WithToken, js.SwitchToken, js.CatchToken:
			if t.in.holdsStatements() && !s.afterDot(keyword) {
				g.kind = control
			}
		}
	case t.kind != js.OpenBraceToken:
		g.kind = template
	case t.in.class != 0 && before.kind != js.ExtendsToken:
		g.kind, g.strict, g.declared, t.in.class = classBody, true, s.declares(t.in.class-1), 0
	case before.kind == js.ArrowToken:
		g.kind, g.arrow = functionBody, true
	case before.kind == js.CloseParenToken && before.group.kind == parens:
		keyword := s.functionKeyword(before.group.open)
		if g.kind = block; keyword != 0 || !t.in.holdsStatements() {
			g.kind, g.declared = functionBody, keyword != 0 && s.declares(keyword)
		}
	case before.kind == js.StaticToken && t.in.kind == classBody:
		g.kind = functionBody
	case t.starts && before.kind != js.LetToken:
		g.kind = block
	default:
		g.kind = object
	}
	if g.kind == functionBody {
		g.function = g
	}
}

// maxDepth bounds the nesting of brackets, which bounds every recursion here.
const maxDepth = 1000

func tokenize(text string, strict bool) (*source, error) {
	s := &source{text: text, top: &group{kind: program, strict: strict}, tokens: make([]token, 1, len(text)/4+4)}
	s.top.function, s.tokens[0].in = s.top, s.top
	input := parse.NewInputBytes(append(make([]byte, 0, len(text)+1), text...))
	if strings.HasPrefix(text, "#!") {
		input.Move(strings.IndexByte(text+"\n", '\n'))
		s.comments = append(s.comments, [2]int32{0, int32(len(input.Shift()))})
	}
	lexer := js.NewLexer(input)
	current, depth, newline := s.top, 0, false
	for input.Offset() < len(text) {
		start := input.Offset()
		kind := s.next(lexer, input)
		switch kind {
		case js.ErrorToken:
			return nil, s.fail(start, "unexpected or unfinished token")
		case js.CommentToken, js.CommentLineTerminatorToken:
			s.comments = append(s.comments, [2]int32{int32(start), int32(input.Offset())})
			fallthrough
		case js.WhitespaceToken, js.LineTerminatorToken:
			newline = newline || kind == js.LineTerminatorToken || kind == js.CommentLineTerminatorToken
			continue
		}
		i := len(s.tokens)
		s.tokens = append(s.tokens, token{
			kind: kind, newline: newline, start: int32(start), end: int32(input.Offset()), in: current,
			starts: current.holdsStatements() && s.startsStatement(i-1, newline),
		})
		newline = false
		if current, depth = s.place(i, current, depth); current == nil {
			return nil, s.fail(start, "unexpected "+s.word(i))
		} else if depth > maxDepth {
			return nil, s.fail(start, "brackets are nested deeper than the limit of 1000")
		}
	}
	if current != s.top {
		return nil, s.fail(int(s.tokens[current.open].start), s.word(current.open)+" is not closed")
	}
	s.top.close = len(s.tokens)
	s.tokens = append(s.tokens, token{start: int32(len(text)), end: int32(len(text)), in: s.top, newline: true})
	return s, nil
}

// next reads a token, where the lexer needs help with regular expressions and
// legacy octal numbers.
func (s *source) next(lexer *js.Lexer, input *parse.Input) js.TokenType {
	if input.Peek(0) == '0' && input.Peek(1)-'0' < 10 {
		for input.Peek(0)-'0' < 10 {
			input.Move(1)
		}
		input.Skip()
		return js.IntegerToken
	}
	kind, _ := lexer.Next()
	if (kind == js.DivToken || kind == js.DivEqToken) && !s.endsValue(len(s.tokens)-1) {
		kind, _ = lexer.RegExp()
	}
	return kind
}

// place puts token i into the structure, and returns the group that follows it.
func (s *source) place(i int, current *group, depth int) (*group, int) {
	t := &s.tokens[i]
	switch t.kind {
	case js.OpenParenToken, js.OpenBracketToken, js.OpenBraceToken, js.TemplateStartToken:
		t.group = &group{open: i, parent: current, function: current.function, strict: current.strict}
		s.classify(i, t.group)
		return t.group, depth + 1
	case js.CloseParenToken, js.CloseBracketToken, js.CloseBraceToken, js.TemplateEndToken:
		current.close, t.group, t.in, t.starts = i, current, current.parent, false
		return current.parent, depth - 1
	case js.QuestionToken:
		current.conditions++
	case js.ColonToken:
		if t.label = current.conditions == 0; !t.label {
			current.conditions--
		}
	case js.ClassToken:
		if !s.afterDot(i) && !s.atKey(i) {
			current.class = i + 1
		}
	case js.StringToken:
		if word := s.word(i); current.function == current && !current.strict && word[1:len(word)-1] == "use strict" && s.inPrologue(i) {
			current.strict = true
		}
	}
	return current, depth
}

func (s *source) inPrologue(i int) bool {
	g := s.tokens[i].in
	for g.prologue = max(g.prologue, g.open+1); s.kind(g.prologue) == js.StringToken || s.kind(g.prologue) == js.SemicolonToken; g.prologue++ {
		if g.prologue == i {
			return true
		}
	}
	return false
}

// atKey reports whether a token stands where an object or a class has a key.
func (s *source) atKey(i int) bool {
	in := s.tokens[i].in
	if in.kind != object && in.kind != classBody {
		return false
	}
	switch s.kind(i - 1) {
	case js.OpenBraceToken, js.CommaToken, js.SemicolonToken:
		return true
	case js.GetToken, js.SetToken, js.AsyncToken, js.StaticToken:
		return js.IsIdentifierName(s.kind(i)) && s.kind(i) != js.InToken && s.kind(i) != js.InstanceofToken && s.atKey(i-1)
	case js.MulToken:
		return s.atKey(i-1) || s.kind(i-2) == js.AsyncToken || s.kind(i-2) == js.StaticToken
	}
	return in.kind == classBody && (s.kind(i-1) == js.CloseBraceToken || s.tokens[i].newline && s.endsValue(i-1))
}

func (s *source) fail(offset int, why string) error {
	return fmt.Errorf("%s on line %d", why, 1+strings.Count(s.text[:offset], "\n"))
}
