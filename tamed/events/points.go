package events

import (
	"math"

	. "domita/tamed/table"
	"domita/vdoc"
	"domita/vdoc/events"
	"domita/vtable/js"
	"domita/vtable/seam"
)

// An axis is 0 for x and 1 for y.
var (
	clientAlong = [2]string{"clientX", "clientY"}
	layerAlong  = [2]string{"layerX", "layerY"}
)

func origin(c *Call, axis int) float64 {
	left, top := GuestOf(c).Origin()
	return [2]float64{left, top}[axis]
}

// scrolled measures, which lays the page out, only if the box may have moved. A browser does not even then.
func scrolled(c *Call, axis int) float64 {
	g := GuestOf(c)
	if host := g.Document().Host(); g.Scrolled().Nullish() || !events.InBox.Get(c.This) {
		g.SetScrolled(js.List(host.Get("scrollLeft"), host.Get("scrollTop")))
	}
	return g.Scrolled().Index(axis).Float()
}

// client gives a coordinate in the box. An event that the guest made has that already.
func client(c *Call, axis int) float64 {
	at := c.This.Get(clientAlong[axis]).Float()
	if events.InBox.Get(c.This) {
		return at
	}
	return at - origin(c, axis)
}

// pointMembers give a point in the guest's coordinates.
func pointMembers(clientX, clientY string) Members {
	inBox := func(axis int) Member {
		return Member{FastPath: seam.FastPathIfNoted, Note: events.InBox.Key(), Get: func(c *Call) any { return client(c, axis) }}
	}
	onPage := func(axis int) Member {
		return Member{
			FastPath: seam.FastPathPagePoint, Note: events.InBox.Key(), Detail: clientAlong[axis],
			Get: func(c *Call) any { return client(c, axis) + scrolled(c, axis) },
		}
	}
	return Members{clientX: inBox(0), clientY: inBox(1), "pageX": onPage(0), "pageY": onPage(1)}
}

// fromTarget gives a coordinate that the browser measures from an element. For
// an event that the guest made, it would take the guest's point for the container's.
func fromTarget(c *Call, name string, axis int) float64 {
	at := c.This.Get(name).Float()
	if events.InBox.Get(c.This) && c.This.Get("target").Get("isConnected").Bool() {
		return at + origin(c, axis)
	}
	return at
}

func offset(axis int) Member {
	return Get(func(c *Call) any { return fromTarget(c, c.Member.Name, axis) })
}

// inLayer measures from the start of the page, where the browser has measured from the box as the nearest layer.
func inLayer(axis int) Member {
	return Get(func(c *Call) any {
		at := fromTarget(c, layerAlong[axis], axis)
		if !c.This.Get("target").Get("isConnected").Bool() || math.Abs(at-client(c, axis)) > 1 {
			return at
		}
		for element := vdoc.ElementAt(c.This.Get("target")); !element.Nullish(); element = element.Get("parentElement") {
			if vdoc.Computed(element).Get("position").Str() != "static" {
				return at
			}
		}
		return at + math.Round(scrolled(c, axis))
	})
}
