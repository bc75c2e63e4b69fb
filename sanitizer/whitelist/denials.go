package whitelist

import (
	"strings"

	"domita/sanitizer/jsontext"
)

// checkDenials warns of each that is mistyped, which would otherwise leave its item allowed, unnoticed.
func (l *loader) checkDenials() {
	for _, denial := range l.denials {
		key, why := key(denial.fields), ""
		if strings.Trim(key, "abcdefghijklmnopqrstuvwxyz0123456789-_:*@()") != "" {
			why = "is not a name, and denies nothing"
		} else if !l.named[key] && !l.matchesSome(key) {
			why = "matches nothing in these lists or the built-in ones: check its spelling"
		}
		if why != "" {
			l.warnings = append(l.warnings, denial.file+": the denied key "+jsontext.Format(key)+" "+why)
		}
	}
}

// note keeps what checkDenials needs of a file. What a built-in list denies is a known name too.
func (l *loader) note(f *file, location string) {
	known := [][]Type{f.allowed, f.types}
	if isResource(location) {
		known = append(known, f.denied)
	} else {
		for _, item := range f.denied {
			l.denials = append(l.denials, definition{item, location})
		}
	}
	for _, items := range known {
		for _, item := range items {
			l.named[key(item)] = true
		}
	}
}

// matchesSome reports whether a key covers a known name, or lies in a known family such as *::data-*.
func (l *loader) matchesSome(key string) bool {
	for _, name := range []string{"elements.json", "attributes.json", "css.json"} {
		_, _ = l.load(resourceScheme + name)
	}
	tag, name := parts(key)
	knownTag := l.named[tag] || strings.Contains(tag, "-")
	for other := range l.named {
		otherTag, otherName := parts(other)
		family, isFamily := strings.CutSuffix(otherName, "*")
		if (tag == otherTag || tag == "*" || otherTag == "*" && knownTag) && (name == otherName || isFamily && strings.HasPrefix(name, family)) {
			return true
		}
	}
	return false
}

// parts splits the key of an attribute. Any other key is for every element.
func parts(key string) (tag, name string) {
	if tag, name, found := strings.Cut(key, "::"); found && tag != "" {
		return tag, name
	}
	return "*", key
}
