package html_test

import (
	"fmt"
	"strings"
	"sync"
	"testing"

	"domita/sanitizer/html"
)

func ExampleSanitize() {
	safe, err := html.Sanitize(`<p onclick="steal()">Read <a href="/more">more</a><script>steal()</script>`)
	fmt.Println(safe, err)
	// Output: <p>Read <a href="/more" target="_blank">more</a> <nil>
}

func ExampleNew() {
	// Each nil is a built-in whitelist. whitelist.LoadFile gives one of your own.
	s, _ := html.New(nil, nil, nil, html.Standalone{OnReport: func(rule, message string) { fmt.Println(rule+":", message) }})
	result, _ := s.Sanitize([]byte(`<a href="javascript:steal()">a</a>`), html.Options{Standalone: true})
	fmt.Println(string(result.Markup))
	// Output:
	// url: the link URL "javascript:steal()" was refused: its scheme cannot be used there
	// <a>a</a>
}

func TestNoGuestIsNeeded(t *testing.T) {
	const markup = `<a href="/a">a</a><a href="javascript:1">b</a><img src=i><iframe></iframe><style>@import "c"; p { top: url(d) }</style>`
	s, _ := html.New(nil, nil, nil, nil)
	for _, standalone := range []bool{false, true} {
		if result, err := s.Sanitize([]byte(markup), html.Options{Standalone: standalone}); err != nil || !strings.Contains(string(result.Markup), ` href="/a"`) {
			t.Error(string(result.Markup), err)
		}
	}
}

func TestCallsOfSanitizeAreIndependent(t *testing.T) {
	const markup = `<style>p { color: red }</style><b id=a style="top: 0">b</b>`
	want, _ := html.Sanitize(markup)
	var calls sync.WaitGroup
	for range 4 {
		calls.Go(func() {
			if _, err := html.Sanitize("<style>" + strings.Repeat("a{", 500) + "</style>" + strings.Repeat("<div>", 3000)); err == nil {
				t.Error("markup past a limit passed")
			}
			if got, err := html.Sanitize(markup); got != want || !strings.Contains(got, "color") || err != nil {
				t.Error(got, err)
			}
		})
	}
	calls.Wait()
}
