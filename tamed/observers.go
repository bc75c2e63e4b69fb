package tamed

import (
	"domita/sanitizer"
	"domita/sanitizer/html"
	"domita/vdoc"
	"domita/vtable"
)

func init() {
	inBox := get(func(c *call) any {
		if rect := c.This.Get(c.Member.Name); !rect.Nullish() {
			return guestOf(c).Rects(rect)[0]
		}
		return nil
	})
	takeRecords := method(func(c *call) any { return visibleRecords(c, c.This.Call("takeRecords")) })
	declare(
		iface{Name: "MutationObserver", Plain: "disconnect", Members: members{
			"constructor": ended("disconnect", func(c *call) value { return c.This.New(observing(c)) }),
			"observe":     method(observeMutations),
			"takeRecords": takeRecords,
		}},
		iface{Name: "MutationRecord", Plain: "*", Members: members{
			"attributeName": get(func(c *call) any {
				if name := c.This.Get("attributeName"); !name.Nullish() {
					guestName, _ := sanitizer.GuestAttr(name.Str())
					return guestName
				}
				return nil
			}),
			"oldValue": get(func(c *call) any {
				old := c.This.Get("oldValue")
				if name := c.This.Get("attributeName").Str(); name != "" && !old.Nullish() {
					_, of, _ := html.GuestView(guestOf(c).Element(c.This.Get("target")).Rule, name)
					return guestOf(c).HTML().GuestValue(of, old.Str())
				}
				return old
			}),
		}},
		// These two are the container's, since the hidden realm never renders.
		iface{Name: "ResizeObserver", Plain: "*", Members: members{
			"constructor": ended("disconnect", func(c *call) value { return vtable.Page().Get("ResizeObserver").New(observing(c)) }),
		}},
		iface{Name: "IntersectionObserver", Plain: "*", Members: members{
			"takeRecords": takeRecords,
			"constructor": ended("disconnect", func(c *call) value {
				options := c.Arg(1).Or(fields{})
				if root := options.Get("root"); !root.Nullish() && isDocument(root) {
					options.Set("root", root.Get("host"))
				}
				return vtable.Page().Get("IntersectionObserver").New(observing(c), options)
			}),
		}},
		iface{Name: "ResizeObserverEntry ResizeObserverSize", Plain: "*"},
		iface{Name: "IntersectionObserverEntry", Plain: "*", Withheld: withheld{unsettled: "constructor"}, Members: members{
			"rootBounds boundingClientRect intersectionRect": inBox,
		}},
	)
	serve("observer.deliver", func(c *call) any {
		if records := visibleRecords(c, c.Arg(1)); len(records) > 0 {
			c.Later(c.Arg(0), "call", c.Arg(2), records, c.Arg(2))
		}
		return nil
	})
}

// observing is the real callback of a new observer.
func observing(c *call) value { return c.Callback("observer.deliver", undefined, c.Arg(0)) }

func observeMutations(c *call) any {
	options := c.Arg(1).Or(fields{})
	if filter := options.Get("attributeFilter"); !filter.Nullish() {
		for _, name := range filter.Items() {
			filter.Call("push", sanitizer.KeptAttr(name.Str()))
		}
	}
	return c.This.Call("observe", c.Arg(0), options)
}

// visibleRecords leaves one record for each change that the guest made, where
// the real DOM has more, and none of a node that the guest has lost.
func visibleRecords(c *call, records value) []value {
	visible, shares := []value{}, guestOf(c).Shares()
	for _, record := range records.Items() {
		name, target := record.Get("attributeName").Str(), record.Get("target")
		if shares && !guestOf(c).Reaches(target) {
			continue
		} else if name != "" {
			if _, _, shown := html.GuestView(guestOf(c).Element(target).Rule, name); !shown || name == vdoc.KeptStyle {
				continue
			}
		}
		visible = append(visible, record)
	}
	return visible
}
