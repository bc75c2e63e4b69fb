package html

import (
	"bytes"

	"golang.org/x/net/html"
)

// mode is an insertion mode. Those before and after the body differ from
// inBody only in making fewer elements.
type mode uint8

const (
	inBody mode = iota
	inCell      // or in a caption
	inTemplate
	inColumns
	inTable
	inSection
	inRow
)

func modeIn(tag string) mode {
	switch tag {
	case "td", "th", "caption":
		return inCell
	case "template":
		return inTemplate
	case "colgroup":
		return inColumns
	case "table":
		return inTable
	case "tbody", "thead", "tfoot":
		return inSection
	case "tr":
		return inRow
	}
	return inBody
}

// modeAround returns the mode in which a tag is at home.
func modeAround(tag string) mode {
	switch tag {
	case "td", "th":
		return inRow
	case "tr":
		return inSection
	case "col":
		return inColumns
	case "caption", "colgroup", "tbody", "thead", "tfoot":
		return inTable
	}
	return inBody
}

// start handles a start tag, and reports whether only text can follow it.
func (t *tree) start(kind *tagKind, attrs []byte) bool {
	top := t.top()
	if top.space != inHTML && t.startForeign(kind, attrs) {
		return false
	}
	if top = t.top(); top.mode == inTemplate && kind != t.template && kind.name != "style" {
		top.mode = modeAround(kind.name)
	}
	switch {
	case top.mode == inBody || kind == t.template:
	case kind.traits&tablePart != 0:
		t.startPart(kind)
		return false
	case top.mode == inColumns && (kind.name == "html" || !t.leavePart()):
		return false
	case t.top().mode < inTable:
	case kind.name == "table":
		return t.popTo(t.find(kind, endsTable)) && t.start(kind, attrs)
	case kind.name == "form":
		if t.template.open > 0 {
			t.leaf()
		} else if !t.hasForm() {
			t.leaf()
			t.form = t.newID()
		}
		return false
	case kind.name == "input" && has(attrs, ` type="hidden"`):
		t.leaf()
		return false
	}
	return t.startInBody(kind, attrs)
}

// leavePart closes the part of a table that set the mode, unless a template or the context set it.
func (t *tree) leavePart() bool {
	at := t.findAny(setsMode, 0)
	part := t.stack[at]
	if part.traits&tablePart == 0 {
		return false
	}
	if t.popTo(at); part.mode == inCell {
		t.clearToMarker()
	}
	return true
}

func (t *tree) startPart(kind *tagKind) {
	for home := modeAround(kind.name); ; {
		now, next := t.top().mode, kind
		switch {
		case now == home:
		case now == inTable && home == inColumns:
			next = t.named("colgroup")
		case now == inTable:
			next = t.named("tbody")
		case now == inSection && home == inRow:
			next = t.named("tr")
		case t.leavePart():
			continue
		default:
			return
		}
		if t.popTo(t.findAny(setsMode, 0) + 1); next.traits&void != 0 {
			t.leaf()
		} else {
			t.push(next, 0)
		}
		if next == kind {
			return
		}
	}
}

func (t *tree) end(kind *tagKind) {
	top := t.top()
	if top.kind == kind && top.traits&(formatting|marker|ownRule) == 0 && len(t.stack) > 1 {
		t.pop()
		return
	}
	if top.space != inHTML && t.endForeign(kind) {
		return
	}
	switch now := t.top().mode; {
	case kind == t.template:
		if t.popTo(t.find(kind, 0)) {
			t.clearToMarker()
		}
	case now == inTemplate || now == inColumns && (kind.name == "col" || !t.leavePart()):
	case now == inBody || kind.traits&setsMode == 0:
		t.endInBody(kind)
	case t.popTo(t.find(kind, endsTable)):
		if now == inCell {
			t.clearToMarker()
		}
	case kind.name == "table" && (now != inCell || t.stack[t.findAny(setsMode, 0)].kind.name == "caption"):
		for t.leavePart() {
			continue
		}
	}
}

// text handles the text after a tag.
func (t *tree) text(text []byte, after *tagKind) {
	top := t.top()
	if top.mode != inColumns && !t.mustReopen() || top.space != inHTML && top.traits&takesHTML == 0 {
		return
	}
	if bytes.IndexByte(text, 0) >= 0 && t.assumes(inChromium) {
		if text = bytes.ReplaceAll(text, []byte{0}, nil); len(text) == 0 {
			return
		}
	}
	if bytes.IndexByte(text, '&') >= 0 || text[0] == '\r' {
		text = []byte(html.UnescapeString(string(bytes.Replace(text, []byte("\r\n"), []byte("\n"), 1))))
	}
	if top.kind == after && (after.name == "pre" || after.name == "listing") && (text[0] == '\n' || text[0] == '\r') {
		text = text[1:]
	}
	const spaces = " \t\n\f\r"
	if top.mode == inColumns && (len(bytes.Trim(text, spaces)) == 0 || !t.leavePart()) {
		return
	}
	ignored := "\x00"
	if top = t.top(); top.mode >= inTable && top.traits&setsMode != 0 && len(t.stack) > 1 {
		ignored += spaces
	}
	if len(bytes.Trim(text, ignored)) > 0 {
		t.reopen()
	}
}
