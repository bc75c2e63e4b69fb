//go:build firefox

package e2e

import (
	"slices"
	"strings"
	"testing"
)

// firefoxDiffers has each record of the oracle in which a guest differs from a plain page in Firefox, by script,
// with the reason. docs/compatibility.md tells users of them.
var firefoxDiffers = map[string]map[string]string{
	"apps-databases": {
		"errors of writes, in order": "a guest's value is cloned before its key is found to be needless",
		"events, with commit":        "Firefox completes a committed transaction in which a request fails",
	},
	"corners": {"attributes with namespaces": "Firefox gives an existing attribute the new prefix"},
	"custom-elements": {
		"innerHTML":                removesFirst,
		"connectedMoveCallback":    removesFirst,
		"a constructor that edits": "Firefox disconnects the replaced elements in another order",
		"a customized button":      upgradesAnyTag,
		"a customized form":        upgradesAnyTag,
		"a customized section":     upgradesAnyTag,
		"a customized style":       upgradesAnyTag,
	},
	"custom-reactions": {
		"a control":                  removesFirst,
		"reactions of setHTMLUnsafe": "Firefox upgrades nothing in a root that setHTMLUnsafe declares",
	},
	"editing": {
		"justifyCenter undefined": "Firefox reads the align attribute, which the likeness on the bench lacks",
	},
	"markup": {
		"<table>foster<tr><td>x</td></tr><style>p{}</style></table> beside": "Firefox puts the fostered text after the table",
	},
	"platform":  {"a font from a URL": "Firefox's fonts.add returns nothing"},
	"scheduler": {"a yield keeps the priority and signal of its task": "a guest's task loses its signal after its first yield"},
	"shadow": {
		"open: a point":      endsWithHTML,
		"closed: a point":    endsWithHTML,
		"clones":             dropsSerializable,
		"a clone of a range": dropsSerializable,
	},
	"shadow-boundaries": {
		"offsetX": "Firefox measures no offset for an event of the private realm",
		"points":  endsWithHTML,
	},
	"shadow-events": {"its own data": "Firefox does not bring the script's keyboard event to the document"},
	"shadow-styles": {":not(:host)": notHost, ":not(:host(.b))": notHost},
	"sheets": {
		"the observable array": "Firefox lists no keys of adoptedStyleSheets",
		"rule 6":               "the family of a guest's @font-face reads back in quotes",
		"imports":              "Firefox does not restyle when the media of an @import change",
	},
}

const (
	removesFirst      = "Firefox's innerHTML disconnects the old elements before it constructs the new ones"
	upgradesAnyTag    = "Firefox upgrades an element whose tag is not the one that the definition extends"
	endsWithHTML      = "in Firefox a shadow root's elementsFromPoint does not end with html"
	dropsSerializable = "Firefox's getHTML leaves out the roots of a clone"
	notHost           = "in Firefox such a rule of a shadow tree styles nothing"
)

// firefoxFails has each case that asks for what Firefox lacks, with a part of the failure that it must end in.
var firefoxFails = map[string]string{
	// It takes the language's globals from V8's order of them.
	"it has every global of the language but shared memory": `"CacheStorage"`,
	// There is no Error.prepareStackTrace.
	"its hook for stacks gets copies of its own frames": "sites.map is not a function",
	// In a scope that may start at a host, :scope is only ever that host.
	"a scope with no start is the root’s host or html, and reads back as it was written": `got ["1px","auto",null,null,"@scope ",null,"p","@scope to (p) "]`,
	// The host cannot draw a backdrop.
	"a dialog or a popover in a root has a backdrop until it goes": "got [false,true,false,false,false,true]",
	// There is no :host-context().
	"the context of a host ends at the guest’s html":           "is not a valid selector",
	"a query sees the context of a host, though no sheet does": "is not a valid selector",
}

// judgeDifferences requires that the records of a script which differ are exactly those that are listed.
func judgeDifferences(t *testing.T, script string, differences []string) {
	for record, reason := range firefoxDiffers[script] {
		i := slices.IndexFunc(differences, func(each string) bool { return strings.HasPrefix(each, record+"\nnative ") })
		if i < 0 {
			t.Errorf("%q is listed as a difference (%s), but none was found", record, reason)
			continue
		}
		differences = slices.Delete(differences, i, i+1)
	}
	for _, difference := range differences {
		t.Error(difference)
	}
}

// judgeCase requires that a case passes, or fails as it is listed to.
func judgeCase(t *testing.T, name string, failure any) {
	text, failed := failure.(string)
	if want, listed := firefoxFails[name]; listed && !strings.Contains(text, want) {
		t.Errorf("it is listed as failing with %q, but gave %v", want, failure)
	} else if failed && !listed {
		t.Error(failure)
	}
}
