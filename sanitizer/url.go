package sanitizer

import "strings"

// Use says what a URL is for. The container's policy sees it.
type Use struct {
	// Kind is document, script, style, image, font, media, link, form or fetch.
	Kind               string
	Element, Attribute string
}

// Guest is what vetting needs from the guest on whose behalf it runs.
type Guest interface {
	// URL resolves ref against base, or against the guest's own base if that is
	// empty, and returns what the policy makes of it. It reports a refusal.
	URL(ref, base string, use Use) (string, bool)
	// Report tells the container that something was refused.
	Report(rule, message string)
}

// Scheme returns the scheme of a URL as a browser reads it, or "" if it is relative.
func Scheme(url string) string {
	if strings.HasPrefix(url, "https:") {
		return "https"
	}
	var scheme []byte
	for i := range len(url) {
		switch c := url[i]; {
		case c == '\t' || c == '\n' || c == '\r' || c <= ' ' && len(scheme) == 0:
		case c == ':':
			return Lower(string(scheme))
		case (c|0x20)-'a' < 26 || len(scheme) > 0 && (c-'0' < 10 || c == '+' || c == '-' || c == '.'):
			scheme = append(scheme, c)
		default:
			return ""
		}
	}
	return ""
}

// Canonical reports whether a URL is so plain that parsing would not change it.
func Canonical(url string) bool {
	rest, secure := strings.CutPrefix(url, "https://")
	slash := strings.IndexByte(rest, '/')
	if !secure || slash < 1 {
		return false
	}
	// A label that starts with a digit may be an address, and -- may be Punycode.
	for i := range slash {
		if c := rest[i]; c-'a' >= 26 && (i == 0 || rest[i-1] == '.' || c != '.' && c-'0' >= 10 && (c != '-' || rest[i-1] == '-')) {
			return false
		}
	}
	return plainPath(rest[slash+1:])
}

// plainPath reports whether the parser would leave what follows a slash as it is.
func plainPath(path string) bool {
	for i := range len(path) {
		if c := path[i]; (c|0x20)-'a' >= 26 && c-'0' >= 10 && (strings.IndexByte("/-_.?=&#", c) < 0 || c == '.' && (i == 0 || path[i-1] == '/')) {
			return false
		}
	}
	return true
}

// Join resolves a plain path, from the root or from the folder, against a plain URL of HTTP as the parser has written it.
// It reports false for all else, which only the parser can judge.
func Join(base, ref string) (string, bool) {
	scheme, rest, _ := strings.Cut(base, "://")
	host, folder, rooted := strings.Cut(rest, "/")
	path, fromRoot := strings.CutPrefix(ref, "/")
	if end := strings.IndexAny(folder, "?#"); fromRoot {
		folder = ""
	} else if end >= 0 {
		folder = folder[:end]
	}
	folder = folder[:strings.LastIndexByte(folder, '/')+1]
	if scheme != "http" && scheme != "https" || !rooted || strings.ContainsAny(host, `?#\`) || !plainPath(folder) || !plainPath(path) ||
		ref == "" || ref[0] == '?' || ref[0] == '#' || strings.HasPrefix(path, "/") {
		return "", false
	}
	return base[:len(scheme)+len("://")+len(host)+1+len(folder)] + path, true
}

// SchemeFits reports whether a URL's scheme can serve a kind of use. It holds
// whatever the policy says, so that a policy that allows everything still
// cannot let script run in the container's origin.
func SchemeFits(url, kind string) bool {
	switch Scheme(url) {
	case "http", "https":
		return true
	case "mailto", "tel", "sms":
		return kind == "link"
	case "ws", "wss":
		return kind == "websocket"
	case "data":
		return kind != "link" && kind != "form" && kind != "document"
	}
	return false
}

// MapSrcSet applies vet to each URL of a srcset and drops those that it refuses.
func MapSrcSet(list string, vet func(string) (string, bool)) string {
	const space = " \t\n\r\f"
	var kept []string
	for {
		if list = strings.TrimLeft(list, space+","); list == "" {
			return strings.Join(kept, ", ")
		}
		url, descriptor := list, ""
		list = ""
		if end := strings.IndexAny(url, space); end >= 0 {
			url, list = url[:end], url[end:]
		}
		if !strings.HasSuffix(url, ",") {
			descriptor, list, _ = strings.Cut(list, ",")
		}
		descriptor = strings.Trim(descriptor, space)
		if strings.Trim(descriptor, "0123456789.wxhe ") != "" {
			continue
		}
		// Space or a comma at either end would let the browser split it anew.
		if url, ok := vet(strings.TrimRight(url, ",")); ok && url != "" && !strings.ContainsAny(url, "\t\n\r\f") && strings.Trim(url, ",") == url {
			kept = append(kept, strings.TrimSpace(strings.ReplaceAll(url, " ", "%20")+" "+descriptor))
		}
	}
}
