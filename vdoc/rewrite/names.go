package rewrite

import "strings"

// role is what code does with a name or a member. From assign on, it writes.
type role uint8

const (
	read role = iota
	call
	probe // typeof
	declare
	// hoist is the declaration of a function in a block, on its way to the function around it.
	hoist
	remove
	assign
	combine // += and its kin
	choose  // ||= and its kin
	update
	// destructure is a target in a pattern, or of for-in or for-of.
	destructure
)

// use is one mention of a variable or, if it has no word, one write to a member.
type use struct {
	word *word
	span
	role              role
	strict, shorthand bool
	// detail is plainly unless the use has its own. A bundle has a million uses, and most need none.
	*detail
}

// plainly is the detail of a use that has none. Nothing writes to it.
var plainly = &detail{}

// own gives a use its own detail, so that it can be written.
func (p *parser) own(u *use) *use {
	if u.detail == plainly {
		if len(p.details) == 0 {
			p.details = make([]detail, min(8+len(p.text)/256, 128))
		}
		u.detail, p.details = &p.details[0], p.details[1:]
	}
	return u
}

// detail is what is known of a use that writes, calls or must be searched for.
type detail struct {
	// outer includes any parentheses, and last is where the whole operation ends.
	outer, operator span
	last            int
	// value is where the assigned value starts, if it is a function that takes the variable's name.
	value int
	// declarator is 1 + where that of a var starts or, in for-in and for-of, -1 - where the keyword does.
	declarator int
	// home is the block of a hoist. For others, it is the innermost of some levels of scopes whose names only running tells.
	home   *scope
	levels int
	// caller is the function in which the name is called.
	caller *function
	access
}

// assignTo notes the target of the current operator. It returns the index of its use, or -1.
func (p *parser) assignTo(e operand, leaves int) int {
	role := assign
	switch p.kind {
	case compound:
		role = combine
	case logical:
		role = choose
	}
	if e.form == pattern {
		p.targets(leaves)
		return -1
	}
	i := p.change(e, role, span{p.start, p.stop})
	if p.leaves = p.leaves[:leaves]; i >= 0 {
		p.assignments, p.leaves = append(p.assignments, i), append(p.leaves, i)
	}
	return i
}

// change notes a write or a delete. It returns the index of its use, or -1.
func (p *parser) change(e operand, role role, operator span) int {
	i := e.use
	if e.form == member && p.Strict && (!p.Frozen || role != assign) && !p.function.owner.arguments.named {
		return -1 // strict code writes as it is
	}
	if e.form == member {
		i = p.useMember(e)
		p.prepareStore(&p.uses[i], role)
	} else if e.form != named {
		return -1
	}
	u := p.own(&p.uses[i])
	u.role, u.outer, u.operator, u.last = role, e.outer, operator, p.last
	return i
}

// targets makes the leaves since a mark those of an assignment's pattern.
func (p *parser) targets(from int) {
	for _, i := range p.leaves[from:] {
		if p.uses[i].role = destructure; p.uses[i].word == nil {
			p.prepareStore(&p.uses[i], destructure)
		}
	}
}

// local is what a variable is called, given that only sloppy code has its awkward names changed.
func (b *binding) local() string {
	if b.member != "" {
		return b.member
	} else if b.sloppy {
		return b.word.local()
	}
	return b.word.text
}

// rewriteName rewrites a use of a variable, or of a global if there is no binding.
func (p *parser) rewriteName(u *use, b *binding) {
	w := u.word
	if u.noteCallee(b); b != nil && b.member == "" && u.levels == 0 && !w.awkward && u.role != remove && (b.kind != ownName || u.role < assign) {
		return
	}
	// What strict code may not say is left for the engine to reject.
	if u.strict && (u.role == remove || w.awkward && (u.role >= declare || w.text != "eval" && w.text != "arguments")) || b == nil && p.isOurs(w) {
		return
	}
	var text string
	switch u.role {
	case declare:
		text = w.local()
	case remove:
		p.replace(u.operator.start, u.last, p.removal(u, b))
		return
	case read, call, probe:
		text = p.valueOf(u, b)
	default:
		if text = p.target(u, b); text != w.local() && p.displace(u, b) {
			return
		}
	}
	if text == w.text {
		return
	}
	if u.shorthand && w.text == "__proto__" {
		text = `["__proto__"]:` + text
	} else if u.shorthand {
		text = w.text + ":" + text
	}
	if strings.HasSuffix(text, "import") {
		text = text[:len(text)-1] + `\u0074`
	}
	if p.replace(u.start, u.stop, text); b != nil && b.kind == imported {
		p.keepEdit()
	}
}

