package jsontext

import (
	"encoding/json"
	"reflect"
	"strings"
	"testing"
	"unicode/utf8"
)

func TestMissingCommasWarnWithTheirLine(t *testing.T) {
	value, warnings, err := Parse("[\n{\"a\": 1}\n\n{\"a\": 2\n\"b\": TRUE},]")
	if got := Format(value); err != nil || got != `[{"a":1},{"a":2,"b":true}]` {
		t.Fatal(got, err)
	}
	if want := []string{"line 2: missing comma", "line 4: missing comma", "line 5: extra comma"}; !reflect.DeepEqual(warnings, want) {
		t.Error(warnings)
	}
	if _, err := ParseObject(`{"a": 1 "b": 2}`); err == nil {
		t.Error("ParseObject forgave a missing comma")
	}
}

func TestErrorsGiveTheLine(t *testing.T) {
	for text, want := range map[string]string{
		"": "line 1: the text ends", "[1,\n,]": "line 2: expected a value", "{\n'a': 1}": "line 2: expected a name",
		"\n\"\\d\"": "line 2: bad escape", "\"a\nb\"": "not closed", "1 2": "after the end", strings.Repeat("[", 999): "too deeply",
	} {
		if _, _, err := Parse(text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: %v", text, err)
		}
	}
	if _, err := Decode([]byte("{\n\"caf\xe9\"}")); err == nil || !strings.Contains(err.Error(), "line 2: not UTF-8") {
		t.Error(err)
	}
}

func FuzzParseAgreesWithEncodingJSON(f *testing.F) {
	for _, seed := range []string{`{"a":[1,-2.5e3,null,true],"b":"\ud83d\ude00\n\u00e9\ud800"}`, `"\`, `[{}]`} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		got, _, err := Parse(text)
		var want any
		if json.Unmarshal([]byte(text), &want) != nil || !utf8.ValidString(text) || len(text) > maxDepth {
			return
		}
		again, _, _ := Parse(Format(got))
		if err != nil || !reflect.DeepEqual(got, want) || !reflect.DeepEqual(again, want) {
			t.Errorf("got %v and %v, want %v (%v)", got, again, want, err)
		}
	})
}
