package css

// Window is a Page whose box is its window. A Sanitizer whose Page is one also
// gives the guest its own units, media queries and registered properties.
type Window interface {
	Page
	// Viewport measures the box. It returns false if media queries and viewport
	// units are left to the container's window.
	Viewport() (Viewport, bool)
	// Longhands returns what the browser stores for a declaration, or nothing if it is not valid.
	Longhands(property, value string) []Declaration
	// Shorten writes declarations as the browser would, with their shorthands.
	Shorten(declarations string) string
	// DeclareProperty gives a registered custom property a page-wide name.
	DeclareProperty(name string)
	// Properties maps each declared property to that name, which Alias made.
	Properties() map[string]string
	// HighlightAlias returns the page-wide name of a custom highlight.
	HighlightAlias(name string) string
	// Local returns the id that a URL names in the guest's own page, if it does.
	Local(ref, base string) (id string, ok bool)
	// RememberBase notes the sheet in which a real URL was written.
	RememberBase(realURL, base string)
	// Rem measures that unit, for a length that is to be written in pixels.
	Rem() float64
	// Quirks reports whether the page is in quirks mode.
	Quirks() bool
}

// Declaration is a property and its value.
type Declaration struct{ Property, Value string }

// Findings are what a Window must know of the CSS that was vetted for it.
type Findings struct {
	// Units is true if a declaration was rewritten for its units.
	Units bool
	// Containers is true if a container query was, which RefixContainer must then keep true.
	Containers bool
	// Features lists the media features that depend on the box, as Viewport.Media takes them.
	Features []string
	// Root is true if a rule names html or body, and Relational if their style may depend on :has().
	Root, Relational bool
	// Imports holds the hoisted rules of each @import, by its ImportOf.
	Imports map[string]string
	// Context is true if a selector has :host-context(), which needs the ContextMarker.
	Context bool
}

// window is nil unless the Page is a Window.
func (s *Sanitizer) window() Window {
	w, _ := s.Page.(Window)
	return w
}
