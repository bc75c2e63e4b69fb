package html

import "domita/sanitizer"

// tidiness spares well-formed markup the cost of checkTree. Markup is tidy
// while every end tag closes the current element and no start tag could close
// anything. Its tree is then the one that was written, but for a tbody.
type tidiness struct {
	lost   bool
	recent [64]tidyRule
}

// tidyDepth is a depth that implied elements cannot stretch to MaxDepth.
const tidyDepth = MaxDepth / 4

// place is what the parser's state amounts to inside a tidy element.
type place struct {
	mode   mode
	within enclosing
}

// enclosing is a set of the open elements that a start tag might close.
type enclosing uint16

const (
	withinP enclosing = 1 << iota
	withinLink
	withinButton
	withinForm
	withinSelect
	withinGroup
	withinOption
	withinItem
	withinHeading
)

type tidyRule struct {
	element *sanitizer.Element
	// A start tag may close the elements of closes, and hides those of hides from later ones.
	opens, closes, hides enclosing
	// home is the mode that the tag belongs in, and inner the mode of its content.
	home, inner mode
	// inHTML and inForeign are false where the tag is never tidy.
	inHTML, inForeign bool
}

func ruleOf(element *sanitizer.Element) tidyRule {
	r := tidyRule{element: element, inHTML: true, inForeign: !HoldsHTML(element.Name)}
	if element.Fate != sanitizer.Real {
		return r
	}
	name := element.Name
	is := tagTraits[name]
	r.inForeign = r.inForeign && is&(breaksOut|raw) == 0 && name != "font" && name != "annotation-xml"
	r.home, r.inner = modeAround(name), modeIn(name)
	if r.inner == inCell {
		r.inner = inBody
	}
	switch name {
	case "p":
		r.opens = withinP
	case "a":
		r.opens = withinLink
	case "button":
		r.opens = withinButton
	case "form":
		r.opens = withinForm
	case "select":
		r.opens = withinSelect
	case "input", "hr":
		r.closes = withinSelect
	case "optgroup":
		r.opens, r.closes = withinGroup, withinOption|withinP|withinItem
	case "option":
		r.opens, r.closes = withinOption, withinP|withinItem
	case "li", "dd", "dt":
		r.opens = withinItem
	case "ul", "ol", "dl":
		r.hides = withinItem
	case "table":
		r.closes = withinP
	case "textarea":
	default:
		r.inHTML = is&(ownRule|raw|rooted) == 0
	}
	if is&void != 0 && !element.Empty {
		r.inHTML = false
	}
	if is&heading != 0 {
		r.opens = withinHeading
	}
	if r.closes |= r.opens; is&closesP != 0 {
		r.closes |= withinP
	}
	return r
}

// start notes a start tag that is written in a place, and returns the place inside it.
func (t *tidiness) start(element *sanitizer.Element, at *place, inForeign bool) place {
	if t.lost {
		return place{}
	}
	name := element.Name
	r := &t.recent[(uint(name[0])*7+uint(name[len(name)-1])*3+uint(len(name)))%uint(len(t.recent))]
	if r.element != element {
		*r = ruleOf(element)
	}
	if inForeign {
		t.lost = !r.inForeign
		return *at
	}
	if at.mode == inTemplate && r.inner != inTemplate {
		at.mode = r.home
	}
	atHome := at.mode == r.home || at.mode == inTable && r.home == inSection || r.inner == inTemplate
	t.lost = !r.inHTML || !atHome || at.within&r.closes != 0
	return place{r.inner, at.within&^r.hides | r.opens}
}
