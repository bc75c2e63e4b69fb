package proxy

import (
	"bytes"
	"compress/gzip"
	"compress/zlib"
	"io"
	"net/http"
	"net/url"
	"strings"
	"testing"
	"time"

	"github.com/andybalholm/brotli"
)

// scripted answers with the raw text in the query's say, and keeps the connection open.
func scripted(out http.ResponseWriter, r *http.Request) {
	connection, _, _ := http.NewResponseController(out).Hijack()
	defer func() { _ = connection.Close() }()
	_, _ = io.WriteString(connection, r.URL.Query().Get("say"))
	_ = connection.SetDeadline(time.Now().Add(10 * time.Second))
	_, _ = io.Copy(io.Discard, connection)
}

func saying(text string) string {
	return "/?say=" + url.QueryEscape("HTTP/1.1 "+strings.ReplaceAll(text, "\n", "\r\n"))
}

func TestOddResponsesAreRefusedAndLoggedWithoutQueries(t *testing.T) {
	var log strings.Builder
	r := newLoggingRig(t, &log, "", scripted)
	r.expect(502, "101", saying("101 Switching\nConnection: Upgrade\nUpgrade: x\n\n"), "")
	r.expect(502, "101", saying("101 Switching\n\n"), "")
	r.expect(502, "99", saying("099 Low\nContent-Length: 0\n\n"), "")
	r.expect(502, "not a URL", saying("302 Found\nLocation: http://[/?q=secret\n\n"), "")
	r.expect(502, "", saying("200 OK\n/?q=secret\n\n"), "")
	r.expect(400, "has the name", "/?secret=1", "secret=2")
	r.proxy.Close()
	if text := log.String(); strings.Contains(text, "secret") || !strings.Contains(text, "not a URL") {
		t.Error(text)
	}
}

func compressed(encoding, text string) string {
	var out bytes.Buffer
	writer := map[string]io.WriteCloser{"gzip": gzip.NewWriter(&out), "deflate": zlib.NewWriter(&out), "br": brotli.NewWriter(&out)}[encoding]
	_, _ = io.WriteString(writer, text)
	_ = writer.Close()
	return out.String()
}

// told answers with the query's body, and its other fields as headers. A Content-Range makes it partial.
func told(out http.ResponseWriter, r *http.Request) {
	query := r.URL.Query()
	for name, values := range query {
		if name != "body" {
			out.Header()[http.CanonicalHeaderKey(name)] = values
		}
	}
	if query.Has("Content-Range") {
		out.WriteHeader(http.StatusPartialContent)
	}
	for _, c := range []byte(query.Get("body")) {
		_, _ = flusher{out}.Write([]byte{c})
	}
}

func telling(body string, headers ...string) string {
	query := url.Values{"body": {body}}
	for i := 0; i < len(headers); i += 2 {
		query.Add(headers[i], headers[i+1])
	}
	return "/?" + query.Encode()
}

func TestTheSizeLimitCountsDecodedBytes(t *testing.T) {
	r := newRig(t, `, "limits": {"responseBytes": 1000}`, told)
	for _, encoding := range []string{"gzip", "deflate", "br"} {
		header := r.expect(200, "small", telling(compressed(encoding, "small"), "Content-Encoding", encoding, "ETag", `"e"`), "", "Accept-Encoding", encoding).Header
		if header.Get("Content-Encoding") != "" || header.Get("ETag") != `W/"e"` {
			t.Error(header)
		}
		if _, text, err := r.send(telling(compressed(encoding, strings.Repeat("x", 1e5)), "Content-Encoding", encoding), ""); err == nil || len(text) > 1000 {
			t.Errorf("%s: %d bytes, %v", encoding, len(text), err)
		}
	}
	r.expect(502, "not asked for", telling("x", "Content-Encoding", "zstd"), "")
	r.expect(502, "not asked for", telling("x", "Content-Encoding", "gzip", "Content-Encoding", "gzip"), "")
	r.expect(502, "range of compressed", telling("x", "Content-Encoding", "gzip", "Content-Range", "bytes 0-0/9"), "")
	r.expect(502, "not in the encoding", telling("plain text, really", "Content-Encoding", "gzip"), "")
}

