package vdoc

import (
	"strings"

	"domita/sanitizer"
	"domita/sanitizer/html"
	"domita/vtable/js"
)

// IsXHTML tells by a page's type or, since the proxy serves every page as text, by its name.
func IsXHTML(url, contentType string) bool {
	path, contentType := sanitizer.Lower(withoutQuery(WithoutFragment(url))), sanitizer.Lower(contentType)
	return strings.HasPrefix(contentType, "application/xhtml+xml") ||
		!strings.HasPrefix(contentType, "text/html") && (strings.HasSuffix(path, ".xhtml") || strings.HasSuffix(path, ".xht"))
}

// FromXHTML writes a page again in HTML's syntax, which is then sanitized like any
// other. It is parsed where nothing loads or runs. What is not well-formed XHTML stays as it is.
func FromXHTML(markup js.Value) js.Value {
	if markup.Len() > html.MaxSize || crowded(markup.Bytes()) {
		return markup
	}
	parsed := js.New("DOMParser").Call("parseFromString", markup, "application/xhtml+xml")
	root := parsed.Get("documentElement")
	if root.Get("namespaceURI").Str() != XHTML || !parsed.Call("querySelector", "parsererror").Nullish() {
		return markup
	}
	// In HTML's syntax this would end the script.
	Each(root, "script", func(script js.Value) {
		script.Set("textContent", script.Get("textContent").Call("replaceAll", "</script", `<\/script`))
	})
	return js.Of("<!doctype html>" + Inert().Call("adoptNode", root).Get("outerHTML").Str())
}
