package proxy

import (
	"net/http"
	"net/url"
	"regexp"
	"strings"
)

// Browsers send some URLs that net/url refuses or would send on broken.

var percent = regexp.MustCompile(`%([0-9a-fA-F]{2})?`)

// escapeStrays escapes each "%" that begins no escape, and so stands for itself.
func escapeStrays(text string) string {
	return percent.ReplaceAllStringFunc(text, func(escape string) string {
		if escape == "%" {
			return "%25"
		}
		return escape
	})
}

func percentDecode(text string) string {
	decoded, _ := url.PathUnescape(escapeStrays(text)) // no bad escape is left
	return decoded
}

// parseQuery reads a query as the URL standard does.
func parseQuery(query string) ([]field, error) { return parseURLEncoded(escapeStrays(query)) }

// parseURL leaves the query as it was written, but for its spaces.
func parseURL(text string) (*url.URL, error) {
	text, fragment, hasFragment := strings.Cut(text, "#")
	text, query, hasQuery := strings.Cut(text, "?")
	if text = escapeStrays(text); hasQuery {
		text += "?" + strings.ReplaceAll(query, " ", "%20")
	}
	if hasFragment {
		text += "#" + escapeStrays(fragment)
	}
	return url.Parse(text)
}

// targetOf returns the URL that a client asks for.
func targetOf(r *http.Request) (*url.URL, error) {
	fields, _ := parseQuery(r.URL.RawQuery)
	for _, f := range fields {
		if f.name != "url" {
			continue
		}
		target, err := parseURL(f.value)
		if err != nil {
			return nil, refuse(http.StatusBadRequest, "url is not a URL")
		}
		return target, nil
	}
	return &url.URL{}, nil
}
