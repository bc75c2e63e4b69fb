package rewrite

import (
	"strconv"
	"strings"

	"github.com/tdewolff/parse/v2/js"
)

func (r *rewriter) octal(i int) {
	word := r.word(i)
	switch {
	case len(word) < 2 || word[0] != '0' || word[1]-'0' > 9 || r.tokens[i].in.strict:
	case strings.ContainsAny(word, "89"):
		r.replace(i, strings.TrimLeft(word, "0"))
	default:
		r.replace(i, "0o"+word[1:])
	}
}

func (r *rewriter) literal(i int) {
	word := r.word(i)
	text := word
	if r.kind(i) == js.StringToken && !r.tokens[i].in.strict {
		text = modernEscapes(text)
	}
	if text = evade(text); text != word {
		r.replace(i, text)
	}
}

// modernEscapes rewrites the octal escapes of a string, and \8 and \9.
func modernEscapes(text string) string {
	if !strings.Contains(text, `\`) {
		return text
	}
	var out strings.Builder
	for i := 0; i < len(text); i++ {
		if text[i] != '\\' {
			out.WriteByte(text[i])
			continue
		}
		i++
		code, end := 0, i
		for ; end < i+3 && text[end]-'0' < 8 && code*8 < 256; end++ {
			code = code*8 + int(text[end]-'0')
		}
		switch {
		case end > i:
			out.WriteString(`\x` + strconv.FormatInt(int64(0x100+code), 16)[1:])
			i = end - 1
		case text[i]-'8' < 2:
			out.WriteByte(text[i])
		default:
			out.WriteString(text[i-1 : i+1])
		}
	}
	return out.String()
}

// evade escapes, in a string, a template or a regular expression, the text
// that SES rejects wherever it stands.
func evade(text string) string {
	if strings.Contains(text, "--") {
		text = strings.ReplaceAll(strings.ReplaceAll(text, "-->", `--\x3e`), "<!--", `<!-\x2d`)
	}
	if !strings.Contains(text, "import") {
		return text
	}
	parts := strings.Split(text, "import")
	for i, part := range parts[1:] {
		if rest := strings.TrimSpace(part); strings.HasPrefix(rest, "(") || strings.HasPrefix(rest, "/") {
			parts[i+1] = `\x74` + part
		} else {
			parts[i+1] = "t" + part
		}
	}
	return strings.Join(parts, "impor")
}
