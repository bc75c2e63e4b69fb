package css

import (
	"slices"
	"strings"

	lex "github.com/tdewolff/parse/v2/css"

	"domita/sanitizer"
)

// One real sheet can serve both a guest's document, which is a shadow tree of the box,
// and its own shadow trees. So each selector that can leave a tree gets a guard that
// has no specificity, and that holds for neither the box nor what is around it.

// ContextMarker is on the guest's elements that :host-context() may see.
const ContextMarker = "data-_context"

const (
	notBox     = "not(." + sanitizer.DocClass + ")"
	ownHost    = "host(:" + notBox + ")"
	ownContext = "[" + ContextMarker + "]"
	// A negation can match a host for what its argument does not.
	exceptBox = ":where(*|*,:" + ownHost + ")"
	// ownScope is the root of a @scope that names none, which the browser would take to be any host.
	ownScope = "(." + sanitizer.HTMLClass + ", :host(:where(:" + notBox + "))) "
	// ownName ends the real name of a part or a page, which no rule or element of the container then has.
	ownName = "___"
)

var shadowPseudos = []string{":host", ":host-context", "::slotted", "::part", ":has-slotted"}

// writeShadowPseudo writes one of those. Only a Window is known to be a tree in which the guards hold.
func (s *Sanitizer) writeShadowPseudo(out *strings.Builder, pseudo string, p part) error {
	args := trim(p.inner)
	switch {
	case s.window() == nil:
		s.drop("selector "+pseudo, "reaches the element that holds the guest, or the container behind it")
		out.WriteString(nothing)
		return nil
	case p.kind == lex.IdentToken && pseudo == ":has-slotted":
		out.WriteString(pseudo)
		return nil
	case len(args) == 0 && (p.kind != lex.IdentToken || pseudo != ":host"), len(split(args, lex.CommaToken)) > 1:
		return errSelector
	}
	out.WriteString(pseudo + "(")
	if pseudo == "::part" {
		for _, name := range solid(args) {
			if name.kind != lex.IdentToken {
				return errSelector
			}
			out.WriteString(" " + Escape(name.value+ownName))
		}
	} else if err := s.writeSelector(out, args); err != nil {
		return err
	}
	switch pseudo {
	case ":host":
		out.WriteString(":where(:" + notBox + "))")
	case ":host-context":
		s.Found.Context = true
		out.WriteString(":where(" + ownContext + "))" + exceptBox)
	default:
		out.WriteByte(')')
	}
	return nil
}

// mayBeHost reports whether a part of a selector can stand for a shadow host.
func mayBeHost(p part) bool {
	return p.text == "&" || p.isWord("scope") || slices.Contains(shadowPseudos[:2], ":"+sanitizer.Lower(p.value))
}

// ImpliesScope reports whether the real start of a @scope stands for none.
func ImpliesScope(start string) bool { return strings.HasPrefix(start, "."+sanitizer.HTMLClass) }

// isGuard reports whether a part of a real selector is one of the guards.
func isGuard(p part) bool {
	return p.value == "where" && len(p.inner) > 0 && slices.Contains([]string{notBox, ownHost, ownContext}, join(p.inner[len(p.inner)-1:]))
}

// partNames gives the real form of a part or exportparts attribute, whose names end at some separators.
func partNames(value, separators string) string {
	var out strings.Builder
	for i := range len(value) {
		out.WriteByte(value[i])
		if strings.IndexByte(separators, value[i]) < 0 && (i+1 == len(value) || strings.IndexByte(separators, value[i+1]) >= 0) {
			out.WriteString(ownName)
		}
	}
	return out.String()
}
