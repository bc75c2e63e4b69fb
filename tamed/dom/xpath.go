package dom

import (
	. "domita/tamed/table"
	"domita/vdoc"
	"domita/vdoc/xpath"
	"domita/vtable"
	"domita/vtable/js"
)

var textOfExpression, resolverOf js.Note[js.Value] // what an XPathExpression was made from

func init() {
	evaluator := func() Members {
		return Members{
			"createNSResolver": Method(func(c *Call) any { return c.Arg(0) }),
			"evaluate":         Method(func(c *Call) any { return xpath.Evaluate(GuestOf(c), c.Str(0), c.Arg(1), c.Arg(2), c.Arg(3)) }),
			"createExpression": Method(func(c *Call) any {
				expression := vtable.Make("XPathExpression", js.Blank())
				textOfExpression.Set(expression, c.Arg(0))
				resolverOf.Set(expression, c.Arg(1))
				js.Later(vdoc.Inert(), "createExpression", c.Arg(0), c.Arg(1)) // for its errors
				return expression
			}),
		}
	}
	current := func(c *Call) js.Value { xpath.Refresh(GuestOf(c)); return c.On(c.This) }
	original := func(c *Call) any { return xpath.Original(current(c)) }
	Declare(
		Interface{Name: "XPathEvaluator", Made: true, Members: With(evaluator(), Members{
			"constructor": Method(func(*Call) any { return vtable.Make("XPathEvaluator", js.Blank()) }),
		})},
		Interface{Name: "XPathExpression", Made: true, Members: Members{"evaluate": Method(func(c *Call) any {
			return xpath.Evaluate(GuestOf(c), textOfExpression.Get(c.This).Str(), c.Arg(0), resolverOf.Get(c.This), c.Arg(1))
		})}},
		Interface{Name: "XPathResult", Plain: "*", Members: Members{
			"singleNodeValue":          Get(original),
			"iterateNext snapshotItem": Method(original),
			"invalidIteratorState":     Get(func(c *Call) any { return current(c) }),
		}},
	)
	Extend(Interface{Name: "Document", Members: evaluator()})
}
