package page

import (
	"strconv"

	"domita/sanitizer"
	"domita/vdoc"
	"domita/vtable/js"
)

var refreshReported js.Note[bool] // whether the container has heard of a meta element

func reportRefresh(g vdoc.Guest, meta vdoc.Element) {
	content := meta.Attr("content").Str()
	if sanitizer.Lower(meta.Attr("http-equiv").Str()) == "refresh" && content != "" && !refreshReported.Get(meta.Value) {
		refreshReported.Set(meta.Value, true)
		g.Report("element", "<meta http-equiv=refresh content="+strconv.Quote(content)+"> ignored: load the page that it names, or set location from a script")
	}
}
