package vdoc

import (
	"domita/vtable/js"
	"domita/vtable/seam"
)

// PageField is one thing that Go remembers about a guest's current page. Declare it as a js.Note.
type PageField[T js.Noted] struct{ note js.Note[T] }

// Get reads it.
func (f *PageField[T]) Get(g Guest) T { return f.note.Get(g.Handle()) }

// Set writes it.
func (f *PageField[T]) Set(g Guest, to T) { f.note.Set(g.Handle(), to) }

// Keep is that of a js.Note.
func (f *PageField[T]) Keep(g Guest, create func() T) T { return f.note.Keep(g.Handle(), create) }

// LastingField is one thing that Go remembers about a guest for all its pages. Declare it as a js.Note.
type LastingField[T js.Noted] struct{ note js.Note[T] }

// Get reads it.
func (f *LastingField[T]) Get(g Guest) T { return f.note.Get(js.Value(g.Attachment())) }

// Set writes it.
func (f *LastingField[T]) Set(g Guest, to T) { f.Init(g.Attachment(), to) }

// Init writes it for a guest that may have no page yet.
func (f *LastingField[T]) Init(a seam.Attachment, to T) { f.note.Set(js.Value(a), to) }

// Keep is that of a js.Note.
func (f *LastingField[T]) Keep(g Guest, create func() T) T {
	return f.note.Keep(js.Value(g.Attachment()), create)
}
