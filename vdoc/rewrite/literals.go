package rewrite

import (
	"strconv"
	"strings"

	"domita/sanitizer/jsontext"
)

func (l *lexer) number() {
	i, radix := l.start, l.text[l.start] == '0' && l.at(l.start+1)|0x20-'a' < 26 && l.at(l.start+1)|0x20 != 'e'
	digits := func() {
		for ; l.at(i)-'0' < 10 || l.at(i) == '_' || radix && l.at(i)|0x20-'a' < 26; i++ {
		}
	}
	if digits(); !radix && !isOctal(l.text[l.start:i]) {
		if l.at(i) == '.' {
			i++
			digits()
		}
		if l.at(i)|0x20 == 'e' {
			i += 2
			digits()
		} else if l.at(i) == 'n' {
			i++
		}
	}
	l.kind, l.stop = number, min(i, len(l.text))
}

func isOctal(text string) bool {
	return len(text) > 1 && text[0] == '0' && strings.Trim(text, "01234567") == ""
}

func (l *lexer) quoted(quote byte) {
	text, i := l.text, l.start+1
	for ; i < len(text) && text[i] != quote && text[i] != '\n'; i++ {
		if text[i] == '\\' {
			if i++; l.at(i) == '\r' && l.at(i+1) == '\n' {
				i++
			}
		}
	}
	if l.at(i) != quote {
		l.failAt(l.start, "Invalid or unexpected token")
	}
	l.kind, l.stop = quoted, i+1
}

// regexp reads one in place of the current token.
func (l *lexer) regexp() {
	i := l.start + 1
	for class := false; class || l.at(i) != '/'; i++ {
		switch c := l.at(i); {
		case i >= len(l.text) || c == '\n':
			l.failAt(l.start, "Invalid regular expression: missing /")
		case c == '\\':
			i++
		case c == '[' || c == ']':
			class = c == '['
		}
	}
	for i++; l.at(i)-'a' < 26; {
		i++
	}
	l.stop = i
	l.defuse(quoted)
	l.next()
}

// template reads from a backtick to the one that closes it.
func (p *parser) template() {
	for start := p.start; ; {
		i := p.stop
		for ; p.at(i) != '`' && (p.at(i) != '$' || p.at(i+1) != '{'); i++ {
			if i >= len(p.text) {
				p.failAt(start, "Unterminated template literal")
			} else if p.text[i] == '\\' {
				i++
			}
		}
		p.stop = i + 1
		if p.defuse(quoted); p.text[i] == '`' {
			p.next()
			return
		}
		p.stop++
		p.next()
		if p.inner(); p.kind != '}' {
			p.unexpected()
		}
	}
}

// literal passes a string or a number, and rewrites the octals that strict code may not have.
func (p *parser) literal() {
	switch text := p.text[p.start:p.stop]; {
	case p.Strict:
	case p.kind == quoted:
		p.octalEscapes()
	case isOctal(text):
		p.replace(p.start, p.stop, "0o"+text[1:])
	case len(text) > 1 && text[0] == '0' && text[1]-'0' < 10:
		p.replace(p.start, p.stop, strings.TrimLeft(text, "0"))
	}
	p.next()
}

// octalEscapes rewrites those of a string, and \8 and \9.
func (p *parser) octalEscapes() {
	for text, i := p.text, p.start; i < p.stop; i++ {
		if text[i] != '\\' {
			continue
		}
		code, stop := 0, i+1
		for ; stop < i+4 && text[stop]-'0' < 8 && code*8 < 256; stop++ {
			code = code*8 + int(text[stop]-'0')
		}
		if stop == i+1 && text[stop]-'8' < 2 {
			code, stop = int(text[stop]), stop+1
		}
		if stop > i+1 {
			p.replace(i, stop, hexEscape(code))
		}
		i++
	}
}

func hexEscape(code int) string { return `\x` + strconv.FormatInt(int64(0x100+code), 16)[1:] }

// findHazards returns the offset of the last character of each text that the
// evaluator rejects wherever it stands: <!--, --> and what may be import() or import.source().
func findHazards(text string) (offsets []int) {
	// Each has -- or mp in it, so every other byte will do.
	for i := 1; i < len(text); i += 2 {
		switch c := text[i]; {
		case c == '-':
			for _, start := range [...]int{i - 3, i - 2, i - 1, i} {
				if rest := text[max(start, 0):]; start >= 0 && start < i-1 && strings.HasPrefix(rest, "<!--") {
					offsets = append(offsets, start+3)
				} else if start >= i-1 && strings.HasPrefix(rest, "-->") {
					offsets = append(offsets, start+2)
				}
			}
		case c == 'm' && text[i-1] == 'i' && mayImport(text[i-1:]):
			offsets = append(offsets, i+4)
		case c == 'p' && text[i-1] == 'm' && i > 1 && mayImport(text[i-2:]):
			offsets = append(offsets, i+3)
		}
	}
	return offsets
}

func mayImport(text string) bool {
	rest, found := strings.CutPrefix(text, "import")
	for size := 1; found && size > 0; rest = rest[size:] {
		size, _ = space(rest)
	}
	return found && rest != "" && strings.IndexByte("(/.", rest[0]) >= 0
}

// defuse spells the hazards in the text just read in another way. The kind of a comment is end.
func (l *lexer) defuse(in kind) {
	for ; len(l.hazards) > 0 && l.hazards[0] < l.stop; l.hazards = l.hazards[1:] {
		switch at := l.hazards[0]; in {
		case name, private:
			l.replace(at, at+1, `\u0074`)
		case quoted, end:
			l.replace(at, at+1, hexEscape(int(l.text[at])))
		default:
			l.wrap(at, at, ofScope, " ", "")
		}
	}
}

// quote writes a string that has no hazard.
func quote(text string) string {
	return strings.ReplaceAll(strings.ReplaceAll(jsontext.Format(text), "--", `\x2d\x2d`), "import", `impor\x74`)
}
