// Package sniff tells media by its first bytes, as a browser does whatever its type says.
package sniff

import (
	"bytes"
	"strconv"
	"strings"
)

// Enough is how many bytes Media needs.
const Enough = 16

var (
	// WebM, Ogg, WAVE and AVI, FLAC, MP3 with a tag, AIFF, CAF, AMR, and captions.
	starts = []string{"\x1A\x45\xDF\xA3", "OggS", "RIFF", "RF64", "fLaC", "ID3", "FORM", "caff", "#!AMR", "WEBVTT", "\xEF\xBB\xBFWEBVTT"}
	// The boxes that can begin an MP4 or QuickTime file, after their size.
	boxes = []string{"ftyp", "styp", "moov", "moof", "mdat", "free", "skip", "wide"}
)

// Media reports whether data starts as a format of audio, video or captions that names no other URL.
func Media(data []byte) bool {
	for _, start := range starts {
		if bytes.HasPrefix(data, []byte(start)) {
			return true
		}
	}
	for _, box := range boxes {
		// A size of 512 MB or more could be text.
		if len(data) > 4 && data[0] < ' ' && bytes.HasPrefix(data[4:], []byte(box)) {
			return true
		}
	}
	// A frame of MP3 or AAC, unless it is a byte order mark.
	return len(data) > 1 && data[0] == 0xFF && data[1] >= 0xE0 && data[1] != 0xFE
}

const base64Digits = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/"

// DataHead returns the first bytes of a data: URL's content, or nothing if browsers could disagree about them.
func DataHead(url string) (data []byte) {
	header, body, _ := strings.Cut(url, ",")
	header = strings.ToLower(header)
	encoded := strings.HasSuffix(header, ";base64")
	if strings.Count(header, `"`)%2 == 1 || strings.Contains(header, "#") || strings.Contains(header, "base64") != encoded {
		return nil
	}
	bits, count := 0, 0
	for i := 0; i < len(body) && body[i] != '#' && len(data) < Enough; i++ {
		c := body[i]
		if c == '%' && i+2 < len(body) {
			if n, err := strconv.ParseUint(body[i+1:i+3], 16, 8); err == nil {
				c, i = byte(n), i+2
			}
		}
		switch digit := strings.IndexByte(base64Digits, c); {
		case !encoded:
			data = append(data, c)
		case digit >= 0:
			if bits, count = bits<<6&0xFFFF|digit, count+6; count >= 8 {
				count -= 8
				data = append(data, byte(bits>>count))
			}
		case c != '=' && !strings.ContainsRune(" \t\n\f\r", rune(c)):
			return nil
		}
	}
	return data
}
