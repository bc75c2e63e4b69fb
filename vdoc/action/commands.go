package action

import (
	"slices"
	"strings"

	"domita/focus"
	"domita/sanitizer"
	"domita/vdoc"
	"domita/vdoc/events"
	"domita/vdoc/selection"
	"domita/vtable/js"
	"domita/vtable/permit"
	"domita/vtable/seam"

	"golang.org/x/net/html"
)

// The commands of execCommand. Any other does not exist. Undo and redo are among
// those, since the page has one history, which holds the container's edits too.
const (
	// bareCommands get no value: that of some would be an id.
	bareCommands = "bold italic underline strikethrough subscript superscript removeformat unlink delete forwarddelete insertlinebreak " +
		"insertparagraph insertorderedlist insertunorderedlist inserthorizontalrule indent outdent justifyleft justifyright justifycenter justifyfull"
	// valuedCommands get the guest's value, which the browser takes as text, a colour, a font or the name of a block.
	valuedCommands = "inserttext formatblock forecolor backcolor hilitecolor fontname fontsize"
	// markupCommands make markup of the value, which is vetted first.
	markupCommands = "inserthtml insertimage createlink"
	// settingCommands belong to a page, so the guest's hold only during its own commands.
	settingCommands = "stylewithcss defaultparagraphseparator"
	otherCommands   = "selectall copy cut"
)

// linkToVet is the address of a link from when the browser makes it until finishLinks.
const linkToVet = "about:invalid#new-link"

var (
	settings   vdoc.PageField[js.Map] // the values that the guest has given to settingCommands
	newAddress js.Note[js.Value]      // that of the links which are being made in an outermost document
)

func init() {
	seam.ServeEndCommand(finishLinks)
	seam.ServeEndCopy(func(_ vdoc.Guest, event js.Value) {
		text, clipboard := event.Get("clipboardData").Call("getData", "text/plain"), js.Page.Get("navigator").Get("clipboard")
		if events.Prevented(event) && text.Len() > 0 && !clipboard.Nullish() {
			clipboard.Call("writeText", text).Call("catch", js.Realm.Get("Function").Get("prototype"))
		}
	})
}

func among(list, name string) bool { return slices.Contains(strings.Split(list, " "), name) }

func supported(name string) bool {
	return among(bareCommands+" "+valuedCommands+" "+markupCommands+" "+settingCommands+" "+otherCommands, name)
}

// editedHost returns the editable element that holds all of the guest's selection, or null.
func editedHost(g vdoc.Guest) js.Value {
	host := g.Root().Get("activeElement")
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
	case among(settingCommands, name):
		settings.Get(g).Set(name, value)
		return true
	case name == "selectall":
		return selectAll(g)
	case name == "copy" || name == "cut":
		return copySelection(g, name)
	}
	host := editedHost(g)
	if host.Nullish() {
		return false
	}
	if among(bareCommands, name) {
		value = ""
	} else if among(markupCommands, name) {
		return execMarkup(g, host, name, value)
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
	bench.Top.Call("addEventListener", "input", heard.Get("push").Call("bind", heard))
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

func selectAll(g vdoc.Guest) any {
	if selection.Editing(g) {
		g.Still(g.Root(), func() { g.TailProvoke(g.Document().Factory(), "execCommand", js.List("selectAll")) })
		return js.Pending{}
	}
	all := editedHost(g).Or(g.Document().Part("body"))
	selection.Between(g, selection.Ends{all, js.Of(0), all, all.Get("childNodes").Get("length")})
	return true
}

// mayCopy is true during a user's event, for an app or by the rule for the clipboard.
func mayCopy(g vdoc.Guest) bool { return focus.During(g) && permit.Of(g).MayCopy() }

func copySelection(g vdoc.Guest, name string) any {
	if !focus.During(g) {
		g.Report("Clipboard.writeText", name+" ignored: it works only while handling a user's click or key press")
		return false
	} else if !permit.Of(g).Copy() {
		return false
	}
	if page := g.Document().Factory(); selection.Shown(g) && (name == "copy" || !editedHost(g).Nullish()) {
		g.Still(g.Root(), func() { g.TailProvoke(page, "execCommand", js.List(name)) })
		return js.Pending{}
	}
	// The page's selection is not the guest's, so only the text that its listeners set can be copied.
	transfer := js.New("DataTransfer")
	init := js.Fields{"bubbles": true, "cancelable": true, "composed": true, "clipboardData": transfer}
	event := events.Fire(g, g.Root().Get("activeElement").Or(g.Document().Part("body")), "ClipboardEvent", name, init)
	g.Then().EndCopy(event)
	return true
}

// Query is queryCommandState and its kin.
func Query(g vdoc.Guest, d vdoc.Document, method, name string) any {
	name = sanitizer.Lower(name)
	known := supported(name) && d.Is(g.Root())
	switch host := editedHost(g); {
	case method == "queryCommandSupported":
		return known && (name != "copy" && name != "cut" || permit.Of(g).MayCopy())
	case !known:
	case method == "queryCommandEnabled" && (name == "copy" || name == "cut"):
		return mayCopy(g) && selection.Text(g).Len() > 0 && (name == "copy" || !host.Nullish())
	case method == "queryCommandEnabled" && (name == "selectall" || among(settingCommands, name)):
		return true
	case method == "queryCommandState" && name == "stylewithcss":
		return settings.Get(g).Has(name) && sanitizer.Lower(settings.Get(g).Get(name).Str()) != "false"
	case method == "queryCommandValue" && name == "defaultparagraphseparator":
		return settings.Get(g).Get(name).Or("div")
	case among(settingCommands, name):
	case selection.Shown(g):
		return g.Document().Factory().Call(method, name)
	case !selection.Range(g).Nullish():
		bench := selection.Mirror(g, host)
		defer bench.Close()
		return bench.Document.Call(method, name)
	}
	if method == "queryCommandValue" {
		return ""
	}
	return false
}
