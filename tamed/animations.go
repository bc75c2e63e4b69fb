package tamed

import (
	"strings"

	"domita/sanitizer/jsontext"
	"domita/vdoc"
	"domita/vtable"
)

func init() {
	declare(
		iface{Name: "Animation", Plain: "*", Tie: tiedTo("effect", "target"), Withheld: withheld{unsettled: "trigger"}, Members: members{
			"constructor": method(func(c *call) any {
				return vtable.Page().Get("Animation").New(c.Arg(0), c.Arg(1).Or(guestOf(c).Document().Factory().Get("timeline")))
			}),
			"commitStyles": {Layout: true, Call: commitStyles},
		}},
		iface{Name: "AnimationEffect", Plain: "getTiming getComputedTiming updateTiming", Withheld: withheld{unsettled: "parent previousSibling nextSibling before after replace remove"}},
		iface{Name: "KeyframeEffect", Plain: "*", Tie: tiedTo("target"), Members: members{
			"constructor": method(func(c *call) any {
				vetKeyframes(c, c.Arg(1))
				vetEffectOptions(c, c.Arg(2))
				return vtable.Page().Get("KeyframeEffect").New(c.Rest(0)...)
			}),
			"pseudoElement": {Set: func(c *call) any { c.This.Set("pseudoElement", pseudoElement(c, c.Arg(0))); return nil }},
			"setKeyframes":  method(func(c *call) any { vetKeyframes(c, c.Arg(0)); return c.Native() }),
			"getKeyframes": method(func(c *call) any {
				frames := c.This.Call("getKeyframes")
				mapKeyframes(frames, func(_ string, text value) (any, bool) { return restore(c, text), true })
				return frames
			}),
		}},
		iface{Name: "AnimationTimeline", Plain: "currentTime duration", Withheld: withheld{unsettled: "play"}},
		iface{Name: "DocumentTimeline", Withheld: withheld{"the hidden realm's clock does not run; use document.timeline": "constructor"}},
	)
}

func animate(c *call) any {
	vetKeyframes(c, c.Arg(0))
	vetEffectOptions(c, c.Arg(1))
	return c.Native()
}

func vetEffectOptions(c *call, options value) {
	if options.Kind() == vtable.Object {
		options.Set("pseudoElement", pseudoElement(c, options.Get("pseudoElement")))
	}
}

func pseudoElement(c *call, given value) any {
	if given.Nullish() {
		return given
	}
	vetted, ok := guestOf(c).CSS().PseudoElement(given.Str())
	if !ok {
		throw("SyntaxError", "'"+given.Str()+"' is not a pseudo-element that can be animated here")
	}
	return vetted
}

// commitStyles writes a style attribute. Under a custom whitelist it does so
// by the usual road, with the values that the animated properties have now.
func commitStyles(c *call) any {
	effect := c.This.Get("effect")
	target := effect.Get("target")
	if target.Nullish() || !effect.Get("pseudoElement").Nullish() {
		return c.Native()
	} else if !guestOf(c).Element(target).Writable() {
		return undefined
	} else if !vdoc.Custom {
		target.Call("removeAttribute", vdoc.KeptStyle)
		return c.Native()
	}
	computed, values := vtable.Page().Call("getComputedStyle", target), map[string]string{}
	mapKeyframes(effect.Call("getKeyframes"), func(property string, text value) (any, bool) {
		values[property] = restore(c, computed.Call("getPropertyValue", property))
		return text, true
	})
	c.This = target
	c.This = vtable.Of(inlineStyle(c))
	for _, property := range jsontext.Keys(values) {
		setProperty(c, property, vtable.Of(values[property]), undefined)
	}
	return undefined
}

// vetKeyframes vets, in place, the copy that the kernel made.
func vetKeyframes(c *call, frames value) {
	sanitize := guestOf(c).CSS()
	mapKeyframes(frames, func(property string, text value) (any, bool) {
		guestOf(c).RequireCSSFits(text.Str())
		return sanitize.Value(property, text.Str())
	})
}

// mapKeyframes replaces each CSS value in a list of keyframes or an object of
// lists, and deletes a property if f refuses any of its values.
func mapKeyframes(frames value, f func(property string, text value) (any, bool)) {
	if frames.Kind() != vtable.Object {
		return
	}
	reflect, isArray := vtable.Realm().Get("Reflect"), func(v value) bool { return vtable.Realm().Get("Array").Call("isArray", v).Bool() }
	each := []value{frames}
	if isArray(frames) {
		each = frames.Items()
	} else if frames.Has("size") {
		throw("TypeError", "keyframes must be an array or a plain object")
	}
	for _, frame := range each {
		for _, key := range frame.Or(fields{}).Keys() {
			name := key.Str()
			if name == "offset" || name == "easing" || name == "composite" || name == "computedOffset" {
				continue
			} else if !strings.HasPrefix(name, "--") {
				name = strings.TrimPrefix(strings.TrimPrefix(dataAttribute(name), "data-"), "css-")
			}
			given := reflect.Call("get", frame, key)
			values, mapped, ok := []value{given}, []any{}, true
			listed := isArray(given) && !isArray(frames)
			if listed {
				values = given.Items()
			}
			for _, item := range values {
				result, allowed := f(name, vtable.Realm().Call("String", item))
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
