package proxy

import (
	"errors"
	"io"
	"mime"
	"net/http"
	"strings"
)

// copyHeaders passes the named headers and no others, so no cookie or
// credential crosses in either direction.
func copyHeaders(to, from http.Header, names ...string) {
	for _, name := range names {
		for _, value := range from.Values(name) {
			to.Add(name, value)
		}
	}
}

var cachingHeaders = []string{"Cache-Control", "Pragma", "Expires", "Date", "Age", "ETag", "Last-Modified"}

// inert keeps a response from running as a page of the proxy's origin. An SVG
// image must keep its type, so the type alone cannot do it.
func inert(header http.Header) {
	header.Set("Content-Security-Policy", "sandbox; default-src 'none'")
	header.Set("X-Content-Type-Options", "nosniff")
}

// harmlessType turns a page into text. Domita's loader reads a page whatever its type.
func harmlessType(contentType string) string {
	kind, params, err := mime.ParseMediaType(contentType)
	switch {
	case err != nil:
		return "application/octet-stream"
	case kind == "text/html" || kind == "application/xhtml+xml" || strings.HasPrefix(kind, "multipart/x-"):
		kind = "text/plain"
	}
	return mime.FormatMediaType(kind, params)
}

// flusher sends each piece on as it arrives.
type flusher struct{ http.ResponseWriter }

func (f flusher) Write(data []byte) (int, error) {
	n, err := f.ResponseWriter.Write(data)
	_ = http.NewResponseController(f.ResponseWriter).Flush()
	return n, err
}

func (p *proxy) relay(out http.ResponseWriter, response *http.Response) error {
	defer func() { _ = response.Body.Close() }()
	header := out.Header()
	copyHeaders(header, response.Header, "Content-Length", "Content-Language", "Content-Range", "Accept-Ranges", "Vary")
	copyHeaders(header, response.Header, cachingHeaders...)
	header.Set("Content-Type", harmlessType(response.Header.Get("Content-Type")))
	header.Set("Content-Disposition", "attachment")
	header.Set("Access-Control-Expose-Headers", "Domita-URL, Content-Range, ETag")
	if response.Request.Response != nil {
		// A page's relative URLs start from where the redirects ended.
		header.Set("Domita-URL", response.Request.URL.String())
	}
	out.WriteHeader(response.StatusCode)
	if _, err := io.Copy(flusher{out}, io.LimitReader(response.Body, p.limits.ResponseBytes)); err != nil {
		return err
	}
	if n, err := io.CopyN(io.Discard, response.Body, 1); n > 0 {
		return p.tooLarge()
	} else if !errors.Is(err, io.EOF) {
		return err
	}
	return nil
}
