package proxy_test

import (
	"fmt"
	"net/http"
	"net/http/httptest"

	"domita/web/proxy"
)

func ExampleNew() {
	handler, _ := proxy.New(proxy.Config{Referers: map[string]string{"example.com": "read"}, Upstreams: []string{"gadgets.example"}}, nil)
	mux := http.NewServeMux()
	mux.Handle("/proxy/", http.StripPrefix("/proxy", handler))

	response := httptest.NewRecorder()
	mux.ServeHTTP(response, httptest.NewRequest(http.MethodGet, "/proxy/healthz", nil))
	fmt.Print(response.Body)
	// Output: ok
}
