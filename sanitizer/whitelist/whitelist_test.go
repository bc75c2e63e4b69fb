package whitelist

import (
	"errors"
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"testing"
	"unicode/utf16"

	"pgregory.net/rapid"

	"domita/sanitizer/jsontext"
)

// The seed is fixed unless -rapid.seed gives another.
func init() { _ = flag.Set("rapid.seed", "1") }

type memory map[string]string

func (memory) Resolve(_, ref string) (string, error) { return ref, nil }

func (m memory) Read(name string) ([]byte, error) {
	if text, found := m[name]; found {
		return []byte(text), nil
	}
	return nil, errors.New("no such file")
}

// model is a list of which only the item "x" is of interest.
type model struct {
	allows, denies bool
	types          []int
	parents        []*model
}

func drawModel(t *rapid.T, depth int, typed bool) *model {
	m := &model{allows: rapid.Bool().Draw(t, "allows"), denies: rapid.IntRange(0, 3).Draw(t, "denies") == 0}
	if typed {
		m.types = rapid.SliceOfN(rapid.IntRange(1, 2), 0, 2).Draw(t, "types")
	}
	for range rapid.IntRange(0, depth).Draw(t, "parents") {
		m.parents = append(m.parents, drawModel(t, depth-1, typed))
	}
	return m
}

func (m *model) write(files memory) string {
	file := jsontext.Object{}
	var inherits []string
	types := []any{}
	for _, parent := range m.parents {
		inherits = append(inherits, parent.write(files))
	}
	for _, n := range m.types {
		types = append(types, jsontext.Object{"key": "X", "n": n})
	}
	if file["inherits"], file["types"] = inherits, types; m.allows {
		file["allowed"] = []string{"x"}
	}
	if m.denies {
		file["denied"] = []string{"X"}
	}
	name := fmt.Sprint("list", len(files))
	files[name] = jsontext.Format(file)
	return name
}

func (m *model) load() (*List, error) {
	files := memory{}
	return Load(files, m.write(files))
}

func (m *model) mentions() bool {
	return m.allows || m.denies || slices.ContainsFunc(m.parents, (*model).mentions)
}

func TestPropertiesOfAllowingAndDenying(t *testing.T) {
	type facts struct {
		start                      *model
		parentAllows, parentDenies bool
	}
	for name, property := range map[string]struct {
		applies func(facts) bool
		allowed bool
	}{
		"what no list mentions is denied":             {func(f facts) bool { return !f.start.mentions() }, false},
		"what the start denies is denied":             {func(f facts) bool { return f.start.denies }, false},
		"what the start only allows is allowed":       {func(f facts) bool { return f.start.allows && !f.start.denies }, true},
		"an inherited denial holds unless overridden": {func(f facts) bool { return f.parentDenies && !f.start.allows }, false},
		"an inherited allowance holds unless denied":  {func(f facts) bool { return f.parentAllows && !f.parentDenies && !f.start.denies }, true},
	} {
		t.Run(name, func(t *testing.T) {
			applied := 0
			rapid.Check(t, func(t *rapid.T) {
				f := facts{start: drawModel(t, 3, false)}
				for _, parent := range f.start.parents {
					list, _ := parent.load()
					_, denied := list.Denied["x"]
					f.parentAllows, f.parentDenies = f.parentAllows || list.Allowed["x"], f.parentDenies || denied
				}
				if list, err := f.start.load(); property.applies(f) {
					if applied++; err != nil || list.Allowed["x"] != property.allowed {
						t.Fatal(list, err)
					}
				}
			})
			if applied == 0 {
				t.Error("no generated list had the property's premise")
			}
		})
	}
}

func TestPropertiesOfTypes(t *testing.T) {
	for name, property := range map[string]struct {
		types           []int
		ambiguousParent bool
	}{
		"the start's type is used":                 {types: []int{3, 3}},
		"an ambiguous type in the start aborts":    {types: []int{3, 4}},
		"the start settles an inherited ambiguity": {[]int{3}, true},
		"an inherited ambiguity aborts otherwise":  {nil, true},
	} {
		t.Run(name, rapid.MakeCheck(func(t *rapid.T) {
			start := drawModel(t, 2, true)
			if start.types = property.types; property.ambiguousParent {
				start.parents = append(start.parents, &model{parents: []*model{{types: []int{1}}, {types: []int{2}}}})
			}
			list, err := start.load()
			if len(slices.Compact(slices.Clone(property.types))) == 1 {
				if err != nil || list.Types["x"]["n"] != 3.0 {
					t.Fatal(list, err)
				}
			} else if err == nil || !strings.Contains(err.Error(), `ambiguous type for "x": list`) {
				t.Fatal(err)
			}
		}))
	}
}