// isOurs is true for a name that an earlier rewriting wrote, as in the text of a function that is evaluated again.
func (p *parser) isOurs(w *word) bool {
	if w.text[0] != '$' || !strings.HasSuffix(w.text, "___") {
		return false
	} else if w.text[1]-'0' < 10 {
		p.needs(w.text)
		return true
	}
	return w.text == helper || w.text == window || w.text == lexicals || w.text == clock || w.text == caller
}

// displace completes a write to a variable that lives in an object. It reports whether it has rewritten the name too.
func (p *parser) displace(u *use, b *binding) bool {
	if u.declarator != 0 {
		p.function.redeclares = true
		if at := -1 - u.declarator; at >= 0 {
			p.replace(at, at+len("var"), "")
		} else {
			p.wrap(u.declarator-1, len(p.text), ofExpression, spare+"=", "")
		}
	}
	if u.value != 0 && (u.role == assign || u.role == choose) && u.word.text != "__proto__" {
		p.wrap(u.value, u.last, ofStatement, "{"+u.word.text+":", "}."+u.word.text)
	}
	if b != nil || u.role != assign || u.strict || u.levels != 0 || p.status(u.word) > Existing {
		return false
	}
	from, holder := u.start, p.holder(u)
	if u.declarator == 0 {
		from = u.outer.start
	}
	key := u.word.text
	if !isASCII(key) {
		key, holder = "", holder+","+u.word.quoted()
	}
	p.replace(from, u.operator.stop, p.store("s", key)+"("+holder+",")
	p.wrap(from, u.last, ofExpression, "", ")")
	return true
}

// valueOf writes a read of a variable.
func (p *parser) valueOf(u *use, b *binding) (text string) {
	w := u.word
	if b != nil {
		text = b.local()
	} else {
		text = p.global(u)
	}
	switch {
	case u.levels != 0 && u.role == call:
		return u.ifFound(u.home.name+".method("+w.quoted()+")", text)
	case u.levels != 0:
		return u.ifFound(u.home.name+".holder."+w.text, text)
	case u.role == call && text[0] != '(' && strings.Contains(text, "."):
		return "(0," + text + ")"
	}
	return text
}

// target writes a variable as something that can be read and assigned to.
func (p *parser) target(u *use, b *binding) string {
	if u.levels != 0 {
		still := use{word: u.word, role: u.role, strict: u.strict, detail: plainly}
		target := p.target(&still, b)
		still.role = read
		return u.home.name + ".target(" + u.search() + "," + flag(u.strict) + ",()=>" + p.valueOf(&still, b) + "," + spare + "=>" + target + "=" + spare + ").value"
	}
	switch constant := b == nil && p.status(u.word) == Constant; {
	case !u.strict && constant:
		return "({value:" + u.word.text + "}).value"
	case !u.strict && b != nil && b.kind == ownName:
		return "({value:" + b.local() + "}).value"
	case b != nil:
		return b.local()
	}
	return p.holder(u) + "." + u.word.text
}

func (p *parser) removal(u *use, b *binding) string {
	text := "false"
	if b == nil {
		text = helper + ".undeclare(" + u.word.quoted() + ")"
	}
	if u.levels != 0 {
		return u.ifFound(helper+".remove("+u.home.name+".holder,"+u.word.quoted()+")", text)
	}
	return text
}

func flag(on bool) string {
	if on {
		return "!0"
	}
	return "!1"
}
