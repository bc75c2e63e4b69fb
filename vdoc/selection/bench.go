package selection

import (
	"strings"

	"domita/sanitizer"
	"domita/vdoc"
	"domita/vtable/js"
	"domita/vtable/seam"
)

// Bench is the private realm's document, laid out unseen for the span of one call.
// It has a selection of its own, so the browser can measure and edit there and take nothing from the user.
type Bench struct {
	Document, Selection js.Value
	// Top is the element that holds the work.
	Top js.Value

	frameStyle js.Value
}

var (
	originalOf js.Note[js.Value] // the guest's node that a mirrored one stands for
	imageOf    js.Note[js.Value] // and the other way round
)

// shaping are the properties that decide where lines break, what is selected, and the state of commands.
const shaping = "display white-space visibility user-select text-transform direction unicode-bidi writing-mode text-align float " +
	"font-family font-size font-weight font-style line-height letter-spacing word-spacing word-break overflow-wrap " +
	"text-decoration-line vertical-align color background-color"

// NewBench returns an empty one, on which the work looks as it does in an element.
func NewBench(like js.Value) Bench {
	seam.NeedStack() // an overflow halfway would leave the bench laid out, with what was lent to it
	style := js.Realm.Get("frameElement").Get("style")
	b := Bench{Document: js.Realm.Get("document"), frameStyle: style.Get("cssText")}
	size := "width:1px;height:1px;"
	if vdoc.InFirefox() {
		size = "width:9999px;height:9999px;" // in a small frame, a step by line loses its column
	}
	style.Set("cssText", strings.ReplaceAll("all:initial;position:fixed;opacity:0;"+size, ";", "!important;"))
	// Firefox edits nothing outside the body.
	b.Top = b.Document.Get("body").Call("appendChild", b.Document.Call("createElement", "div"))
	b.Selection = b.Document.Call("getSelection")
	shape(like, b.Top)
	b.Top.Get("style").Set("display", "block")
	b.Top.Get("style").Set("width", vdoc.Computed(like).Get("width"))
	if like.Get("isContentEditable").Bool() {
		b.Top.Set("contentEditable", vdoc.EditingHost(like).Get("contentEditable").Str() != "plaintext-only")
		if !b.Top.Get("isContentEditable").Bool() {
			b.Top.Set("contentEditable", "plaintext-only")
		}
	}
	return b
}

// Close hides it again, before the browser has drawn it.
func (b Bench) Close() {
	b.Selection.Call("removeAllRanges")
	b.Top.Call("remove")
	js.Realm.Get("frameElement").Get("style").Set("cssText", b.frameStyle)
}

func shape(from, to js.Value) {
	computed, style := vdoc.Computed(from), to.Get("style")
	for name := range strings.FieldsSeq(shaping) {
		style.Call("setProperty", name, computed.Call("getPropertyValue", name))
	}
}

// Mirror returns a bench with a likeness of an element, or else of html, and the guest's selection in it.
// The likeness has no attribute that could load or run anything.
func Mirror(g vdoc.Guest, element js.Value) Bench {
	ends := EndsOf(g)
	element = element.Or(g.Document().Part("html"))
	b := NewBench(element)
	b.mirror(element)
	for i := 0; i < len(ends); i += 2 {
		if ends[i] = imageOf.Get(ends[i]); !b.Top.Call("contains", ends[i].Or(nil)).Bool() {
			// The document itself is selected: from before html, or to after it.
			ends[i], ends[i+1] = b.Top, js.Of(min(ends[i+1].Int(), 1)*b.Top.Get("childNodes").Len())
		}
	}
	b.Select(ends)
	return b
}

// mirror does not recurse, since a guest's tree can be of any depth.
func (b Bench) mirror(element js.Value) {
	for queue := [][2]js.Value{{element, b.Top}}; len(queue) > 0; queue = queue[1:] {
		from, to := queue[0][0], queue[0][1]
		originalOf.Set(to, from)
		imageOf.Set(from, to)
		for _, child := range from.Get("childNodes").Items() {
			queue = append(queue, [2]js.Value{child, to.Call("appendChild", b.likeness(child))})
		}
	}
}

func (b Bench) likeness(node js.Value) js.Value {
	if vdoc.TypeOf(node) != vdoc.ElementNode {
		return node.Call("cloneNode")
	}
	tag := node.Get("localName").Str()
	if node.Get("namespaceURI").Str() != vdoc.XHTML || strings.Contains(tag, ":") {
		tag = "span"
	}
	image := b.Document.Call("createElement", tag)
	if shape(node, image); node.Get("contentEditable").Str() == "false" {
		image.Set("contentEditable", false)
	}
	return image
}

// Select sets the bench's selection.
func (b Bench) Select(ends Ends) {
	b.Selection.Attempt("setBaseAndExtent", ends[0], ends[1], ends[2], ends[3])
}

// Ends returns those of the bench's selection, in the guest's nodes if they are mirrored, unless it has left the work.
func (b Bench) Ends() (ends Ends, ok bool) {
	for i, side := range []string{"anchor", "focus"} {
		node := b.Selection.Get(side + "Node")
		if !b.Top.Call("contains", node).Bool() {
			return ends, false
		}
		ends[2*i], ends[2*i+1] = originalOf.Get(node).Or(node), b.Selection.Get(side+"Offset")
	}
	return ends, true
}

// Lend moves the content of an editing host to a new bench, with the guest's selection in it. The result moves both back.
func Lend(g vdoc.Guest, host js.Value) (b Bench, restore func()) {
	ends := EndsOf(g)
	b = NewBench(host)
	originalOf.Set(b.Top, host)
	move(host, b.Top)
	for i := range ends {
		if ends[i].Is(host) {
			ends[i] = b.Top
		}
	}
	b.Select(ends)
	return b, func() {
		ends, ok := b.Ends()
		move(b.Top, host)
		restyleNested(host)
		if b.Close(); ok {
			Between(g, ends)
		}
	}
}

// restyleNested gives back the sheets that a shadow root loses when it changes its real document.
func restyleNested(tree js.Value) {
	vdoc.Each(tree, "."+sanitizer.BoxClass, func(box js.Value) {
		if d, nested := vdoc.Nested(box); nested {
			vdoc.Restyle(d)
			restyleNested(d.Value)
		}
	})
}

func move(from, to js.Value) {
	var children []any
	for _, child := range from.Get("childNodes").Items() {
		children = append(children, child)
	}
	to.Call("append", children...)
}
