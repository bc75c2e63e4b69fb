package vdoc

import "domita/vtable/js"

// InFirefox is for what that browser does in its own way, and no test of a feature shows.
func InFirefox() bool { return js.Realm.Has("InternalError") }
