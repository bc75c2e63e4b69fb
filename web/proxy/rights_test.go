package proxy

import (
	"log/slog"
	"strings"
	"testing"
)

func TestARightThatNoRouteUsesWarns(t *testing.T) {
	for rights, want := range map[string]string{"cors read WRITE write CORS": "", "cors raed": "right=raed", "READ": "POST only"} {
		var log strings.Builder
		if _, err := New(Config{Referers: map[string]string{"a.example": rights}, Upstreams: []string{"b.example"}}, slog.New(slog.NewTextHandler(&log, nil))); err != nil {
			t.Fatal(err)
		}
		if got := log.String(); !strings.Contains(got, want) || (got == "") != (want == "") {
			t.Errorf("%s logs %q", rights, got)
		}
	}
}
