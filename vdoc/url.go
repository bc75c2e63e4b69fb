package vdoc

import (
	"cmp"
	"strings"

	"domita/sanitizer"
	"domita/vtable/js"
	"domita/vtable/seam"
)

var (
	// PageURL is the URL of the guest's page.
	PageURL LastingField[js.Value]
	// BaseHref is the URL that the page's base element gives, if it has one.
	BaseHref LastingField[js.Value]
	// HasPolicy is true if the container has given a function for urlPolicy.
	HasPolicy LastingField[bool]
	// Folder is what a guest with no such function may request: the folder of the page that the container loaded.
	Folder LastingField[string]
)

// Resolve makes a URL absolute with the browser's own parser.
func Resolve(ref, base string) (string, bool) {
	url := seam.Resolve(js.Of(ref), js.Of(base)).Str()
	return url, url != ""
}

// ContainerBase is what the container's own URLs resolve against.
func ContainerBase() string { return js.Page.Get("document").Get("baseURI").Str() }

// Location is the URL of the guest's page.
func (g Guest) Location() string { return PageURL.Get(g).Str() }

// Base is what the guest's URLs resolve against.
func (g Guest) Base() string { return g.base().Str() }

func (g Guest) base() js.Value {
	return BaseHref.Get(g).Or(PageURL.Get(g))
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
	if folder == "" || !under {
		return false
	}
	path := strings.ReplaceAll(strings.ReplaceAll(sanitizer.Lower(withoutQuery(rest)), "%2e", "."), "%3b", ";")
	return !strings.Contains(path, "%2f") && !strings.Contains(path, "%5c") && !strings.Contains(path, "..;")
}

// URL vets a URI for a GET request.
func (g Guest) URL(ref, base string, use sanitizer.Use) (string, bool) {
	return g.URLFor("GET", ref, base, use)
}

// URLFor resolves a guest's URL and returns what the policy makes of it.
func (g Guest) URLFor(method, ref, base string, use sanitizer.Use) (string, bool) {
	return g.VetURL(method, ref, js.Of(ref), base, use)
}

// VetURL is URLFor where the kernel has the text already. Markup can hold thousands of URLs, so each crosses once.
func (g Guest) VetURL(method, ref string, resolved js.Value, base string, use sanitizer.Use) (string, bool) {
	url, why := ref, "it is not a URL"
	if !sanitizer.Canonical(ref) {
		url, resolved = g.absolute(ref, resolved, base)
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

// absolute resolves a URL against a base, or else the guest's own. It gives "" for what is no URL.
func (g Guest) absolute(ref string, text js.Value, base string) (string, js.Value) {
	against := g.base()
	if base != "" {
		against = js.Of(base)
	} else if url, plain := sanitizer.Join(against.Str(), ref); plain {
		return url, js.Of(url)
	} else if encoded := g.encodeQuery(ref); encoded != ref {
		text = js.Of(encoded)
	}
	text = seam.Resolve(text, against)
	return text.Str(), text
}

func (g Guest) decide(method, url string, resolved js.Value, use sanitizer.Use) (vetted, why string) {
	switch {
	case use.Kind == "media" && !g.selfContained(url):
		return "", "it is not a known format of audio, video or captions, and a playlist would request other URLs"
	case strings.HasPrefix(url, "blob:") && use.Kind != "document" && use.Kind != "form" && Blobs.Get(g).Has(WithoutFragment(url)):
		return url, "" // the guest's own data, which no request carries
	case use.Kind == "link" && use.Element != "" && strings.HasPrefix(url, "data:") && !strings.HasPrefix(url, "data:text/html") && IsApp.Get(g):
		return "#" + sanitizer.RealName(""), "" // only a click makes a download of it. A link to a page is reported all the same
	case !sanitizer.SchemeFits(url, use.Kind):
		return "", "its scheme cannot be used there"
	case HasPolicy.Get(g):
		answer := g.Attachment().Policy(resolved, use.Kind, use.Element, use.Attribute, method)
		switch {
		case answer.Is(resolved):
			return url, ""
		case answer.Bool():
			return "", "the container's urlPolicy gave true: it must give the URL to use, or null"
		case answer.Kind() == js.KindObject:
			return "", "the container's urlPolicy gave a promise: it must answer at once, so it cannot be async"
		case answer.Str() == "":
			g.want(url, use.Kind)
			return "", "the container's urlPolicy does not allow it"
		}
		vetted, _ = Resolve(answer.Str(), ContainerBase())
		if !sanitizer.SchemeFits(vetted, use.Kind) && (!strings.HasPrefix(vetted, "blob:") || use.Kind == "link") {
			return "", "the container's urlPolicy gave a URL whose scheme cannot be used there"
		}
		return vetted, ""
	}
	if why = g.listed(url); why != "" {
		g.want(url, use.Kind)
		return "", why
	}
	return url, ""
}
