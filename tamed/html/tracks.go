package html

import (
	"domita/sanitizer"
	. "domita/tamed/table"
	"domita/vtable/js"
)

func init() {
	// The browser draws a cue with elements of the document that made it.
	ofPage := Method(func(c *Call) any { return js.Page.Get("VTTCue").New(c.Rest(0)...) })
	Declare(
		Interface{Name: "TextTrack", Plain: "*", Withheld: Withheld{Unsettled: "sourceBuffer"}, Members: Members{"id": Get(func(c *Call) any {
			return trackID(c.This)
		})}},
		Interface{Name: "TextTrackList", Plain: "*", Indexed: true, GetItem: "#item", Members: Members{
			"#item": ItemByIndex,
			"getTrackById": Method(func(c *Call) any {
				for _, track := range c.This.Items() {
					if trackID(track) == c.Str(0) {
						return track
					}
				}
				return nil
			}),
		}},
		Interface{Name: "TextTrackCueList", Plain: "*", Indexed: true, GetItem: "#item", Members: Members{"#item": ItemByIndex}},
		Interface{Name: "TextTrackCue VideoPlaybackQuality", Plain: "*"},
		Interface{Name: "VTTCue", Plain: "*", Withheld: Withheld{Unsettled: "region"}, Members: Members{
			"constructor": ofPage,
			"getCueAsHTML": Method(func(c *Call) any {
				g := GuestOf(c)
				return g.Rebuilt(c.This.Call("getCueAsHTML"), g.Document().Factory())
			}),
		}},
	)
}

// trackID is that of the track's element, as the guest wrote it.
func trackID(track js.Value) string { return sanitizer.GuestName(track.Get("id").Str()) }
