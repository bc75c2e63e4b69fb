package tamed

import (
	"strings"

	"domita/vtable"
)

func init() {
	declare(
		iface{Name: "Animation", Plain: "*", Withheld: withheld{unsettled: "trigger"}, Members: members{
			"constructor": method(func(c *call) any {
				return vtable.Page().Get("Animation").New(c.Arg(0), c.Arg(1).Or(guestOf(c).Document().Factory().Get("timeline")))
			}),
			"commitStyles": method(func(c *call) any {
				if target := c.This.Get("effect").Get("target"); !target.Nullish() && !guestOf(c).Element(target).Writable() {
					return undefined
				}
				return c.Native()
			}),
		}},
		iface{Name: "AnimationEffect", Plain: "getTiming getComputedTiming updateTiming", Withheld: withheld{unsettled: "parent previousSibling nextSibling before after replace remove"}},
		iface{Name: "KeyframeEffect", Plain: "*", Members: members{
			"constructor": method(func(c *call) any {
				vetKeyframes(c, c.Arg(1))
				return vtable.Page().Get("KeyframeEffect").New(c.Rest(0)...)
			}),
			"setKeyframes": method(func(c *call) any { vetKeyframes(c, c.Arg(0)); return c.Native() }),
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
	return c.Native()
}

// vetKeyframes vets, in place, the copy that the kernel made.
func vetKeyframes(c *call, frames value) {
	sanitize := guestOf(c).CSS()
	mapKeyframes(frames, func(property string, text value) (any, bool) { return sanitize.Value(property, text.Str()) })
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
