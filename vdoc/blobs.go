package vdoc

import (
	"strings"

	"domita/vdoc/sniff"
	"domita/vtable/js"
)

var (
	// Blobs maps the object URLs that the guest has made to their blobs.
	Blobs PageField[js.Map]

	isMedia js.Note[bool] // what selfContained has found of a blob
)

// selfContained is false for media that the guest itself supplies, in a blob or
// a data: URL, unless it is of a format that names no other URL.
func (g Guest) selfContained(url string) bool {
	if strings.HasPrefix(url, "data:") {
		return sniff.Media(sniff.DataHead(url))
	}
	blob := Blobs.Get(g).Get(WithoutFragment(url))
	return blob.Nullish() || isMedia.Keep(blob, func() bool { return sniff.Media(head(blob)) })
}

// head reads the start of a blob, or nothing if it cannot. The verdict is needed
// before the attribute is set, and only a synchronous request can give it.
func head(blob js.Value) []byte {
	urls, request := js.Realm.Get("URL"), js.New("XMLHttpRequest")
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

// ObjectURL makes a URL of the container's origin. Opened in a tab, a blob of
// HTML or SVG would run there, so only harmless types keep their own.
func (g Guest) ObjectURL(blob js.Value) js.Value {
	kind := blob.Get("type").Str()
	family, subtype, _ := strings.Cut(kind, "/")
	media := family == "image" || family == "audio" || family == "video" || family == "font"
	if blob.Interface() == "MediaSource" {
		isMedia.Set(blob, true)
	} else if !media && kind != "text/plain" && kind != "application/json" || strings.ContainsAny(subtype, "+,") || strings.Contains(subtype, "xml") {
		blob = blob.Call("slice", 0, blob.Get("size"), "application/octet-stream")
	}
	url := js.Realm.Get("URL").Call("createObjectURL", blob)
	Blobs.Get(g).Set(url, blob)
	return url
}

// RevokeBlobs ends all the guest's object URLs.
func (g Guest) RevokeBlobs() {
	for _, url := range Blobs.Get(g).Keys() {
		js.Realm.Get("URL").Call("revokeObjectURL", url)
	}
}
