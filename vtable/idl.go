package vtable

import (
	"strings"
	"sync"

	"domita/vtable/seam"
)

// The IDL file has a block for each definition, with a blank line before it.
// A row is kind, name, flags and types, with tabs between. The first row of a
// block is the interface (whose last field is its parent) or the dictionary.
// Types are JSON in the kernel's terms, which Go passes on without reading.
var idlText string

// UseIDL gives the package the signatures of all that will be declared.
func UseIDL(text string) { idlText = text }

// IDL is the signature of a member.
type IDL struct {
	Kind   seam.MemberKind
	Params string
	flags  string
}

// Flag returns the value of name=value, the name if it has none, or "".
func (s IDL) Flag(name string) string {
	for flag := range strings.SplitSeq(s.flags, " ") {
		if key, value, valued := strings.Cut(flag, "="); key == name && valued {
			return value
		} else if key == name {
			return name
		}
	}
	return ""
}

type row struct {
	IDL
	name string
}

func parseRow(line string) row {
	kind, line, _ := strings.Cut(line, "\t")
	name, line, _ := strings.Cut(line, "\t")
	flags, params, _ := strings.Cut(line, "\t")
	return row{IDL{seam.MemberKind(kind), params, flags}, name}
}

type definition struct {
	row
	parent, body string
}

var definitions = sync.OnceValue(func() map[string]definition {
	all := map[string]definition{}
	for block := range strings.SplitSeq(strings.TrimSpace(idlText), "\n\n") {
		head, body, _ := strings.Cut(block, "\n")
		r := parseRow(head)
		all[r.name] = definition{r, r.Params, body}
	}
	return all
})

func definitionOf(name string) definition { return definitions()[name] }

// Dictionary returns the types of a dictionary's fields, as a JSON object.
func Dictionary(name string) string { return definitionOf(name).Params }

func (d definition) members() []row {
	var rows []row
	for line := range strings.Lines(d.body) {
		rows = append(rows, parseRow(strings.TrimSuffix(line, "\n")))
	}
	return rows
}
