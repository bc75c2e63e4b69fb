package rewrite

import (
	"strconv"

	"github.com/tdewolff/parse/v2/js"
)

// spare takes the place of a var whose value goes elsewhere.
const spare = "$v___"

func (r *rewriter) sharesVariables() bool { return r.Goal == Script || r.Goal == Eval && !r.top.strict }

func accessors(name string) string {
	return quote(name) + ",()=>" + name + "," + spare + "=>" + name + "=" + spare
}

// shareVariable makes a top-level var or function a global, and reports whether
// it stays a local too. It does if it is new: the global is then an accessor.
func (r *rewriter) shareVariable(name string) (local bool) {
	status, known := r.shared[name]
	if !known {
		status = r.Status(name)
		r.shared[name] = status
		switch status {
		case New:
			r.prelude.WriteString("var " + name + ";" + Helper + ".variable(" + accessors(name) + ");")
		case Constant:
			r.prelude.WriteString("var " + name + ";" + name + "??=" + Helper + ".global." + name + ";")
		}
	}
	return status != Existing
}

func (r *rewriter) shareLexical(name string, assignable bool) {
	switch {
	case r.Goal != Script:
	case assignable:
		r.prelude.WriteString(Helper + ".lexical(" + accessors(name) + ");")
	default:
		r.prelude.WriteString(Helper + ".lexical(" + quote(name) + ",()=>" + name + ");")
	}
}

// variables handles a var, let or const.
func (r *rewriter) variables(keyword int) {
	t := &r.tokens[keyword]
	global := t.in.function == r.top && r.sharesVariables()
	if t.kind != js.VarToken && t.in != r.top || !global && len(r.withs) == 0 {
		return
	}
	for _, target := range r.declarators(keyword) {
		// A name that belongs to an existing global, or to the object of a with,
		// is assigned and not declared.
		assigned, declared := false, ""
		for _, i := range r.boundNames(target) {
			name := r.variable(i)
			switch {
			case t.kind != js.VarToken:
				r.shareLexical(name, t.kind == js.LetToken)
			case global && !r.shareVariable(name):
				assigned = true
			case r.resolve(i, len(r.withs)) != name:
				assigned = true
				fallthrough
			default:
				declared += name + ","
			}
		}
		switch next := r.kind(r.past(target)); {
		case !assigned:
		case next == js.InToken || next == js.OfToken:
			r.replace(keyword, "")
			if declared != "" {
				r.after(t.in.function.open, "var "+declared+spare+";")
			}
		case next == js.EqToken:
			r.before(target, " "+declared+spare+"=")
		default:
			r.replace(target, declared+spare)
		}
	}
}

func (r *rewriter) functionDeclaration(keyword int) {
	t, at := &r.tokens[keyword], r.declaredName(keyword)
	if at == 0 || !r.declares(keyword) {
		return
	}
	name := r.variable(at)
	switch {
	case t.in == r.top && r.sharesVariables():
		if !r.shareVariable(name) {
			r.replace(at, name+"$f___")
			r.prelude.WriteString(Helper + ".define(" + quote(name) + "," + name + "$f___);")
		}
	case t.in.strict || r.kind(keyword-1) == js.AsyncToken || at != keyword+1:
	case r.kind(keyword-1) == js.ElseToken || r.kind(keyword-1) == js.CloseParenToken && r.tokens[keyword-1].group.kind == control:
		r.before(keyword, "{")
		r.hoist(keyword, name)
		r.after(r.bodyAfter(keyword).close, "}")
	case t.in.kind == block:
		r.hoist(keyword, name)
	}
}

// hoist makes a function in a block a var of the function around it, as sloppy
// code has it. Inside the block the name is the function's, so a setter is used.
func (r *rewriter) hoist(keyword int, name string) {
	function := r.tokens[keyword].in.function
	for s := r.scopeAt(keyword); s != nil && s.from >= function.open; s = s.parent {
		if b, declared := s.names[name]; declared && !b.variable && r.kind(b.name-1) != js.FunctionToken {
			return
		}
	}
	setter := "$h" + strconv.Itoa(keyword) + "___"
	code := "const " + setter + "=" + spare + "=>" + name + "=" + spare + ";"
	if function == r.top && r.sharesVariables() {
		r.shareVariable(name)
	} else {
		code = "var " + name + ";" + code
	}
	r.after(function.open, code)
	// As a declaration it leaves the script's completion value alone.
	r.after(r.bodyAfter(keyword).close, "var "+spare+"="+setter+"("+name+");")
}
