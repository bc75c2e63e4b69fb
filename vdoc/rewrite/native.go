package rewrite

// A worker has a real global object and no limit on time, so its code needs few edits:
// those for imports and exports, and what makes evaluated text share its names as a script does.

// relink is replace, for an edit that native code needs too.
func (p *parser) relink(from, to int, text string) {
	p.replace(from, to, text)
	p.keepEdit()
}

// keepEdit says that native code needs the last edit.
func (p *parser) keepEdit() {
	if p.Native {
		p.nativeEdits = append(p.nativeEdits, p.edits[len(p.edits)-1])
	}
}

// endStatement writes a semicolon, which native code needs where a call of an import may follow.
func (p *parser) endStatement(start int) {
	if p.wrap(start, p.last, ofStatement, "", ";"); p.Goal == ESModule {
		p.keepEdit()
	}
}

// shareNatively offers the global object the names that an eval keeps to itself.
func (p *parser) shareNatively(f *function) {
	for i := range f.bindings {
		b := &f.bindings[i]
		name := b.word.text
		share := helper + ".share(" + b.word.quoted() + ",()=>" + name + "," + spare + "=>" + name + "=" + spare + "," + flag(b.kind == lexical) + ");"
		if b.kind == variable && !b.isFunction {
			share = name + "=" + share
		}
		if b.word.binding == b && (f.strict || b.kind == lexical) {
			p.shared = append(p.shared, share)
		}
	}
}
