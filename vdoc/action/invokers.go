package action

import (
	"slices"
	"strings"

	"domita/sanitizer"
	"domita/vdoc"
	"domita/vdoc/events"
	"domita/vtable/js"
	"domita/vtable/seam"
)

func init() { seam.ServeObey(obey) }

// invoke does what a button's popovertarget or commandfor asks, unless a listener of the target cancels that.
func invoke(g vdoc.Guest, button vdoc.Element) {
	target, command := TargetOf(button, "commandfor"), button.Attr("command").Str()
	announced := !target.Nullish() && js.Realm.Has("CommandEvent")
	if target.Nullish() {
		target, command = TargetOf(button, "popovertarget"), button.Attr("popovertargetaction").Or("toggle").Str()+"-popover"
	}
	if target.Nullish() || !vdoc.Top(target).Is(vdoc.Top(button.Value)) {
		return
	}
	known := "toggle-popover show-popover hide-popover"
	if vdoc.Tag(target) == "dialog" {
		known += " show-modal close request-close"
	}
	if !strings.HasPrefix(command, "--") {
		if command = sanitizer.Lower(command); !slices.Contains(strings.Fields(known), command) {
			return
		}
	}
	if !announced {
		obey(g, button.Value, target, command, js.Null)
		return
	}
	event := events.Fire(g, target, "CommandEvent", "command", js.Fields{"command": command, "source": button.Value, "cancelable": true})
	g.Then().Obey(button.Value, target, command, event)
}

func obey(g vdoc.Guest, button, target js.Value, command string, event js.Value) {
	switch {
	case !event.Nullish() && (events.Prevented(event) || !target.Get("isConnected").Bool() || !g.Reaches(target)):
	case command == "toggle-popover" || command == "show-popover" || command == "hide-popover":
		if g.Element(target).HasAttr("popover") {
			TogglePopover(g, target, command == "show-popover" || command == "toggle-popover" && !PopoverShown(target))
		}
	case command == "show-modal" && !target.Get("open").Bool():
		OpenDialog(g, target, true)
	case command == "close":
		CloseDialog(g, target, g.Element(button).Attr("value"))
	case command == "request-close":
		RequestClose(g, target, g.Element(button).Attr("value"))
	}
}
