package tamed

import (
	"slices"
	"strconv"
	"strings"

	"domita/sanitizer/jsontext"
	"domita/vdoc"
	"domita/vtable"
)

// store is a Web Storage area of the container, or a Map in its place. It is a trust.Store.
type store struct{ value }

func (s store) web() bool { return s.Has("getItem") }

func (s store) method(web, inMemory string) string {
	if s.web() {
		return web
	}
	return inMemory
}

func (s store) read(key string) value { return s.Attempt(s.method("getItem", "get"), key).Or(nil) }

func (s store) write(key string, text any) bool {
	return s.Attempt(s.method("setItem", "set"), key, text) != undefined
}

func (s store) Get(key string) string { return s.read(key).Str() }
func (s store) Set(key, text string)  { s.write(key, text) }
func (s store) Delete(key string)     { s.Attempt(s.method("removeItem", "delete"), key) }

func (s store) Keys() (keys []string) {
	all := s.value.Keys
	if !s.web() {
		all = s.Call("keys").Spread
	}
	for _, key := range all() {
		keys = append(keys, key.Str())
	}
	slices.Sort(keys)
	return keys
}

// containerStore returns the container's localStorage or sessionStorage, or a
// Map among some records if the browser blocks it.
func containerStore(area string, fallback value) store {
	return store{vtable.Page().Attempt(area).Or(vdoc.Table(fallback, area))}
}

// area is one guest's part of a store. An item's real key is the prefix, which
// holds the version of this layout and the guest's id, and then the guest's key.
type area struct {
	store
	prefix string
}

func areaOf(c *call) area {
	g, name := guestOf(c), c.This.Get("area").Str()
	if g.ID() == "" {
		return area{store{vdoc.Table(g.Lasting(), name)}, ""}
	}
	return area{containerStore(name, g.Lasting()), "domita:storage:1:" + jsontext.Format(g.ID()) + ":"}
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
func size(key, text value) int {
	if text.Nullish() {
		return 0
	}
	return key.Len() + text.Len()
}

func (a area) used() (characters, items int) {
	keys := a.keys()
	for _, key := range keys {
		characters += size(vtable.Of(key), a.read(a.prefix+key))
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

func setItem(c *call) any {
	g, a, key, text := guestOf(c), areaOf(c), c.Str(0), c.Arg(1).Or("undefined")
	old, limit := a.read(a.prefix+key), g.Limit("storage")
	growth, more := size(c.Arg(0), text)-size(c.Arg(0), old), 0
	if old.Nullish() {
		more = 1
	}
	mostItems := max(limit, prefixRoom) / max(len(a.prefix), 1)
	used, items, writes := c.This.Get("used").Int(), c.This.Get("items").Int(), c.This.Get("writes").Int()
	if writes%recountAfter == 0 || used+growth > limit || items+more > mostItems {
		used, items = a.used()
	}
	switch {
	case growth > 0 && used+growth > limit:
		g.OverLimit("storage", "characters of storage")
	case more > 0 && items >= mostItems:
		g.Refuse("limit", "QuotaExceededError", "the limit of "+strconv.Itoa(mostItems)+" items of storage is reached")
	case !a.write(a.prefix+key, text):
		throw("QuotaExceededError", "the browser's storage is full")
	}
	c.This.Set("used", used+growth)
	c.This.Set("items", items+more)
	c.This.Set("writes", writes+1)
	return undefined
}

func init() {
	declare(iface{
		Name: "Storage", Made: true, Named: vtable.Named{Get: "getItem", Set: "setItem", Delete: "removeItem", Keys: "#keys", Enumerable: true},
		Members: members{
			"length":  get(func(c *call) any { return len(areaOf(c).keys()) }),
			"#keys":   hidden(noArgs, func(c *call) any { return areaOf(c).keys() }),
			"getItem": method(func(c *call) any { a := areaOf(c); return a.read(a.prefix + c.Str(0)) }),
			"setItem": method(setItem),
			"key": method(func(c *call) any {
				if keys, i := areaOf(c).keys(), c.Arg(0).Int(); i >= 0 && i < len(keys) {
					return keys[i]
				}
				return nil
			}),
			"removeItem": method(func(c *call) any { a := areaOf(c); a.Delete(a.prefix + c.Str(0)); return undefined }),
			"clear": method(func(c *call) any {
				a := areaOf(c)
				for _, key := range a.keys() {
					a.Delete(a.prefix + key)
				}
				return undefined
			}),
		},
	})
}
