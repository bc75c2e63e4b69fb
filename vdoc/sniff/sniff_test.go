package sniff

import "testing"

func TestOnlyKnownFormatsAreMedia(t *testing.T) {
	for url, want := range map[string]bool{
		"data:audio/wav;base64,UklGRiQAAABXQVZF":          true,
		"data:;BASE64,Ukl%47 RiQ=":                        true,
		"data:video/mp4;base64,AAAAIGZ0eXBpc29t":          true,
		"data:audio/mpeg;base64,//uQxAAA":                 true,
		"data:text/vtt,WEBVTT%0A":                         true,
		"data:audio/wav;base64,I0VYVE0zVQo=":              false,
		"data:audio/wav,%23EXTM3U":                        false,
		"data:video/mp4,%23EXTftyp":                       false,
		"data:audio/wav;base64;x,UklGRiQAAABXQVZF":        false,
		`data:audio/wav;a=",RIFF";base64,I0VYVE0zVQo=`:    false,
		"data:audio/wav;base64,%23EXTM3UUklGRiQAAABXQVZF": false,
		"data:,": false,
	} {
		if Media(DataHead(url)) != want {
			t.Errorf("%s is media: %v", url, !want)
		}
	}
}
