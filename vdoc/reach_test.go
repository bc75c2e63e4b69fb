package vdoc

import (
	"strings"
	"testing"

	"domita/sanitizer"
	"domita/vtable/js"
	"domita/vtable/js/jstest"
	"domita/vtable/seam"
)

type object = jstest.Object

func newGuest(h *jstest.Host, key float64, attachment object) Guest {
	return Guest{seam.Guest(h.Hold(object{"key": key, "attachment": attachment}))}
}

// under makes a node of a tree, or with nil the root of a new one.
func under(root object) object {
	node := object{"nodeType": 1.0}
	if root == nil {
		root = node
	}
	node["getRootNode"] = jstest.Returns(root)
	return node
}

// virtual makes the root of a virtual document. It is nested if it has a box.
func virtual(h *jstest.Host, box object) object {
	root := under(nil)
	htmlOf.Set(h.Hold(root), js.Blank())
	isNested.Set(h.Hold(root), box != nil)
	boxOf.Set(h.Hold(root), h.Hold(box))
	if box == nil {
		root["isConnected"] = true
	}
	return root
}

func TestAGuestReachesItsGrantsAndWhatIsInNoDocument(t *testing.T) {
	h := jstest.Connect(t)
	g, own, others, page := newGuest(h, 1, object{}), virtual(h, nil), virtual(h, nil), under(nil)
	page["isConnected"] = true
	g.Grant(h.Hold(own))
	shadow := under(nil)
	shadow["nodeType"], shadow["host"] = 11.0, object{}
	attr := under(nil)
	attr["ownerElement"] = under(others)
	for name, c := range map[string]struct {
		node object
		want bool
	}{
		"its own": {under(own), true}, "nested in its own": {under(virtual(h, under(own))), true}, "in no document": {under(nil), true},
		"another's": {under(others), false}, "nested in another's": {under(virtual(h, under(others))), false},
		"the container's": {under(page), false}, "in a shadow tree of the container": {under(shadow), false}, "another's attribute": {attr, false},
	} {
		if got := g.Reaches(h.Hold(c.node)); got != c.want {
			t.Errorf("%s: %v", name, got)
		}
	}
}

func TestANodeTakenFromASharedDocumentIsItsTakers(t *testing.T) {
	h := jstest.Connect(t)
	h.Kernel["takerOf"] = jstest.Returns(2.0)
	for key, want := range map[float64]bool{1: false, 2: true} {
		g := newGuest(h, key, object{})
		if Shares.Set(g, true); g.Reaches(h.Hold(under(nil))) != want {
			t.Errorf("guest %v: %v", key, !want)
		}
	}
}

func TestNoPolicyCanAllowWhatTheSchemeForbids(t *testing.T) {
	h := jstest.Connect(t)
	h.Kernel["resolve"] = jstest.Method(func(args ...any) any { return args[0] })
	for _, c := range []struct{ url, kind, answer, refusal string }{
		{"https://a/", "script", "https://b/", ""},
		{"https://a/", "script", "", "does not allow it"},
		{"https://a/", "link", "javascript:1", "gave a URL whose scheme"},
		{"javascript:1", "link", "https://b/", "its scheme cannot"},
		{"data:text/html,x", "document", "https://b/", "its scheme cannot"},
		{"blob:https://a/of-another", "image", "https://b/", "its scheme cannot"},
		{"data:,%23EXTM3U", "media", "https://b/", "playlist"},
	} {
		g := newGuest(h, 1, object{"policy": jstest.Returns(c.answer)})
		HasPolicy.Set(g, true)
		vetted, why := g.decide("GET", c.url, h.Hold(c.url), sanitizer.Use{Kind: c.kind})
		if (why == "") != (c.refusal == "") || !strings.Contains(why, c.refusal) || why == "" && vetted != c.answer {
			t.Errorf("%+v: %q, %q", c, vetted, why)
		}
	}
}

func TestAFolderHoldsOnlyWhatNoServerCouldTakeOutOfIt(t *testing.T) {
	for url, want := range map[string]bool{"https://a/f/x?%2f": true, "https://a/fx": false, "https://a/f/..%2Fx": false, "https://a/f/..;/x": false} {
		if Under(url, "https://a/f/") != want {
			t.Errorf("%s: %v", url, !want)
		}
	}
}
