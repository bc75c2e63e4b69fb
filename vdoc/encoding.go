package vdoc

import (
	"cmp"
	"strings"

	"domita/sanitizer"
	"domita/vtable/js"
)

var (
	// Charset is the lower-case name of the page's encoding, if it came as bytes.
	Charset LastingField[string]

	// sheetEncodings has, by URL, the encoding of each sheet that has arrived, and until then that of the sheet that imports it.
	sheetEncodings PageField[js.Map]
)

// Resolve makes a URL of the page's absolute, as its elements and its location do.
func (g Guest) Resolve(ref string) (string, bool) {
	base := g.Base()
	if url, plain := sanitizer.Join(base, ref); plain {
		return url, true
	}
	return Resolve(g.encodeQuery(ref), base)
}

// encodeQuery puts a URL's query in the page's encoding. The rest of a URL is always in UTF-8.
func (g Guest) encodeQuery(ref string) string {
	address := WithoutFragment(ref)
	path, query, _ := strings.Cut(address, "?")
	if !strings.ContainsFunc(query, func(r rune) bool { return r > 0x7f }) {
		return ref
	}
	charset, scheme := Charset.Get(g), sanitizer.Scheme(ref)
	if charset == "" || strings.HasPrefix(charset, "utf-") || scheme != "" && scheme != "http" && scheme != "https" {
		return ref
	}
	return path + "?" + g.Loader().EncodeQuery(query, charset) + ref[len(address):]
}

// inheritEncoding notes that the sheet at one URL imports another.
func (g Guest) inheritEncoding(url, parent string) {
	if encodings := sheetEncodings.Get(g); !encodings.Has(url) {
		encodings.Set(url, encodings.Get(parent))
	}
}

// SheetFallback is the encoding of the sheet at a URL if it names none.
func (g Guest) SheetFallback(url string) string {
	return cmp.Or(sheetEncodings.Get(g).Get(url).Str(), Charset.Get(g))
}

// SheetDecoded notes the encoding that a sheet turned out to have.
func (g Guest) SheetDecoded(url, encoding string) { sheetEncodings.Get(g).Set(url, encoding) }
