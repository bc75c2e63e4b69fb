package rewrite

func (p *parser) status(w *word) Status {
	if !w.asked {
		w.status, w.asked = p.Status(w.text), true
	}
	return w.status
}

// global writes a read of a global: plain property reads, which the engine folds as it does its own.
func (p *parser) global(u *use) string {
	name, key := u.word.text, u.word.quoted()
	switch p.status(u.word) {
	case Constant:
		if name == "undefined" {
			return "(void 0)"
		}
		return name
	case Variable, Lexical:
		return p.holder(u) + "." + name
	}
	// A later script may yet declare it. An engine's messages quote && and ||, where they would not quote ?:.
	text := "(" + key + "in " + lexicals + "&&" + lexicals + "||" + window + ")." + name
	if u.role == probe {
		return text
	}
	text = "(" + text + "??" + helper + ".present(" + key + ")." + name + ")"
	if p.Frozen || len(p.text) < bundleSize || u.word.status != Existing {
		return text
	}
	// All that an app's bundle reads of one global goes through one function, which is far less to compile.
	reader := "$" + name + "$___"
	if !u.word.hasReader {
		u.word.hasReader, p.readers = true, append(p.readers, "const "+reader+"=()=>"+text+";")
	}
	return "(" + reader + "())"
}

// holder writes the object to which a write of a global goes.
func (p *parser) holder(u *use) string {
	switch p.status(u.word) {
	case Lexical:
		return lexicals
	case Variable, Constant:
		return window
	}
	// Only a plain assignment of sloppy code creates it.
	key, otherwise := u.word.quoted(), window
	if u.strict || u.role != assign && u.role != destructure {
		otherwise = key + "in " + window + "&&" + window + "||" + helper + ".present(" + key + ")"
	}
	return "(" + key + "in " + lexicals + "&&" + lexicals + "||" + otherwise + ")"
}

// shareTopLevel writes what makes the program's declarations known to other code.
// A script keeps the names that it declares first as fast locals, and the global is then an accessor.
func (p *parser) shareTopLevel(f *function) {
	if p.Native && p.Goal == Script {
		p.shareNatively(f)
	}
	if f.dynamic = p.Goal == Direct; f.dynamic {
		p.linkName(&f.scope)
	}
	for i := range f.bindings {
		b := &f.bindings[i]
		key, local := b.word.quoted(), b.local()
		accessors := "(" + key + ",()=>" + local + "," + spare + "=>" + local + "=" + spare + ");"
		var statement string
		switch {
		case b.word.binding != b || p.Goal != Script && (f.strict || b.kind == lexical):
		case b.kind == lexical:
			statement = helper + ".lexical" + accessors
		case p.Goal == Direct:
			if b.foreign, statement = true, caller+".declare("+key+");"; b.isFunction {
				statement = caller + ".declare(" + key + "," + local + ");"
			}
		case p.status(b.word) == New || p.status(b.word) == Lexical:
			statement = helper + ".variable" + accessors
		case p.status(b.word) == Constant:
			statement = local + "??=" + window + "." + local + ";"
		default:
			if b.foreign = true; b.isFunction {
				statement = helper + ".define(" + key + "," + local + ");"
			}
		}
		if statement != "" {
			// As a declaration it leaves the script's completion value alone.
			f.prelude = append(f.prelude, "var "+spare+"="+statement)
		}
	}
	p.writeExports()
}
