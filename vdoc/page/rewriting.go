package page

import (
	"strings"

	"domita/sanitizer/jsontext"
	"domita/vdoc"
	"domita/vdoc/rewrite"
	"domita/vtable/js"
	"domita/vtable/seam"
)

var (
	goals = map[seam.Goal]rewrite.Goal{
		seam.GoalScript: rewrite.Script, seam.GoalEval: rewrite.Eval, seam.GoalDirect: rewrite.Direct, seam.GoalFunction: rewrite.Function,
	}
	statuses = [...]rewrite.Status{seam.BindingNone: rewrite.New, seam.BindingVariable: rewrite.Existing, seam.BindingConstant: rewrite.Constant}
)

func init() {
	seam.ServeRewriteScript(rewriteScript)
	seam.ServeRewriteModule(rewriteModule)
	seam.ServeHandlerSource(func(_ vdoc.Guest, target js.Value, body string) string {
		if vdoc.TypeOf(target) == 0 {
			return "(function(event,source,lineno,colno,error){" + body + "\n})"
		}
		return "(function(event){with(document)with(this.form||{})with(this){" + body + "\n}})"
	})
}

func rewriteScript(g vdoc.Guest, source js.Value, goal seam.Goal, base js.Value) seam.RewrittenScript {
	text := source.Str()
	code, strict, err := rewrite.Classic(text, rewrite.Options{
		Goal: goals[goal], Base: base.Or(g.Base()).Str(),
		Status: func(name string) rewrite.Status { return statuses[g.Binding(name)] },
	})
	// The engine says best what is wrong with a script, unless it would stop at a
	// with. And the original keeps its lone surrogates.
	if err != nil && strings.Contains(text, "with(") {
		code = "throw new SyntaxError(" + jsontext.Format(err.Error()) + ")"
	} else if err != nil || code == text {
		return seam.RewrittenScript{Code: source, Strict: strict}
	}
	return seam.RewrittenScript{Code: js.Of(code), Strict: strict}
}

func rewriteModule(_ vdoc.Guest, source, url, kind string) seam.RewrittenModule {
	var module *rewrite.Module
	var err error
	if kind == "json" {
		module = rewrite.JSONModule(source)
	} else if module, err = rewrite.ESModule(source, url); err != nil {
		js.Throw("SyntaxError", url+": "+err.Error())
	}
	links := func(links []rewrite.Link) (list []seam.ModuleLink) {
		for _, link := range links {
			list = append(list, seam.ModuleLink(link))
		}
		return list
	}
	result := seam.RewrittenModule{Code: module.Code, Imports: links(module.Imports), Reexports: links(module.Reexports), Stars: module.Stars}
	for _, request := range module.Requests {
		result.Requests = append(result.Requests, seam.ModuleRequest(request))
	}
	return result
}
