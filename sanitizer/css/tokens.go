package css

import (
	"strings"

	lex "github.com/tdewolff/parse/v2/css"

	"domita/sanitizer"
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
