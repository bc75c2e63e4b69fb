// Package jsontext reads and writes JSON without reflection, which would cost
// the WebAssembly module a tenth of its download. Its reader also forgives
// what people's editors do to a file, and says on which line it stopped.
package jsontext

import (
	"fmt"
	"strconv"
	"strings"
	"unicode/utf16"
)

const maxDepth = 200

// Object is a JSON object. Arrays are []any, and numbers are float64.
type Object = map[string]any

type parser struct {
	text     string
	at       int
	warnings []string
}

// Parse reads one JSON value. A comma that is missing, or extra at the end of a
// list, is accepted with a warning that gives its line.
func Parse(text string) (value any, warnings []string, err error) {
	p := parser{text: text}
	if value, err = p.value(0); err == nil && p.peek() != 0 {
		err = p.fail("text after the end of the value")
	}
	return value, p.warnings, err
}

// ParseObject reads one JSON object and forgives nothing.
func ParseObject(text string) (Object, error) {
	value, warnings, err := Parse(text)
	if err != nil {
		return nil, err
	}
	if len(warnings) > 0 {
		return nil, fmt.Errorf("%s", warnings[0])
	}
	object, ok := value.(Object)
	if !ok {
		return nil, fmt.Errorf("expected a JSON object")
	}
	return object, nil
}

func (p *parser) line(at int) int { return 1 + strings.Count(p.text[:at], "\n") }

func (p *parser) fail(why string) error {
	return fmt.Errorf("line %d: %s", p.line(min(p.at, len(p.text))), why)
}

// peek skips white space and returns the next byte, or 0 at the end.
func (p *parser) peek() byte {
	for ; p.at < len(p.text); p.at++ {
		if c := p.text[p.at]; c != ' ' && c != '\n' && c != '\t' && c != '\r' {
			return max(c, 1)
		}
	}
	return 0
}

func (p *parser) value(depth int) (any, error) {
	if depth > maxDepth {
		return nil, p.fail("nested too deeply")
	}
	switch p.peek() {
	case 0:
		return nil, p.fail("the text ends where a value belongs")
	case '"':
		return p.quoted()
	case '[':
		list := []any{}
		err := p.items(']', func() error {
			item, err := p.value(depth + 1)
			list = append(list, item)
			return err
		})
		return list, err
	case '{':
		object := Object{}
		return object, p.items('}', func() error { return p.field(object, depth) })
	}
	return p.word()
}

func (p *parser) field(object Object, depth int) error {
	if p.peek() != '"' {
		return p.fail("expected a name in double quotes")
	}
	name, err := p.quoted()
	if err != nil {
		return err
	}
	if p.peek() != ':' {
		return p.fail("expected a colon after " + strconv.Quote(name))
	}
	p.at++
	object[name], err = p.value(depth + 1)
	return err
}

func (p *parser) items(closer byte, item func() error) error {
	p.at++
	for more := p.peek() != closer; more; {
		if err := item(); err != nil {
			return err
		}
		end := p.at
		switch p.peek() {
		case closer:
			more = false
		case ',':
			if p.at++; p.peek() == closer {
				more, p.warnings = false, append(p.warnings, fmt.Sprintf("line %d: extra comma", p.line(end)))
			}
		case '"', '{', '[':
			p.warnings = append(p.warnings, fmt.Sprintf("line %d: missing comma", p.line(end)))
		default:
			return p.fail("expected a comma or " + string(closer))
		}
	}
	p.at++
	return nil
}

func (p *parser) word() (any, error) {
	start := p.at
	for p.at < len(p.text) && !strings.ContainsRune(" \t\r\n,:]}\"", rune(p.text[p.at])) {
		p.at++
	}
	word := strings.ToLower(p.text[start:p.at])
	switch word {
	case "true", "false":
		return word == "true", nil
	case "null":
		return nil, nil
	}
	number, err := strconv.ParseFloat(word, 64)
	if err != nil || strings.Trim(word, "0123456789+-.e") != "" {
		return nil, p.fail("expected a value, found " + strconv.Quote(p.text[start:min(start+12, len(p.text))]))
	}
	return number, nil
}

func (p *parser) quoted() (string, error) {
	p.at++
	var out strings.Builder
	for {
		n := strings.IndexAny(p.text[p.at:], "\"\\\n")
		if n < 0 || p.text[p.at+n] == '\n' || p.text[p.at+n:] == `\` {
			return "", p.fail("a string is not closed")
		}
		chunk := p.text[p.at : p.at+n]
		p.at += n + 1
		if p.text[p.at-1] == '"' {
			if out.Len() == 0 {
				return chunk, nil
			}
			return out.String() + chunk, nil
		}
		out.WriteString(chunk)
		if i := strings.IndexByte(`"\/bfnrt`, p.text[p.at]); i >= 0 {
			out.WriteByte("\"\\/\b\f\n\r\t"[i])
			p.at++
			continue
		}
		r, ok := p.codeUnit(p.at)
		if !ok {
			return "", p.fail("bad escape in a string (write a backslash twice)")
		}
		p.at += 5
		if low, ok := p.codeUnit(p.at + 1); ok && p.text[p.at] == '\\' && utf16.DecodeRune(r, low) != '\uFFFD' {
			r = utf16.DecodeRune(r, low)
			p.at += 6
		}
		out.WriteRune(r)
	}
}

func (p *parser) codeUnit(at int) (rune, bool) {
	if at+5 > len(p.text) || p.text[at] != 'u' {
		return 0, false
	}
	n, err := strconv.ParseUint(p.text[at+1:at+5], 16, 16)
	return rune(n), err == nil
}
