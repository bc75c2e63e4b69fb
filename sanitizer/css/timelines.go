package css

import (
	"slices"

	lex "github.com/tdewolff/parse/v2/css"
)

// The names of a box's scroll timeline, by what they stand for. The browser
// would take the container's for the root, and for the nearest to a fixed element.
const (
	RootTimeline    = "--scroll-root___"
	NearestTimeline = "--scroll-nearest___"
)

// ownTimelines gives those names, in place, to the timelines of the block axis in a value of animation-timeline.
func (s *Sanitizer) ownTimelines(value []part) {
	for i, p := range value {
		if p.kind != lex.FunctionToken || p.value != "scroll" {
			continue
		}
		args := slices.DeleteFunc(solid(p.inner), func(p part) bool { return p.isWord("block") || p.isWord("y") || p.isWord("nearest") })
		if len(args) == 1 && args[0].isWord("root") {
			value[i] = literal(RootTimeline)
		} else if len(args) == 0 && slices.ContainsFunc(s.rule, func(p part) bool { return p.isWord("fixed") }) {
			value[i] = literal(NearestTimeline)
		}
	}
}
