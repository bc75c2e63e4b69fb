package dom

import (
	"domita/sanitizer"
	"domita/sanitizer/html"
	. "domita/tamed/table"
	"domita/vdoc"
	"domita/vdoc/viewport"
	"domita/vtable/js"
	"domita/vtable/seam"
)

var givenRoot js.Note[js.Value] // the root of an IntersectionObserver, as the guest gave it

func init() {
	inBox := Get(func(c *Call) any {
		if rect := c.This.Get(c.Member.Name); !rect.Nullish() {
			return GuestOf(c).Rects(rect)[0]
		}
		return nil
	})
	takeRecords := Method(func(c *Call) any { return visibleRecords(GuestOf(c), c.This.Call("takeRecords")) })
	Declare(
		Interface{Name: "MutationObserver", Plain: "disconnect", Members: Members{
			"constructor": Ended("disconnect", func(c *Call) js.Value { return c.This.New(observing(c)) }),
			"observe":     Method(observeMutations),
			"takeRecords": takeRecords,
		}},
		Interface{Name: "MutationRecord", Plain: "*", Members: Members{
			"attributeName": Get(func(c *Call) any {
				if name := c.This.Get("attributeName"); !name.Nullish() {
					guestName, _ := sanitizer.GuestAttr(name.Str())
					return guestName
				}
				return nil
			}),
			"oldValue": Get(func(c *Call) any {
				old := c.This.Get("oldValue")
				if name := c.This.Get("attributeName").Str(); name != "" && !old.Nullish() {
					_, of, _ := html.GuestView(GuestOf(c).Element(c.This.Get("target")).Rule, name)
					return GuestOf(c).HTML().GuestValue(of, old.Str())
				}
				return old
			}),
		}},
		// These two are the container's, since the hidden realm never renders.
		Interface{Name: "ResizeObserver", Plain: "*", Members: Members{
			"constructor": Ended("disconnect", func(c *Call) js.Value { return js.Page.Get("ResizeObserver").New(observing(c)) }),
		}},
		Interface{Name: "IntersectionObserver", Plain: "*", Members: Members{
			"takeRecords": takeRecords,
			"constructor": Ended("disconnect", func(c *Call) js.Value {
				options := c.Arg(1).Or(js.Fields{})
				root := options.Get("root").Or(nil)
				if root.Nullish() || IsDocument(root) {
					options.Set("root", viewport.ObserverRoot(GuestOf(c), options.Get("rootMargin").Str()))
				}
				observer := js.Page.Get("IntersectionObserver").New(observing(c), options)
				givenRoot.Set(observer, root)
				return observer
			}),
			"root": Get(func(c *Call) any { return givenRoot.Get(c.This) }),
		}},
		Interface{Name: "ResizeObserverEntry ResizeObserverSize", Plain: "*"},
		Interface{Name: "IntersectionObserverEntry", Plain: "*", Withheld: Withheld{Unsettled: "constructor"}, Members: Members{
			"rootBounds boundingClientRect intersectionRect": inBox,
		}},
	)
	seam.ServeDeliverRecords(func(g vdoc.Guest, callback, records, observer js.Value) {
		if visible := visibleRecords(g, records); len(visible) > 0 {
			js.Later(callback, "call", observer, visible, observer)
		}
	})
}

// observing is the real callback of a new observer.
func observing(c *Call) js.Value { return c.Guest.Callback().DeliverRecords(c.Arg(0)) }

func observeMutations(c *Call) any {
	options := c.Arg(1).Or(js.Fields{})
	if filter := options.Get("attributeFilter"); !filter.Nullish() {
		for _, name := range filter.Items() {
			filter.Call("push", sanitizer.KeptAttr(name.Str()))
		}
	}
	return c.This.Call("observe", c.Arg(0), options)
}

// visibleRecords leaves one record for each change that the guest made, where
// the real DOM has more, and none of a node that the guest has lost.
func visibleRecords(g vdoc.Guest, records js.Value) []js.Value {
	visible, shares, hasCustom := []js.Value{}, vdoc.Shares.Get(g), g.HasCustomElements()
	for _, record := range records.Items() {
		name, target := record.Get("attributeName").Str(), record.Get("target")
		if shares && !g.Reaches(target) || hasCustom && record.Get("type").Str() == "childList" && g.Reactions().Hides(record) {
			continue
		} else if name != "" {
			if _, _, shown := html.GuestView(g.Element(target).Rule, name); !shown || name == vdoc.KeptStyle {
				continue
			}
		}
		visible = append(visible, record)
	}
	return visible
}
