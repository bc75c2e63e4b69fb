package window

import (
	"strings"

	"domita/sanitizer"
	. "domita/tamed/table"
	"domita/vdoc"
	"domita/vdoc/page"
	"domita/vtable"
	"domita/vtable/js"
)

// A guest's location and history are its own. The container's never change.

var theLocation vdoc.PageField[js.Value] // the one Location of the window and its document

func init() {
	href := func(c *Call) any { return GuestOf(c).Location() }
	goes := func(replace bool) vtable.Handler {
		return func(c *Call) any { return page.Navigate(GuestOf(c), c.Str(0), replace) }
	}
	step := func(delta int) Member {
		return Method(func(c *Call) any {
			js.Page.Call("setTimeout", c.Guest.Callback().TraverseHistory(c.Arg(0).Or(delta).Int()))
			return js.Undefined
		})
	}
	saves := Member{Call: saveState}
	Declare(
		Interface{Name: "Location", Made: true, Withheld: Withheld{OtherFrames: "ancestorOrigins"}, Members: Members{
			"href":     Property(href, goes(false)),
			"toString": {Call: href},
			"assign":   Method(goes(false)),
			"replace":  Method(goes(true)),
			"reload":   Method(func(c *Call) any { return page.Visit(GuestOf(c), GuestOf(c).Location()) }),
			"origin protocol host hostname port pathname search hash": Property(
				func(c *Call) any { return locationURL(c).Get(c.Member.Name) },
				func(c *Call) any {
					url := locationURL(c)
					if c.Member.Name == "hash" {
						return page.Navigate(GuestOf(c), vdoc.WithoutFragment(GuestOf(c).Location())+"#"+strings.TrimPrefix(c.Str(0), "#"), false)
					}
					url.Set(c.Member.Name, c.Arg(0))
					return page.Navigate(GuestOf(c), url.Get("href").Str(), false)
				}),
		}},
		Interface{Name: "History", Made: true, Members: Members{
			"length":                 Get(func(c *Call) any { return page.HistoryLength(GuestOf(c)) }),
			"scrollRestoration":      Constant("manual"),
			"state":                  Get(func(c *Call) any { return page.HistoryState(GuestOf(c)) }),
			"go":                     step(0),
			"back":                   step(-1),
			"forward":                step(1),
			"pushState replaceState": saves,
		}},
	)
	Extend(Interface{Name: "Document", Members: Members{
		"location": OfPage(location, nil),
		"domain":   Property(func(c *Call) any { return locationURL(c).Get("hostname") }, Nothing),
	}})
}

func location(g vdoc.Guest) any {
	return theLocation.Keep(g, func() js.Value { return vtable.Make("Location", js.Blank()) })
}

func locationURL(c *Call) js.Value { return js.New("URL", GuestOf(c).Location()) }

func saveState(c *Call) any {
	g := GuestOf(c)
	url, ok := g.Location(), true
	if c.Str(2) != "" {
		url, ok = g.Resolve(c.Str(2))
	}
	if !ok || !js.New("URL", url).Get("origin").Is(locationURL(c).Get("origin")) || sanitizer.Scheme(url) != sanitizer.Scheme(g.Location()) {
		js.Throw("SecurityError", "a history entry cannot have the URL "+c.Str(2))
	}
	page.AddEntry(g, url, c.Arg(0).Or(nil), c.Member.Name == "replaceState")
	return js.Undefined
}
