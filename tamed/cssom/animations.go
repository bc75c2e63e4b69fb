package cssom

import (
	"strings"

	"domita/sanitizer/css"
	"domita/sanitizer/jsontext"
	. "domita/tamed/table"
	"domita/vdoc"
	"domita/vtable/js"
)

func init() {
	Declare(
		Interface{Name: "Animation", Plain: "*", Tie: TiedTo("effect", "target"), Withheld: Withheld{Unsettled: "trigger"}, Members: Members{
			"constructor": Method(func(c *Call) any {
				return js.Page.Get("Animation").New(c.Arg(0), c.Arg(1).Or(GuestOf(c).Document().Factory().Get("timeline")))
			}),
			"commitStyles": {Layout: true, Call: commitStyles},
		}},
		Interface{Name: "AnimationEffect", Plain: "getTiming getComputedTiming updateTiming", Withheld: Withheld{Unsettled: "parent previousSibling nextSibling before after replace remove"}},
		Interface{Name: "KeyframeEffect", Plain: "*", Tie: TiedTo("target"), Members: Members{
			"constructor": Method(func(c *Call) any {
				vetKeyframes(c, c.Arg(1))
				vetEffectOptions(c, c.Arg(2))
				return js.Page.Get("KeyframeEffect").New(c.Rest(0)...)
			}),
			"pseudoElement": {Set: func(c *Call) any { c.This.Set("pseudoElement", pseudoElement(c, c.Arg(0))); return nil }},
			"setKeyframes":  Method(func(c *Call) any { vetKeyframes(c, c.Arg(0)); return c.Native() }),
			"getKeyframes": Method(func(c *Call) any {
				frames := c.This.Call("getKeyframes")
				mapKeyframes(frames, func(_ string, text js.Value) (any, bool) { return Restore(c, text), true })
				renameKeys(frames, css.GuestProperty)
				return frames
			}),
		}},
		Interface{Name: "AnimationTimeline", Plain: "currentTime duration", Withheld: Withheld{Unsettled: "play"}},
		Interface{Name: "DocumentTimeline", Withheld: Withheld{"the hidden realm's clock does not run; use document.timeline": "constructor"}},
	)
	Extend(Interface{Name: "Element", Members: Members{"animate": {Layout: true, Call: animate}}})
}

func animate(c *Call) any {
	vetKeyframes(c, c.Arg(0))
	vetEffectOptions(c, c.Arg(1))
	if vdoc.Pinned(c.This) {
		vdoc.Unsettle(GuestOf(c).Owner(c.This), false)
	}
	return c.Native()
}

func vetEffectOptions(c *Call, options js.Value) {
	if options.Kind() == js.KindObject {
		options.Set("pseudoElement", pseudoElement(c, options.Get("pseudoElement")))
	}
}

func pseudoElement(c *Call, given js.Value) any {
	if given.Nullish() {
		return given
	}
	vetted, ok := GuestOf(c).CSS().PseudoElement(given.Str())
	if !ok {
		js.Throw("SyntaxError", "'"+given.Str()+"' is not a pseudo-element that can be animated here")
	}
	return vetted
}

// commitStyles writes a style attribute. Under a custom whitelist it does so
// by the usual road, with the values that the animated properties have now.
func commitStyles(c *Call) any {
	effect := c.This.Get("effect")
	target := effect.Get("target")
	switch {
	case target.Nullish() || !effect.Get("pseudoElement").Nullish():
		return c.Native()
	case !GuestOf(c).Element(target).Writable():
		return js.Undefined
	case !vdoc.Custom:
		target.Call("removeAttribute", vdoc.KeptStyle)
		return c.Native()
	}
	computed, values := vdoc.Computed(target), map[string]string{}
	mapKeyframes(effect.Call("getKeyframes"), func(property string, text js.Value) (any, bool) {
		values[css.GuestProperty(property)] = Restore(c, computed.Call("getPropertyValue", property))
		return text, true
	})
	c.This = Belonging(target.Get("style"), target, "")
	for _, property := range jsontext.Keys(values) {
		setProperty(c, property, js.Of(values[property]), js.Undefined)
	}
	return js.Undefined
}

// vetKeyframes vets, in place, the copy that the kernel made.
func vetKeyframes(c *Call, frames js.Value) {
	sanitize := GuestOf(c).CSS()
	mapKeyframes(frames, func(property string, text js.Value) (any, bool) {
		GuestOf(c).RequireCSSFits(text.Str())
		return sanitize.Value(property, text.Str())
	})
	renameKeys(frames, sanitize.Property)
}

// renameKeys gives the custom properties of keyframes other names.
func renameKeys(frames js.Value, rename func(string) string) {
	if frames.Kind() != js.KindObject {
		return
	}
	reflect := js.Realm.Get("Reflect")
	for _, frame := range append(frames.Items(), frames) {
		for _, key := range frame.Or(js.Fields{}).Keys() {
			if name := key.Str(); strings.HasPrefix(name, "--") && rename(name) != name {
				reflect.Call("set", frame, rename(name), reflect.Call("get", frame, key))
				reflect.Call("deleteProperty", frame, key)
			}
		}
	}
}

// mapKeyframes replaces each CSS value in a list of keyframes or an object of
// lists, and deletes a property if f refuses any of its values.
func mapKeyframes(frames js.Value, f func(property string, text js.Value) (any, bool)) {
	if frames.Kind() != js.KindObject {
		return
	}
	reflect, isArray := js.Realm.Get("Reflect"), func(v js.Value) bool { return js.Realm.Get("Array").Call("isArray", v).Bool() }
	each := []js.Value{frames}
	if isArray(frames) {
		each = frames.Items()
	} else if frames.Has("size") {
		js.Throw("TypeError", "keyframes must be an array or a plain object")
	}
	for _, frame := range each {
		for _, key := range frame.Or(js.Fields{}).Keys() {
			name := key.Str()
			if name == "offset" || name == "easing" || name == "composite" || name == "computedOffset" {
				continue
			} else if !strings.HasPrefix(name, "--") {
				name = strings.TrimPrefix(Hyphenated(name), "css-")
			}
			given := reflect.Call("get", frame, key)
			values, mapped, ok := []js.Value{given}, []any{}, true
			listed := isArray(given) && !isArray(frames)
			if listed {
				values = given.Items()
			}
			for _, item := range values {
				result, allowed := f(name, js.Realm.Call("String", item))
				mapped, ok = append(mapped, result), ok && allowed
			}
			switch {
			case !ok:
				reflect.Call("deleteProperty", frame, key)
			case listed:
				reflect.Call("set", frame, key, mapped)
			default:
				reflect.Call("set", frame, key, mapped[0])
			}
		}
	}
}
