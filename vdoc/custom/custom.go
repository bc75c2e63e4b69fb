// Package custom says what a guest's custom elements are in the real DOM. The
// kernel keeps their definitions and runs their code, so no registry of the
// container's document ever knows of them.
package custom

import (
	"strings"

	"domita/sanitizer"
	"domita/sanitizer/css"
	"domita/sanitizer/html"
	"domita/vdoc"
	"domita/vtable/js"
	"domita/vtable/seam"
)

var (
	// Internals are the real ElementInternals of an element.
	Internals js.Note[js.Value]
	// Owner is the element that they are of.
	Owner js.Note[js.Value]
)

func init() {
	vdoc.OnShadow = append(vdoc.OnShadow, func(g vdoc.Guest, root js.Value) {
		if g.HasCustomElements() {
			g.Reactions().Follow(root)
		}
	})
	seam.ServeCustomLayout(func() seam.CustomLayout {
		return seam.CustomLayout{
			Candidates: ":not(:defined),[" + sanitizer.DefinedMarker + "],[" + sanitizer.IsValueMarker + "]," + vdoc.Hosts,
			Marker:     sanitizer.DefinedMarker,
		}
	})
	seam.ServePlanElement(plan)
	seam.ServeModelElement(func(g vdoc.Guest, name string, base js.Value) js.Value {
		element := vdoc.Disarm(g.Document().Factory().Call("createElement", g.RealTag(base.Or(name).Str())))
		if !base.Nullish() {
			element.Call("setAttribute", sanitizer.IsValueMarker, name)
		}
		return element
	})
	seam.ServeRealAttributeNames(func(name string) []string { return []string{name, sanitizer.KeptAttr(name)} })
	seam.ServeSeenAttributes(func(g vdoc.Guest, element js.Value) (all []seam.SeenAttribute) {
		for _, a := range g.Element(element).Attrs() {
			_, name := a.Split()
			all = append(all, seam.SeenAttribute{Name: name, Namespace: js.Of(js.OrNull(a.Namespace())), Value: g.AttrValue(a)})
		}
		return all
	})
	seam.ServeSeenAttribute(seenAttribute)
	seam.ServeNoteInternals(func(element, internals js.Value) {
		Internals.Set(element, internals)
		Owner.Set(internals, element)
	})
}

// RequireName throws unless a name is a valid custom element name.
func RequireName(name string) {
	if !sanitizer.IsCustomName(name) {
		js.Throw("SyntaxError", "'"+name+"' is not a valid custom element name")
	}
}

func plan(_ vdoc.Guest, name string, base js.Value) seam.ElementPlan {
	if RequireName(name); base.Nullish() {
		return seam.ElementPlan{Tag: vdoc.Schema.Hosts.StandInTag(name), Base: "HTMLElement"}
	}
	tag := base.Str()
	kind := vdoc.Inert().Attempt("createElementNS", vdoc.XHTML, tag).Get("constructor").Get("name").Str()
	if kind == "" || kind == "HTMLUnknownElement" || strings.ContainsAny(tag, "-:") {
		js.Throw("NotSupportedError", "'"+tag+"' is not a built-in element that can be extended")
	} else if vdoc.Schema.Element(tag).Fate != sanitizer.Real {
		tag = sanitizer.StandInTag(tag)
	}
	return seam.ElementPlan{Tag: tag, Selector: "[" + sanitizer.IsValueMarker + "=" + css.Escape(name) + "]", Base: kind}
}

func seenAttribute(g vdoc.Guest, element js.Value, realName string, namespace js.Value) *seam.SeenAttribute {
	e := g.Element(element)
	name, _, shown := html.GuestView(e.Rule, realName)
	if !shown {
		return nil
	}
	seen := &seam.SeenAttribute{Name: name, Namespace: namespace, Value: js.Null}
	if namespace.Nullish() && name == sanitizer.Lower(name) && name != "xlink:href" {
		seen.Value = e.Attr(name)
		return seen
	} else if _, local, found := strings.Cut(name, ":"); found {
		seen.Name = local
	}
	if a, found := e.AttrNS(namespace.Str(), seen.Name); found {
		seen.Value = g.AttrValue(a)
	}
	return seen
}

// Create ends createElement, whose options may name a customized built-in element.
func Create(g vdoc.Guest, element, options js.Value) any {
	if is := options.Get("is"); options.Kind() == js.KindObject && !is.Nullish() && !sanitizer.IsCustomName(vdoc.Tag(element)) {
		element.Call("setAttribute", sanitizer.IsValueMarker, is)
	}
	if !g.HasCustomElements() {
		return element
	}
	return g.Registry().TailFinish(element)
}
