package whitelist

import (
	"strings"

	"domita/sanitizer/jsontext"
)

// idle reports whether a denied key matches no name that the list or a built-in one has. Such a key
// still denies an element or attribute of just that name, but is most likely mistyped.
func (l *loader) idle(key string, own *partial) bool {
	lists := []*partial{own}
	if own.allowed[key] || own.types[key] != nil {
		return false
	}
	for _, name := range []string{"elements.json", "attributes.json", "css.json"} {
		builtIn, _ := l.load(resourceScheme + name)
		lists = append(lists, builtIn)
	}
	tag, name := parts(key)
	knownTag := tag == "*" || lists[1].allowed[tag] || lists[1].denied[tag] != "" || strings.Contains(tag, "-")
	matches := func(other string) bool {
		otherTag, otherName := parts(other)
		family, isFamily := strings.CutSuffix(otherName, "*")
		return (tag == otherTag || tag == "*" || otherTag == "*" && knownTag) && (name == otherName || isFamily && strings.HasPrefix(name, family))
	}
	for _, list := range lists {
		for other := range list.allowed {
			if matches(other) {
				return false
			}
		}
		for other := range list.denied {
			if matches(other) {
				return false
			}
		}
	}
	return true
}

// parts splits the key of an attribute. Any other key is for every element.
func parts(key string) (tag, name string) {
	if tag, name, found := strings.Cut(key, "::"); found && tag != "" {
		return tag, name
	}
	return "*", key
}

// checkDenials warns of each that is mistyped, which would otherwise leave its item allowed, unnoticed.
func (l *loader) checkDenials(f *file, inherited *partial, location string) {
	for _, item := range f.denied {
		why := ""
		if strings.Trim(key(item), "abcdefghijklmnopqrstuvwxyz0123456789-_:*@()") != "" {
			why = "is not a name, and denies nothing"
		} else if !isResource(location) && !f.names(key(item)) && l.idle(key(item), inherited) {
			why = "matches nothing in this list or the built-in ones: check its spelling"
		}
		if why != "" {
			l.warnings = append(l.warnings, location+": the denied key "+jsontext.Format(key(item))+" "+why)
		}
	}
}

// names reports whether a file allows or describes a key itself.
func (f *file) names(wanted string) bool {
	for _, item := range append(append([]Type{}, f.allowed...), f.types...) {
		if key(item) == wanted {
			return true
		}
	}
	return false
}
