package vtable

import (
	"slices"
	"strings"

	"domita/vtable/seam"
)

func init() { seam.ServeCopyOf(CopyOf) }

// CopyOf says how a result with a toStringTag is copied for a guest. It gives ""
// for anything but a value of the language, which is then wrapped or withheld.
func CopyOf(tag string) seam.Copy {
	switch tag {
	case "Array":
		return seam.CopyArray
	case "Object":
		return seam.CopyObject
	case "Map":
		return seam.CopyMap
	case "Set":
		return seam.CopySet
	case "Promise":
		return seam.CopyPromise
	case "ArrayBuffer":
		return seam.CopyBuffer
	case "Date", "RegExp", "Boolean", "Number", "BigInt", "String":
		return seam.CopyClone
	case "Error":
		return seam.CopyError
	case "DOMException":
		return seam.CopyException
	case "DataView":
		return seam.CopyView
	}
	element, typed := strings.CutSuffix(tag, "Array")
	if typed && slices.Contains(strings.Fields("Int8 Uint8 Uint8Clamped Int16 Uint16 Int32 Uint32 BigInt64 BigUint64 Float16 Float32 Float64"), element) {
		return seam.CopyView
	}
	return ""
}
