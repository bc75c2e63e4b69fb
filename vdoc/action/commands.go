package action

import (
	"strings"

	"domita/sanitizer"
	"domita/vdoc"
	"domita/vdoc/events"
	"domita/vdoc/selection"
	"domita/vtable/js"
	"domita/vtable/seam"

	"golang.org/x/net/html"
)

// The commands of execCommand. Any other does not exist. Undo and redo are among
// those, since the page has one history, which holds the container's edits too.
const (
	// bareCommands get no value: that of some would be an id.
	bareCommands = "bold italic underline strikethrough subscript superscript removeformat unlink delete forwarddelete insertlinebreak " +
		"insertparagraph insertorderedlist insertunorderedlist inserthorizontalrule indent outdent justifyleft justifyright justifycenter justifyfull"
	// valuedCommands get the guest's value, which the browser takes as text, a size or the name of a block.
	valuedCommands = "inserttext formatblock fontsize"
	// markupCommands make markup of the value, which is vetted first.
	markupCommands = "inserthtml insertimage createlink"
	// settingCommands belong to a page, so the guest's hold only during its own commands.
	settingCommands = "stylewithcss defaultparagraphseparator"
	otherCommands   = "selectall copy cut"
)

// styleCommands have the value of a property, which the browser pastes into the text of a style attribute.
var styleCommands = map[string]string{"forecolor": "color", "backcolor": "background-color", "hilitecolor": "background-color", "fontname": "font-family"}

// linkToVet is the address of a link from when the browser makes it until finishLinks.
const linkToVet = "about:invalid#new-link"

var (
	settings   vdoc.PageField[js.Map] // the values that the guest has given to settingCommands
	newAddress js.Note[js.Value]      // that of the links which are being made in an outermost document
)

func init() { seam.ServeEndCommand(finishLinks) }

func supported(name string) bool {
	return styleCommands[name] != "" || vdoc.Among(bareCommands+" "+valuedCommands+" "+markupCommands+" "+settingCommands+" "+otherCommands, name)
}

// editedHost returns the editable element that holds all of the guest's selection, or null.
func editedHost(g vdoc.Guest) js.Value {
	host := vdoc.Active(g.Root())
	if r := selection.Range(g); !selection.Editing(g) {
		host = vdoc.EditingHost(r.Get("commonAncestorContainer"))
	}
	// Editing html could take its head and body away.
	if host.Nullish() || vdoc.Frame(host) || !editable(host) {
		return js.Null
	}
	return host
}

// Exec is execCommand.
func Exec(g vdoc.Guest, d vdoc.Document, name, value string) any {
	switch name = sanitizer.Lower(name); {
	case !supported(name) || !d.Is(g.Root()):
		return false
	case vdoc.Among(settingCommands, name):
		settings.Get(g).Set(name, value)
		return true
	case name == "selectall":
		selectAll(g)
		return true
	case name == "copy" || name == "cut":
		return copySelection(g, name)
	}
	host := editedHost(g)
	if host.Nullish() {
		return false
	}
	if vdoc.Among(bareCommands, name) {
		value = ""
	} else if vdoc.Among(markupCommands, name) {
		return execMarkup(g, host, name, value)
	} else if property := styleCommands[name]; property != "" {
		g.RequireCSSFits(value)
		vetted, ok := g.CSS().Value(property, value)
		if value = vetted; !ok {
			return false
		}
	}
	g.Allow(vdoc.Change{Parent: host, Made: 1 + 2*strings.Count(value, "\n")})
	return edit(g, host, name, js.Of(value), js.Undefined)
}

func execMarkup(g vdoc.Guest, host js.Value, name, value string) any {
	switch escaped := html.EscapeString(value); {
	case isTextControl(host) || host.Get("contentEditable").Str() == "plaintext-only":
		if name != "inserthtml" {
			return false
		}
		return Exec(g, g.Document(), "inserttext", g.ParseInert(js.Of(value)).Get("textContent").Str())
	case name == "inserthtml":
	case value == "":
		return false
	case name == "insertimage":
		value = `<img src="` + escaped + `">`
	case selection.Range(g).Get("collapsed").Bool():
		value = `<a href="` + escaped + `">` + escaped + `</a>`
	default:
		g.Allow(vdoc.Change{Parent: host, Made: 1})
		newAddress.Set(g.Document().Outermost().Value, js.Of(value))
		return edit(g, host, name, js.Of(linkToVet), js.Undefined)
	}
	body := g.ParseInert(js.Of(value))
	g.Allow(vdoc.Change{Parent: host, Added: body.Get("childNodes").Items()})
	return edit(g, host, "inserthtml", body.Get("innerHTML"), body)
}

