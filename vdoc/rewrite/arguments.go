package rewrite

import "strconv"

// mostAliased is how many parameters the kernel's Aliases has properties for.
const mostAliased = 32

// argumentsUse is what a function does with its arguments object.
type argumentsUse struct {
	named bool
	// read is true if it reads an item that may be a parameter.
	read bool
	// escapes counts the uses that may change an item.
	escapes int
}

// ofArguments notes a member of arguments. It rewrites callee to the function's name, and gives it one if need be.
func (p *parser) ofArguments(object operand, e *operand) {
	f := p.function.owner
	if e.form != member {
		return
	}
	f.arguments.escapes--
	if p.key(*e) == "" {
		// Compilers write optional parameters as items past the declared ones.
		index, err := strconv.Atoi(p.text[e.split+1 : e.stop-1])
		f.arguments.read = f.arguments.read || err != nil || index < len(f.bindings) && f.bindings[index].kind == parameter
	}
	if p.key(*e) != "callee" || f.strict || p.kind == '=' || f.name == nil && f.nameAt == 0 {
		return
	}
	if f.name == nil {
		f.name = p.intern("$callee___")
		p.insert(f.nameAt, f.name.text)
	}
	p.uses[object.use].role, e.form = declare, other
	p.replace(e.start, e.stop, f.name.local())
}

// settleArguments makes a sloppy function's parameters and the items of its
// arguments follow each other, if its code could tell that they do not.
func (p *parser) settleArguments(f *function) {
	if !f.arguments.named && !f.evals {
		return
	}
	b := p.intern("arguments").binding
	if b == nil || b.kind != variable || b.isFunction {
		return
	}
	if b.sloppy = b.sloppy || b.written; b.sloppy {
		f.prelude = append(f.prelude, "var "+b.local()+"=arguments;")
	}
	aliases, values := "", ""
	for i := 0; f.simple && i < mostAliased && f.bindings[i].kind == parameter; i++ {
		b := &f.bindings[i]
		values += b.local() + ","
		if b.word.binding == b && (f.evals || f.arguments.escapes > 0 && (b.used || b.isFunction) || f.arguments.read && (b.written || b.isFunction)) {
			if aliases == "" {
				aliases = p.unique("$a")
			}
			b.member = aliases + ".p" + strconv.Itoa(i)
		} else if b.word.binding != b {
			values = values[:len(values)-len(b.local())-1] + "arguments[" + strconv.Itoa(i) + "],"
		}
	}
	if aliases != "" {
		f.prelude = append(f.prelude, "const "+aliases+"=new "+helper+".Aliases(arguments,["+values+"]);")
	}
}
