package html

import "strings"

// traits are the groups that the HTML standard's tree construction puts a tag in.
type traits uint32

const (
	special     traits = 1 << iota
	endsScope          // hides the elements below it from most end tags
	endsTable          // hides them from a table's tags too
	endsList           // hides them from </li>
	endsButton         // hides an open p
	endsItem           // hides an open li, dd or dt from the next
	setsMode           // changes how the tags inside it are read
	impliedEnd         // is closed by "generate implied end tags"
	closesP            // its start tag does
	block              // its end tag closes it if it is in scope
	heading            // h1 to h6
	definition         // dd and dt
	formatting         // is reopened if something else closes it
	marker             // hides the formatting elements outside it
	tablePart          // is ignored outside a table
	void               // is never open
	raw                // holds only text
	reopensNone        // its start tag reopens no formatting element
	ownRule            // tree.prepare has a step for it
	breaksOut          // closes SVG and MathML
	takesHTML          // an SVG or MathML element whose children are HTML
	rooted             // html, head and body, and the tags of frames
)

var tagTraits = func() map[string]traits {
	const (
		blocks = "address article aside blockquote center details dialog dir div dl fieldset figcaption figure footer header" +
			" hgroup listing main menu nav ol pre search section summary ul "
		headings = "h1 h2 h3 h4 h5 h6 "
		parts    = "caption col colgroup tbody td tfoot th thead tr "
		markers  = "applet caption marquee object td template th "
		texts    = "iframe noembed noframes plaintext script style textarea title xmp "
	)
	all := map[string]traits{}
	add := func(t traits, names string) {
		for _, name := range strings.Fields(names) {
			all[name] |= t
		}
	}
	add(special|endsItem, blocks+headings+parts+markers+"button dd dt form li p select table")
	add(endsScope, markers+"select table")
	add(endsTable, "table template")
	add(endsList, "ol ul")
	add(endsButton, "button")
	add(setsMode, parts+"table template")
	add(impliedEnd, "dd dt li optgroup option p rb rp rt rtc")
	add(closesP, blocks+headings+"dd dt form hr li p plaintext xmp")
	add(block, blocks+"applet button dd dt marquee object select")
	add(heading, headings)
	add(definition, "dd dt")
	add(formatting, "a b big code em font i nobr s small strike strong tt u")
	add(marker, markers)
	add(tablePart, parts)
	add(void, "area base basefont bgsound br col embed hr image img input keygen link meta param source track wbr")
	add(raw, texts)
	add(reopensNone, blocks+headings+texts+"base basefont bgsound dd dt form hr li link meta p param rb rp rt rtc source table template track")
	add(ownRule, "a button dd dt form hr input li nobr optgroup option rb rp rt rtc search select selectedcontent table")
	add(breaksOut, headings+"b big blockquote body br center code dd div dl dt em embed head hr i img li listing menu meta"+
		" nobr ol p pre ruby s small span strong strike sub sup table tt u ul var")
	add(rooted, "body frame frameset head html")
	all["dialog"] &^= special | endsItem
	all["xmp"] &^= reopensNone
	for _, name := range [...]string{"address", "div", "p"} {
		all[name] &^= endsItem
	}
	return all
}()

// tagKind is one tag name in one piece of markup.
type tagKind struct {
	name   string
	traits traits
	// open counts the open HTML elements of the name, which spares most searches.
	open int
}

type tagKinds struct {
	all    map[string]*tagKind
	recent [128]*tagKind
}

func (k *tagKinds) named(name string) *tagKind {
	kind := k.all[name]
	if kind == nil {
		kind = &tagKind{name: name, traits: tagTraits[name]}
		k.all[name] = kind
	}
	return kind
}

// foreignTraits returns the traits of an SVG or MathML element.
func foreignTraits(space namespace, name string, attrs []byte) traits {
	const boundary = special | endsScope | endsItem
	switch name {
	case "foreignobject", "desc", "title":
		if space == inSVG {
			return boundary | takesHTML
		}
	case "mi", "mo", "mn", "ms", "mtext":
		if space == inMath {
			return boundary | takesHTML
		}
	case "annotation-xml":
		if space == inMath && (has(attrs, ` encoding="text/html"`) || has(attrs, ` encoding="application/xhtml+xml"`)) {
			return boundary | takesHTML
		} else if space == inMath {
			return boundary
		}
	}
	return 0
}
