package filter_test

import (
	"fmt"

	"domita/sanitizer/filter"
)

func ExampleCompile() {
	schema, _ := filter.Compile(map[string]any{"qty": "integer:0:10"}, filter.Options{})
	result, _ := schema.Apply(map[string]any{"qty": "3", "extra": "dropped"})
	_, failures := schema.Apply(map[string]any{"qty": "11"})
	fmt.Println(result, len(failures))
	// Output: map[qty:3] 1
}
