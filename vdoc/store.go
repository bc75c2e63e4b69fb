package vdoc

import (
	"slices"

	"domita/vtable/js"
)

// Store is a Web Storage area of the container, or a Map in its place. It is a trust.Store.
type Store struct{ area js.Value }

// InMemory makes a Store of a Map.
func InMemory(m js.Map) Store { return Store{m.Handle()} }

// ContainerStore returns the container's localStorage or sessionStorage, or the fallback if the browser blocks it.
func ContainerStore(name string, fallback js.Map) Store {
	return Store{js.Page.AttemptGet(name).Or(fallback)}
}

func (s Store) web() bool { return s.area.Has("getItem") }

func (s Store) attempt(web, inMemory string, args ...any) js.Value {
	if s.web() {
		return s.area.Attempt(web, args...)
	}
	return s.area.Attempt(inMemory, args...)
}

// Read returns an item, or null.
func (s Store) Read(key string) js.Value { return s.attempt("getItem", "get", key).Or(nil) }

// Write reports whether there was room for an item.
func (s Store) Write(key string, text any) bool {
	return s.attempt("setItem", "set", key, text) != js.Undefined
}

// Get returns an item, or "".
func (s Store) Get(key string) string { return s.Read(key).Str() }

// Set is Write for an item that may be lost.
func (s Store) Set(key, text string) { s.Write(key, text) }

// Delete removes an item.
func (s Store) Delete(key string) { s.attempt("removeItem", "delete", key) }

// Keys lists the keys, sorted.
func (s Store) Keys() (keys []string) {
	all := s.area.Keys
	if !s.web() {
		all = js.Map(s.area).Keys
	}
	for _, key := range all() {
		keys = append(keys, key.Str())
	}
	slices.Sort(keys)
	return keys
}
