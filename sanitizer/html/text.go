package html

import (
	"bytes"
	"strings"
)

func (st *stream) text() {
	if plain(st.raw) {
		st.Markup = append(st.Markup, st.raw...)
	} else {
		st.Markup = appendEscaped(st.Markup, st.decoded(), false)
	}
}

func appendEscaped(out, text []byte, quoted bool) []byte {
	start := 0
	for i, c := range text {
		if c > '>' {
			continue
		}
		var entity string
		switch {
		case c == '<':
			entity = "&lt;"
		case c == '>':
			entity = "&gt;"
		case c == '&':
			entity = "&amp;"
		case c == '\r':
			entity = "&#13;"
		case c == '"' && quoted:
			entity = "&quot;"
		default:
			continue
		}
		out, start = append(append(out, text[start:i]...), entity...), i+1
	}
	return append(out, text[start:]...)
}

func (st *stream) comment() {
	// The tokenizer decodes entities in comments, which a browser does not.
	data, opened := bytes.CutPrefix(st.raw, []byte("<!--"))
	data, closed := bytes.CutSuffix(data, []byte("-->"))
	if !opened || !closed || bytes.IndexByte(data, '&') < 0 {
		data = st.decoded()
	}
	before := len(st.Markup)
	st.put("<!--")
	st.Markup = appendEscaped(st.Markup, data, false)
	st.Comments = st.Comments || len(st.Markup) != before+4+len(data)
	st.put("-->")
}

var commentEscapes = strings.NewReplacer("&lt;", "<", "&gt;", ">", "&amp;", "&", "&#13;", "\r")

// UnescapeComment gives a parsed comment its data back.
func UnescapeComment(data string) string { return commentEscapes.Replace(data) }
