package referer_test

import (
	"fmt"

	"domita/web/proxy/referer"
)

func ExampleWhitelist_Check() {
	list, _ := referer.New(map[string]string{"example.com": "read WRITE"})
	fmt.Println(list.Check("GET", "https://example.com/").Rights, list.Check("POST", "https://example.com/").Rights)
	// Output: [read] [read write]
}
