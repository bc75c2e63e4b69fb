package html

import (
	"bytes"
	"strings"

	"golang.org/x/net/html"

	"domita/sanitizer"
)

func (st *stream) embedder(element *sanitizer.Element, foreign bool) {
	st.drop(element)
	inner := st.open.written(element)
	st.tag(realTag(element), element, "")
	raw := !foreign && rawText(element.Name)
	if raw {
		st.content()
	}
	if raw || element.Empty {
		st.put("</", realTag(element), ">")
	} else {
		st.push(element, foreign, inner)
	}
}

// content reads the text of a raw-text element, and its end tag.
func (st *stream) content() []byte {
	if st.next() != html.TextToken {
		return nil
	}
	text := bytes.Clone(st.decoded())
	st.next()
	return text
}

func (st *stream) attr(name string) (string, bool) {
	for _, a := range st.attrs {
		if string(a.name) == name {
			return string(a.value), true
		}
	}
	return "", false
}

// emulated writes a template, which the parser accepts wherever it accepts a
// script, a style or a link.
func (st *stream) emulated(element *sanitizer.Element, closed, foreign bool) {
	scriptType, _ := st.attr("type")
	dropped := st.Standalone || element.Name == "script" && !st.Scripts && ScriptKind(scriptType) != ""
	if href, ok := st.attr("href"); ok && element.Name == "base" && st.OnBase != nil {
		st.OnBase(href)
	}
	if !dropped {
		st.StandIns = true
		if element.Name == "script" && st.OnScript != nil {
			st.OnScript(st.lines)
		}
		st.tag("template "+sanitizer.StandInMarker+`="`+element.Name+`"`, element, "")
	}
	var text []byte
	if rawText(element.Name) && !closed {
		text = st.content()
	}
	if inner, ok := bytes.CutPrefix(bytes.TrimSpace(text), []byte("<![CDATA[")); ok && foreign {
		text = bytes.TrimSuffix(inner, []byte("]]>"))
	}
	switch {
	case !dropped:
		st.Markup = appendEscaped(st.Markup, text, false)
		st.put("</template>")
	case element.Name == "style":
		var rules string
		rules, _, st.err = st.CSS.Sheet(string(text))
		st.put("<style>", inAnyContext(rules), "</style>")
	default:
		st.drop(element)
	}
}

// inAnyContext makes CSS mean the same as raw text and, inside SVG, as markup.
func inAnyContext(rules string) string {
	var out strings.Builder
	for i := range len(rules) {
		switch c := rules[i]; {
		case c == '<':
			out.WriteString(`\3c `)
		case c == '&' && i+1 < len(rules) && (rules[i+1] == '#' || (rules[i+1]|0x20)-'a' < 26):
			out.WriteString(`\26 `)
		default:
			out.WriteByte(c)
		}
	}
	return out.String()
}

// ScriptKind returns "classic", "module" or "importmap" for the type attribute
// of a script, and "" for a block of data.
func ScriptKind(scriptType string) string {
	switch t := sanitizer.Lower(strings.TrimSpace(scriptType)); t {
	case "module", "importmap":
		return t
	case "", "text/javascript", "application/javascript", "text/ecmascript", "application/ecmascript", "application/x-javascript", "text/jscript":
		return "classic"
	}
	return ""
}
