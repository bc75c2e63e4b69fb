package trust

import (
	"reflect"
	"strings"
	"testing"

	"domita/sanitizer/jsontext"
)

type memory map[string]string

func (m memory) Get(key string) string { return m[key] }
func (m memory) Set(key, value string) { m[key] = value }
func (m memory) Delete(key string)     { delete(m, key) }
func (m memory) Keys() []string        { return jsontext.Keys(m) }

// These are the released forms of stored data. They must open in every later release.
func TestVersion1Opens(t *testing.T) {
	token := "now"
	choices := Choices{Memory: memory{}, Session: func(bool) string { return token }, Disk: memory{
		`domita:choice:["a","X.y"]`: `{"allow":true,"remember":"full","version":1}`,
		`domita:choice:["b","X.y"]`: `{"allow":false,"remember":"session","session":"now","version":1}`,
		`domita:choice:["c","X.y"]`: `{"allow":true,"remember":"full","version":2}`,
		`domita:choice:["d","X.y"]`: `{"allow":"yes"`,
	}}
	want := []Choice{{"a", "X.y", true, Full}, {"b", "X.y", false, Session}}
	if got := choices.List(); !reflect.DeepEqual(got, want) {
		t.Error(got)
	}
	if token = ""; !reflect.DeepEqual(choices.List(), want[:1]) {
		t.Error("a session's choice outlived it")
	}
	m, err := ParseManifest(`{"files":{"config.xml":"00","a b":"11"},"key":"k","signature":"s","version":1}`)
	if err != nil || m.Payload() != "domita widget 1\n"+`{"a b":"11","config.xml":"00"}` {
		t.Error(m, err)
	}
}

func TestAManifestStaysInsideItsWidget(t *testing.T) {
	for files, want := range map[string]string{`{"config.xml":"0","../x":"0"}`: "not a path inside", `{"x":"0"}`: "does not cover"} {
		if _, err := ParseManifest(`{"version":1,"files":` + files + `}`); err == nil || !strings.Contains(err.Error(), want) {
			t.Error(files, err)
		}
	}
}

func TestBadDomainsAreRefused(t *testing.T) {
	for text, want := range map[string]string{
		`{"rule": {}}`: "rules and nothing else",
		`{"rules": {"A.b": {"permision": "ask"}}}`:                           `"permision" is not one of`,
		`{"rules": {"A.b": {"permission": "ask", "persistence": ["ever"]}}}`: "its persistence",
		`{"rules": {"A.b": {"permission": "ask", "purpose": 1}}}`:            "its purpose",
	} {
		domain, _ := jsontext.ParseObject(text)
		if _, err := ParseConfig(jsontext.Object{"d": domain}, nil, func(string) error { return nil }); err == nil || !strings.Contains(err.Error(), want) {
			t.Error(text, err)
		}
	}
}
