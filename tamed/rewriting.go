package tamed

import (
	"strings"

	"domita/sanitizer/jsontext"
	"domita/vdoc/rewrite"
)

func rewriteScript(c *call) any {
	topLevel := c.Guest.Get("scripts").Get("topLevel")
	code, strict, err := rewrite.Classic(c.Str(0), rewrite.Options{
		Goal: rewrite.Goal(c.Str(1)), Base: c.Arg(2).Or(guestOf(c).Base()).Str(),
		Status: func(name string) rewrite.Status { return rewrite.Status(topLevel.Call("status", name).Int()) },
	})
	// The engine says best what is wrong with a script, unless it would stop at a
	// with. And the original keeps its lone surrogates.
	if err != nil && strings.Contains(c.Str(0), "with(") {
		code = "throw new SyntaxError(" + jsontext.Format(err.Error()) + ")"
	} else if err != nil || code == c.Str(0) {
		return fields{"code": c.Arg(0), "strict": strict}
	}
	return fields{"code": code, "strict": strict}
}

func rewriteModule(c *call) any {
	var module *rewrite.Module
	var err error
	if c.Str(2) == "json" {
		module = rewrite.JSONModule(c.Str(0))
	} else if module, err = rewrite.ESModule(c.Str(0), c.Str(1)); err != nil {
		throw("SyntaxError", c.Str(1)+": "+err.Error())
	}
	links := func(links []rewrite.Link) (list []any) {
		for _, link := range links {
			list = append(list, []any{link.Name, link.Request, link.Imported})
		}
		return list
	}
	var requests, stars []any
	for _, request := range module.Requests {
		requests = append(requests, []string{request.Specifier, request.Type})
	}
	for _, star := range module.Stars {
		stars = append(stars, star)
	}
	return fields{"code": module.Code, "requests": requests, "imports": links(module.Imports), "reexports": links(module.Reexports), "stars": stars}
}
