package rewrite

import (
	"strconv"
	"strings"
	"unicode/utf8"
)

// word is a name. A script has one word for all its spellings.
type word struct {
	text string
	// reserved is true for a keyword, and awkward for a name that only sloppy code can declare.
	reserved, awkward bool
	// binding is the word's in the scope that is being closed.
	binding *binding
	// status is a Status once asked is true.
	status Status
	asked  bool
	// stored is true for the name of a store that the script needs.
	stored bool
	// hasReader is true for a global that is read through a function.
	hasReader bool
}

func (l *lexer) intern(text string) *word {
	w := l.words[text]
	if w == nil {
		w = &word{text: text}
		switch text {
		case "break", "case", "catch", "class", "const", "continue", "debugger", "default", "delete", "do", "else", "enum", "export",
			"extends", "false", "finally", "for", "function", "if", "import", "in", "instanceof", "new", "null", "return", "super",
			"switch", "this", "throw", "true", "try", "typeof", "var", "void", "while", "with":
			w.reserved = true
		case "arguments", "eval", "implements", "interface", "let", "package", "private", "protected", "public", "static", "yield":
			w.awkward = true
		}
		l.words[text] = w
	}
	return w
}

// name reads a word. That of a property need not be looked up.
func (l *lexer) name(property bool) {
	text, i, escaped, hash := l.text, l.start, false, 0
	if l.kind = name; text[i] == '#' {
		l.kind, property = private, true
		i++
	}
	for ; i < len(text) && inWord[text[i]]; i++ {
		if hash = hash*31 + int(text[i]); text[i] == '\\' {
			if escaped = true; l.at(i+2) == '{' {
				i += max(0, strings.IndexByte(text[i:min(len(text), i+64)], '}'))
			}
		} else if text[i] >= 0xc0 {
			if size, _ := space(text[i:]); size > 0 {
				break
			}
		}
	}
	switch l.stop = i; {
	case escaped:
		l.word = l.intern(l.unescape(text[l.start:i]))
	case property:
		l.keyword = text[l.start:i]
	default:
		l.keyword = text[l.start:i]
		recent := &l.recent[hash&(len(l.recent)-1)]
		if l.word = *recent; l.word == nil || !same(l.word.text, l.keyword) {
			l.word = l.intern(l.keyword)
			*recent = l.word
		}
	}
}

// same is ==, which for short strings it beats by making no call.
func same(a, b string) bool {
	if len(a) != len(b) {
		return false
	}
	for i := range len(a) {
		if a[i] != b[i] {
			return false
		}
	}
	return true
}

func (l *lexer) unescape(text string) string {
	parts := strings.Split(text, `\`)
	for i, part := range parts[1:] {
		digits, rest, braced := strings.Cut(strings.TrimPrefix(part, "u{"), "}")
		if !braced && len(part) > 4 {
			digits, rest = part[1:5], part[5:]
		}
		code, err := strconv.ParseUint(digits, 16, 21)
		if err != nil || part[0] != 'u' || code < utf8.RuneSelf && (!inWord[code] || code == '\\') {
			l.failAt(l.start, "Invalid Unicode escape sequence")
		}
		parts[i+1] = string(rune(code)) + rest
	}
	return strings.Join(parts, "")
}

// spelling is the text of the current name, with its escapes read.
func (l *lexer) spelling() string {
	if l.word != nil {
		return l.word.text
	}
	return l.keyword
}

// isName reports whether a token can name a variable.
func (t *token) isName() bool { return t.word != nil && t.kind == name && !t.word.reserved }

// local is what a variable is called in strict code.
func (w *word) local() string {
	if w.awkward {
		return w.text + "$___"
	}
	return w.text
}

func (w *word) quoted() string { return `"` + w.text + `"` }
