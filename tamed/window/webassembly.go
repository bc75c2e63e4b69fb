package window

import "domita/vtable/permit"

// It comes with an app's realm, as the language does.
func init() { permit.ForApps("Window.WebAssembly", "WebAssembly", "Window.WebAssembly") }
