package page

import (
	"domita/vdoc/rewrite"
	"domita/vtable/seam"
)

func init() {
	seam.ServeRewriteForWorker(func(source string, goal seam.Goal, url string) seam.Rewritten {
		result, failure := rewrite.Rewrite(source, rewrite.Options{
			Goal: rewrite.Goal(goal), Base: url, Native: true, Status: func(string) rewrite.Status { return rewrite.Constant },
		})
		if failure != nil {
			unreadable := seam.Unreadable{Why: failure.Why, Line: failure.Line, Column: failure.Column, TryAnyway: goal != seam.GoalModule}
			return seam.Rewritten{Edits: "[]", Failure: &unreadable}
		}
		return seam.Rewritten{Edits: result.Edits, Links: moduleLinks(result.Module)}
	})
}
