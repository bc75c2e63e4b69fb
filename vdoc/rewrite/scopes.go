package rewrite

type span struct{ start, stop int }

type bindingKind uint8

const (
	variable bindingKind = iota
	// hoisted is a function at the top of a body.
	hoisted
	parameter
	// caught is the plain name of a catch.
	caught
	lexical
	// blockFunction is one that sloppy code also makes a var.
	blockFunction
	// ownName is that of a function expression.
	ownName
	imported
)

// binding is one declaration of a name.
type binding struct {
	word *word
	kind bindingKind
	span
	sloppy bool
	// early is true if the parameters of its function can see it.
	early         bool
	used, written bool
	// isFunction is true if any declaration of the name is of a function.
	isFunction bool
	// ends is where the declaration of a function does.
	ends int
	// member is the property that stands for the variable, if one does.
	member string
	// foreign is true if the variable belongs to the window, or to the caller of an eval.
	foreign bool
	// setter names the function by which a block assigns to it.
	setter string
}

// mark is how far the parser had got when a scope began.
type mark struct{ uses, leaves int }

func (p *parser) mark() mark { return mark{len(p.uses), len(p.leaves)} }

type scope struct {
	parent *scope
	mark
	bindings []binding
	// of is the function, if this is its scope.
	of *function
	// anchor is where a first statement can go. Code before it, such as parameters, cannot see that statement.
	anchor int
	// hoists is true if a function that it declares is also a var.
	hoists bool
	linkage
}

func (p *parser) openScope(from mark) *scope {
	s := reuse(&p.spareScopes)
	*s = scope{parent: p.scope, mark: from, bindings: s.bindings[:0]}
	p.scope = s
	return s
}

// reuse takes one of some spare values, or makes one. Allocating is most of the work on a bundle otherwise.
func reuse[T any](spare *[]*T) *T {
	last := len(*spare) - 1
	if last < 0 {
		return new(T)
	}
	taken := (*spare)[last]
	*spare = (*spare)[:last]
	return taken
}

// closeScope rewrites the uses of the names that a scope declares, and leaves
// the rest to the scopes around it. It returns the statement that declares its link, if it needs one.
func (p *parser) closeScope(s *scope) (link string) {
	if f := s.of; f != nil || len(s.bindings) > 0 || s.dynamic {
		p.bind(s)
		if f != nil {
			p.settleFunction(f)
		}
		p.resolve(s)
	}
	link = p.closeLink(s)
	for i := range s.bindings {
		s.bindings[i].word.binding = nil
	}
	// Only a use that passes a dynamic scope, or that is hoisted out of a block, still knows it.
	if p.scope = s.parent; s.of == nil && s.name == "" && !s.dynamic && !s.hoists {
		p.spareScopes = append(p.spareScopes, s)
	}
	return link
}

// bind points each word at its first declaration in a scope.
func (p *parser) bind(s *scope) {
	if s.of != nil {
		p.declareImplied(s.of)
	}
	for i := range s.bindings {
		b := &s.bindings[i]
		first := b.word.binding
		b.early = b.early || b.kind == parameter || b.kind == caught || b.kind == ownName || s.of == nil
		switch {
		case first == nil:
			b.word.binding, first = b, b
		case b.sloppy && b.kind == first.kind && (b.kind == blockFunction || b.kind == parameter && s.of != nil && s.of.simple && !s.of.strict):
			// Sloppy code may repeat these, and the last one counts. This edit goes before any other renaming.
			p.edits = append(p.edits, edit{first.start, first.stop, replacing - first.stop - 1, p.unique("$r")})
			b.word.binding = b
		}
		first.isFunction = first.isFunction || b.kind == hoisted
	}
}

// declareImplied adds the names that a function has without saying so.
func (p *parser) declareImplied(f *function) {
	for i := f.uses; f.hasHoists && i < len(p.uses); i++ {
		if u := &p.uses[i]; u.role == hoist {
			f.bindings = append(f.bindings, binding{word: u.word, kind: variable, sloppy: true})
		}
	}
	if !f.top && !f.arrow && f.inBody && (f.arguments.named || f.evals) {
		f.bindings = append(f.bindings, binding{word: p.intern("arguments"), kind: variable, early: true})
	}
	if f.expression && f.name != nil {
		f.bindings = append(f.bindings, binding{word: f.name, kind: ownName, sloppy: !f.strict})
	}
}

// settleFunction decides where each of a function's variables lives.
func (p *parser) settleFunction(f *function) {
	if f.top {
		p.shareTopLevel(f)
	}
	for i := f.uses; (f.hasHoists || f.arguments.named || f.evals || p.Timed) && i < len(p.uses); i++ {
		if u := &p.uses[i]; u.role == hoist {
			f.redeclares = true
		} else if u.word != nil && u.word.binding != nil && u.role != declare {
			u.word.binding.used = true
			u.word.binding.written = u.word.binding.written || u.role >= assign
		}
	}
	if !f.strict && !f.top && !f.arrow {
		p.settleArguments(f)
	}
}

func (p *parser) resolve(s *scope) {
	kept, f := s.uses, s.of
	for i := s.uses; i < len(p.uses); i++ {
		u := &p.uses[i]
		if u.word == nil {
			p.rewriteMember(u)
			continue
		}
		b := u.word.binding
		if b != nil && (u.start < s.anchor && !b.early || b.foreign && u.role != hoist) {
			b = nil
		}
		// What an eval declares hides a function's own name too.
		if s.dynamic && u.start >= s.anchor && (b == nil || b.kind == ownName) {
			p.passes(u, s)
		}
		switch {
		case u.role == hoist && f != nil:
			p.hoistInto(f, u, b)
			continue
		case u.role == hoist:
			if b != nil && u.home != s && b.kind != caught {
				continue
			}
		case b != nil || f != nil && f.top:
			p.rewriteName(u, b)
			continue
		}
		if kept != i {
			p.uses[kept] = *u
		}
		kept++
	}
	if p.uses = p.uses[:kept]; f != nil && f.redeclares {
		for i := range f.bindings {
			if b := &f.bindings[i]; b.kind == variable && b.word.binding == b && b.word.text != "arguments" {
				f.prelude = append(f.prelude, "var "+b.local()+";")
			}
		}
	}
}

// hoistInto makes a function in a block a var of the function around it, as
// sloppy code has it. Inside the block the name is the block's, so a setter is used.
func (p *parser) hoistInto(f *function, u *use, b *binding) {
	if b.kind != variable && b.kind != hoisted || !b.used && !f.top && !f.evals {
		return
	}
	if b.setter == "" {
		b.setter = p.unique("$h")
		target := &use{word: b.word, role: destructure, detail: plainly}
		if b.foreign {
			if b = nil; f.dynamic {
				p.passes(target, &f.scope)
			}
		}
		f.prelude = append(f.prelude, "const "+u.word.binding.setter+"="+spare+"=>"+p.target(target, b)+"="+spare+";")
	}
	// As a declaration it leaves the script's completion value alone.
	p.wrap(u.start, u.stop, ofStatement, "", "var "+spare+"="+u.word.binding.setter+"("+u.word.local()+");")
}
