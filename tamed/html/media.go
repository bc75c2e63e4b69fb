package html

import (
	"domita/sanitizer"
	. "domita/tamed/table"
	"domita/vtable/js"
)

func init() {
	Declare(
		Interface{
			Name: "HTMLImageElement", Plain: "naturalWidth naturalHeight complete decode",
			Members:  With(Reflecting("crossOrigin", "referrerPolicy", "decoding", "loading", "fetchPriority"), Members{"currentSrc": Get(currentSource)}),
			Withheld: Withheld{WholePage: "x y"},
		},
		Interface{
			Name: "HTMLMediaElement",
			Plain: "error networkState buffered load canPlayType readyState seeking currentTime fastSeek duration getStartDate paused " +
				"defaultPlaybackRate playbackRate preservesPitch played seekable ended pause volume muted textTracks addTextTrack",
			Members: With(Reflecting("crossOrigin", "preload", "loading"), Members{
				"currentSrc": Get(currentSource),
				"play":       Method(func(c *Call) any { c.Guest.EndWith(c.This, "pause"); return c.Native() }),
			}),
			Withheld: Withheld{
				Devices: "sinkId setSinkId mediaKeys setMediaKeys remote disableRemotePlayback", Streams: "srcObject captureStream",
				Unsettled: "audioTracks videoTracks",
			},
		},
		Interface{
			Name: "HTMLVideoElement", Plain: "videoWidth videoHeight requestVideoFrameCallback cancelVideoFrameCallback getVideoPlaybackQuality",
			Withheld: Withheld{WholePage: "requestPictureInPicture disablePictureInPicture"},
		},
		Interface{Name: "HTMLTrackElement", Plain: "readyState track", Members: Reflecting("kind")},
		Interface{Name: "TimeRanges MediaError", Plain: "*"},
		// What is appended to a source is segments of media, which name no URL.
		Interface{Name: "MediaSource", Plain: "*", Withheld: Withheld{Unsettled: "handle canConstructInDedicatedWorker"}},
		Interface{Name: "SourceBuffer", Plain: "*", Withheld: Withheld{Unsettled: "audioTracks videoTracks textTracks"}},
		Interface{Name: "SourceBufferList", Plain: "*", Indexed: true, GetItem: "#item", Members: Members{"#item": ItemByIndex}},
	)
}

// currentSource gives the guest's own URL for the real one that the browser chose.
func currentSource(c *Call) any {
	g, chosen := GuestOf(c), c.This.Get("currentSrc").Str()
	candidates := append([]js.Value{c.This}, c.This.Call("querySelectorAll", "source").Items()...)
	if picture := c.This.Call("closest", "picture"); !picture.Nullish() {
		candidates = append(candidates, picture.Call("querySelectorAll", "source").Items()...)
	}
	urls := func(src, srcset js.Value) []string {
		all := []string{src.Str()}
		sanitizer.MapSrcSet(srcset.Str(), func(url string) (string, bool) { all = append(all, url); return "", false })
		return all
	}
	for _, candidate := range candidates {
		e := g.Element(candidate)
		written := urls(e.Attr("src"), e.Attr("srcset"))
		for i, url := range urls(e.Call("getAttribute", "src"), e.Call("getAttribute", "srcset")) {
			if url == chosen && chosen != "" && i < len(written) {
				resolved, _ := g.Resolve(written[i])
				return resolved
			}
		}
	}
	return ""
}
