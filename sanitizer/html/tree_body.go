package html

// The rules of the insertion mode "in body".

func (t *tree) closeP() bool { return t.p.open > 0 && t.popTo(t.find(t.p, endsScope|endsButton)) }

func (t *tree) closeImplied(except string) {
	for len(t.stack) > 1 && t.top().traits&impliedEnd != 0 && t.top().kind.name != except {
		t.pop()
	}
}

// startInBody reports whether the tag made an element that holds only text.
func (t *tree) startInBody(kind *tagKind, attrs []byte) bool {
	is := kind.traits
	if is&(tablePart|rooted) != 0 {
		if kind.name == "frameset" {
			t.framesets++ // if the first is heeded, no other tag can close them
		}
		return false
	}
	if is&ownRule != 0 && !t.prepare(kind) {
		return false
	}
	if is&closesP != 0 {
		t.closeP()
	}
	if is&heading != 0 && t.top().traits&heading != 0 {
		t.pop()
	}
	if is&reopensNone == 0 {
		t.reopen()
	}
	switch {
	case is&(void|raw) != 0:
		t.leaf()
	case is&formatting != 0:
		t.pushFormat(kind, attrs)
	case kind.name == "svg":
		t.pushForeign(kind, inSVG, attrs)
	case kind.name == "math":
		t.pushForeign(kind, inMath, attrs)
	case kind.name == "form" && t.template.open == 0:
		t.form = t.newID()
		t.push(kind, t.form)
	default:
		t.push(kind, 0)
	}
	return is&raw != 0
}

// prepare closes what a start tag closes, and reports whether it makes an element.
func (t *tree) prepare(kind *tagKind) bool {
	switch kind.name {
	case "li":
		t.popTo(t.find(kind, endsItem))
	case "dd", "dt":
		t.popTo(t.findAny(definition, endsItem))
	case "button":
		t.popTo(t.find(kind, endsScope))
	case "table":
		if t.find(t.p, endsScope|endsButton) > 0 && !t.assumes(quirksMode) {
			t.closeP()
		}
	case "form":
		return t.template.open > 0 || !t.hasForm()
	case "a":
		t.closeLink(kind)
	case "nobr":
		if t.reopen(); t.find(kind, endsScope) > 0 {
			t.adopt(kind)
		}
	case "input", "select":
		if t.context == t.selects && (kind == t.selects || !t.assumes(inChromium)) {
			return false
		}
		if t.popTo(t.find(t.selects, endsScope)) && kind == t.selects {
			return false
		}
		if kind == t.selects && kind.open == 0 {
			t.countShown()
		}
	case "search":
		if t.assumes(inChromium) {
			kind.traits &^= special | endsItem
		}
	case "selectedcontent":
		t.shown++
		t.shownAt = max(t.shownAt, t.top().depth+int32(len(t.active))+1)
	case "hr":
		if t.closeP(); t.find(t.selects, endsScope) > 0 {
			t.closeImplied("")
		}
	case "option", "optgroup":
		switch inSelect := t.find(t.selects, endsScope) > 0; {
		case inSelect && kind.name == "option":
			t.closeImplied("optgroup")
		case inSelect:
			t.closeImplied("")
		case t.top().space == inHTML && t.top().kind.name == "option":
			t.pop()
		}
	case "rb", "rtc":
		if t.find(t.named("ruby"), endsScope) > 0 {
			t.closeImplied("")
		}
	case "rp", "rt":
		if t.find(t.named("ruby"), endsScope) > 0 {
			t.closeImplied("rtc")
		}
	}
	return true
}

// countShown charges for the selectedcontent elements since the last select
// began. The browser fills each with a copy of an option.
func (t *tree) countShown() {
	t.copies += t.shown * t.listed
	t.shown, t.listed = 0, 0
}

// hasForm reports whether the form element pointer is set. Until a form's tag
// changes it, it may point to a form around the context.
func (t *tree) hasForm() bool { return t.form > 0 || t.form == outerForm && t.assumes(insideForm) }

const outerForm = -1

func (t *tree) endInBody(kind *tagKind) {
	switch is := kind.traits; {
	case is&formatting != 0:
		t.adopt(kind)
	case is&block != 0:
		if t.popTo(t.find(kind, endsScope)) && is&marker != 0 {
			t.clearToMarker()
		}
	case kind == t.p:
		if !t.closeP() {
			t.leaf()
		}
	case is&heading != 0:
		t.popTo(t.findAny(heading, endsScope))
	case kind.name == "li":
		t.popTo(t.find(kind, endsScope|endsList))
	case kind.name == "br":
		t.startInBody(kind, nil)
	case kind.name == "form":
		t.endForm(kind)
	default:
		t.popTo(t.find(kind, special))
	}
}

func (t *tree) endForm(kind *tagKind) {
	if t.template.open > 0 {
		if at := t.find(kind, endsScope); at == t.find(kind, special) || !t.assumes(inChromium) {
			t.popTo(at)
		}
		return
	}
	if t.form > 0 {
		if at := t.findID(t.form, endsScope); at > 0 {
			t.closeImplied("")
			t.remove(at)
		}
	}
	t.form = 0
}
