package proxy

import (
	"compress/gzip"
	"compress/zlib"
	"errors"
	"io"
	"net/http"
	"strings"

	"github.com/andybalholm/brotli"
)

// orderly refuses the responses that http.Client would mishandle: after a 101
// it heeds no deadline, and its error for a bad Location quotes the query.
type orderly struct{ http.RoundTripper }

func (o orderly) RoundTrip(request *http.Request) (*http.Response, error) {
	response, err := o.RoundTripper.RoundTrip(request)
	if err != nil {
		return nil, err
	}
	if response.StatusCode < http.StatusOK {
		_ = response.Body.Close()
		return nil, refuse(http.StatusBadGateway, "the upstream answered %d, which is not a final status", response.StatusCode)
	}
	if location := response.Header.Get("Location"); location != "" && response.StatusCode/100 == 3 {
		next, err := parseURL(location)
		if err != nil {
			_ = response.Body.Close()
			return nil, refuse(http.StatusBadGateway, "the upstream redirects to something that is not a URL")
		}
		response.Header.Set("Location", next.String())
	}
	return response, nil
}

type readCloser struct {
	io.Reader
	io.Closer
}

// vet readies a response to be relayed, or refuses it.
func (p *proxy) vet(r *http.Request, response *http.Response) error {
	if response.ContentLength > p.limits.ResponseBytes {
		return p.tooLarge()
	} else if err := decode(response); err != nil {
		return err
	}
	revalidateRedirected(response)
	if r.Method != http.MethodGet {
		return nil
	}
	return guardPlaylist(r, response)
}

// decode undoes a content encoding, which was not asked for, so that the limit
// on size and the guard against playlists judge what the browser will.
func decode(response *http.Response) error {
	header := response.Header
	encoding := strings.ToLower(strings.Join(header.Values("Content-Encoding"), ", "))
	if encoding == "" || encoding == "identity" || response.ContentLength == 0 || response.StatusCode == http.StatusNotModified {
		return nil
	} else if response.StatusCode == http.StatusPartialContent {
		return refuse(http.StatusBadGateway, "the upstream sent a range of compressed content, which was not asked for")
	}
	var content io.Reader
	var err error
	switch encoding {
	case "gzip", "x-gzip":
		content, err = gzip.NewReader(response.Body)
	case "deflate":
		content, err = zlib.NewReader(response.Body)
	case "br":
		content = brotli.NewReader(response.Body)
	default:
		return refuse(http.StatusBadGateway, "the upstream used a content encoding that was not asked for, and is not gzip, deflate or br")
	}
	if errors.Is(err, gzip.ErrHeader) || errors.Is(err, zlib.ErrHeader) {
		return refuse(http.StatusBadGateway, "the upstream's content is not in the encoding that it names")
	} else if err != nil {
		return err
	}
	response.Body = readCloser{content, response.Body}
	header.Del("Content-Length")
	header.Del("Accept-Ranges")
	if tag := header.Get("ETag"); strings.HasPrefix(tag, `"`) {
		header.Set("ETag", "W/"+tag) // these are no longer the bytes that it names
	}
	return nil
}

// revalidateRedirected keeps a cache from holding the end of a temporary
// redirect as fresh, since it files the response under the first URL.
func revalidateRedirected(response *http.Response) {
	for hop := response.Request.Response; hop != nil; hop = hop.Request.Response {
		if hop.StatusCode == http.StatusMovedPermanently || hop.StatusCode == http.StatusPermanentRedirect {
			continue
		}
		// The date of one resource says nothing of the next that the redirect may name.
		response.Header.Del("Last-Modified")
		if !strings.Contains(strings.ToLower(strings.Join(response.Header.Values("Cache-Control"), ",")), "no-store") {
			response.Header.Set("Cache-Control", "no-cache")
		}
	}
}
