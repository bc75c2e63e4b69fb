package vdoc

import (
	"cmp"
	"strings"

	"domita/sanitizer"
	"domita/vtable"
)

// Resolve makes a URL absolute with the browser's own parser.
func Resolve(ref, base string) (string, bool) {
	url := vtable.Kernel().Call("resolve", ref, base).Str()
	return url, url != ""
}

// ContainerBase is what the container's own URLs resolve against.
func ContainerBase() string { return vtable.Page().Get("document").Get("baseURI").Str() }

// Location is the URL of the guest's page.
func (g Guest) Location() string { return g.Lasting().Get("url").Str() }

// Base is what the guest's URLs resolve against.
func (g Guest) Base() string { return g.base().Str() }

func (g Guest) base() vtable.Value {
	lasting := g.Lasting()
	return lasting.Get("base").Or(lasting.Get("url"))
}

// WithoutFragment cuts a URL at its #.
func WithoutFragment(url string) string {
	url, _, _ = strings.Cut(url, "#")
	return url
}

// Under reports whether a URL lies in a folder. An encoded slash could lead out
// of it on a server that decodes before it resolves.
func Under(url, folder string) bool {
	rest, under := strings.CutPrefix(url, folder)
	path, _, _ := strings.Cut(sanitizer.Lower(WithoutFragment(rest)), "?")
	return folder != "" && under && !strings.Contains(path, "%2f") && !strings.Contains(path, "%5c") && !strings.Contains(path, "..;")
}

// URL vets a URI for a GET request.
func (g Guest) URL(ref, base string, use sanitizer.Use) (string, bool) {
	return g.URLFor("GET", ref, base, use)
}

// URLFor resolves a guest's URL and returns what the policy makes of it.
func (g Guest) URLFor(method, ref, base string, use sanitizer.Use) (string, bool) {
	// Markup can hold thousands of URLs, so each crosses to the browser once.
	url, resolved, why := ref, vtable.Of(ref), "it is not a URL"
	if !sanitizer.Canonical(ref) {
		resolved = vtable.Kernel().Call("resolve", resolved, against(g, base))
		url = resolved.Str()
	}
	if url != "" {
		var vetted string
		if vetted, why = g.decide(method, url, resolved, use); why == "" {
			return vetted, true
		}
	}
	g.Report("url", "the "+use.Kind+" URL "+cmp.Or(url, ref)+" was refused: "+why)
	return "", false
}

func against(g Guest, base string) any {
	if base == "" {
		return g.base()
	}
	return base
}

func (g Guest) decide(method, url string, resolved vtable.Value, use sanitizer.Use) (vetted, why string) {
	switch {
	case use.Kind == "media" && !g.selfContained(url):
		return "", "it is not a known format of audio, video or captions, and a playlist would request other URLs"
	case strings.HasPrefix(url, "blob:") && use.Kind != "document" && use.Kind != "form" && g.Blobs().Call("has", WithoutFragment(url)).Bool():
		return url, "" // the guest's own data, which no request carries
	case !sanitizer.SchemeFits(url, use.Kind):
		return "", "its scheme cannot be used there"
	case g.Get("options").Get("hasPolicy").Bool():
		answer := g.Get("residence").Call("policy", resolved, use.Kind, use.Element, use.Attribute, method)
		if answer.Is(resolved) {
			return url, ""
		} else if answer.Str() == "" {
			return "", "the container's urlPolicy does not allow it"
		}
		vetted, _ = Resolve(answer.Str(), ContainerBase())
		if !sanitizer.SchemeFits(vetted, use.Kind) && (!strings.HasPrefix(vetted, "blob:") || use.Kind == "link") {
			return "", "the container's urlPolicy gave a URL whose scheme cannot be used there"
		}
		return vetted, ""
	}
	folder := g.Lasting().Get("folder").Str()
	if folder == "" {
		return "", "the container has no urlPolicy"
	} else if !Under(url, folder) && !strings.HasPrefix(url, "data:") {
		return "", "it is outside " + folder + " and the container has no urlPolicy"
	}
	return url, ""
}

// Blobs maps the object URLs that the guest has made to their blobs.
func (g Guest) Blobs() vtable.Value { return Table(g.State(), "blobs") }
