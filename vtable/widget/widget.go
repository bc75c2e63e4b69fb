// Package widget opens W3C widgets and checks their signatures.
package widget

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"domita/sanitizer/jsontext"
	"domita/vdoc"
	"domita/vdoc/page"
	"domita/vtable/js"
	"domita/vtable/seam"
	"domita/vtable/trust"
)

var (
	// PrivilegedKeys is the option of that name, which is read again whenever Go starts.
	PrivilegedKeys []string

	folderOf js.Note[js.Value] // the folder of a widget that this runtime has opened
	filesOf  js.Note[js.Value] // if it is signed, a Map of its verified files by URL
)

// The steps of opening a widget, in the order in which the kernel takes them.
func init() {
	seam.ServeLocateWidget(func(given string) seam.WidgetPlace {
		url, ok := vdoc.Resolve(strings.TrimSuffix(strings.TrimSuffix(given, trust.ConfigFile), "/")+"/", vdoc.ContainerBase())
		if !ok {
			js.Throw("TypeError", "openWidget needs the URL of a widget's folder")
		}
		return seam.WidgetPlace{Folder: url, Manifest: trust.SignatureFile, Init: js.Of(js.Fields{"credentials": "omit", "cache": "no-store"})}
	})
	seam.ServeWidgetURL(widgetURL)
	seam.ServeReadManifest(func(text js.Value) seam.Signed {
		m := manifestOf(text)
		return seam.Signed{Payload: m.Payload(), Key: m.Key, Signature: m.Signature, Paths: jsontext.Keys(m.Files)}
	})
	seam.ServeOpenWidget(openWidget)
}

func widgetURL(folder, path string) string {
	url, _ := vdoc.Resolve("./"+strings.NewReplacer("%", "%25", "?", "%3F", "#", "%23", `\`, "%5C").Replace(path), folder)
	return url
}

// manifestOf reads a signature file. An unsigned widget has only its configuration to fetch.
func manifestOf(text js.Value) *trust.Manifest {
	if text.Nullish() {
		return &trust.Manifest{Files: map[string]string{trust.ConfigFile: ""}}
	}
	m, err := trust.ParseManifest(text.Str())
	if err != nil {
		js.Throw("SecurityError", trust.SignatureFile+": "+err.Error())
	}
	return m
}

func openWidget(folder string, manifest js.Value, verified bool, fetched []seam.WidgetFile) js.Value {
	signed, m := !manifest.Nullish(), manifestOf(manifest)
	if signed && !verified {
		js.Throw("SecurityError", folder+trust.SignatureFile+": the signature does not match")
	}
	files, config := js.New("Map"), js.Undefined
	for _, file := range fetched {
		path := file.Path
		if signed && fmt.Sprintf("%x", file.Digest.Bytes()) != m.Files[path] {
			js.Throw("SecurityError", widgetURL(folder, path)+" has changed since the widget was signed")
		}
		if files.Call("set", widgetURL(folder, path), file.Blob); path == trust.ConfigFile {
			config = file.Bytes
		}
	}
	about := readConfig(folder, config)
	about["key"], about["signature"] = m.Key, "unsigned"
	if slices.Contains(PrivilegedKeys, m.Key) && signed {
		about["signature"] = "privileged"
	} else if signed {
		about["signature"] = "signed"
	}
	widget := js.Of(about)
	if folderOf.Set(widget, js.Of(folder)); signed {
		filesOf.Set(widget, files)
	}
	return widget
}

func readConfig(folder string, data js.Value) js.Fields {
	text, _ := page.Decode(data, "", "xml", "")
	parsed := js.New("DOMParser").Call("parseFromString", text, "application/xml")
	root := parsed.Get("documentElement")
	if problem := parsed.Call("querySelector", "parsererror"); !problem.Nullish() {
		js.Throw("SyntaxError", folder+trust.ConfigFile+" is not well-formed: "+problem.Call("querySelector", "div").Or(problem).Get("textContent").Str())
	} else if root.Get("localName").Str() != "widget" {
		js.Throw("SyntaxError", folder+trust.ConfigFile+" has no <widget> at its root")
	}
	name, start, features := "", "", []string{}
	for _, child := range root.Get("children").Items() {
		switch child.Get("localName").Str() {
		case "name":
			name = cmp.Or(name, strings.TrimSpace(child.Get("textContent").Str()))
		case "content":
			start = cmp.Or(start, child.Call("getAttribute", "src").Str())
		case "feature":
			features = append(features, strings.TrimSpace(child.Call("getAttribute", "name").Str()))
		}
	}
	url, _ := vdoc.Resolve(cmp.Or(start, "index.html"), folder)
	if slices.Contains(features, "") || !vdoc.Under(url, folder) {
		js.Throw("SyntaxError", folder+trust.ConfigFile+": each <feature> needs a name, and <content> must lie in the widget's folder")
	}
	return js.Fields{"id": root.Call("getAttribute", "id").Or(""), "name": name, "kind": root.Get("namespaceURI").Or(""), "features": features, "start": url}
}

// House makes a guest the one that a widget describes. It returns its kind, and its features after some others.
func House(a seam.Attachment, widget js.Value, features []string) (string, []string) {
	if !folderOf.Has(widget) {
		js.Throw("TypeError", "the option widget must come from this runtime's openWidget")
	}
	page.Start.Init(a, widget.Get("start"))
	page.WidgetFolder.Init(a, folderOf.Get(widget))
	vdoc.SignedFiles.Init(a, filesOf.Get(widget))
	for _, feature := range widget.Get("features").Items() {
		features = append(features, feature.Str())
	}
	return widget.Get("kind").Str(), features
}