// finishLinks gives the links that createLink has made their address, by the usual road.
func finishLinks(g vdoc.Guest, root js.Value) {
	address := newAddress.Get(root)
	if address.Nullish() {
		return
	}
	newAddress.Set(root, js.Null)
	var finishIn func(tree js.Value)
	finishIn = func(tree js.Value) {
		vdoc.Each(tree, `a[href="`+linkToVet+`"],.`+sanitizer.BoxClass, func(element js.Value) {
			if nested, ok := vdoc.Nested(element); ok {
				finishIn(nested.Value)
			} else {
				element.Call("removeAttribute", "href")
				g.Element(element).SetAttr("href", address)
			}
		})
	}
	finishIn(root)
}

// edit runs a command on the page if the guest has the caret, and otherwise on the bench.
func edit(g vdoc.Guest, host js.Value, name string, value, body js.Value) any {
	outermost := g.Document().Outermost().Value
	if watchEdit(g, host); !selection.Editing(g) {
		done, inputType := editOnBench(g, host, name, value)
		if finishLinks(g, outermost); done {
			vetEdit(g)
			events.Fire(g, host, "InputEvent", "input", js.Fields{"bubbles": true, "composed": true, "inputType": inputType})
		}
		return done
	}
	page := g.Document().Factory()
	restore := applySettings(g, page)
	g.Still(host, func() {
		if body.Nullish() {
			g.TailProvoke(page, "execCommand", js.List(name, false, value))
		} else {
			g.Then().RunCommand(g.Root(), "", name, value, body)
			js.Tail(js.Realm, "Boolean", true)
		}
	})
	for _, setting := range restore {
		js.Later(page, "execCommand", setting...)
	}
	g.Then().EndCommand(outermost)
	return js.Pending{}
}

func editOnBench(g vdoc.Guest, host js.Value, name string, value js.Value) (done bool, inputType js.Value) {
	bench, restore := selection.Lend(g, host)
	defer restore()
	heard := js.List()
	bench.Top.Call("addEventListener", "input", heard.Get("push").Call("bind", heard), true)
	// A listener of the guest's would run while its nodes are away, and the event would pass for the user's.
	stop := js.Realm.Get("Event").Get("prototype").Get("stopPropagation")
	bench.Top.Call("addEventListener", "input", stop.Get("call").Call("bind", stop), true)
	applySettings(g, bench.Document)
	return bench.Document.Call("execCommand", name, false, value).Bool(), heard.Index(0).Get("inputType").Or("")
}

// applySettings gives a real document the guest's settings, and returns the arguments that put its own back.
func applySettings(g vdoc.Guest, document js.Value) (restore [][]any) {
	for _, s := range [][3]string{{"stylewithcss", "queryCommandState", "false"}, {"defaultparagraphseparator", "queryCommandValue", "div"}} {
		restore = append(restore, []any{s[0], false, document.Call(s[1], s[0])})
		document.Call("execCommand", s[0], false, settings.Get(g).Get(s[0]).Or(s[2]))
	}
	return restore
}

// selectAll does without the browser's command, which takes the whole page where it finds no editable caret.
func selectAll(g vdoc.Guest) {
	if active := vdoc.Active(g.Root()); isTextControl(active) && selection.Shown(g) &&
		selection.Range(g).Get("commonAncestorContainer").Is(active.Get("parentNode")) {
		g.Still(active, func() { js.Later(active, "select") })
		return
	}
	all := editedHost(g).Or(g.Document().Part("body"))
	selection.Between(g, selection.Ends{all, js.Of(0), all, all.Get("childNodes").Get("length")})
}
