package vdoc

import (
	"strings"

	"domita/vdoc/sniff"
	"domita/vtable"
)

// selfContained is false for media that the guest itself supplies, in a blob or
// a data: URL, unless it is of a format that names no other URL.
func (g Guest) selfContained(url string) bool {
	if strings.HasPrefix(url, "data:") {
		return sniff.Media(sniff.DataHead(url))
	}
	blob := g.Blobs().Call("get", WithoutFragment(url))
	return blob.Nullish() || blob.Notes().Keep("media", func() any { return sniff.Media(head(blob)) }).Bool()
}

// head reads the start of a blob, or nothing if it cannot. The verdict is needed
// before the attribute is set, and only a synchronous request can give it.
func head(blob vtable.Value) []byte {
	urls, request := vtable.Realm().Get("URL"), vtable.New("XMLHttpRequest")
	url := urls.Call("createObjectURL", blob.Call("slice", 0, sniff.Enough))
	defer urls.Call("revokeObjectURL", url)
	request.Call("open", "GET", url, false)
	// This encoding gives each byte a character of its own, unless a byte order mark overrules it.
	request.Call("overrideMimeType", "text/plain;charset=x-user-defined")
	request.Attempt("send")
	var data []byte
	for _, character := range request.Get("responseText").Str() {
		data = append(data, byte(character))
	}
	return data
}
