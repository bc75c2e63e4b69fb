package vdoc

import (
	"domita/sanitizer"
	"domita/sanitizer/html"
	"domita/vtable/js"
)

// ParseXML returns a document with no window. XML has no sanitizer of its own:
// it is parsed where nothing loads or runs, and rebuilt by the roads that a
// guest's own calls take.
func (g Guest) ParseXML(markup js.Value, contentType string) js.Value {
	if markup.Len() > html.MaxSize {
		g.RefuseInput(html.ErrSize)
	} else if crowded(markup.Bytes()) {
		g.RefuseInput(html.ErrAttributes)
	}
	parsed := js.New("DOMParser").Call("parseFromString", markup, contentType)
	document := parsed.Call("cloneNode")
	g.rebuild(parsed, document, document, 0)
	disarmAll(document)
	return document
}

// crowded reports whether a tag has too many attributes, before the browser's
// parser compares each with every other. No tag holds a <, even in quotes.
func crowded(markup []byte) bool {
	var quote byte
	inTag, count := false, 0
	for i, c := range markup {
		switch {
		case c == '<':
			inTag, count, quote = i+1 < len(markup) && markup[i+1] != '!' && markup[i+1] != '?', 0, 0
		case !inTag:
		case quote != 0:
			if c == quote {
				quote = 0
			}
		case c == '"' || c == '\'':
			if quote, count = c, count+1; count > html.MaxAttributes {
				return true
			}
		case c == '>':
			inTag = false
		}
	}
	return false
}

// CreateLike makes an element with the name of one of no consequence, vetted.
func (g Guest) CreateLike(factory, model js.Value) js.Value {
	tag := g.RealTag(model.Get("localName").Str())
	if prefix := model.Get("prefix").Str(); prefix != "" {
		tag = prefix + ":" + tag
	}
	return Disarm(factory.Call("createElementNS", model.Get("namespaceURI"), tag))
}

// Rebuilt makes a vetted fragment like one that the browser has made.
func (g Guest) Rebuilt(fragment, factory js.Value) js.Value {
	vetted := factory.Call("createDocumentFragment")
	g.rebuild(fragment, vetted, factory, 0)
	return vetted
}

func (g Guest) rebuild(from, to, document js.Value, depth int) {
	if depth > html.MaxDepth {
		g.RefuseInput(html.ErrDepth)
	}
	for _, child := range from.Get("childNodes").Items() {
		if TypeOf(child) != ElementNode {
			to.Call("appendChild", document.Call("importNode", child))
			continue
		} else if !g.Permits(sanitizer.Lower(child.Get("localName").Str())) {
			continue
		}
		e, attrs := g.Element(to.Call("appendChild", g.CreateLike(document, child))), child.Get("attributes").Items()
		if len(attrs) > html.MaxAttributes {
			g.RefuseInput(html.ErrAttributes) // a doctype can add some
		}
		for _, attr := range attrs {
			e.addAttrNS(attr.Get("namespaceURI").Str(), attr.Get("name").Str(), attr.Get("localName").Str(), attr.Get("value"))
		}
		g.rebuild(child, e.Value, document, depth+1)
	}
}
