// Command generate prints the names of the declared interfaces, for idl.mjs.
package main

import (
	"fmt"

	_ "domita/tamed"
	"domita/vtable"
)

func main() {
	for _, iface := range vtable.All() {
		fmt.Println(iface.Name)
	}
}
