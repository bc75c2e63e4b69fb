package action

import (
	"domita/sanitizer"
	"domita/vdoc"
	"domita/vtable/js"
)

// focusable matches what can take focus, if it is shown and not inert.
const focusable = ":is(:any-link,button,input,select,textarea,summary,[tabindex],[contenteditable]:read-write,audio[controls],video[controls]):not(:disabled)"

// autofocused returns the first element that is shown in an overlay and asks for focus, or null.
func autofocused(overlay js.Value) js.Value {
	selector := "[" + sanitizer.KeptAttr("autofocus") + "]"
	for _, each := range vdoc.All(vdoc.Top(overlay), selector) {
		if !vdoc.Encloses(overlay, each) {
			continue
		}
		if each.Is(overlay) && vdoc.Tag(each) == "dialog" || takesFocus(each) {
			return each
		}
		if vdoc.TraitsOf(vdoc.ShadowOf(each)).Include("delegatesFocus") && !firstFocusable(each).Nullish() {
			return each
		}
	}
	return js.Null
}

func takesFocus(element js.Value) bool {
	if !element.Call("matches", focusable).Bool() || !element.Call("closest", "[inert]").Nullish() {
		return false
	}
	return element.Call("checkVisibility", js.Fields{"visibilityProperty": true}).Bool()
}

// firstFocusable searches the flat tree under an element, so it finds what a slot shows. It returns null for none.
func firstFocusable(element js.Value) js.Value {
	children := vdoc.ShadowOf(element).Or(element).Get("children")
	if vdoc.Tag(element) == "slot" && element.Call("assignedNodes").Len() > 0 {
		children = element.Call("assignedElements")
	}
	for _, child := range children.Items() {
		if takesFocus(child) {
			return child
		} else if found := firstFocusable(child); !found.Nullish() {
			return found
		}
	}
	return js.Null
}
