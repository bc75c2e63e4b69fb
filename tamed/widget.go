package tamed

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"domita/sanitizer/jsontext"
	"domita/vdoc"
	"domita/vtable"
	"domita/vtable/trust"
)

// The steps of opening a widget, in the order in which web/kernel/widget.ts takes them.
func init() {
	serve("widget.folder", func(c *call) any {
		url, ok := vdoc.Resolve(strings.TrimSuffix(strings.TrimSuffix(c.Str(0), trust.ConfigFile), "/")+"/", vdoc.ContainerBase())
		if !ok {
			throw("TypeError", "openWidget needs the URL of a widget's folder")
		}
		return url
	})
	serve("widget.request", returns(fields{"credentials": "omit", "cache": "no-store"}))
	serve("widget.manifestName", returns(trust.SignatureFile))
	serve("widget.url", func(c *call) any { return widgetURL(c.Str(0), c.Str(1)) })
	serve("widget.manifest", func(c *call) any {
		m := manifestOf(c.Arg(0))
		return fields{"payload": m.Payload(), "key": m.Key, "signature": m.Signature, "paths": jsontext.Keys(m.Files)}
	})
	serve("widget.open", openWidget)
}

func widgetURL(folder, path string) string {
	url, _ := vdoc.Resolve("./"+strings.NewReplacer("%", "%25", "?", "%3F", "#", "%23", `\`, "%5C").Replace(path), folder)
	return url
}

// manifestOf reads a signature file. An unsigned widget has only its configuration to fetch.
func manifestOf(text value) *trust.Manifest {
	if text.Nullish() {
		return &trust.Manifest{Files: map[string]string{trust.ConfigFile: ""}}
	}
	m, err := trust.ParseManifest(text.Str())
	if err != nil {
		throw("SecurityError", trust.SignatureFile+": "+err.Error())
	}
	return m
}

func openWidget(c *call) any {
	folder, signed, m := c.Str(0), !c.Arg(1).Nullish(), manifestOf(c.Arg(1))
	if signed && !c.Arg(2).Bool() {
		throw("SecurityError", folder+trust.SignatureFile+": the signature does not match")
	}
	files, config := vtable.New("Map"), undefined
	for _, file := range c.Arg(3).Items() {
		path := file.Get("path").Str()
		if signed && fmt.Sprintf("%x", file.Get("digest").Bytes()) != m.Files[path] {
			throw("SecurityError", widgetURL(folder, path)+" has changed since the widget was signed")
		}
		if files.Call("set", widgetURL(folder, path), file.Get("blob")); path == trust.ConfigFile {
			config = file.Get("bytes")
		}
	}
	about := readConfig(folder, config)
	about["key"], about["signature"] = m.Key, "unsigned"
	if slices.Contains(privilegedKeys, m.Key) && signed {
		about["signature"] = "privileged"
	} else if signed {
		about["signature"] = "signed"
	}
	widget := vtable.Of(about)
	if widget.Notes().Set("folder", folder); signed {
		widget.Notes().Set("files", files)
	}
	return widget
}

func readConfig(folder string, data value) fields {
	text, _ := decode(vtable.Of(fields{"bytes": data, "response": vtable.New("Response")}), "xml", "")
	parsed := vtable.New("DOMParser").Call("parseFromString", text, "application/xml")
	root := parsed.Get("documentElement")
	if problem := parsed.Call("querySelector", "parsererror"); !problem.Nullish() {
		throw("SyntaxError", folder+trust.ConfigFile+" is not well-formed: "+problem.Call("querySelector", "div").Or(problem).Get("textContent").Str())
	} else if root.Get("localName").Str() != "widget" {
		throw("SyntaxError", folder+trust.ConfigFile+" has no <widget> at its root")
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
		throw("SyntaxError", folder+trust.ConfigFile+": each <feature> needs a name, and <content> must lie in the widget's folder")
	}
	return fields{"id": root.Call("getAttribute", "id").Or(""), "name": name, "kind": root.Get("namespaceURI").Or(""), "features": features, "start": url}
}

// houseWidget makes a guest the one that a widget describes.
func houseWidget(widget, lasting value) {
	if widget.Note("folder").Nullish() {
		throw("TypeError", "the option widget must come from this runtime's openWidget")
	}
	lasting.Set("kind", widget.Get("kind"))
	lasting.Set("features", lasting.Get("features").Call("concat", widget.Get("features")))
	lasting.Set("start", widget.Get("start"))
	lasting.Set("widgetFolder", widget.Note("folder"))
	lasting.Set("signedFiles", widget.Note("files"))
}
