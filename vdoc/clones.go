package vdoc

import (
	"domita/vtable/js"
	"domita/vtable/seam"
)

func init() {
	seam.ServeCloningOf(func(name string) int {
		switch name {
		case "Blob", "File", "FileList", "ImageData", "CryptoKey",
			"DOMPoint", "DOMPointReadOnly", "DOMRect", "DOMRectReadOnly", "DOMQuad", "DOMMatrix", "DOMMatrixReadOnly":
			return int(seam.CloningCopied)
		case "MessagePort", "OffscreenCanvas":
			return int(seam.CloningMoved)
		case "ImageBitmap":
			return int(seam.CloningCopied | seam.CloningMoved)
		}
		return 0
	})
}

// Received marks a structured clone that the browser has made for this guest alone, and returns it.
// Wherever it is then a result, the guest gets the same value of its own realm, which shares the clone's buffers.
func (g Guest) Received(clone js.Value) js.Value {
	if clone.Kind() == js.KindObject {
		g.Kept().Call("add", clone)
		seam.MarkClone(clone)
	}
	return clone
}
