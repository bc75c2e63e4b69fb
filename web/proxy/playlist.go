package proxy

import (
	"bufio"
	"bytes"
	"errors"
	"io"
	"net/http"
	"regexp"
	"strings"
)

// A media element that is given a playlist requests every URL in it, with
// cookies and past any policy. So only a script's own request may have one.

const (
	playlistStart = "#EXTM3U"
	byteOrderMark = "\xEF\xBB\xBF"
	// mostBlank bounds the search for a start after blanks, which no standard allows there.
	mostBlank = 4096
)

var playlistType = regexp.MustCompile(`(?i)mpegurl|scpls|dash\+xml`)

// guardPlaylist refuses a playlist, or keeps it out of every cache, from which
// a media element could take it later.
func guardPlaylist(r *http.Request, response *http.Response) error {
	body := bufio.NewReaderSize(response.Body, mostBlank)
	response.Body = readCloser{body, response.Body}
	playlist := playlistType.MatchString(response.Header.Get("Content-Type"))
	if !playlist {
		var err error
		if playlist, err = startsPlaylist(body, mayContinue(r, response)); err != nil || !playlist {
			return err
		}
	}
	if !fromScript(r) {
		return refuse(http.StatusForbidden, "a playlist would make a media element request URLs past the policy: read it whole with fetch()")
	}
	for _, name := range cachingHeaders {
		response.Header.Del(name)
	}
	response.Header.Set("Cache-Control", "no-store")
	return nil
}

// fromScript is true for fetch and XMLHttpRequest. A service worker that passes
// on a media element's request loses its destination, but not its mode or range.
func fromScript(r *http.Request) bool {
	return r.Header.Get("Sec-Fetch-Dest") == "empty" && r.Header.Get("Sec-Fetch-Mode") != "no-cors" && r.Header.Get("Range") == ""
}

// mayContinue reports whether a body may be taken for the start of a longer one.
func mayContinue(r *http.Request, response *http.Response) bool {
	if response.StatusCode != http.StatusPartialContent {
		return false
	}
	asked, _, _ := strings.Cut(strings.TrimPrefix(r.Header.Get("Range"), "bytes="), "-")
	given := response.Header.Values("Content-Range")
	return strings.Trim(asked, "0 ") == "" || len(given) != 1 || !strings.HasPrefix(given[0], "bytes "+asked+"-")
}

// startsPlaylist waits for no more bytes than it needs. A body that ends too
// soon to tell counts as a playlist if another may continue it.
func startsPlaylist(body *bufio.Reader, continued bool) (bool, error) {
	for size := 1; size <= mostBlank; size++ {
		start, err := body.Peek(size)
		if errors.Is(err, io.EOF) {
			return continued, nil
		} else if err != nil {
			return false, err
		}
		text := strings.ToUpper(string(bytes.TrimLeft(bytes.TrimPrefix(start, []byte(byteOrderMark)), " \t\r\n")))
		if text == playlistStart {
			return true, nil
		} else if !strings.HasPrefix(playlistStart, text) && !bytes.HasPrefix([]byte(byteOrderMark), start) {
			break
		}
	}
	return false, nil
}
