package proxy

import (
	"net/http"
	"net/url"
	"path"
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"
)

// formRules holds the rules by formKey.
type formRules map[string]*formRule

// find returns the rule of the form that some server might take a URL for, if any.
func (rules formRules) find(u *url.URL) (*formRule, error) {
	found := rules[formKey(u)]
	words, disputed := pathWords(u)
	if !disputed {
		return found, nil
	}
	for _, rule := range rules {
		if rule == found || formHost(rule.address) != formHost(u) {
			continue
		}
		if wanted, _ := pathWords(rule.address); !inOrder(wanted, words) {
			continue
		}
		if found != nil {
			return nil, refuse(http.StatusBadRequest, "the path of url could mean more than one form: write it plainly")
		}
		found = rule
	}
	return found, nil
}

func formHost(u *url.URL) string {
	host := strings.TrimSuffix(strings.TrimSuffix(authority(u), ":80"), ":443")
	return strings.TrimSuffix(strings.Replace(host, ".:", ":", 1), ".")
}

// mostDecodings is how many servers in a row might each decode a path.
const mostDecodings = 4

// loosePath folds the differences that some server ignores within a path.
func loosePath(u *url.URL) string {
	text := u.Path
	for range mostDecodings - 1 {
		text = percentDecode(text)
	}
	return strings.ReplaceAll(strings.ToLower(strings.ToUpper(norm.NFKC.String(text))), `\`, "/")
}

// trimSegment drops the spaces and final dots that Windows does, but keeps "..".
func trimSegment(segment string) string {
	segment = strings.TrimFunc(segment, func(r rune) bool { return r <= ' ' })
	if name := strings.TrimRight(segment, ". "); name != "" || !strings.HasPrefix(segment, "..") {
		return name
	}
	return ".."
}

// formKey is the same for the spellings of a URL that servers agree on or only tell apart.
func formKey(u *url.URL) string {
	segments := strings.Split(loosePath(u), "/")
	for i, segment := range segments {
		segment, _, _ = strings.Cut(segment, ";")
		segments[i] = trimSegment(segment)
	}
	return formHost(u) + path.Clean("/"+strings.Join(segments, "/"))
}

// pathWords splits a path wherever a server might. It is disputed if servers
// differ on which words they drop: what ".." removes depends on whether "//"
// and "%2f" were read first, and some end the path at a decoded "?", "#" or NUL.
func pathWords(u *url.URL) (words []string, disputed bool) {
	text := loosePath(u)
	for word := range strings.FieldsFuncSeq(text, func(r rune) bool { return strings.ContainsRune("/;?#\x00", r) }) {
		if word = trimSegment(word); word == ".." {
			disputed = true
		} else if word != "" {
			words = append(words, word)
		}
	}
	// A parameter ends at the next slash, so it matters which characters are slashes.
	sent := u.EscapedPath()
	hidden := strings.Count(text, "/") != strings.Count(sent, "/") || u.RawPath != "" && u.RawPath != sent
	return words, disputed || strings.ContainsAny(text, "?#\x00") || strings.Contains(text, ";") && hidden
}

// inOrder reports whether dropping some words can leave those wanted.
func inOrder(wanted, words []string) bool {
	for _, word := range wanted {
		at := slices.Index(words, word)
		if at < 0 {
			return false
		}
		words = words[at+1:]
	}
	return true
}
