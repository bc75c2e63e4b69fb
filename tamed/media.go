package tamed

import (
	"domita/sanitizer"
	"domita/vdoc"
)

func init() {
	declare(
		iface{
			Name: "HTMLImageElement", Plain: "naturalWidth naturalHeight complete decode",
			Members:  with(reflecting("crossOrigin", "referrerPolicy", "decoding", "loading", "fetchPriority"), members{"currentSrc": get(currentSource)}),
			Withheld: withheld{wholePage: "x y"},
		},
		iface{
			Name: "HTMLMediaElement",
			Plain: "error networkState buffered load canPlayType readyState seeking currentTime fastSeek duration getStartDate paused " +
				"defaultPlaybackRate playbackRate preservesPitch played seekable ended pause volume muted",
			Members: with(reflecting("crossOrigin", "preload", "loading"), members{
				"currentSrc": get(currentSource),
				"play":       method(func(c *call) any { c.Guest.Call("endWith", c.This, "pause"); return c.Native() }),
			}),
			Withheld: withheld{
				devices: "sinkId setSinkId mediaKeys setMediaKeys remote disableRemotePlayback", streams: "srcObject captureStream",
				"tracks are not tamed": "audioTracks videoTracks textTracks addTextTrack",
			},
		},
		iface{
			Name: "HTMLVideoElement", Plain: "videoWidth videoHeight requestVideoFrameCallback cancelVideoFrameCallback",
			Withheld: withheld{wholePage: "requestPictureInPicture disablePictureInPicture", devices: "getVideoPlaybackQuality"},
		},
		iface{Name: "HTMLTrackElement", Plain: "readyState", Members: reflecting("kind"), Withheld: withheld{"tracks are not tamed": "track"}},
		iface{Name: "TimeRanges MediaError CanvasGradient CanvasPattern TextMetrics Path2D", Plain: "*"},
		iface{Name: "ImageData", Plain: "*", Members: members{"data": {Same: true}}},
		iface{
			Name: "HTMLCanvasElement", Plain: "toDataURL toBlob",
			Members: with(reflecting("width", "height"), members{"getContext": {
				Signature: "operation\trequired=1\t[\"string\",{\"data\":true}]",
				Call: func(c *call) any {
					if c.Str(0) != "2d" {
						return nil
					}
					return c.Native()
				},
			}}),
			Withheld: withheld{streams: "captureStream", "only the 2d context is tamed": "transferControlToOffscreen"},
		},
		iface{
			Name: "CanvasRenderingContext2D", Plain: "*", Withheld: withheld{wholePage: "drawFocusIfNeeded"},
			Members: members{"filter font": property(
				func(c *call) any { return restore(c, c.This.Get(c.Member.Name)) },
				func(c *call) any {
					guestOf(c).RequireCSSFits(c.Str(0))
					if vetted, ok := guestOf(c).CSS().Value(c.Member.Name, c.Str(0)); ok {
						c.This.Set(c.Member.Name, vetted)
					}
					return nil
				})},
		},
	)
}

// currentSource gives the guest's own URL for the real one that the browser chose.
func currentSource(c *call) any {
	g, chosen := guestOf(c), c.This.Get("currentSrc").Str()
	candidates := append([]value{c.This}, c.This.Call("querySelectorAll", "source").Items()...)
	if picture := c.This.Call("closest", "picture"); !picture.Nullish() {
		candidates = append(candidates, picture.Call("querySelectorAll", "source").Items()...)
	}
	urls := func(src, srcset value) []string {
		all := []string{src.Str()}
		sanitizer.MapSrcSet(srcset.Str(), func(url string) (string, bool) { all = append(all, url); return "", false })
		return all
	}
	for _, candidate := range candidates {
		e := g.Element(candidate)
		written := urls(e.Attr("src"), e.Attr("srcset"))
		for i, url := range urls(e.Call("getAttribute", "src"), e.Call("getAttribute", "srcset")) {
			if url == chosen && chosen != "" && i < len(written) {
				resolved, _ := vdoc.Resolve(written[i], g.Base())
				return resolved
			}
		}
	}
	return ""
}
