package page

import (
	"domita/vdoc"
	"domita/vtable/js"
	"domita/vtable/seam"
)

func init() {
	seam.ServeDecodeSheet(func(g vdoc.Guest, fetched seam.Fetched, url string) js.Value {
		requireOK(fetched)
		text, encoding := Decode(fetched.Bytes(), ContentTypeOf(fetched), "style", g.SheetFallback(url))
		g.SheetDecoded(url, encoding)
		return text
	})
}

// decodePage returns a page in HTML's syntax, and the name of its encoding.
func decodePage(url string, fetched seam.Fetched) (markup js.Value, encoding string) {
	contentType := ContentTypeOf(fetched)
	if !vdoc.IsXHTML(url, contentType) {
		return Decode(fetched.Bytes(), contentType, "document", "")
	}
	markup, encoding = Decode(fetched.Bytes(), contentType, "xml", "")
	return vdoc.FromXHTML(markup), encoding
}