func TestADenialOutlastsAListBetween(t *testing.T) {
	list, err := Load(memory{"a": `{"inherits":["b","c"]}`, "b": `{"inherits":["d"]}`, "c": `{"allowed":["x"]}`, "d": `{"denied":["x"]}`}, "a")
	if err != nil || list.Allowed["x"] {
		t.Error(list, err)
	}
}

func TestAMistypedDenialWarns(t *testing.T) {
	list, _ := Load(memory{"a": `{"denied":["img.", "ｉｍｇ", "a::data-*", "url()"]}`}, "a")
	if len(list.Warnings) != 2 || !strings.Contains(list.Warnings[0], `a: the denied key "img."`) {
		t.Error(list.Warnings)
	}
}

func TestErrorsNameTheFile(t *testing.T) {
	files := memory{
		"a": `{"inherits":["b"]}`, "b": `{"inherits":[{"src":"a"}]}`, "c": `{"inherits":["gone"]}`, "d": `{"allowed":[{"reason":"r"}]}`,
		"e": `{"version":2}`, "f": `{"inherits":["resource:nope.json"]}`, "g": `{"denied":"x"}`,
	}
	for name, want := range map[string]string{
		"a": "cycle: a -> b -> a", "c": `c: inherits "gone": gone: no such file`, "d": `d: allowed: entry 1 has no "key"`,
		"e": "e: version 2 is unknown", "f": "no such built-in list", "g": `"denied" must be a list`,
	} {
		if _, err := Load(files, name); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: %v", name, err)
		}
	}
}

func TestAFileReadsTheSameHoweverItIsSaved(t *testing.T) {
	const clean = "{\"allowed\": [\"a::href\"],\n\"types\": [{\"key\": \"a::href\", \"type\": \"URI\", \"optionalEnd\": true}]}"
	wide := func(first, second int) string {
		var data []byte
		for _, unit := range utf16.Encode([]rune("\uFEFF" + clean)) {
			data = append(data, byte(unit>>first), byte(unit>>second))
		}
		return string(data)
	}
	want, _ := Load(memory{"f": clean}, "f")
	for _, text := range []string{"\uFEFF" + clean, wide(0, 8), wide(8, 0), wide(0, 8)[2:], strings.ReplaceAll(clean, "\n", "\r\n"), strings.ToUpper(clean), strings.ToLower(clean)} {
		if got, err := Load(memory{"f": text}, "f"); err != nil || !reflect.DeepEqual(got, want) || !got.Allowed["a::href"] {
			t.Errorf("%q gives %v, %v", text, got, err)
		}
	}
}

func TestFilesInheritByPathAndURL(t *testing.T) {
	folder := t.TempDir()
	for name, text := range map[string]string{
		"start.json": `{"inherits":["a b.json", "file://` + filepath.ToSlash(folder) + `/c%20d.json", "resource:///elements.json"]}`,
		"a b.json":   `{"allowed":["one"]}`, "c d.json": `{"allowed":["two"]}`,
	} {
		if err := os.WriteFile(filepath.Join(folder, name), []byte(text), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	if list, err := LoadFile(filepath.Join(folder, "start.json")); err != nil || !list.Allowed["one"] || !list.Allowed["two"] || !list.Allowed["div"] {
		t.Error(err)
	}
}

func TestEachBuiltInDenialHasAReason(t *testing.T) {
	for _, list := range []*List{Elements(), Attributes(), CSS()} {
		for key, reason := range list.Denied {
			if reason == "" || list.Allowed[key] {
				t.Error(key)
			}
		}
		if len(list.Warnings) > 0 || len(list.Denied) == 0 {
			t.Error(list.Warnings)
		}
	}
}

func FuzzLoad(f *testing.F) {
	f.Add(`{"inherits":["resource:css.json"],"allowed":["a" "b"],"denied":[{"key":"A"}],"types":[{"key":"a"}]}`)
	f.Fuzz(func(t *testing.T, text string) {
		if list, err := Load(memory{"f": text}, "f"); err == nil {
			for key := range list.Denied {
				if list.Allowed[key] {
					t.Errorf("%q is both allowed and denied", key)
				}
			}
		}
	})
}
