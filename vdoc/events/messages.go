package events

import "domita/vtable/js"

// Blank is true for a message whose data is undefined, which an event's constructor turns into null.
var Blank js.Note[bool]
