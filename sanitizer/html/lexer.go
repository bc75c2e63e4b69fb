package html

import (
	"bytes"

	"golang.org/x/net/html"

	"domita/sanitizer"
)

type attribute struct{ name, value []byte }

// lexer is x/net/html's tokenizer with a shortcut. Text and tags that need no
// decoding, as most do not, are read in place: in WebAssembly that is several
// times faster than the tokenizer's call for each byte.
type lexer struct {
	rest   []byte
	tokens *html.Tokenizer
	// stay is how many more tokens the tokenizer reads before the shortcut is tried again.
	stay int
	// noShortcut is for the test that compares the two.
	noShortcut bool

	raw []byte
	// name and attrs are those of a tag. There is at most one attribute too many.
	name  []byte
	attrs []attribute
}

// tokenizerTurn spreads the cost of starting a tokenizer.
const tokenizerTurn = 32

// next reads a token. CDATA is a section only in SVG and MathML.
func (l *lexer) next(allowCDATA bool) html.TokenType {
	if l.stay == 0 {
		if len(l.rest) == 0 {
			l.raw = nil
			return html.ErrorToken
		} else if kind := l.shortcut(); kind != html.ErrorToken {
			l.rest = l.rest[len(l.raw):]
			return kind
		}
		l.tokens, l.stay = html.NewTokenizer(bytes.NewReader(l.rest)), tokenizerTurn
	}
	l.tokens.AllowCDATA(allowCDATA)
	kind := l.tokens.Next()
	size := len(l.tokens.Raw())
	// The tokenizer decodes its own copy in place, so this one is kept.
	l.raw, l.rest = l.rest[:size], l.rest[size:]
	if kind == html.StartTagToken || kind == html.SelfClosingTagToken || kind == html.EndTagToken {
		var more bool
		l.attrs = l.attrs[:0]
		for l.name, more = l.tokens.TagName(); more && len(l.attrs) <= MaxAttributes; {
			var a attribute
			a.name, a.value, more = l.tokens.TagAttr()
			l.attrs = append(l.attrs, a)
		}
		if kind != html.EndTagToken && rawText(string(l.name)) {
			l.stay += 2 // only the tokenizer knows where such content ends
		}
	}
	l.stay--
	return kind
}

// notRawText says that the tag just read holds markup, whatever its name.
func (l *lexer) notRawText() {
	if l.stay > 0 {
		l.tokens.NextIsNotRawText()
	}
}

// decoded returns the content of a token that is not plain, which the tokenizer has read.
func (l *lexer) decoded() []byte { return l.tokens.Text() }

// plain reports whether the browser makes of some text what the tokenizer would,
// whatever follows it. Before a dropped tag, "&am" could be joined by "p;".
func plain(text []byte) bool { return ended(text) && bytes.IndexByte(text, '<') < 0 }

// ended reports whether a text does not stop in the middle of a reference.
func ended(text []byte) bool {
	for i := len(text) - 1; i >= 0 && text[i] != ';' && text[i] > ' '; i-- {
		if text[i] == '&' {
			return false
		}
	}
	return true
}

// shortcut reads a plain token, or returns ErrorToken.
func (l *lexer) shortcut() html.TokenType {
	rest := l.rest
	if !l.noShortcut && rest[0] != '<' {
		return l.plainText()
	} else if l.noShortcut || len(rest) < 3 {
		return html.ErrorToken
	}
	kind, start := html.StartTagToken, 1
	if rest[1] == '/' {
		kind, start = html.EndTagToken, 2
	}
	i := nameEnd(rest, start)
	if l.name, l.attrs = rest[start:i], l.attrs[:0]; rest[start]-'a' >= 26 || rawText(string(l.name)) {
		return html.ErrorToken
	}
	for i > 0 && i < len(rest) && sanitizer.IsSpace(rest[i]) {
		if i++; i < len(rest) && rest[i]-'a' < 26 {
			i = l.plainAttribute(i)
		}
	}
	if i > 0 && i < len(rest) && rest[i] == '/' && kind == html.StartTagToken {
		kind, i = html.SelfClosingTagToken, i+1
	}
	if i == 0 || i == len(rest) || rest[i] != '>' {
		return html.ErrorToken
	}
	l.raw = rest[:i+1]
	return kind
}

func (l *lexer) plainText() html.TokenType {
	text := l.rest
	if end := bytes.IndexByte(text, '<'); end >= 0 {
		text = text[:end]
	}
	if !ended(text) {
		return html.ErrorToken
	}
	l.raw = text
	return html.TextToken
}

func nameEnd(text []byte, i int) int {
	for i < len(text) && (text[i]-'a' < 26 || text[i]-'0' < 10 || text[i] == '-') {
		i++
	}
	return i
}

// mostPlain bounds the search for a repeated attribute.
const mostPlain = 16

// plainAttribute reads a name, alone or with a value in quotes, and returns where it ends, or 0.
// A name alone that an = follows after a space fails at that =.
func (l *lexer) plainAttribute(start int) int {
	rest := l.rest
	end := nameEnd(rest, start)
	if end+1 >= len(rest) && (end == len(rest) || rest[end] == '=') || len(l.attrs) == mostPlain {
		return 0
	}
	for _, earlier := range l.attrs {
		if bytes.Equal(earlier.name, rest[start:end]) {
			return 0
		}
	}
	if rest[end] != '=' {
		l.attrs = append(l.attrs, attribute{rest[start:end], rest[end:end]})
		return end
	}
	quote := rest[end+1]
	for i := end + 2; (quote == '"' || quote == '\'') && i < len(rest) && rest[i] != '&' && rest[i] != '\r' && rest[i] != 0; i++ {
		if rest[i] == quote {
			l.attrs = append(l.attrs, attribute{rest[start:end], rest[end+2 : i]})
			return i + 1
		}
	}
	return 0
}
