package css

import (
	"errors"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/tdewolff/parse/v2"
	lex "github.com/tdewolff/parse/v2/css"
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
