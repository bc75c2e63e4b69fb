package css

import (
	"errors"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/tdewolff/parse/v2"
	lex "github.com/tdewolff/parse/v2/css"

	"domita/sanitizer"
)

// Limits on one style sheet or value.
const (
	MaxSize  = 16 << 20
	MaxDepth = 100
)

var (
	errSize  = errors.New("the CSS is larger than the limit of 16 MB")
	errDepth = errors.New("the CSS is nested deeper than the limit of 100 levels")
)

// part is a token, or a function or bracket with all that it holds.
//
// Its text is canonical wherever two tokenizers could disagree: escapes are
// rewritten, strings and brackets are closed, and what is left is marked bad.
// So the browser reads the output as the parts that were vetted.
type part struct {
	kind lex.TokenType
	text string
	// value is a name, string or URL with its escapes decoded.
	value string
	inner []part
}

const bad = lex.BadStringToken

func closerOf(kind lex.TokenType) (lex.TokenType, string) {
	switch kind {
	case lex.FunctionToken, lex.LeftParenthesisToken:
		return lex.RightParenthesisToken, ")"
	case lex.LeftBracketToken:
		return lex.RightBracketToken, "]"
	case lex.LeftBraceToken:
		return lex.RightBraceToken, "}"
	}
	return lex.ErrorToken, ""
}

var newlines = strings.NewReplacer("\r\n", "\n", "\r", "\n", "\f", "\n", "\x00", "\uFFFD")

type scanner struct {
	lexer *lex.Lexer
	text  string
	at    int
	// open holds the parts of every list that is still being read.
	open []part
	// closed has room for the parts of lists that have been read.
	closed []part
	err    error
}

// Fits returns an error if a piece of CSS passes a limit.
func Fits(text string) error {
	if len(text) <= MaxSize && strings.Count(text, "(")+strings.Count(text, "[")+strings.Count(text, "{") <= MaxDepth {
		return nil
	}
	_, err := scan(text)
	return err
}

func newScanner(text string) *scanner {
	if len(text) > MaxSize {
		return &scanner{err: errSize}
	}
	if !isClean(text) {
		text = newlines.Replace(strings.ToValidUTF8(text, "\uFFFD"))
	}
	return &scanner{lexer: lex.NewLexer(parse.NewInputBytes(append(make([]byte, 0, len(text)+1), text...))), text: text, open: make([]part, 0, 8)}
}

func isClean(text string) bool {
	var all byte
	for i := range len(text) {
		c := text[i]
		if all |= c; c <= '\r' && (c == '\r' || c == '\f' || c == 0) {
			return false
		}
	}
	return all < utf8.RuneSelf || utf8.ValidString(text)
}

func scan(text string) ([]part, error) {
	s := newScanner(text)
	s.until(lex.ErrorToken, 0)
	return s.open, s.err
}

// rules reads on to the end of the next block. The parts last until the next call, since those of a whole sheet would be thirty times its size.
func (s *scanner) rules() []part {
	s.open, s.closed = s.open[:0], s.closed[:0]
	s.until(lex.ErrorToken, stopAtBlock)
	if s.err != nil {
		return nil
	}
	return s.open
}

// stopAtBlock is the depth of the top level, if reading is to stop after a block there.
const stopAtBlock = -1

// close moves the parts of a list that has ended.
func (s *scanner) close(start int) []part {
	size := len(s.open) - start
	if size == 0 {
		return nil
	} else if size > cap(s.closed)-len(s.closed) {
		s.closed = make([]part, 0, max(size, min(2*cap(s.closed), 1024)))
	}
	s.closed, s.open = append(s.closed, s.open[start:]...), s.open[:start]
	return slices.Clip(s.closed[len(s.closed)-size:])
}

func (s *scanner) until(closer lex.TokenType, depth int) {
	if depth > MaxDepth {
		s.err = errDepth
	}
	for first := len(s.open); s.err == nil; {
		kind, data := s.lexer.Next()
		text := s.text[s.at:min(s.at+len(data), len(s.text))]
		s.at += len(text)
		if kind == closer || kind == lex.ErrorToken {
			return
		}
		p := token(kind, text)
		if end, _ := closerOf(kind); end != lex.ErrorToken {
			start := len(s.open)
			s.until(end, max(depth, 0)+1)
			p.inner = s.close(start)
			// Another tokenizer might end the name sooner and find url( in it.
			if kind == lex.LeftParenthesisToken && start > first && endsInName(s.open[start-1].kind) {
				p = part{kind: bad}
			}
			if kind == lex.FunctionToken && p.value == "url" {
				p = urlPart(join(p.inner))
			}
		}
		if s.open = append(s.open, p); depth == stopAtBlock && kind == lex.LeftBraceToken {
			return
		}
	}
}

