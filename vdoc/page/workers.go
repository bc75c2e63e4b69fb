package page

import (
	"domita/vdoc/rewrite"
	"domita/vtable/seam"
)

func init() {
	seam.ServeRewriteForWorker(func(source string, goal seam.Goal, url string) seam.Rewritten {
		return rewritten(source, rewrite.Options{
			Goal: rewrite.Goal(goal), Base: url, Native: true, Status: func(string) rewrite.Status { return rewrite.Constant },
		})
	})
}
