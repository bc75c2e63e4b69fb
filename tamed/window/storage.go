package window

import (
	"strconv"
	"strings"

	"domita/sanitizer/jsontext"
	. "domita/tamed/table"
	"domita/vdoc"
	"domita/vtable"
	"domita/vtable/js"
	"domita/vtable/seam"
)

var (
	isSession js.Note[bool] // whether a Storage is the sessionStorage
	// What setItem last knew of its area, and how often it has written since the page began.
	usedOf, storedItems, writesOf js.Note[int]

	// These hold the items of a guest with no id, or whose container's storage is blocked.
	localItems, sessionItems vdoc.LastingField[js.Map]
)

// area is one guest's part of a store. An item's real key is the prefix, which
// holds the version of this layout and the guest's id, and then the guest's key.
type area struct {
	vdoc.Store
	prefix string
}

func newStorage(c *Call) any {
	storage := vtable.Make("Storage", js.Blank())
	isSession.Set(storage, c.Member.Name == "sessionStorage")
	return storage
}

func areaOf(c *Call) area {
	g, name, own := GuestOf(c), "localStorage", &localItems
	if isSession.Get(c.This) {
		name, own = "sessionStorage", &sessionItems
	}
	if g.ID() == "" {
		return area{vdoc.InMemory(own.Get(g)), ""}
	}
	return area{vdoc.ContainerStore(name, own.Get(g)), itemPrefix(g.ID())}
}

func itemPrefix(id string) string { return "domita:storage:1:" + jsontext.Format(id) + ":" }

func (a area) clear() {
	for _, key := range a.keys() {
		a.Delete(a.prefix + key)
	}
}

func (a area) keys() []string {
	keys := []string{}
	for _, key := range a.Keys() {
		if key, ours := strings.CutPrefix(key, a.prefix); ours {
			keys = append(keys, key)
		}
	}
	return keys
}

// size counts an item's key and value in UTF-16, as a guest would.
func size(key, text js.Value) int {
	if text.Nullish() {
		return 0
	}
	return key.Len() + text.Len()
}

func (a area) used() (characters, items int) {
	keys := a.keys()
	for _, key := range keys {
		characters += size(js.Of(key), a.Read(a.prefix+key))
	}
	return characters, len(keys)
}

const (
	// recountAfter is how many writes may pass before what other tabs stored is counted.
	recountAfter = 256
	// prefixRoom is the least that the prefixes may take up besides the limit.
	// Without a bound, tiny items would fill the container's storage.
	prefixRoom = 1_000_000
)

func setItem(c *Call) any {
	g, a, key, text := GuestOf(c), areaOf(c), c.Str(0), c.Arg(1).Or("undefined")
	old, limit := a.Read(a.prefix+key), vdoc.StorageLimit.Of(g)
	growth, more := size(c.Arg(0), text)-size(c.Arg(0), old), 0
	if old.Nullish() {
		more = 1
	}
	mostItems := max(limit, prefixRoom) / max(len(a.prefix), 1)
	used, items, writes := usedOf.Get(c.This), storedItems.Get(c.This), writesOf.Get(c.This)
	if writes%recountAfter == 0 || used+growth > limit || items+more > mostItems {
		used, items = a.used()
	}
	switch {
	case growth > 0 && used+growth > limit:
		vdoc.StorageLimit.Refuse(g)
	case more > 0 && items >= mostItems:
		g.Refuse("limit", "QuotaExceededError", "the limit of "+strconv.Itoa(mostItems)+" items of storage is reached")
	case !a.Write(a.prefix+key, text):
		js.Throw("QuotaExceededError", "the browser's storage is full")
	}
	usedOf.Set(c.This, used+growth)
	storedItems.Set(c.This, items+more)
	writesOf.Set(c.This, writes+1)
	return js.Undefined
}

func init() {
	Declare(Interface{
		Name: "Storage", Made: true, Named: seam.Named{Get: "getItem", Set: "setItem", Delete: "removeItem", Keys: "#keys", Enumerable: true},
		Members: Members{
			"length":  Get(func(c *Call) any { return len(areaOf(c).keys()) }),
			"#keys":   Method(func(c *Call) any { return areaOf(c).keys() }),
			"getItem": Method(func(c *Call) any { a := areaOf(c); return a.Read(a.prefix + c.Str(0)) }),
			"setItem": Method(setItem),
			"key": Method(func(c *Call) any {
				if keys, i := areaOf(c).keys(), c.Arg(0).Int(); i >= 0 && i < len(keys) {
					return keys[i]
				}
				return nil
			}),
			"removeItem": Method(func(c *Call) any { a := areaOf(c); a.Delete(a.prefix + c.Str(0)); return js.Undefined }),
			"clear":      Method(func(c *Call) any { areaOf(c).clear(); return js.Undefined }),
		},
	})
}
