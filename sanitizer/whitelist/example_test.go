package whitelist_test

import (
	"fmt"

	"domita/sanitizer/whitelist"
)

func ExampleLoadFile() {
	list, _ := whitelist.LoadFile("resource:elements.json") // or a path
	fmt.Println(list.Allowed["p"], list.Allowed["iframe"])
	// Output: true false
}
