package window

import (
	"domita/vdoc"
	"domita/vtable/js"
	"domita/vtable/seam"
)

func init() {
	seam.ServeClearItems(func(id string) {
		for _, name := range []string{"localStorage", "sessionStorage"} {
			area{vdoc.ContainerStore(name, js.Map(js.New("Map"))), itemPrefix(id)}.clear()
		}
	})
	seam.ServeClearMemory(func(g vdoc.Guest, id string) {
		if g.ID() == id {
			for _, kept := range []js.Map{localItems.Get(g), sessionItems.Get(g), vdoc.Cookies.Get(g)} {
				kept.Handle().Call("clear")
			}
		}
	})
}
