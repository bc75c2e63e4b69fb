package html

import (
	"bytes"
	"strings"
	"unicode/utf8"

	"golang.org/x/net/html"

	"domita/sanitizer"
)

// Charset returns the charset parameter of a content type, or "".
func Charset(contentType string) string {
	_, rest, _ := strings.Cut(sanitizer.Lower(contentType), "charset")
	rest, found := strings.CutPrefix(strings.TrimSpace(rest), "=")
	if fields := strings.FieldsFunc(rest, func(r rune) bool { return strings.ContainsRune(`"'; `, r) }); found && len(fields) > 0 {
		return fields[0]
	}
	return ""
}

// Encodings lists the labels of the encodings that a resource may be in, in the
// order in which a browser believes them. The caller takes the first that it
// knows. Kind is "document", "xml", "style" or "script", and fallback may be empty.
func Encodings(data []byte, contentType, kind, fallback string) []string {
	for mark, label := range map[string]string{"\xEF\xBB\xBF": "utf-8", "\xFF\xFE": "utf-16le", "\xFE\xFF": "utf-16be"} {
		if bytes.HasPrefix(data, []byte(mark)) {
			return []string{label}
		}
	}
	var declared []string
	if kind == "document" {
		declared = append(metaCharsets(data), xmlEncoding(data))
	} else if kind == "xml" {
		declared = []string{xmlEncoding(data)}
	} else if rest, ok := bytes.CutPrefix(data[:min(len(data), 100)], []byte(`@charset "`)); ok && kind == "style" {
		label, _, _ := strings.Cut(string(rest), `"`)
		declared = []string{label}
	}
	for i, label := range declared {
		// Text that could be read as ASCII is not UTF-16, whatever it says.
		if strings.HasPrefix(sanitizer.Lower(label), "utf-16") {
			declared[i] = "utf-8"
		} else if kind == "document" && sanitizer.Lower(label) == "x-user-defined" {
			declared[i] = "windows-1252"
		}
	}
	guess, markup := "windows-1252", kind == "document" || kind == "xml"
	switch {
	case markup && bytes.HasPrefix(data, []byte("<\x00")):
		guess = "utf-16le"
	case markup && bytes.HasPrefix(data, []byte("\x00<")):
		guess = "utf-16be"
	case utf8.Valid(data):
		guess = "utf-8"
	}
	return append(append([]string{Charset(contentType)}, declared...), fallback, guess)
}

// xmlEncoding reads the encoding in an XML declaration, or gives "".
func xmlEncoding(data []byte) string {
	declaration, _, _ := strings.Cut(string(data[:min(len(data), 1024)]), ">")
	_, rest, _ := strings.Cut(declaration, "encoding")
	if !strings.HasPrefix(declaration, "<?xml") {
		return ""
	}
	return Charset("charset" + strings.TrimSpace(rest))
}

// EncodingName gives the standard's own spelling of a name that a decoder has in lower case.
func EncodingName(name string) string {
	switch {
	case name == "":
		return "UTF-8"
	case name == "big5":
		return "Big5"
	case name == "shift_jis":
		return "Shift_JIS"
	case name == "gb18030" || name == "macintosh" || name[0] == 'w' || name[0] == 'x':
		return name
	}
	return sanitizer.Upper(name)
}

// metaCharsets reads the meta elements before the body, or in the first kilobyte.
func metaCharsets(data []byte) (labels []string) {
	tokens := html.NewTokenizer(bytes.NewReader(data[:min(len(data), 64<<10)]))
	for read, inHead := 0, true; (inHead || read < 1024) && tokens.Next() != html.ErrorToken; read += len(tokens.Raw()) {
		name, more := tokens.TagName()
		if name == nil {
			continue
		}
		tag := string(name)
		inHead = inHead && (tag == "html" || tag == "head" || tag == "meta" || tag == "link" || tag == "base" || rawText(tag))
		attrs := map[string]string{}
		for more && tag == "meta" {
			var key, value []byte
			key, value, more = tokens.TagAttr()
			attrs[string(key)] = string(value)
		}
		if label := attrs["charset"]; label != "" {
			labels = append(labels, strings.TrimSpace(label))
		} else if sanitizer.Lower(attrs["http-equiv"]) == "content-type" {
			labels = append(labels, Charset(attrs["content"]))
		}
	}
	return labels
}
