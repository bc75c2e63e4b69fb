package rewrite

import (
	"strings"
	"unicode/utf8"
)

// kind is a token's. One of ( ) [ ] { } ; , ? : . = * / and ` is its own kind.
type kind uint8

const (
	end kind = iota
	// name is any word, reserved or not.
	name
	private
	number
	quoted
	arrow
	ellipsis
	optional
	step // ++ and --
	compound
	logical // &&=, ||= and ??=
	sign    // + and -
	prefix  // ! and ~
	binary
)

type token struct {
	kind kind
	// newline is true if a line ends between this token and the one before.
	newline     bool
	start, stop int
	// word is set for a name, unless it follows a dot.
	word *word
	// keyword is the text of a name that has no escapes.
	keyword string
	// last is where the token before ends.
	last int
}

// lexer reads one token at a time. The parser knows where a regular expression
// or the rest of a template starts, and asks for those itself.
type lexer struct {
	token
	text  string
	words map[string]*word
	// recent has the last word with each hash, and spares most searches of the map. Its length is a power of two.
	recent  []*word
	hazards []int
	edits   []edit
}

// inWord is true for the bytes of names. Which other characters they may have is left to the engine.
var inWord = func() (table [256]bool) {
	for c := range table {
		table[c] = c >= utf8.RuneSelf || byte(c|0x20)-'a' < 26 || byte(c)-'0' < 10 || c == '$' || c == '_' || c == '\\'
	}
	return table
}()

func (l *lexer) failAt(offset int, why string) {
	before := l.text[:min(offset, len(l.text))]
	panic(&SyntaxError{why, 1 + strings.Count(before, "\n"), 1 + units(before[strings.LastIndexByte(before, '\n')+1:])})
}

func (l *lexer) unexpected() {
	if l.kind == end {
		l.failAt(l.start, "Unexpected end of input")
	}
	l.failAt(l.start, "Unexpected token '"+l.text[l.start:min(l.stop, l.start+40)]+"'")
}

func (l *lexer) at(i int) byte {
	if i < len(l.text) {
		return l.text[i]
	}
	return 0
}

func (l *lexer) eat(k kind) bool {
	if l.kind != k {
		return false
	}
	l.next()
	return true
}

func (l *lexer) eatWord(keyword string) bool { return l.keyword == keyword && l.eat(name) }

func (l *lexer) expect(k kind) {
	if !l.eat(k) {
		l.unexpected()
	}
}

func (l *lexer) peek() token {
	current := l.token
	l.next()
	next := l.token
	l.token = current
	return next
}

func (l *lexer) next() {
	property := l.kind == '.' || l.kind == optional
	l.last, l.newline, l.word, l.keyword = l.stop, false, nil, ""
	if l.stop >= len(l.text) || !plain[l.text[l.stop]] {
		l.skip()
	}
	if l.start = l.stop; l.start >= len(l.text) {
		l.kind = end
		return
	}
	switch c := l.text[l.start]; {
	case c == '(' || c == ')' || c == ',' || c == ';' || c == '{' || c == '}' || c == '[' || c == ']' || c == ':' || c == '`':
		l.kind = kind(c)
		l.stop++
	case c-'0' < 10 || c == '.' && l.at(l.start+1)-'0' < 10:
		l.number()
	case inWord[c] || c == '#':
		l.name(property)
	case c == '"' || c == '\'':
		l.quoted(c)
	default:
		l.operator(c)
	}
	if len(l.hazards) > 0 && l.hazards[0] < l.stop {
		l.defuse(l.kind)
	}
}

// plain is true for a byte that starts neither space nor a comment.
var plain = func() (table [256]bool) {
	for c := '!'; c <= '~'; c++ {
		table[c] = c != '/' && c != '<' && c != '-'
	}
	return table
}()

