package html

import (
	"strings"

	"golang.org/x/net/html"

	"domita/sanitizer"
	"domita/sanitizer/css"
)

// GuestView says how a real attribute reads to the guest: under which name, and
// whether at all. A real attribute is hidden when its KeptAttr speaks for it.
func GuestView(element *sanitizer.Element, realName string) (name string, of sanitizer.Type, visible bool) {
	if name, kept := sanitizer.GuestAttr(realName); kept {
		return name, sanitizer.Text, true
	}
	rule := element.Attr(sanitizer.Lower(realName))
	return realName, rule.Reads(), rule.Type <= sanitizer.Style && !rule.Type.Kept()
}

// GuestValue gives a real attribute's value as the guest reads it.
func (s *Sanitizer) GuestValue(of sanitizer.Type, value string) string {
	if of == sanitizer.Style {
		return s.CSS.RestoreDeclarations(value, s.CSS.Page.WrittenURL)
	} else if of == sanitizer.CSSValue && css.IsStyled(value) {
		return s.CSS.Restore(value, s.CSS.Page.WrittenURL)
	}
	return of.GuestValue(value)
}

// Restore turns real markup, as the browser serializes it, into what the guest
// wrote. The result is only ever shown to that guest.
func (s *Sanitizer) Restore(markup string) string {
	var out strings.Builder
	out.Grow(len(markup))
	raw := false
	for {
		text, rest, found := strings.Cut(markup, "<")
		if raw {
			text = html.UnescapeString(text)
		}
		out.WriteString(text)
		if !found {
			return out.String()
		}
		if strings.HasPrefix(rest, "!") || strings.HasPrefix(rest, "?") {
			closer := ">"
			if strings.HasPrefix(rest, "!--") {
				closer = "-->"
			}
			text, markup, _ = strings.Cut(rest, closer)
			out.WriteString("<" + text + closer)
			continue
		}
		markup, raw = s.restoreTag(&out, rest)
	}
}

// restoreTag reads a tag from after its "<". It returns the markup that follows,
// and whether that starts with text that the guest's element would not escape.
func (s *Sanitizer) restoreTag(out *strings.Builder, markup string) (rest string, raw bool) {
	markup, closing := strings.CutPrefix(markup, "/")
	end := strings.IndexAny(markup, " />")
	if end < 0 {
		return "", false
	}
	tag, standIn := sanitizer.GuestTag(markup[:end])
	if markup = markup[end:]; closing {
		if !standIn || !IsVoid(tag) {
			out.WriteString("</" + tag + ">")
		}
		return markup[1:], false
	}
	element := s.Schema.Element(sanitizer.Lower(tag))
	out.WriteString("<" + tag)
	attributes := markup[:max(0, strings.IndexByte(markup, '>'))]
	styled := strings.Contains(attributes, " "+keptStyle+`="`)
	nested := strings.HasPrefix(markup, ` class="`+sanitizer.BoxClass)
	for strings.HasPrefix(markup, " ") && !strings.HasPrefix(markup, " /") {
		var realName, value string
		realName, markup, _ = strings.Cut(markup[1:], `="`)
		value, markup, _ = strings.Cut(markup, `"`)
		name, of, visible := GuestView(element, realName)
		if realName == sanitizer.IsValueMarker && !strings.Contains(attributes, " "+keptIs+`="`) {
			name, of, visible = "is", sanitizer.Text, true
		}
		if !visible || nested || styled && realName == "style" {
			continue
		}
		if of == sanitizer.Style || of == sanitizer.CSSValue {
			value = string(appendEscaped(nil, []byte(s.GuestValue(of, html.UnescapeString(value))), true))
		}
		out.WriteString(" " + name + `="` + of.GuestValue(value) + `"`)
	}
	slash, markup, _ := strings.Cut(markup, ">")
	out.WriteString(slash + ">")
	return markup, slash == "" && standIn && rawText(tag) && tag != "title"
}

var keptStyle, keptIs = sanitizer.KeptAttr("style"), sanitizer.KeptAttr("is")
