// Package attach configures the runtime, and begins and ends its guests.
package attach

import (
	"domita/focus"
	"domita/vdoc"
	"domita/vdoc/action"
	"domita/vdoc/contexts"
	"domita/vdoc/edge"
	"domita/vdoc/events"
	"domita/vdoc/fonts"
	"domita/vdoc/viewport"
	"domita/vtable/js"
	"domita/vtable/permit"
	"domita/vtable/seam"
)

var (
	// nesting is false if the guest cannot make virtual documents.
	nesting    vdoc.LastingField[bool]
	lastSerial js.Global[int] // that of the latest guest

)

func init() {
	seam.ServeAttach(attach)
	seam.ServeBeginGuest(begin)
	seam.ServeEndGuest(func(g vdoc.Guest) {
		g.DropStyles()
		fonts.Clear(g)
		g.ClearHighlights()
		g.RevokeBlobs()
		viewport.End(g)
		permit.StopWatches(g)
		contexts.End(g)
	})
	seam.ServeSendEvent(func(g vdoc.Guest, name string, detail js.Value) {
		events.Fire(g, g.Window(), "CustomEvent", name, js.Fields{"detail": detail})
	})
	seam.ServeReportRestart(func(g vdoc.Guest) {
		g.Report("runtime", "an operation did not happen: the call stack overflowed inside Domita, or its module failed, and it has restarted")
	})
}

// attach checks a guest's options, and gives it a box.
func attach(element js.Value, a seam.Attachment, settings seam.GuestSettings) seam.Housing {
	lastSerial.Set(lastSerial.Get() + 1)
	vdoc.Serial.Init(a, lastSerial.Get())
	vdoc.HasPolicy.Init(a, settings.HasPolicy)
	app, timeLimit := readOptions(a, settings)
	d := vdoc.NewDocument(element.Get("ownerDocument"), false)
	js.Later(element, "append", d.Box())
	return seam.Housing{Root: d.Value, Box: d.Box(), App: app, TimeLimit: timeLimit}
}

// begin readies the guest's document for a new page.
func begin(g vdoc.Guest) seam.Exposure {
	d, exposure := g.Document(), permit.Of(g).Exposure()
	if !nesting.Get(g) {
		exposure.Absent = append(exposure.Absent, "Document.createVirtualDocument")
	}
	if g.Furnish(d); vdoc.Shares.Get(g) {
		g.BeginSharing()
	}
	action.Guard(g, d)
	edge.Begin(g)
	focus.Track(g)
	viewport.Begin(g)
	return exposure
}
