package action

import (
	"encoding/json"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"
)

func TestEveryCancelableEventHasAVerdict(t *testing.T) {
	data, err := os.ReadFile("../../node_modules/@webref/events/events.json")
	if err != nil {
		t.Fatal(err)
	}
	var events []struct {
		Type, Href string
		Cancelable bool
		Src        struct{ Href string }
	}
	if err := json.Unmarshal(data, &events); err != nil {
		t.Fatal(err)
	}
	var listed []string
	for _, a := range actions {
		listed = append(listed, strings.Fields(a.events)...)
	}
	standards, checked := regexp.MustCompile(`html\.spec|uievents|pointerevents|input-events|clipboard-apis|touch-events`), 0
	for _, event := range events {
		if event.Cancelable && standards.MatchString(event.Href+event.Src.Href) {
			if checked++; !slices.Contains(listed, event.Type) {
				t.Errorf("%s can be cancelled, so it has a default action, which has no verdict", event.Type)
			}
		}
	}
	if checked < 20 {
		t.Error("only", checked, "events were checked")
	}
}

func TestEveryReplacedActionHasAGuard(t *testing.T) {
	for _, a := range actions {
		for name := range strings.FieldsSeq(a.events) {
			if a.verdict == replaced && !slices.Contains(guarded, name) {
				t.Errorf("nothing keeps the browser from this on %s: %s", name, a.what)
			}
		}
	}
}
