package rewrite

// With a limit on time, code counts down wherever it could go on for ever, and lets the kernel look at the time at zero.
const (
	left  = clock + ".left"
	look  = helper + ".tick()"
	check = "--" + left + "<0&&" + look
	// checking is check as a statement.
	checking = "if(--" + left + "<0)" + look + ";"
)

type timing struct {
	functions []*function
	// tangles counts the loops, functions, evals, awaits and yields so far.
	tangles int
	// labelled is where the latest statement with a label starts.
	labelled int
}

// checked is the statement that checks the time, if there is a limit.
func (p *parser) checked() string {
	if p.Timed {
		return checking
	}
	return ""
}

// resumed checks the time after an await or a yield.
func (p *parser) resumed(start int) operand {
	if p.tangles++; p.Timed {
		t := p.temporary(0)
		p.wrap(start, p.last, ofExpression, "("+t+"=", ","+check+","+t+")")
	}
	return operand{}
}

// loop is the head of one.
type loop struct {
	start, tangles int
	// before and after are the tokens around the condition of a while or a plain for.
	before, after span
	empty         bool
}

func (p *parser) beginLoop() loop { return loop{start: p.start, tangles: p.tangles} }

// loopBody checks the time in each round. A call in a loop keeps the engine from
// optimizing it, so an innermost one runs in stretches, with the call between them.
func (p *parser) loopBody(l loop) {
	start, labelled := p.start, p.labelled == l.start+1
	p.statement()
	tangled := p.tangles != l.tangles
	switch p.tangles++; {
	case !p.Timed:
	case tangled || labelled || l.after.stop == 0:
		p.wrap(start, p.last, ofBody, "{"+checking, "}")
	default:
		// A stretch has m rounds, at most 128, of which n are left.
		const m, n = "$m___", "$n___"
		before, after := ";"+n+"<0;("+left+"-="+m+"-"+n+")<0&&"+look+")for("+m+"="+n+"=("+left+"&127)+1;--"+n+">=0&&(", ");"
		if p.text[l.start] == 'w' {
			before, after = "for("+before, ");)"
		} else if l.empty {
			before += "1"
		}
		p.wrap(l.start, p.last, ofBody, "{var "+m+","+n+"=-1;", "}")
		p.replace(l.before.start, l.before.stop, before)
		p.replace(l.after.start, l.after.stop, after)
	}
}

// noteCall notes that the current function calls something. Math calls nobody back.
func (p *parser) noteCall(callee operand) {
	if !p.Timed {
		return
	} else if p.function.mayCall(); callee.form == named {
		p.own(&p.uses[callee.use]).caller = p.function
	} else if callee.form != member || p.text[callee.start:callee.split] != "Math" {
		p.function.calls = true
	}
}

// noteCallbacks checks the functions among a constructor's arguments. An observer's can call itself by a mere write.
func (p *parser) noteCallbacks(from int) {
	for _, f := range p.functions[from:] {
		f.calls = f.calls || f.outer == p.function
	}
}

// mayCall puts the function's check before the current statement, unless an earlier one has it. So an early return costs nothing.
func (f *function) mayCall() {
	if f.firstCalling == 0 {
		f.firstCalling = max(f.statement, 1)
	}
}

// noteCallee settles a call by name. One of a function that was complete before its caller began, and is never replaced, closes no circle.
func (u *use) noteCallee(b *binding) {
	if u.caller != nil && (b == nil || b.ends == 0 || b.written || b.ends > u.caller.anchor) {
		u.caller.calls = true
	}
}

// checkFunctions checks the time in each function that could be part of an endless recursion or chain.
func (p *parser) checkFunctions() {
	for _, f := range p.functions {
		switch {
		case !f.calls || f.top || !f.inBody:
		case f.bodyEnds == 0:
			p.insert(max(f.anchor, f.firstCalling), ";"+checking)
		default:
			p.wrap(f.anchor, f.bodyEnds, ofStatement, "("+check+",", ")")
		}
	}
}
