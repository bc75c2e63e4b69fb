package html

import "domita/sanitizer"

func (st *stream) endTag(element *sanitizer.Element) {
	switch {
	case isRoot(element.Name):
		if st.Document {
			st.open.tidy.lost = st.open.tidy.lost || len(st.open.stack) > 0
			st.put("</", element.Name, ">")
		}
	case st.Standalone:
		if at := st.open.find(element); at >= 0 {
			st.closeTo(at + 1)
			st.open.truncate(at)
			st.put("</", element.Name, ">")
		}
	case element.Fate == sanitizer.Real || element.Fate == sanitizer.Unknown || st.open.find(element) >= 0:
		if at := st.open.find(element); at >= 0 {
			st.open.truncate(at)
		}
		if element.Fate == sanitizer.Real && string(st.raw[2:len(st.raw)-1]) == element.Name {
			st.Markup = append(st.Markup, st.raw...) // one copy, not three
		} else {
			st.put("</", realTag(element), ">")
		}
	}
}

// closeTo writes the end tags that standalone output owes above a depth.
func (st *stream) closeTo(depth int) {
	for i := len(st.open.stack) - 1; st.Standalone && i >= depth; i-- {
		if element := st.open.stack[i].element; !element.OptionalEnd {
			st.put("</", element.Name, ">")
		}
	}
}
