package css

import (
	"strconv"
	"strings"
	"unicode/utf8"

	"domita/sanitizer"
)

func isHex(c byte) bool { return c-'0' < 10 || (c|0x20)-'a' < 6 }

// Unescaped gives some CSS with each escape replaced by what it stands for, to search it for a name.
func Unescaped(text string) string {
	if !strings.Contains(text, `\`) {
		return text
	}
	return unescape(newlines.Replace(text))
}

func unescape(text string) string {
	if !strings.Contains(text, `\`) {
		return text
	}
	var out strings.Builder
	for i := 0; i < len(text); i++ {
		if text[i] != '\\' {
			out.WriteByte(text[i])
			continue
		}
		end := i + 1
		for end < len(text) && end < i+7 && isHex(text[end]) {
			end++
		}
		if end == i+1 {
			if i++; i < len(text) && text[i] != '\n' {
				out.WriteByte(text[i])
			}
			continue
		}
		code, _ := strconv.ParseInt(text[i+1:end], 16, 32)
		if code == 0 {
			code = utf8.RuneError
		}
		out.WriteRune(rune(code))
		if i = end - 1; end < len(text) && sanitizer.IsSpace(text[end]) {
			i++
		}
	}
	return out.String()
}

// Escape writes a name as a CSS identifier.
func Escape(name string) string {
	var out strings.Builder
	for i := range len(name) {
		c := name[i]
		leading := i == 0 || i == 1 && name[0] == '-'
		switch digit := c-'0' < 10; {
		case digit && leading, c < ' ', c == 0x7f, c == '<':
			out.WriteString(`\` + strconv.FormatInt(int64(c), 16) + " ")
		case digit, c >= 0x80, c == '_', c == '-' && name != "-", (c|0x20)-'a' < 26:
			out.WriteByte(c)
		default:
			out.Write([]byte{'\\', c})
		}
	}
	return out.String()
}

var stringEscapes = strings.NewReplacer(`"`, `\"`, `\`, `\\`, "\n", `\a `, "\r", `\d `, "\f", `\c `, "\x00", "\uFFFD")

// Quote writes text as a CSS string.
func Quote(text string) string { return `"` + stringEscapes.Replace(text) + `"` }
