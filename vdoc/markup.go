package vdoc

import (
	"strings"

	"domita/vtable/js"

	nethtml "golang.org/x/net/html"

	"domita/sanitizer"
	"domita/sanitizer/html"
)

// Markup is parsed in a document of the private realm and then adopted. So the
// container's Trusted Types and style-src never see a string, and stand-ins
// are in place before any node is live.

var (
	mover js.Global[js.Value] // a range for moving parsed nodes
	signs js.Global[js.Value] // the RegExp of realForms
)

// realForms matches what all markup in real form has that the guest's has not.
const realForms = `x_|data-[-_]|<form|<video|___|":|url\(`

// HasStarted is true of a script that has run, is about to, or never will.
var HasStarted js.Note[bool]

// spare are the buffers of the last markup, unless a call is using them.
var spare struct{ in, out []byte }

// sanitizeInPlace gives the markup as written, and sanitized. Both last until it is called again.
func sanitizeInPlace(sanitize *html.Sanitizer, markup js.Value, options html.Options) ([]byte, html.Result, error) {
	const largestKept = 1 << 20
	written := markup.BytesIn(spare.in)
	spare.in, spare.out, options.Buffer = nil, nil, spare.out // the policy may write markup too
	result, err := sanitize.Sanitize(written, options)
	if cap(written)+cap(result.Markup) <= largestKept {
		spare.in, spare.out = written, result.Markup
	}
	return written, result, err
}

func (g Guest) sanitize(markup js.Value, options html.Options) html.Result {
	if markup.Len() > html.MaxSize {
		g.RefuseInput(html.ErrSize)
	}
	_, result, err := sanitizeInPlace(g.HTML(), markup, options)
	if err != nil {
		g.RefuseInput(err)
	}
	return result
}

// parseStyles has Firefox read the style attributes now. It would wait until they are in the container's page, under its style-src.
func parseStyles(root js.Value) {
	if InFirefox() {
		Each(root, "[style]", func(element js.Value) { element.Get("style") })
	}
}

// ParseFragment sanitizes and parses markup as the content of an element.
// Scripts is true if its scripts are to run. If not, an app keeps them inert, and a gadget loses them.
func (g Guest) ParseFragment(context, markup js.Value, scripts bool) js.Value {
	return g.parseFragment(js.Null, context, markup, scripts)
}

// FillOrParse has plain markup set as the content of a node, and gives null. Of any other it gives the fragment.
func (g Guest) FillOrParse(parent, context, markup js.Value) js.Value {
	return g.parseFragment(parent, context, markup, false)
}

func (g Guest) parseFragment(parent, context, markup js.Value, scripts bool) js.Value {
	owner, namespace := context.Get("ownerDocument"), context.Get("namespaceURI").Str()
	rule := g.Element(context).Rule
	if namespace == XHTML && (rule.Fate == sanitizer.Emulated || rule.Name == "textarea") {
		if rule.Name == "textarea" || rule.Name == "title" {
			markup = js.Of(nethtml.UnescapeString(markup.Str()))
		}
		fragment := owner.Call("createDocumentFragment")
		fragment.Set("textContent", markup)
		return fragment
	}
	result := g.sanitize(markup, html.Options{
		Scripts: scripts || IsApp.Get(g), Foreign: namespace != XHTML && !html.HoldsHTML(rule.Name),
		Context: context.Get("localName").Str(), Namespace: namespace,
	})
	if !parent.Nullish() && rule.Name != "template" && rule.Fate != sanitizer.Emulated && g.fill(parent, owner, result) {
		return js.Null
	}
	inert := Inert()
	twin := inert.Call("createElementNS", namespace, context.Get("localName"))
	if result.Forms && !context.Call("closest", "form").Nullish() {
		inert.Call("createElement", "form").Call("append", twin)
	}
	twin.Set("innerHTML", result.Markup)
	fragment := twin.Get("content")
	parseStyles(fragment.Or(twin))
	if rule.Name == "template" && !fragment.Nullish() {
		owner = context.Get("content").Get("ownerDocument")
		twin = fragment
	}
	// A range moves the nodes without giving any of them a wrapper in this realm.
	r := mover.Keep(func() js.Value { return inert.Call("createRange") })
	r.Call("selectNodeContents", twin)
	fragment = r.Call("extractContents")
	if g.finish(owner.Call("adoptNode", fragment), result); !scripts {
		g.disarm(fragment, result)
	}
	g.Upgrade(fragment)
	return fragment
}