func TestOnlyAScriptGetsAPlaylist(t *testing.T) {
	const playlist = "#EXTM3U\n#EXT-X-TARGETDURATION:1\n"
	r := newRig(t, "", told)
	for _, target := range []string{
		telling(playlist, "Content-Type", "video/mp4", "Cache-Control", "max-age=99", "ETag", `"e"`, "Expires", "Fri, 01 Jan 2100 00:00:00 GMT"),
		telling("\uFEFF\r\n" + playlist), telling(compressed("gzip", playlist), "Content-Encoding", "gzip"), telling("a.mp3", "Content-Type", "audio/x-mpegURL"),
	} {
		for _, headers := range [][]string{
			nil, {"Sec-Fetch-Dest", "video"}, {"Sec-Fetch-Dest", "audio", "Sec-Fetch-Mode", "cors"},
			{"Sec-Fetch-Dest", "empty", "Sec-Fetch-Mode", "no-cors"}, {"Sec-Fetch-Dest", "empty", "Sec-Fetch-Mode", "cors", "Range", "bytes=0-"},
		} {
			r.expect(403, "a playlist", target, "", headers...)
		}
		header := r.expect(200, "", target, "", "Sec-Fetch-Dest", "empty", "Sec-Fetch-Mode", "cors").Header
		if got := header.Get("Cache-Control") + header.Get("ETag") + header.Get("Expires"); got != "no-store" {
			t.Errorf("%s may be cached: %s", target, got)
		}
	}
	for _, c := range []struct {
		status             int
		asked, given, body string
	}{
		{403, "0-", "0-0", "#"}, {403, "0-", "0-5", "#EXTM3"}, {403, "0-", "5-5", "#"}, {403, "-99", "0-0", "#"}, {403, "5-", "5-40", playlist},
		{206, "0-1", "0-1", "#!"}, {206, "5-5", "5-5", "#"}, {206, "0-", "0-2", "ID3"},
	} {
		r.expect(c.status, "", telling(c.body, "Content-Range", "bytes "+c.given+"/99"), "", "Sec-Fetch-Dest", "video", "Range", "bytes="+c.asked)
	}
	for _, body := range []string{"", "#", "#extra { top: 0 }", " \n", strings.Repeat(" ", mostBlank+1)} {
		r.expect(200, body, telling(body), "")
	}
}

func TestResponsesCanBeCachedAndOweNothingToTheUser(t *testing.T) {
	modified := time.Date(2020, 1, 1, 0, 0, 0, 0, time.UTC)
	r := newRig(t, "", func(out http.ResponseWriter, r *http.Request) {
		for name := range r.Header {
			if !strings.Contains(" User-Agent Accept-Encoding If-Modified-Since ", " "+name+" ") || r.UserAgent() == "mine" {
				t.Error("the upstream got", name, r.Header[name])
			}
		}
		out.Header().Set("Set-Cookie", "session=1")
		if status := map[string]int{"/moved": 301, "/latest": 302}[r.URL.Path]; status != 0 {
			http.Redirect(out, r, "/", status)
			return
		}
		out.Header().Set("Cache-Control", "max-age=99")
		http.ServeContent(out, r, "", modified, strings.NewReader("x"))
	})
	date := modified.Format(http.TimeFormat)
	for path, want := range map[string]string{"/": "max-age=99" + date, "/moved": "max-age=99" + date, "/latest": "no-cache"} {
		header := r.expect(200, "x", path, "", "Cookie", "a=1", "Authorization", "a", "X-Forwarded-For", "a", "User-Agent", "mine", "Origin", "https://c.example").Header
		if got := header.Get("Cache-Control") + header.Get("Last-Modified") + header.Get("Set-Cookie"); got != want {
			t.Errorf("%s: %s", path, got)
		}
	}
	if got := r.expect(304, "", "/", "", "If-Modified-Since", date).Header.Get("Cache-Control"); got != "max-age=99" {
		t.Error(got)
	}
}