// space returns the length of the white space that starts a text, and whether it ends a line.
func space(text string) (size int, newline bool) {
	switch r, size := utf8.DecodeRuneInString(text); {
	case r == '\n' || r == '\r' || r == 0x2028 || r == 0x2029:
		return size, true
	case r == ' ' || r >= '\t' && r <= '\f' || r == 0xa0 || r == 0x1680 || r >= 0x2000 && r <= 0x200a || r == 0x202f || r == 0x205f || r == 0x3000 || r == 0xfeff:
		return size, false
	}
	return 0, false
}

func endsLine(r rune) bool { return r == '\n' || r == '\r' || r == 0x2028 || r == 0x2029 }

// skip passes over space and comments.
func (l *lexer) skip() {
	for l.stop < len(l.text) {
		switch rest := l.text[l.stop:]; {
		case rest[0] == ' ':
			l.stop++
		case plain[rest[0]]:
			return
		case strings.HasPrefix(rest, "//"):
			l.lineComment(0)
		case strings.HasPrefix(rest, "/*"):
			size := strings.Index(rest[2:], "*/")
			if size < 0 {
				l.failAt(l.stop, "Invalid or unexpected token")
			}
			l.newline = l.newline || strings.ContainsFunc(rest[:size+2], endsLine)
			l.stop += size + 4
			l.defuse(end)
		case strings.HasPrefix(rest, "<!--"):
			l.lineComment(4)
		case (l.newline || l.last == 0) && strings.HasPrefix(rest, "-->"):
			l.lineComment(3)
		default:
			size, newline := space(rest)
			if l.stop += size; size == 0 {
				return
			}
			l.newline = l.newline || newline
		}
	}
}

// lineComment passes over one. An opener of another sort than // has a size, and is replaced.
func (l *lexer) lineComment(opener int) {
	if opener > 0 {
		l.replace(l.stop, l.stop+opener, "//")
	}
	for ; l.stop < len(l.text); l.stop++ {
		if c := l.text[l.stop]; c == '\n' || c == '\r' || c == 0xe2 && l.at(l.stop+1) == 0x80 && l.at(l.stop+2)|1 == 0xa9 {
			break
		}
	}
	l.defuse(end)
}

func (l *lexer) operator(c byte) {
	size, second := 1, l.at(l.start+1)
	switch {
	case c == '.' && second == '.' && l.at(l.start+2) == '.':
		l.kind, size = ellipsis, 3
	case c == '?' && second == '.' && l.at(l.start+2)-'0' > 9:
		l.kind, size = optional, 2
	case c == '=' && second == '>':
		l.kind, size = arrow, 2
	case (c == '+' || c == '-') && second == c:
		l.kind, size = step, 2
	case (c == '=' || c == '!') && second == '=':
		if l.kind, size = binary, 2; l.at(l.start+2) == '=' {
			size++
		}
	case c == '.' || c == '=' || c == '?' && second != '?':
		l.kind = kind(c)
	case c == '!' || c == '~':
		l.kind = prefix
	case strings.IndexByte("+-*/%^&|?<>", c) < 0:
		l.failAt(l.start, "Invalid or unexpected token")
	default:
		l.kind, size = l.arithmetic(c)
	}
	l.stop += size
}

// arithmetic reads an operator that may be doubled, and may then assign.
func (l *lexer) arithmetic(c byte) (kind, int) {
	size := 1
	for l.at(l.start+size) == c && (size == 1 && c != '%' && c != '^' && c != '/' || size == 2 && c == '>') {
		size++
	}
	switch assigns := l.at(l.start+size) == '='; {
	case assigns && size == 1 && (c == '<' || c == '>'):
		return binary, 2
	case assigns && size == 2 && (c == '&' || c == '|' || c == '?'):
		return logical, 3
	case assigns:
		return compound, size + 1
	case c == '+' || c == '-':
		return sign, 1
	case size == 1 && (c == '*' || c == '/'):
		return kind(c), 1
	}
	return binary, size
}
