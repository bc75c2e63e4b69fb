package html

import (
	"cmp"
	"strings"

	"domita/sanitizer"
	"domita/sanitizer/css"
)

// rawText lists the elements whose content is text, outside SVG and MathML.
func rawText(tag string) bool {
	switch tag {
	case "script", "style", "title", "textarea", "noscript", "iframe", "noembed", "noframes", "xmp", "plaintext":
		return true
	}
	return false
}

func isRoot(tag string) bool { return tag == "html" || tag == "head" || tag == "body" }

func (st *stream) startTag(selfClosing bool) {
	element := st.Schema.ElementBytes(st.name)
	if len(st.attrs) > MaxAttributes {
		st.err = ErrAttributes
		return
	}
	st.Forms = st.Forms || element.Name == "form"
	st.Media = st.Media || element.Name == "audio" || element.Name == "video"
	st.Custom = st.Custom || element.Fate == sanitizer.Unknown
	foreign := st.open.enter(element)
	if !foreign && element.Name == "image" {
		element = st.Schema.Element("img") // as the browser would
	}
	if foreign && (selfClosing || element.Fate != sanitizer.Emulated) {
		st.notRawText()
	}
	closed := foreign && selfClosing
	switch {
	case isRoot(element.Name):
		if st.Document {
			st.open.tidy.lost = st.open.tidy.lost || len(st.open.stack) > 0
			st.tag(element.Name, element, "")
		}
	case element.Fate == sanitizer.Emulated:
		st.emulated(element, closed, foreign)
	case element.Fate == sanitizer.Denied && st.Document && st.Scripts && sanitizer.Embedders[element.Name] != "":
		st.embedder(element, foreign)
	case element.Fate == sanitizer.Denied || st.Standalone && (element.Fate == sanitizer.Unknown || element.Animates()):
		st.drop(element)
		if !foreign && rawText(element.Name) {
			st.content()
		}
	case closed:
		st.open.written(element)
		st.tag(realTag(element), element, "/")
	default:
		inner := st.open.written(element)
		st.tag(realTag(element), element, "")
		// A void element stays open in SVG and MathML.
		if element.Empty && foreign {
			st.open.tidy.lost = true
		}
		if element.Empty && !IsVoid(element.Name) {
			st.put("</", realTag(element), ">")
		} else if !element.Empty {
			st.push(element, foreign, inner)
		}
	}
}

// push opens an element. Markup that is far too deep is refused before its end.
func (st *stream) push(element *sanitizer.Element, foreign bool, inner place) {
	if st.open.push(element, foreign, inner) > st.checkAt {
		st.checkAt *= 8
		st.err = checkTree(st.Markup, st.Options, st.mostCopies)
	}
}

// IsVoid reports whether the HTML syntax gives an element no end tag.
func IsVoid(tag string) bool {
	switch tag {
	case "area", "base", "br", "col", "embed", "hr", "img", "input", "link", "meta", "param", "source", "track", "wbr":
		return true
	}
	return false
}

func realTag(element *sanitizer.Element) string {
	if element.Fate == sanitizer.Real {
		return element.Name
	}
	return element.StandInTag()
}

func (st *stream) drop(element *sanitizer.Element) {
	why := element.Reason
	if why == "" {
		why = "it cannot be used here"
	}
	st.CSS.Guest.Report("element", "<"+element.Name+"> dropped: "+why)
}

func (st *stream) defaultSizes(element *sanitizer.Element, srcset string) {
	for _, a := range st.attrs {
		if string(a.name) == "sizes" {
			return
		}
	}
	if sizes, needed := st.DefaultSizes(element, srcset); needed {
		st.putAttr("sizes", []byte(sizes))
	}
}

func (st *stream) putAttr(name string, value []byte) {
	st.put(" ", name, `="`)
	st.Markup = append(appendEscaped(st.Markup, value, true), '"')
}

func (st *stream) tag(name string, element *sanitizer.Element, slash string) {
	st.Markup = append(append(st.Markup, '<'), name...)
	link, targeted, handlers := false, false, false
	st.styled = st.styled || element.Name == "use"
	for _, a := range st.attrs {
		rule := element.AttrBytes(a.name)
		if verdict := rule.Type.Check(a.value); verdict != sanitizer.InFull && !rule.Narrow() && !rule.Restyles(a.value) {
			out := append(append(append(st.Markup, ' '), rule.Name...), `="`...)
			if verdict == sanitizer.WithPrefix {
				out = append(out, sanitizer.Prefix...)
			}
			st.Markup = append(appendEscaped(out, a.value, true), '"')
			continue
		}
		value := string(a.value)
		if rule.Type == sanitizer.Style || rule.Type == sanitizer.CSSValue {
			st.err, st.styled = cmp.Or(st.err, css.Fits(value)), true
		}
		v := st.Attribute(element, rule, value)
		st.styled = st.styled || rule.Styled
		if v.Kept && !st.Standalone {
			st.putAttr(sanitizer.KeptAttr(rule.Name), a.value)
			handlers = handlers || rule.Type == sanitizer.Script || rule.Name == "autofocus"
			if rule.Name == "is" {
				st.putAttr(sanitizer.IsValueMarker, a.value)
				st.Custom = true
			}
		}
		if v.Real || st.Standalone && v.Kept && strings.HasSuffix(rule.Name, "method") && rule.Listed {
			st.putAttr(rule.Name, []byte(v.Value))
			link = link || IsLink(element, rule) && (!st.Standalone || !strings.HasPrefix(v.Value, "#"))
			if rule.Type == sanitizer.SrcSet {
				st.defaultSizes(element, v.Value)
			}
			targeted = targeted || rule.Name == "target"
		}
	}
	if link && !targeted {
		st.put(` target="`, NewTab, `"`)
	}
	for _, attribute := range Fixed(element.Name) {
		if !st.Standalone {
			st.putAttr(attribute[0], []byte(attribute[1]))
		}
	}
	if handlers {
		st.Handlers = true
		st.put(" ", sanitizer.HandlerMarker)
	}
	st.Markup = append(append(st.Markup, slash...), '>')
}
