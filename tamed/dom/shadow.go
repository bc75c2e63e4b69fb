package dom

import (
	"domita/sanitizer"
	. "domita/tamed/table"
	"domita/vdoc"
	"domita/vtable/js"
	"domita/vtable/seam"
)

func init() {
	markup := Members{
		"setHTMLUnsafe": Method(setInnerHTML),
		"getHTML": Method(func(c *Call) any {
			if GuestOf(c).Element(c.This).Rule.Fate == sanitizer.Emulated {
				return innerHTML(c)
			}
			return GuestOf(c).SerializedWithShadows(c.This, c.On(c.This))
		}),
	}
	Declare(Interface{
		Name: "ShadowRoot", Made: true, Plain: "host delegatesFocus serializable slotAssignment activeElement",
		Members: With(Members{
			"mode": Get(func(c *Call) any {
				if isClosed(c.This) {
					return "closed"
				}
				return "open"
			}),
			"clonable":      Get(func(c *Call) any { return vdoc.TraitsOf(c.This).Include("clonable") }),
			"innerHTML":     innerMarkup,
			"getAnimations": Measured,

			"fullscreenElement pictureInPictureElement pointerLockElement": Constant(nil),
		}, markup),
		Withheld: Withheld{Unvetted: "setHTML"},
		Rest:     OneRegistry,
	})
	Extend(
		Interface{Name: "Element", Members: With(Members{
			"attachShadow": Method(attachShadow),
			"shadowRoot":   {FastPath: seam.FastPathIfNull, Lasting: true, Get: func(c *Call) any { return ifOpen(vdoc.ShadowOf(c.This), vdoc.ShadowOf(c.This)) }},
			"part":         TokenList("part"),
		}, markup)},
		Interface{Name: "Element Text", Members: Members{"assignedSlot": {FastPath: seam.FastPathIfNull, Get: func(c *Call) any {
			return ifOpen(vdoc.ShadowOf(c.This.Get("parentNode")), c.This.Get("assignedSlot"))
		}}}},
		Interface{Name: "Document", Members: Members{"parseHTMLUnsafe": Method(func(c *Call) any {
			document := ParseDocument(c, c.Arg(0), "text/html")
			GuestOf(c).AttachDeclared(document, js.Null)
			return document
		})}},
	)
}

func isClosed(root js.Value) bool { return vdoc.TraitsOf(root).Include("closed") }

// ifOpen returns a node of a root, unless that is closed or none.
func ifOpen(root, node js.Value) js.Value {
	if root.Nullish() || isClosed(root) {
		return js.Null
	}
	return node
}

// hostOrSelf returns the host of a shadow root, and any other node itself.
func hostOrSelf(node js.Value) js.Value {
	if vdoc.IsShadow(node) {
		return node.Get("host")
	}
	return node
}

func rootNode(c *Call) any {
	if c.Arg(0).Get("composed").Bool() {
		return vdoc.Top(c.This)
	}
	return c.This.Call("getRootNode")
}

func attachShadow(c *Call) any {
	init := c.Arg(0)
	mode, slots := init.Get("mode").Str(), init.Get("slotAssignment").Or("named").Str()
	if mode != "open" && mode != "closed" || slots != "named" && slots != "manual" {
		js.Throw("TypeError", "the mode of a shadow root is open or closed, and its slotAssignment named or manual")
	}
	if root := vdoc.ShadowOf(c.This); vdoc.Declarative.Get(root) && vdoc.TraitsOf(root).Include(mode) {
		vdoc.Declarative.Set(root, false)
		js.Later(root, "replaceChildren")
		return root
	}
	traits := mode + " " + slots
	for _, trait := range []string{"delegatesFocus", "serializable", "clonable"} {
		if init.Get(trait).Bool() {
			traits += " " + trait
		}
	}
	root := GuestOf(c).AttachShadow(c.This, vdoc.Traits(traits))
	if root.Nullish() {
		js.Throw("NotSupportedError", "<"+vdoc.Tag(c.This)+"> has a shadow root already, or cannot have one")
	}
	return root
}

// cloneShadows gives the hosts in a clone the clonable roots of their originals.
func cloneShadows(c *Call, original, clone js.Value) {
	var hosts, copies []js.Value
	if vdoc.EachCloned(clone, vdoc.Hosts, func(host js.Value) { copies = append(copies, host) }); len(copies) == 0 {
		return
	}
	vdoc.EachCloned(original, vdoc.Hosts, func(host js.Value) { hosts = append(hosts, host) })
	for i, copied := range copies {
		cloneShadow(c, hosts[i], copied)
	}
}

// cloneShadowsIn does that for the fragment that cloning the content of a range gave.
func cloneShadowsIn(c *Call, r, fragment js.Value) {
	const holders = "template," + vdoc.Hosts
	copies := fragment.Call("querySelectorAll", holders).Items()
	if len(copies) == 0 {
		return
	}
	for _, host := range r.Get("commonAncestorContainer").Call("querySelectorAll", holders).Items() {
		if len(copies) > 0 && r.Call("intersectsNode", host).Bool() {
			if vdoc.Tag(host) == "template" {
				cloneShadows(c, host, copies[0])
			} else {
				cloneShadow(c, host, copies[0])
			}
			copies = copies[1:]
		}
	}
}

func cloneShadow(c *Call, host, copied js.Value) {
	root := vdoc.ShadowOf(host)
	if copied.Call("removeAttribute", sanitizer.ShadowMarker); !vdoc.TraitsOf(root).Include("clonable") {
		return
	}
	clone := GuestOf(c).AttachShadow(copied, vdoc.TraitsOf(root))
	vdoc.Declarative.Set(clone, vdoc.Declarative.Get(root))
	for _, child := range root.Get("childNodes").Items() {
		clone.Call("append", cloneInto(c, child, copied.Get("ownerDocument"), true))
	}
}
