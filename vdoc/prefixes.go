package vdoc

import (
	"strconv"
	"strings"

	"domita/sanitizer"
	"domita/vtable/js"
)

var (
	// Prefixes is the option urlPolicy, if that is a list.
	Prefixes LastingField[js.Value]
	// Wanted has, as its keys, prefixes that would allow the URLs that were refused.
	Wanted LastingField[js.Map]
)

const mostWanted = 1000

// ReadPrefix gives an entry of that list as the browser would spell it, or throws.
func ReadPrefix(entry string) string {
	url, ok := Resolve(entry, ContainerBase())
	const notPlain = "a prefix is an origin and a path, with no wildcard, credentials, query or fragment"
	why := ""
	switch scheme := sanitizer.Scheme(url); {
	case !ok && strings.Contains(entry, "://*"): // to Firefox that is no URL
		why = notPlain
	case !ok || sanitizer.Scheme(entry) == "" && !strings.HasPrefix(strings.TrimLeft(entry, "."), "/"):
		why = "it must start with a scheme, such as https://, or with / or ./"
	case scheme == "data" || scheme == "blob":
		why = "such URLs make no request, and need no entry"
	case dials(url):
		if url != scheme+":" {
			why = "only the whole of " + scheme + ": can be listed"
		}
	case scheme != "http" && scheme != "https" && scheme != "ws" && scheme != "wss":
		why = "its scheme must be http, https, ws, wss, mailto, tel or sms"
	case strings.ContainsAny(url, "?#") || strings.Contains(entry, "*") || hasCredentials(url):
		why = notPlain
	}
	if why != "" {
		js.Throw("TypeError", "urlPolicy cannot list "+strconv.Quote(entry)+": "+why)
	}
	return url
}

// dials reports whether a URL is one of mailto, tel and sms.
func dials(url string) bool {
	return sanitizer.SchemeFits(url, "link") && !strings.HasPrefix(url, "http")
}

func hasCredentials(url string) bool {
	_, rest, _ := strings.Cut(url, "://")
	authority, _, _ := strings.Cut(rest, "/")
	return strings.Contains(authority, "@")
}

func withoutQuery(url string) string {
	url, _, _ = strings.Cut(WithoutFragment(url), "?")
	return url
}

// covers reports whether a prefix allows a URL. The browser's parser has spelt both.
func covers(prefix, url string) bool {
	if dials(prefix) {
		return strings.HasPrefix(url, prefix)
	}
	return withoutQuery(url) == prefix || Under(url, strings.TrimSuffix(prefix, "/")+"/")
}

// listed says why a guest whose policy is no function may not use a URL, or gives "".
func (g Guest) listed(url string) (why string) {
	folder, list := Folder.Get(g), Prefixes.Get(g)
	switch {
	case folder == "" && list.Nullish():
		return "the container has no urlPolicy"
	case Under(url, folder) || strings.HasPrefix(url, "data:"):
		return ""
	case list.Nullish():
		return "it is outside " + folder + " and the container has no urlPolicy"
	}
	for _, prefix := range list.Items() {
		if covers(prefix.Str(), url) {
			return ""
		}
	}
	return "no entry of the container's urlPolicy covers it"
}

// want notes the entry that would allow a URL. A resource brings its neighbours, so
// that is its folder, unless the folder is a whole origin.
func (g Guest) want(url, kind string) {
	prefix := withoutQuery(url)
	folder := prefix[:strings.LastIndexByte(prefix, '/')+1]
	switch {
	case dials(url):
		prefix = sanitizer.Scheme(url) + ":"
	case strings.HasPrefix(url, "data:") || hasCredentials(url):
		return
	case kind != "link" && kind != "form" && strings.Count(folder, "/") > len("///") && covers(folder, url):
		prefix = folder
	}
	if wanted := Wanted.Get(g); wanted.Size() < mostWanted && len(prefix) < longestViolation*5 && !strings.Contains(prefix, "*") {
		wanted.Set(prefix, true)
	}
}
