package rewrite

import (
	"slices"
	"strings"

	"github.com/tdewolff/parse/v2/js"
)

// strictWords are names that only sloppy code may use.
var strictWords = []string{"implements", "interface", "package", "private", "protected", "public", "static"}

// walk makes the edits that each token calls for.
func (r *rewriter) walk() {
	for i := 1; i < r.top.close; i++ {
		t := &r.tokens[i]
		r.leaveWiths(i)
		switch {
		case t.kind == js.StringToken || t.kind == js.RegExpToken || t.kind >= js.TemplateToken && t.kind <= js.TemplateEndToken:
			r.literal(i)
		case t.kind == js.IntegerToken:
			r.octal(i)
		case t.kind == js.DecrToken && r.text[t.end:min(int(t.end)+1, len(r.text))] == ">":
			r.after(i, " ")
		case t.kind == js.ArrowToken:
			r.sampleFunction(i)
		case js.IsIdentifierName(t.kind) || t.kind == js.PrivateIdentifierToken:
			if !r.afterDot(i) && !r.replaced[i] {
				r.keywordOrName(i)
			} else if r.kind(i+1) == js.EqToken && r.is(i, "constructor") {
				r.assignConstructor(i)
			}
			// SES rejects import( wherever it is not a property access.
			if word := r.word(i); strings.HasSuffix(word, "import") {
				r.replace(i, word[:len(word)-1]+`\u0074`)
			}
		}
	}
	r.leaveWiths(r.top.close)
}

func (r *rewriter) keywordOrName(i int) {
	t := &r.tokens[i]
	sloppy := !t.in.strict
	switch {
	case r.declaration(i):
		r.variables(i)
	case r.name(i):
		r.identifier(i)
	case r.atKey(i):
	case t.kind == js.ThisToken && sloppy && t.in.function != r.top:
		r.replace(i, r.callable(i, Helper+".self(this)"))
	case t.kind == js.FunctionToken:
		r.sampleFunction(i)
		r.functionDeclaration(i)
	case t.kind == js.ClassToken:
		if name := r.declaredName(i); name != 0 && t.in == r.top && r.declares(i) {
			r.shareLexical(r.word(name), false)
		}
	case t.kind == js.WithToken && sloppy && r.kind(i+1) == js.OpenParenToken:
		r.enterWith(i)
	case t.kind == js.DeleteToken && sloppy && r.name(i+1) && r.expressionEnd(i+1) == i+2 && r.resolve(i+1, len(r.withs)) == r.word(i+1):
		r.replace(i+1, Helper+".global."+r.word(i+1))
	case t.kind == js.ImportToken && r.kind(i+1) == js.OpenParenToken:
		r.replace(i, Helper+".import")
		r.after(i+1, quote(r.Base)+",")
	case t.kind == js.ImportToken && r.kind(i+1) == js.DotToken && r.isModule && r.is(i+2, "meta"):
		r.replace(i, "$meta___")
		r.replace(i+1, "")
		r.replace(i+2, "")
	}
}

// callable keeps new from taking the call in a replacement for its own. The
// parentheses are left out elsewhere, since they could join two lines.
func (r *rewriter) callable(i int, text string) string {
	if r.kind(i-1) == js.NewToken {
		return "(" + text + ")"
	}
	return text
}

// variable is the name that a token has in strict code.
func (r *rewriter) variable(i int) string {
	if kind := r.kind(i); kind != js.IdentifierToken && !r.tokens[i].in.strict && slices.Contains(strictWords, r.word(i)) {
		return r.word(i) + "$___"
	}
	return r.word(i)
}

func (r *rewriter) identifier(i int) {
	word := r.word(i)
	if r.kind(i) == js.IdentifierToken && len(r.withs) == 0 && word != "eval" && word != "arguments" {
		return
	}
	is, shorthand := r.reference(i)
	switch {
	case !is:
	case word == "arguments":
		if r.kind(i+1) == js.DotToken && r.is(i+2, "callee") && !r.tokens[i].in.strict {
			r.callee(i)
		}
	case word == "eval" && r.kind(i+1) == js.OpenParenToken:
		r.directEval(i)
	case shorthand:
		if text := r.resolve(i, len(r.withs)); text != word {
			r.replace(i, word+":"+text)
		}
	default:
		if text := r.resolve(i, len(r.withs)); text != word {
			r.replace(i, r.callable(i, text))
		}
	}
}

// callee replaces arguments.callee by the function's name, and gives it one if need be.
func (r *rewriter) callee(i int) {
	body := r.tokens[i].in.function
	for body.arrow {
		body = body.parent.function
	}
	if body == r.top || r.kind(body.open-1) != js.CloseParenToken {
		return
	}
	params := r.tokens[body.open-1].group.open
	keyword := r.functionKeyword(params)
	if keyword == 0 {
		return
	}
	name := "$callee___"
	if own := r.declaredName(keyword); own != 0 {
		name = r.variable(own)
	} else if !r.named[body] {
		r.named[body] = true
		r.before(params, " "+name)
	}
	r.replace(i, name)
	r.replace(i+1, "")
	r.replace(i+2, "")
}

// sampleFunction replaces the empty function in (async function(){}).constructor,
// which is how code finds the constructors that SES has disabled.
func (r *rewriter) sampleFunction(i int) {
	in := r.tokens[i].in
	if in.kind != parens || in.close-in.open > 8 || r.kind(in.close+1) != js.DotToken || !r.is(in.close+2, "constructor") {
		return
	}
	var text strings.Builder
	for j := in.open + 1; j < in.close; j++ {
		text.WriteString(r.word(j))
	}
	kind := map[string]string{
		"asyncfunction(){}": "AsyncFunction", "async()=>{}": "AsyncFunction", "function*(){}": "GeneratorFunction",
		"function(){}": "Function", "()=>{}": "Function",
	}[text.String()]
	if kind != "" {
		r.replace(in.open+1, Helper+`.sample("`+kind+`")`)
		for j := in.open + 2; j < in.close; j++ {
			r.replace(j, "")
		}
	}
}

// assignConstructor lets a.b.constructor = c work when a.b inherits a frozen one.
func (r *rewriter) assignConstructor(i int) {
	start := i
	for r.kind(start-1) == js.DotToken && js.IsIdentifierName(r.kind(start-2)) {
		start -= 2
	}
	if start < i && !r.afterDot(start) && (r.name(start) || r.kind(start) == js.ThisToken) {
		r.before(start, Helper+".heir(")
		r.before(i-1, ")")
	}
}
