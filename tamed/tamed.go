// Package tamed declares the DOM as a guest sees it, in a package for each
// family of standards. A member's signature comes from idl.txt; a declaration
// says only whether it exists for guests and what must be decided about it.
package tamed

import (
	_ "embed"

	_ "domita/tamed/cssom"
	_ "domita/tamed/dom"
	_ "domita/tamed/events"
	_ "domita/tamed/html"
	_ "domita/tamed/media"
	_ "domita/tamed/net"
	_ "domita/tamed/svg"
	_ "domita/tamed/window"
	"domita/vtable"
)

//go:embed idl.txt
var idl string

func init() { vtable.UseIDL(idl) }