// ParseDocument sanitizes and parses a whole page into a document with no window.
func (g Guest) ParseDocument(markup js.Value, options html.Options) js.Value {
	isPage := options.Scripts
	options.Document, options.Scripts = true, isPage || IsApp.Get(g)
	result := g.sanitize(markup, options)
	document := js.New("DOMParser").Call("parseFromString", result.Markup, "text/html")
	parseStyles(document)
	// A page's handlers belong to the guest that shows it, which may not exist yet.
	result.Handlers = result.Handlers && !isPage
	if g.finish(document, result); !isPage {
		g.disarm(document, result)
	}
	return document
}

// disarm marks the scripts that an app's markup has kept as having run, which is how the standard makes them inert.
func (g Guest) disarm(root js.Value, result html.Result) {
	if result.StandIns && IsApp.Get(g) {
		disarmAll(root)
	}
}

func disarmAll(root js.Value) {
	Each(root, sanitizer.StandInTag("script"), func(script js.Value) { HasStarted.Set(script, true) })
}

// ParseInert sanitizes markup that is not the guest's own, as the user pastes
// it, into a body that holds no script, style sheet, handler or javascript: URL.
func (g Guest) ParseInert(markup js.Value) js.Value {
	body := js.New("DOMParser").Call("parseFromString", g.sanitize(markup, html.Options{}).Markup, "text/html").Get("body")
	g.dropImplied(body)
	Each(body, "template", func(template js.Value) { template.Call("remove") })
	Each(body, "*", func(element js.Value) {
		if !element.Call("hasAttributes").Bool() {
			return
		}
		e := g.Element(element)
		for _, a := range e.Attrs() {
			kind := e.Rule.Attr(a.Name).Type
			if a.Name == "autofocus" || kind == sanitizer.Script || a.Kept && sanitizer.Scheme(a.Get("value").Str()) == "javascript" {
				element.Call("removeAttributeNode", a.Value)
			}
		}
		element.Call("removeAttribute", sanitizer.HandlerMarker)
	})
	for _, comment := range commentsIn(body) {
		comment.Call("remove")
	}
	return body
}

func (g Guest) finish(root js.Value, result html.Result) {
	if Custom {
		g.dropImplied(root)
	}
	if result.StandIns {
		g.Watch()
		Each(root, "["+sanitizer.StandInMarker+"]", replacePlaceholder)
	}
	if result.Comments {
		for _, tree := range Trees(root) {
			for _, node := range commentsIn(tree) {
				if data := node.Get("data").Str(); strings.Contains(data, "&") {
					node.Set("data", html.UnescapeComment(data))
				}
			}
		}
	}
	if result.Handlers {
		g.ReviveHandlers(root)
	}
	if result.Media {
		Each(root, "audio,video", func(media js.Value) { g.EndWith(media, "pause") })
	}
}

func commentsIn(tree js.Value) (found []js.Value) {
	const comments = 128
	walker := Inert().Call("createTreeWalker", tree, comments)
	for node := walker.Call("nextNode"); !node.Nullish(); node = walker.Call("nextNode") {
		found = append(found, node)
	}
	return found
}

func replacePlaceholder(template js.Value) {
	tag := template.Call("getAttribute", sanitizer.StandInMarker).Str()
	template.Call("removeAttribute", sanitizer.StandInMarker)
	standIn := template.Get("ownerDocument").Call("createElementNS", template.Get("namespaceURI"), sanitizer.StandInTag(tag))
	for _, attr := range template.Get("attributes").Items() {
		if attr.Get("name").Str() != "style" {
			standIn.Call("setAttributeNode", attr.Call("cloneNode"))
		}
	}
	standIn.Set("textContent", template.Get("content").Or(template).Get("textContent"))
	template.Call("replaceWith", standIn)
}

// Serialized turns real markup into what the guest wrote.
func (g Guest) Serialized(markup js.Value) any {
	pattern := signs.Keep(func() js.Value { return js.New("RegExp", realForms) })
	if !pattern.Call("test", markup).Bool() {
		return markup
	}
	return g.HTML().Restore(markup.Str())
}
