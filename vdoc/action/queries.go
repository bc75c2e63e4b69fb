package action

import (
	"domita/sanitizer"
	"domita/vdoc"
	"domita/vdoc/selection"
	"domita/vtable/js"
	"domita/vtable/permit"
)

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
	case method == "queryCommandEnabled" && (name == "selectall" || vdoc.Among(settingCommands, name)):
		return true
	case method == "queryCommandState" && name == "stylewithcss":
		return settings.Get(g).Has(name) && sanitizer.Lower(settings.Get(g).Get(name).Str()) != "false"
	case method == "queryCommandValue" && name == "defaultparagraphseparator":
		return settings.Get(g).Get(name).Or("div")
	case vdoc.Among(settingCommands, name):
	case selection.Shown(g):
		return ask(g, g.Document().Factory(), method, name)
	case !selection.Range(g).Nullish():
		bench := selection.Mirror(g, host)
		defer bench.Close()
		return ask(g, bench.Document, method, name)
	}
	if method == "queryCommandValue" {
		return ""
	}
	return false
}

// ask puts a query to a real document, and gives the answer in the guest's terms.
func ask(g vdoc.Guest, document js.Value, method, name string) any {
	answer := document.Call(method, name)
	if method == "queryCommandValue" && styleCommands[name] != "" {
		return g.CSS().Restore(answer.Str(), g.WrittenURL)
	}
	return answer
}
