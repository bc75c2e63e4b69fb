package sanitizer

import (
	"strings"
	"testing"
)

func TestSchemesAreReadAsABrowserReadsThem(t *testing.T) {
	for url, want := range map[string]string{"\x01 Java\nScript:x": "javascript", "a/b:c": "", "//h": "", "1a:b": "", "git+ssh://h": "git+ssh"} {
		if got := Scheme(url); got != want {
			t.Errorf("%q: %q", url, got)
		}
	}
}

func FuzzNamesComeBack(f *testing.F) {
	f.Add("@click.a_b-É")
	f.Add("a b__ c")
	f.Fuzz(func(t *testing.T, name string) {
		tag, _ := GuestTag(StandInTag(name))
		attr, _ := GuestAttr(KeptAttr(name))
		if tag != name || attr != name || GuestName(RealName(name)) != name || strings.Contains(StandInTag(name), "-") || IsMarker(KeptAttr(name)) {
			t.Error(tag, attr)
		}
		host := NewHostMark("1").StandInTag(name)
		if tag, _ := GuestTag(host); tag != name || strings.Contains(host, "-") != strings.Contains(name, "-") {
			t.Error(host, tag)
		}
		reserved := false
		MapTokens(name, func(token string) string { reserved = reserved || Unmentionable(token); return token })
		if (Classes.Check([]byte(name)) == InFull) != reserved {
			t.Error("the hot check and the full one disagree")
		}
	})
}

func FuzzSrcSetSplitsTheSameTwice(f *testing.F) {
	f.Add("a.png 1x,b,c 2x, ,d,")
	f.Fuzz(func(t *testing.T, list string) {
		MapSrcSet(MapSrcSet(list, func(url string) (string, bool) { return "ok:" + url, true }), func(url string) (string, bool) {
			if !strings.HasPrefix(url, "ok:") {
				t.Errorf("%q was not vetted", url)
			}
			return url, true
		})
	})
}
