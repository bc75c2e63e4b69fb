package vdoc

import (
	"strings"

	"domita/sanitizer"
	"domita/vtable/js"
)

// The attributes that declare a shadow root are only ever kept, so no parser of the browser makes one.

const textNode = 3

var declaring = "template[" + sanitizer.KeptAttr("shadowrootmode") + "]"

// AttachDeclared makes the roots that the templates in newly parsed markup declare, except those of one parent.
func (g Guest) AttachDeclared(parsed, except js.Value) {
	var templates []js.Value
	Each(parsed, declaring, func(template js.Value) { templates = append(templates, template) })
	for _, template := range templates {
		if host := template.Get("parentNode"); !host.Is(except) {
			g.Declares(host, template)
		}
	}
}

// Declares reports whether a newly parsed node declares a root that a host can have. If so, the root takes its place and content.
func (g Guest) Declares(host, node js.Value) bool {
	content := node.Get("content")
	if content.Kind() != js.KindObject || TypeOf(host) != ElementNode {
		return false
	}
	template := g.Element(node)
	traits := sanitizer.Lower(template.Attr("shadowrootmode").Str())
	if traits != "open" && traits != "closed" {
		return false
	}
	for _, trait := range []string{"delegatesFocus", "serializable", "clonable"} {
		if template.HasAttr("shadowroot" + sanitizer.Lower(trait)) {
			traits += " " + trait
		}
	}
	if sanitizer.Lower(template.Attr("shadowrootslotassignment").Str()) == "manual" {
		traits += " manual"
	}
	root := g.AttachShadow(host, Traits(traits))
	if root.Nullish() {
		return false
	}
	Declarative.Set(root, true)
	before, after := node.Get("previousSibling"), node.Get("nextSibling")
	if node.Call("remove"); TypeOf(before) == textNode && TypeOf(after) == textNode {
		// A parser never inserts the template, so the text around it is one node.
		before.Call("appendData", after.Get("data"))
		after.Call("remove")
	}
	g.Apply(Change{Parent: root, Added: []js.Value{content}}, func() { root.Call("append", content) })
	return true
}

// SerializedWithShadows is Serialized for the result of getHTML on a node, in which the browser has declared roots as they really are.
func (g Guest) SerializedWithShadows(node, markup js.Value) any {
	const start, marker = `<template shadowrootmode="open"`, " " + sanitizer.ShadowMarker + `="`
	pieces := strings.Split(markup.Str(), start)
	var out strings.Builder
	out.WriteString(pieces[0])
	for i, piece := range pieces[1:] {
		// The start tag of the host comes just before, unless that is the node.
		traits, mode := TraitsOf(ShadowOf(node)), start
		if at := strings.LastIndex(pieces[i], marker); at >= 0 {
			written, _, _ := strings.Cut(pieces[i][at+len(marker):], `"`)
			traits = Traits(written)
		}
		attributes, rest, _ := strings.Cut(piece, ">")
		if traits.Include("closed") {
			mode = `<template shadowrootmode="closed"`
		}
		if traits.Include("clonable") {
			attributes += ` shadowrootclonable=""`
		}
		out.WriteString(strings.ReplaceAll(mode+attributes, " shadowroot", " "+sanitizer.KeptAttr("shadowroot")) + ">" + rest)
	}
	return g.Serialized(js.Of(out.String()))
}