func endsInName(kind lex.TokenType) bool {
	return kind == lex.IdentToken || kind == lex.DimensionToken || kind == lex.HashToken || kind == lex.UnicodeRangeToken
}

func token(kind lex.TokenType, text string) part {
	p := part{kind: kind, text: text}
	switch kind {
	case lex.CommentToken:
		p.kind, p.text = lex.WhitespaceToken, "/**/"
	case lex.IdentToken, lex.CustomPropertyNameToken:
		p.kind = lex.IdentToken
		p.value, p.text = name(text)
	case lex.FunctionToken:
		p.value, p.text = name(text[:len(text)-1])
		p.value, p.text = sanitizer.Lower(p.value), p.text+"("
	case lex.AtKeywordToken, lex.HashToken:
		p.value, p.text = name(text[1:])
		p.text = text[:1] + p.text
	case lex.StringToken:
		body, closed := strings.CutSuffix(text[1:], text[:1])
		if closed && (len(body)-len(strings.TrimRight(body, `\`)))%2 == 1 {
			body, closed = text[1:], false
		}
		if p.value = unescape(body); !closed || p.value != body {
			p.text = Quote(p.value)
		}
	case lex.URLToken:
		return urlPart(strings.TrimSuffix(text[strings.IndexByte(text, '(')+1:], ")"))
	case lex.BadURLToken, lex.BadStringToken, lex.RightParenthesisToken, lex.RightBracketToken, lex.RightBraceToken:
		return part{kind: bad}
	default:
		if strings.Contains(text, `\`) {
			return part{kind: bad}
		}
	}
	return p
}

func name(text string) (value, canonical string) {
	if !strings.Contains(text, `\`) {
		return text, text
	}
	value = unescape(text)
	return value, Escape(value)
}

func urlPart(body string) part {
	body = strings.Trim(body, " \t\n")
	if len(body) >= 2 && (body[0] == '"' || body[0] == '\'') && body[len(body)-1] == body[0] {
		body = body[1 : len(body)-1]
	}
	return makeURL(unescape(body))
}

func makeURL(url string) part {
	return part{kind: lex.URLToken, text: "url(" + Quote(url) + ")", value: url}
}

// literal is output that is not read again.
func literal(text string) part { return part{kind: lex.DelimToken, text: text} }

func write(out *strings.Builder, parts []part) {
	for i := range parts {
		out.WriteString(parts[i].text)
		if _, closer := closerOf(parts[i].kind); closer != "" {
			write(out, parts[i].inner)
			out.WriteString(closer)
		}
	}
}

func join(parts []part) string {
	var out strings.Builder
	write(&out, parts)
	return out.String()
}

func trim(parts []part) []part {
	for len(parts) > 0 && parts[0].kind == lex.WhitespaceToken {
		parts = parts[1:]
	}
	for len(parts) > 0 && parts[len(parts)-1].kind == lex.WhitespaceToken {
		parts = parts[:len(parts)-1]
	}
	return parts
}

// solid returns the parts that are not white space.
func solid(parts []part) []part {
	kept := make([]part, 0, len(parts))
	for _, p := range parts {
		if p.kind != lex.WhitespaceToken {
			kept = append(kept, p)
		}
	}
	return kept
}

// split cuts a list at each part of one kind.
func split(parts []part, separator lex.TokenType) (lists [][]part) {
	start := 0
	for i, p := range parts {
		if p.kind == separator {
			lists, start = append(lists, parts[start:i]), i+1
		}
	}
	return append(lists, parts[start:])
}

func (p part) isWord(word string) bool {
	return p.kind == lex.IdentToken && sanitizer.Lower(p.value) == word
}

// anyPart reports whether test holds for some part at any depth.
func anyPart(parts []part, test func(part) bool) bool {
	for _, p := range parts {
		if test(p) || anyPart(p.inner, test) {
			return true
		}
	}
	return false
}
