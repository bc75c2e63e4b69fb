package page

import (
	"strings"

	"domita/vdoc"
	"domita/vdoc/rewrite"
	"domita/vtable/js"
	"domita/vtable/seam"
)

var statuses = [...]rewrite.Status{
	seam.BindingNone: rewrite.New, seam.BindingExisting: rewrite.Existing, seam.BindingConstant: rewrite.Constant,
	seam.BindingVariable: rewrite.Variable, seam.BindingLexical: rewrite.Lexical,
}

// LanguageGlobals are those of ECMA-262 and ECMA-402, and Firefox's error for a full stack, which an app gets if the browser has them.
// SharedArrayBuffer is not among them, and the kernel supplies eval, Function and globalThis.
const LanguageGlobals = `Infinity NaN undefined isFinite isNaN parseFloat parseInt decodeURI decodeURIComponent encodeURI encodeURIComponent
	escape unescape Object Boolean Symbol Number BigInt Math Date String RegExp Array Map Set WeakMap WeakSet WeakRef
	FinalizationRegistry Iterator AsyncIterator Promise Proxy Reflect JSON Intl Temporal Atomics DisposableStack AsyncDisposableStack
	Error AggregateError EvalError InternalError RangeError ReferenceError SuppressedError SyntaxError TypeError URIError ArrayBuffer DataView
	Int8Array Int16Array Int32Array Uint8Array Uint8ClampedArray Uint16Array Uint32Array BigInt64Array BigUint64Array
	Float16Array Float32Array Float64Array`

func init() {
	seam.ServeRewrite(rewriteScript)
	seam.ServeLanguageGlobals(func() []string { return strings.Fields(LanguageGlobals + " WebAssembly") })
	seam.ServeReportReplacement(func(g vdoc.Guest, name string) {
		g.Report("builtin", "replacing the built-in "+name+" ignored: a gadget's built-ins are frozen; attach it with profile: 'app' to give it its own")
	})
	seam.ServeHandlerSource(func(_ vdoc.Guest, target js.Value, body string) string {
		if vdoc.TypeOf(target) == 0 {
			return "(function(event,source,lineno,colno,error){" + body + "\n})"
		}
		return "(function(event){with(document)with(this.form||{})with(this){" + body + "\n}})"
	})
}

func rewriteScript(g vdoc.Guest, source string, goal seam.Goal, base js.Value, strict bool) seam.Rewritten {
	timed := vdoc.TimeLimit.Of(g) > 0
	return rewritten(source, rewrite.Options{
		Goal: rewrite.Goal(goal), Base: base.Or(g.Base()).Str(), Strict: strict, Frozen: !vdoc.IsApp.Get(g), Timed: timed,
		Status: func(name string) rewrite.Status { return statuses[g.Binding(name)] },
	})
}

func rewritten(source string, options rewrite.Options) seam.Rewritten {
	result, failure := rewrite.Rewrite(source, options)
	module := options.Goal == rewrite.Goal(seam.GoalModule)
	switch {
	case failure != nil:
		// Text that is not rewritten has no checks of the time.
		anyway := !module && !options.Timed
		return seam.Rewritten{Edits: "[]", Failure: &seam.Unreadable{Why: failure.Why, Line: failure.Line, Column: failure.Column, TryAnyway: anyway}}
	case module:
		return seam.Rewritten{Edits: result.Edits, Links: moduleLinks(result.Module)}
	}
	return seam.Rewritten{Edits: result.Edits}
}

func moduleLinks(module rewrite.Module) *seam.ModuleLinks {
	convert := func(links []rewrite.Link) (list []seam.ModuleLink) {
		for _, link := range links {
			list = append(list, seam.ModuleLink(link))
		}
		return list
	}
	links := &seam.ModuleLinks{Imports: convert(module.Imports), Reexports: convert(module.Reexports), Stars: module.Stars}
	for _, request := range module.Requests {
		links.Requests = append(links.Requests, seam.ModuleRequest(request))
	}
	return links
}
