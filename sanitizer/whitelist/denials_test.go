package whitelist

import (
	"strings"
	"testing"
)

func TestADenialThatMatchesNothingWarns(t *testing.T) {
	warnings := func(key string) []string {
		list, err := Load(memory{"a": `{"inherits":["b"], "types":["typed"], "denied":["` + key + `"]}`, "b": `{"allowed":["own"]}`}, "a")
		if err != nil {
			t.Fatal(err)
		}
		return list.Warnings
	}
	for key := range strings.FieldsSeq("IMG iframe own typed a::href *::href href p::title app-root::id p::data-x *::onclick color --brand calc() :hover ::before @media") {
		if got := warnings(key); len(got) > 0 {
			t.Error(got)
		}
	}
	for key := range strings.FieldsSeq("imgg a::hreff p::hreff imgg::title backround-color clac() :hovr @meda") {
		if got := warnings(key); len(got) != 1 || !strings.Contains(got[0], `a: the denied key "`+key+`" matches nothing`) {
			t.Error(key, got)
		}
	}
}
